package gaudin.ui.state;

import gaudin.analysis.previews.ListedModes;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.Workbench;
import gaudin.explorer.cache.StatePair;
import gaudin.explorer.cache.Subject;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.SlowView;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The plane as it was last solved.
 *
 * @param spectrum null where only single modes are drawn
 * @param found the labels of the spectrum if it is the result of a search, or else none
 * @param awaitsSearch whether a panel has only a stand-in for its slowest modes
 * @param pair the selection, if there is one and it has a label
 */
public record PlaneResult(
    ViewFigure figure,
    @Nullable SolvedSpectrum spectrum,
    Set<Label> found,
    boolean awaitsSearch,
    @Nullable StatePair pair,
    double worstError,
    int solved,
    double millis) {
  /** Solves and checks a view, up to the point where it is ready to draw. */
  public static PlaneResult compute(Workbench bench, View view, Solver solver) {
    long start = System.nanoTime();
    Model model = view.model();
    SpectrumPage.Key key = Pages.SPECTRUM.key(view);
    List<SlottedValues> rows = Pages.SPECTRUM.compute(key, bench, solver, partial -> {});
    SolvedSpectrum spectrum = rows.isEmpty() ? null : (SolvedSpectrum) rows.get(0);
    StatePair pair = bench.pair(SpectrumPage.inspected(view), solver).orElse(null);
    View shown = view.withPage(Pages.SPECTRUM);
    ViewFigure figure = new ViewFigure(shown, Pages.SPECTRUM.figure(shown, rows, bench, solver));
    double worst =
        spectrum != null
            ? 0
            : pair != null
                ? bench.state(model, pair.own().digits()).eigenstate().error()
                : Labels.hasLeadingMode(model)
                    ? bench.state(model, View.LEADING).eigenstate().error()
                    : 0;
    int solved = 0;
    for (int i = 0; spectrum != null && i < spectrum.size(); i++) {
      double error = spectrum.error(spectrum.firstSlot() + i);
      if (Double.isFinite(error)) {
        solved++;
        worst = Math.max(worst, error);
      }
    }
    return new PlaneResult(
        figure,
        spectrum,
        spectrum != null && bench.slow().isSearch(spectrum)
            ? ListedModes.labels(spectrum)
            : Set.of(),
        key.slowest().isPresent()
            && (rows.isEmpty() || !rows.stream().allMatch(bench.slow()::isSearch)),
        pair,
        worst,
        solved,
        (System.nanoTime() - start) / 1e6);
  }

  /** Returns false if the spectrum failed its check. Single modes are checked, or are not made. */
  boolean isChecked() {
    return spectrum == null || spectrum.isChecked();
  }

  public Model model() {
    return figure.view().model();
  }

  /** The states whose exceptional points and previews are wanted. */
  public record States(Subject subject, Set<Label> found) {}

  /** Returns nothing for single modes, or for modes that only stand in for a search. */
  Optional<States> states() {
    return spectrum == null || (spectrum.listing().isPresent() && found.isEmpty())
        ? Optional.empty()
        : Optional.of(new States(SlowView.subject(figure.view()), found));
  }

  /** Keeps the time of the solve when a figure was only redrawn from it. */
  PlaneResult after(@Nullable PlaneResult earlier) {
    return earlier != null && earlier.model().equals(model())
        ? new PlaneResult(
            figure, spectrum, found, awaitsSearch, pair, worstError, solved, earlier.millis)
        : this;
  }
}
