package gaudin.analysis.previews;

import gaudin.solver.Solver;
import gaudin.solver.policy.Formulation;
import gaudin.solver.spectra.SlotColumns;
import gaudin.solver.spectra.SpectrumJob;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solves the states of a preview whose errors would show. It serves previews of one size. */
final class PreviewRefiner {
  /** With a larger share of the states to solve, a checked spectrum is as quick. */
  private static final double MOST_SOLVED = 0.05;

  private static final int FEW = 200;
  private static final int MOST_ROUNDS = 6;

  private @Nullable SlotColumns scratch;

  /** Returns false if the preview cannot be made sharp enough in time. */
  boolean refine(Preview preview, Function<Preview, PixelTolerance> toleranceOf, Solver solver) {
    // Each of a list's few states is dear.
    double allowed =
        (preview.listing().isPresent() ? 0 : FEW) + MOST_SOLVED * preview.layout().solvedSize();
    for (int round = 0, solved = 0; round < MOST_ROUNDS; round++) {
      int[] blurred = preview.blurred(toleranceOf.apply(preview), solver.threads());
      if (blurred.length == 0) {
        return true;
      }
      solved += blurred.length;
      if (solved > allowed || !solve(preview, blurred, solver) || preview.isLost()) {
        break;
      }
    }
    return false;
  }

  private boolean solve(Preview preview, int[] slots, Solver solver) {
    // A cancelled job's threads may still write to their columns, so those are not used again.
    SlotColumns columns =
        scratch != null
            ? scratch
            : new SlotColumns(preview.layout(), preview.model().size(), false, false);
    scratch = null;
    // The charges in doubles give a checked value far sooner. Its label lasts for one picture.
    new SpectrumJob(preview.model(), preview.layout())
        .tryingFirst(
            (slot, tracker) ->
                preview.listing().isPresent()
                    ? tracker
                    : tracker.startingWith(Formulation.CHARGES_53))
        .runSome(slots, columns, solver.threads());
    scratch = columns;
    Arrays.stream(slots).forEach(slot -> preview.correct(slot, columns.re[slot], columns.im[slot]));
    return Arrays.stream(slots).allMatch(columns::isSolved);
  }
}
