package gaudin.explorer;

import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.sweep.LevelSweep;
import gaudin.solver.sweep.Preview;
import gaudin.solver.sweep.Sight;
import gaudin.solver.sweep.SweepTable;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the sweeps of the model in the window, over g and over a dragged level, which previews are
 * drawn from.
 */
public final class Sweeps {
  /** Fewer states are solved and checked about as fast as the screen can show them. */
  private static final double FEWEST_STATES = 10_000;

  /** A moved level needs a solve from g = 0, so its sweep pays sooner, and costs more. */
  private static final double FEWEST_STATES_FOR_A_LEVEL = 1000;

  private static final double MOST_STATES_FOR_A_LEVEL = 20_000;

  /** The table, the ends of its legs and the window's own spectra. */
  private static final int BYTES_PER_STATE = 3000;

  /** A level that may be dragged, and how far. */
  public record Reach(int site, double from, double to) {}

  private record Swept(Setup setup, SweepTable table) {}

  private final Workbench bench;
  private volatile @Nullable Swept current;
  private volatile @Nullable LevelSweep level;

  Sweeps(Workbench bench) {
    this.bench = bench;
  }

  /** Returns whether a model gains from a sweep, and the heap has room for it. */
  public boolean suit(Setup setup) {
    Model model = setup.model(0);
    double rows = Limits.rows(model);
    return Ability.DECAY.of(model)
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
    return levelSweep(view.model()).isPresent()
        || table(view.setup()).filter(table -> table.covers(view.g())).isPresent();
  }

  private Optional<LevelSweep> levelSweep(Model model) {
    return Optional.ofNullable(level).filter(sweep -> sweep.covers(model));
  }

  /** Returns values to draw from either sweep. {@link SweepTable#at} explains the sight. */
  public Optional<Preview> at(View view, Function<Preview, Sight> sight, Solver solver) {
    return table(view.setup())
        .flatMap(table -> table.at(view.g(), sight, solver))
        .or(() -> levelSweep(view.model()).flatMap(sweep -> sweep.at(view.model(), sight, solver)));
  }

  /** Returns the sweep of a level, as far as it has come, if the model gains from one. */
  public Optional<LevelSweep> ofLevel(Model model, Reach reach) {
    double rows = Limits.rows(model);
    if (!Ability.DECAY.of(model)
        || rows < FEWEST_STATES_FOR_A_LEVEL
        || rows > MOST_STATES_FOR_A_LEVEL
        || !bench.solvesWhole(model)) {
      return Optional.empty();
    }
    LevelSweep known = level;
    if (known == null || !known.isOf(model, reach.site) || !known.reaches(reach.from, reach.to)) {
      level = new LevelSweep(model, reach.site, reach.from, reach.to);
    }
    return Optional.ofNullable(level);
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
