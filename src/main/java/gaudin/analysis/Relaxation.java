package gaudin.analysis;

import gaudin.analysis.gap.GapSearch;
import gaudin.model.ComputationException;
import gaudin.model.Model;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SlowestMode;
import java.math.BigInteger;
import java.util.List;

/**
 * How slowly real spins 1/2 relax: the slowest decaying mode of their full Lindbladian.
 *
 * @param gap that mode. Its rate is the gap of the real spins
 * @param spins those that the mode lives on, counted from 1 in the order of the levels
 * @param steadyStates how many states are steady at every coupling. The gap leaves them out. There
 *     is one, unless some levels are equal
 */
public record Relaxation(Gap gap, List<Integer> spins, BigInteger steadyStates) {
  /** Copies the spins. */
  public Relaxation {
    spins = List.copyOf(spins);
  }

  /**
   * Compares all modes of up to eight spins, and searches those of up to 10,000.
   *
   * @param model the full Lindbladian, or its block: the Liouvillian with spins 1
   * @throws ComputationException if no checked answer was found
   */
  public static Relaxation of(Model model, Solver solver) {
    GapSearch.requireGap(model);
    Model full = model.withKind(Model.Kind.FULL_LINDBLADIAN);
    SlowestMode mode = GapSearch.find(full, solver);
    return new Relaxation(mode.as(Gap::new), mode.spins(), GapSearch.steadyStates(full));
  }
}
