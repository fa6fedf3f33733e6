package gaudin.explorer;

import gaudin.analysis.previews.LevelSweep;
import gaudin.analysis.previews.PixelTolerance;
import gaudin.analysis.previews.Preview;
import gaudin.analysis.previews.SweepTable;
import gaudin.explorer.cache.Subject;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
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

  private record Swept(Subject subject, Set<Label> found, SweepTable table) {}

  private final Workbench bench;

  /** The newest first. That of an earlier search serves where the next has not yet come. */
  private volatile List<Swept> tables = List.of();

  private volatile @Nullable LevelSweep level;

  Sweeps(Workbench bench) {
    this.bench = bench;
  }

  /** Returns whether a model gains from a sweep, and the heap has room for it. */
  public boolean suit(Subject subject) {
    Model model = subject.setup().model(0);
    double rows = Limits.rows(model);
    return Ability.DECAY.of(model)
        && (subject.slowest().isPresent()
            || (rows > FEWEST_STATES
                && bench.solvesWhole(model)
                && rows * BYTES_PER_STATE < Runtime.getRuntime().maxMemory()));
  }

  /** Returns the table of a whole spectrum, as far as it has come. */
  public Optional<SweepTable> table(Setup setup) {
    return tables.stream()
        .filter(swept -> swept.subject.equals(new Subject(setup, Optional.empty())))
        .map(Swept::table)
        .findFirst();
  }

  private Optional<SweepTable> table(Subject subject, double g) {
    return tables.stream()
        .filter(swept -> swept.subject.equals(subject) && swept.table.covers(g))
        .map(Swept::table)
        .findFirst();
  }

  public boolean cover(Subject subject, double g) {
    return levelSweep(subject, g).isPresent() || table(subject, g).isPresent();
  }

  private Optional<LevelSweep> levelSweep(Subject subject, double g) {
    return Optional.ofNullable(level)
        .filter(sweep -> subject.slowest().isEmpty() && sweep.covers(subject.setup().model(g)));
  }

  /** Returns values to draw from either sweep. {@link SweepTable#at} explains the sight. */
  public Optional<Preview> at(
      Subject subject, double g, Function<Preview, PixelTolerance> tolerance, Solver solver) {
    return table(subject, g)
        .flatMap(table -> table.at(g, tolerance, solver))
        .or(
            () ->
                levelSweep(subject, g)
                    .flatMap(sweep -> sweep.at(subject.setup().model(g), tolerance, solver)));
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

  /** Frees the tables of other states. */
  public void keepOnly(Subject subject) {
    tables = tables.stream().filter(swept -> swept.subject.equals(subject)).toList();
  }

  /**
   * Sweeps the slider's range outwards from the view's coupling, unless that has been done.
   *
   * @param found the labels of the search at that coupling, or none for a whole spectrum
   */
  public void sweep(Subject subject, Set<Label> found, View view, Solver solver) {
    Sweep range = view.sweep();
    keepOnly(subject);
    if (tables.stream()
        .limit(1)
        .anyMatch(swept -> swept.found.equals(found) && swept.table.covers(range))) {
      return;
    }
    // The tables of a search are small, and two of a whole spectrum might not fit.
    List<Swept> earlier =
        tables.stream()
            .filter(swept -> !found.isEmpty() && swept.table.covers(range))
            .limit(1)
            .toList();
    tables = earlier;
    double g = Math.max(SweepTable.lowest(range), Math.min(range.to(), view.g()));
    bench
        .spectrumToDraw(view.setup().model(g), subject.slowest(), solver)
        .filter(SolvedSpectrum::isChecked)
        .ifPresent(
            start -> {
              SweepTable table = new SweepTable(start);
              tables =
                  Stream.concat(Stream.of(new Swept(subject, found, table)), earlier.stream())
                      .toList();
              table.sweep(start, range, solver);
            });
  }
}
