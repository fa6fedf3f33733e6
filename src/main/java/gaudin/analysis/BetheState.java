package gaudin.analysis;

import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.state.StateDetails;
import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.solver.single.FollowedState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.complex.Complex;

/**
 * One state with all that the exact solution knows about it.
 *
 * @param rapidities the roots of the Bethe equations; none where those are singular, or above L =
 *     200
 * @param magnetization ⟨S^z_j⟩ between the left and the right eigenvector; none on an exceptional
 *     point
 * @param phaseRigidity 1 for a Hermitian operator and 0 on an exceptional point; known up to L =
 *     200
 * @param amplitudes the largest ones of the state with unit length, largest first; known up to
 *     531,441 product states. {@link Eigenvector} gives any other
 */
public record BetheState(
    Eigenstate state,
    List<Complex> rapidities,
    List<Complex> magnetization,
    OptionalDouble phaseRigidity,
    Map<Label, Complex> amplitudes) {

  /**
   * Follows a label.
   *
   * @throws ComputationException if it cannot be followed to the accuracy goal
   */
  public static BetheState of(Model model, Label label) {
    return from(FollowedState.of(model, label));
  }

  /**
   * Returns the leading mode of the paper's model. Above L = 60 its label is the paper's, 2020….
   */
  public static BetheState leading(Model model) {
    return from(LeadingMode.labelled(model));
  }

  /** Returns the ground state of the pairing model at G ≥ 0. */
  public static BetheState ground(Model model, int pairs) {
    return from(FollowedState.ground(model, pairs));
  }

  private static BetheState from(FollowedState followed) {
    StateDetails details = StateDetails.of(followed);
    return new BetheState(
        details.eigenstate(),
        Optional.ofNullable(details.rapidities())
            .map(StateDetails.Rapidities::values)
            .orElse(List.of()),
        details.magnetization(),
        details.rigidity(),
        details.largestAmplitudes());
  }
}
