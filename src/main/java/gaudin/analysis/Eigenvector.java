package gaudin.analysis;

import gaudin.analysis.eigenvector.BetheEigenvector;
import gaudin.analysis.gap.LeadingMode;
import gaudin.model.ComputationException;
import gaudin.model.Correlations;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.solver.Solver;
import gaudin.solver.single.FollowedState;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The eigenvector of one state, for up to 200 levels. Its correlations and its single amplitudes
 * come from determinants of the rapidities, so they do not need the whole vector.
 *
 * <p>The vector has unit length. With up to 531,441 product states its largest amplitude is real
 * and positive, and beyond that it has the phase of the Bethe vector. A result that fails its check
 * throws {@link ComputationException}.
 */
public final class Eigenvector {
  private final FollowedState followed;
  private final BetheEigenvector vector;

  private Eigenvector(FollowedState followed) {
    this.followed = followed;
    vector = new BetheEigenvector(followed);
  }

  /** Follows a label. */
  public static Eigenvector of(Model model, Label label) {
    return new Eigenvector(FollowedState.of(model, label));
  }

  /** Returns that of the leading mode of the paper's model. */
  public static Eigenvector leading(Model model) {
    BetheEigenvector.requireSize(model);
    return new Eigenvector(LeadingMode.labelled(model));
  }

  /** Returns that of the ground state of the pairing model at G ≥ 0. */
  public static Eigenvector ground(Model model, int pairs) {
    BetheEigenvector.requireSize(model);
    return new Eigenvector(FollowedState.ground(model, pairs));
  }

  /** Returns the state's label, eigenvalue and charges. */
  public Eigenstate state() {
    return followed.eigenstate();
  }

  /** Returns the two-site correlations, or nothing on an exceptional point, where they diverge. */
  public Optional<Correlations> correlations() {
    return vector.correlations();
  }

  /** Returns the amplitude of one product state. It is 0 outside the state's sector. */
  public Complex amplitude(Label occupations) {
    return vector.amplitude(occupations);
  }

  /**
   * Returns all amplitudes of the state's sector.
   *
   * @throws InvalidInputException if they are more than a million
   */
  public Map<Label, Complex> amplitudes(Solver solver) {
    return vector.vector(solver.threads());
  }
}
