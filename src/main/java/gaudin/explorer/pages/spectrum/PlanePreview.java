package gaudin.explorer.pages.spectrum;

import gaudin.analysis.previews.PixelTolerance;
import gaudin.analysis.previews.Preview;
import gaudin.explorer.SteadyAxes;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.Workbench;
import gaudin.figure.Figure;
import gaudin.figure.Panel;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SlottedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Draws the Spectrum tab from the sweep that a workbench keeps. */
public record PlanePreview(Workbench bench) {
  /** What a preview has to fit: the size of the panels, and the axes that they hold now. */
  public record Screen(PlaneTolerance.Pixels pixels, SteadyAxes axes) {}

  /** Returns the Spectrum tab's figure to half a pixel, if the sweep can give that. */
  public Optional<ViewFigure> of(View shown, Screen screen, Solver solver) {
    View view = shown.withPage(SpectrumPage.PAGE);
    AtomicReference<ViewFigure> last = new AtomicReference<>();
    Function<Preview, PixelTolerance> tolerance =
        preview -> {
          ViewFigure figure = draw(view, preview, screen.axes.copy(), solver);
          last.set(figure);
          return new PlaneTolerance(view, figure.panels(), screen.pixels);
        };
    return bench
        .sweeps()
        .at(SlowView.subject(view), view.g(), tolerance, solver)
        .map(preview -> last.get());
  }

  private ViewFigure draw(View view, Preview preview, SteadyAxes axes, Solver solver) {
    List<SlottedValues> rows = new ArrayList<>(List.of(preview));
    Optional.ofNullable(view.on(SpectrumPage.PAGE).secondG())
        .flatMap(
            g ->
                bench.spectrumToDraw(
                    view.setup().model(g), SlowView.subject(view).slowest(), solver))
        .ifPresent(rows::add);
    Figure fitted = SpectrumPage.PAGE.figure(view, rows, bench, solver);
    List<Panel> held = axes.hold(new ViewFigure(view, fitted));
    List<Panel> panels =
        IntStream.range(0, held.size())
            .mapToObj(i -> fitted.panels().get(i).withAxes(held.get(i).x(), held.get(i).y()))
            .toList();
    return new ViewFigure(
        view, new Figure(fitted.title(), fitted.caption(), fitted.legend(), panels), true);
  }
}
