package gaudin.analysis.previews;

import gaudin.model.Model;
import gaudin.physics.Operator;
import gaudin.solver.Solver;
import gaudin.solver.policy.Purpose;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.Multiplet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/** Solves those states of a preview whose errors would show in the picture. */
final class PreviewRefiner {
  /** With a larger share of the states to solve, a checked spectrum is as quick. */
  private static final double MOST_SOLVED = 0.05;

  private static final int FEW = 200;
  private static final int MOST_ROUNDS = 6;

  /** Returns false if the preview cannot be made sharp enough in time. */
  boolean refine(Preview preview, Function<Preview, PixelTolerance> toleranceOf, Solver solver) {
    // A list belongs to a large model, so even a few of its states take long to solve.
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

  private static boolean solve(Preview preview, int[] slots, Solver solver) {
    Model bare = preview.model().withG0(0).withOmega0(0);
    List<Multiplet.State> states =
        Arrays.stream(slots).mapToObj(slot -> preview.layout().blockAt(slot).state(slot)).toList();
    SolvedSpectrum solved =
        SpectrumJob.of(bare, states)
            .forPurpose(preview.listing().isPresent() ? Purpose.STATES : Purpose.PREVIEW)
            .run(solver.threads(), ProgressListener.NONE);
    for (int i = 0; i < slots.length; i++) {
      Multiplet.State state = states.get(i);
      Complex value =
          Operator.of(bare)
              .shift(state.sz())
              .undo(solved.eigenvalue(solved.layout().slotOf(state)));
      preview.correct(slots[i], value.real(), value.imag());
    }
    return solved.isChecked();
  }
}
