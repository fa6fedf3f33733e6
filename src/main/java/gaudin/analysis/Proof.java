package gaudin.analysis;

import gaudin.analysis.proofsearch.ProofSummary;
import gaudin.analysis.proofsearch.Prover;
import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.ProvedRows;
import gaudin.analysis.trusted.Verdict;
import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.solver.Solver;
import gaudin.solver.single.FollowedState;
import gaudin.solver.spectra.SolvedSpectrum;
import java.math.BigInteger;
import java.util.List;

/**
 * A proof, with every rounding bounded, that eigenvalues are right and that none is missing. It is
 * about the doubles that the model holds, and says nothing about labels or charges. Immutable. The
 * arrays follow the order of {@link #states}, and belong to the caller.
 */
public final class Proof {
  private final ProvedRows rows;

  private Proof(ProvedRows rows) {
    this.rows = rows;
  }

  /**
   * How much of one sector is proved.
   *
   * @param proved the number of independent eigenvectors, with every copy counted
   */
  public record Sector(double sz, BigInteger proved, BigInteger dimension) {
    /** Returns whether it is proved that no state is missing. */
    public boolean isWhole() {
      return proved.equals(dimension);
    }
  }

  /**
   * Solves and proves the whole spectrum, using all cores.
   *
   * @throws ComputationException if the spectrum fails the solver's own checks
   */
  public static Proof of(Model model) {
    return new Proof(Prover.solve(model, null, new Solver()));
  }

  /**
   * Proves a spectrum, a sector or the slowest modes that a solver made, with a solver's threads
   * and progress.
   */
  public static Proof of(Spectrum spectrum, Solver solver) {
    if (!(spectrum instanceof SolvedSpectrum solved)) {
      throw new InvalidInputException("Only a spectrum that a solver made can be proved.");
    }
    return new Proof(Prover.of(solved, solver));
  }

  /**
   * Solves and proves one state, up to L = 200.
   *
   * @throws ComputationException if it cannot be followed to the accuracy goal
   */
  public static Proof of(Model model, Label label) {
    Prover.requireState(model);
    return new Proof(Prover.of(FollowedState.of(model, label)));
  }

  /** Returns whether every state is proved, and every one of the {@link #sectors} is whole. */
  public boolean isProved() {
    return rows.isProved();
  }

  /** Returns the states as the solver gave them. */
  public List<Eigenstate> states() {
    return rows.states();
  }

  /** Returns how far each value is at most from its true eigenvalue; infinite if not proved. */
  public double[] radii() {
    return rows.verdicts().stream().mapToDouble(Verdict::radius).toArray();
  }

  /** Returns the same bounds for the real parts alone. */
  public double[] reRadii() {
    return rows.verdicts().stream().mapToDouble(Verdict::reRadius).toArray();
  }

  /** Returns why each state is not proved, in words, and "" for one that is. */
  public String[] causes() {
    return rows.verdicts().stream().map(Proof::cause).toArray(String[]::new);
  }

  private static String cause(Verdict verdict) {
    Cause cause = verdict.cause();
    return cause == null ? "" : cause.text();
  }

  /**
   * Returns the sectors that were counted, by rising S^z: none for one state or the slowest ones.
   */
  public List<Sector> sectors() {
    return rows.sectors().stream()
        .map(count -> new Sector(count.sz(), count.proved(), count.dimension()))
        .toList();
  }

  /** Returns what is proved and what is not, in lines of text. */
  public List<String> summary() {
    return ProofSummary.lines(rows);
  }
}
