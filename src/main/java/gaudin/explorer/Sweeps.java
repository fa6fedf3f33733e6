package gaudin.explorer;

import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.sweep.SweepTable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the sweep of the model in the window, which previews are drawn from. */
public final class Sweeps {
  /** Fewer states are solved and checked about as fast as the screen can show them. */
  private static final double FEWEST_STATES = 10_000;

  /** The table, the ends of its legs and the window's own spectra. */
  private static final int BYTES_PER_STATE = 3000;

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
}
