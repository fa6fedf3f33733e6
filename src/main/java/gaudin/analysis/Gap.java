package gaudin.analysis;

import gaudin.analysis.gap.GapSearch;
import gaudin.model.ComputationException;
import gaudin.model.Model;
import gaudin.solver.Solver;
import org.apache.commons.numbers.complex.Complex;

/**
 * The slowest mode that a search found. The gap is minus the real part of its eigenvalue.
 *
 * @param eigenvalue of a conjugate pair, the one with the larger imaginary part
 * @param error an estimate of the eigenvalue's absolute error
 * @param totalSz the mode's sector
 * @param exhaustive whether all states were searched; if not, the true gap may be smaller
 * @param searched how many states were compared
 * @param reError an estimate of the absolute error of the gap itself, below 1e-8 of it
 */
public record Gap(
    Complex eigenvalue,
    double error,
    double totalSz,
    boolean exhaustive,
    int searched,
    double reError) {
  /**
   * Compares all states where that is quick, and searches elsewhere. {@link SearchedGap} also tells
   * whether the search agreed with itself.
   *
   * @throws ComputationException if no checked answer was found
   */
  public static Gap of(Model model, Solver solver) {
    return GapSearch.find(model, solver).as(Gap::new);
  }

  /** Returns the gap: the mode's decay rate. */
  public double rate() {
    return 0 - eigenvalue.real();
  }

  /** Returns whether the mode has a frequency beyond its error. If not, it is overdamped. */
  public boolean oscillates() {
    return Math.abs(eigenvalue.imag()) > 4 * error;
  }
}
