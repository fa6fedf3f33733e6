package gaudin.explorer;

import gaudin.explorer.pages.spectrum.PlaneSight;
import gaudin.figure.Figure;
import gaudin.figure.Panel;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import gaudin.solver.spectra.Limits;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.sweep.Preview;
import gaudin.solver.sweep.Sight;
import gaudin.solver.sweep.SweepTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the sweep of the model in the window, and draws previews from it. */
public final class Sweeps {
  /** Fewer states are solved and checked about as fast as the screen can show them. */
  private static final double FEWEST_STATES = 10_000;

  /** The table, the ends of its legs and the window's own spectra. */
  private static final int BYTES_PER_STATE = 3000;

  /** What a preview has to fit: the size of the panels, and the axes that they hold now. */
  public record Screen(PlaneSight.Pixels pixels, SteadyAxes axes) {}

  private record Swept(Setup setup, SweepTable table) {}

  private final Workbench bench;
  private volatile @Nullable Swept current;

  Sweeps(Workbench bench) {
    this.bench = bench;
  }

  /** Returns whether a model gains from a sweep, and the heap has room for it. */
  public boolean suit(Setup setup) {
    Model model = setup.model(0);
    double rows = Limits.rows(model);
    return !model.isHermitian()
        && rows > FEWEST_STATES
        && bench.solvesWhole(model)
        && rows * BYTES_PER_STATE < Runtime.getRuntime().maxMemory();
  }

  public Optional<SweepTable> table(Setup setup) {
    return Optional.ofNullable(current)
        .filter(swept -> swept.setup.equals(setup))
        .map(Swept::table);
  }

  public boolean cover(View view) {
    return table(view.setup()).filter(table -> table.covers(view.g())).isPresent();
  }

  /** Frees the table, unless it is of this model. */
  public void keepOnly(Setup setup) {
    current = table(setup).isPresent() ? current : null;
  }

  /** Sweeps the slider's range outwards from the view's coupling, unless that has been done. */
  public void sweep(View view, Solver solver) {
    Sweep range = view.sweep();
    if (table(view.setup()).filter(table -> table.covers(range)).isEmpty()) {
      current = null;
      double g = Math.max(SweepTable.lowest(range), Math.min(range.to(), view.g()));
      SolvedSpectrum start = bench.spectrum(view.setup().model(g), solver);
      if (start.isChecked()) {
        SweepTable table = new SweepTable(start);
        current = new Swept(view.setup(), table);
        table.sweep(start, range, solver);
      }
    }
  }

  /** Returns the Spectrum tab's figure to half a pixel, if the sweep can give that. */
  public Optional<ViewFigure> preview(View shown, Screen screen, Solver solver) {
    View view = shown.withPage(Pages.SPECTRUM);
    AtomicReference<ViewFigure> last = new AtomicReference<>();
    Function<Preview, Sight> sight =
        preview -> {
          ViewFigure figure = draw(view, preview, screen.axes.copy(), solver);
          last.set(figure);
          return new PlaneSight(view, figure.panels(), screen.pixels);
        };
    return table(view.setup())
        .flatMap(table -> table.at(view.g(), sight, solver))
        .map(preview -> last.get());
  }

  private ViewFigure draw(View view, Preview preview, SteadyAxes axes, Solver solver) {
    List<SlottedValues> rows = new ArrayList<>(List.of(preview));
    Optional.ofNullable(view.on(Pages.SPECTRUM).secondG())
        .ifPresent(g -> rows.add(bench.spectrum(view.setup().model(g), solver)));
    Figure fitted = Pages.SPECTRUM.figure(view, rows, bench, solver);
    List<Panel> held = axes.hold(new ViewFigure(view, fitted));
    List<Panel> panels =
        IntStream.range(0, held.size())
            .mapToObj(i -> fitted.panels().get(i).withAxes(held.get(i).x(), held.get(i).y()))
            .toList();
    return new ViewFigure(
        view, new Figure(fitted.title(), fitted.caption(), fitted.sectors(), panels), true);
  }
}
