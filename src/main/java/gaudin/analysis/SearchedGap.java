package gaudin.analysis;

import gaudin.analysis.gap.GapSearch;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SlowestMode;

/**
 * The gap, with what its search found out about itself.
 *
 * @param agreed whether all states were compared, or two independent searches ended on the same
 *     mode. If not, the rate is only an upper bound; see {@link Solver#withEffort}
 */
public record SearchedGap(Gap gap, boolean agreed) {
  /** Finds the same mode as {@link Gap#of}. */
  public static SearchedGap of(Model model, Solver solver) {
    SlowestMode mode = GapSearch.find(model, solver);
    return new SearchedGap(mode.as(Gap::new), mode.certainty() != Certainty.UPPER_BOUND);
  }
}
