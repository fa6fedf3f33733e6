package gaudin.ui.state;

import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.Workbench;
import gaudin.explorer.cache.StatePair;
import gaudin.explorer.pages.Pages;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SolvedSpectrum;
import org.jspecify.annotations.Nullable;

/**
 * The plane as it was last solved.
 *
 * @param spectrum null where only single modes are drawn
 * @param pair the selection, if there is one and it has a label
 */
public record PlaneResult(
    ViewFigure figure,
    @Nullable SolvedSpectrum spectrum,
    @Nullable StatePair pair,
    double worstError,
    int solved,
    double millis) {

  /** Solves and checks a view, up to the point where it is ready to draw. */
  public static PlaneResult compute(Workbench bench, View view, Solver solver) {
    long start = System.nanoTime();
    Model model = view.model();
    SolvedSpectrum spectrum = bench.solvesWhole(model) ? bench.spectrum(model, solver) : null;
    StatePair pair = bench.pair(view, solver).orElse(null);
    ViewFigure figure = bench.figure(view.withPage(Pages.SPECTRUM), solver, partial -> {});
    double worst =
        spectrum != null
            ? 0
            : pair != null
                ? bench.state(model, pair.own().digits()).eigenstate().error()
                : Labels.isThePapers(model)
                    ? bench.state(model, View.LEADING).eigenstate().error()
                    : 0;
    int solved = 0;
    for (int slot = 0; spectrum != null && slot < spectrum.size(); slot++) {
      if (Double.isFinite(spectrum.error(slot))) {
        solved++;
        worst = Math.max(worst, spectrum.error(slot));
      }
    }
    return new PlaneResult(
        figure, spectrum, pair, worst, solved, (System.nanoTime() - start) / 1e6);
  }

  public Model model() {
    return figure.view().model();
  }

  /** Keeps the time of the solve when a figure was only redrawn from it. */
  PlaneResult after(@Nullable PlaneResult earlier) {
    return earlier != null && earlier.model().equals(model())
        ? new PlaneResult(figure, spectrum, pair, worstError, solved, earlier.millis)
        : this;
  }
}
