package gaudin.analysis.previews;

import gaudin.model.ComputationException;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SpectrumJob;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Every state's eigenvalue against one level, at a fixed coupling. One thread solves the stretches
 * of its way, the nearest to the hand first, while others look up.
 */
public final class LevelSweep {
  /** No stretch starts out longer than this many mean spacings of the levels. */
  private static final double LONGEST = 1.3;

  private static final int MOST_HALVINGS = 3;

  private final Model model;
  private final int site;
  private final double from;
  private final double to;
  private final List<LevelStretch> stretches = new CopyOnWriteArrayList<>();

  /** Takes the ends between which the level of a site may move. */
  public LevelSweep(Model model, int site, double from, double to) {
    this.model = model;
    this.site = site;
    this.from = from;
    this.to = to;
    double[] ends =
        DoubleStream.concat(DoubleStream.of(from, to), others()).sorted().distinct().toArray();
    for (int i = 1; i < ends.length; i++) {
      double start = ends[i - 1], length = ends[i] - start;
      int pieces = (int) Math.ceil(length / (LONGEST * (to - from) / model.size()));
      for (int k = 1; k <= pieces; k++) {
        stretches.add(
            new LevelStretch(
                start + length * (k - 1) / pieces,
                k == pieces ? ends[i] : start + length * k / pieces,
                0));
      }
    }
  }

  private DoubleStream others() {
    return IntStream.range(0, model.size()).filter(j -> j != site).mapToDouble(model.levels()::get);
  }

  private Model with(double level) {
    double[] levels = model.levels().toArray();
    levels[site] = level;
    return new Model(
        Levels.detunings(levels),
        model.g(),
        model.g0(),
        model.omega0(),
        model.kind(),
        model.family(),
        model.spins());
  }

  /** Returns whether this is the sweep of a site of a model, wherever that site's level is now. */
  public boolean isOf(Model other, int otherSite) {
    return otherSite == site
        && other.size() == model.size()
        && Ability.sameOperator(other, model)
        && other.equals(with(other.levels().get(site)));
  }

  public boolean reaches(double low, double high) {
    return from <= low && high <= to;
  }

  /** Right on another level the two join, and the states have other slots. */
  private Optional<LevelStretch> stretchOf(Model other) {
    return !isOf(other, site) || others().anyMatch(level -> level == other.levels().get(site))
        ? Optional.empty()
        : stretches.stream()
            .filter(stretch -> stretch.isReady() && stretch.distance(other.levels().get(site)) <= 0)
            .findFirst();
  }

  public boolean covers(Model other) {
    return stretchOf(other).isPresent();
  }

  private List<LevelStretch> nearest(double level, int count) {
    return stretches.stream()
        .sorted(Comparator.comparingDouble(stretch -> stretch.distance(level)))
        .limit(count)
        .toList();
  }

  /** Returns whether this many of the stretches nearest to a level are solved. */
  public boolean isReady(double level, int nearest) {
    return nearest(level, nearest).stream().allMatch(LevelStretch::isReady);
  }

  /**
   * Solves the stretches nearest to a level, which may move meanwhile, until this many are ready.
   */
  public void sweep(DoubleSupplier level, int nearest, Solver solver) {
    while (true) {
      List<LevelStretch> wanted = nearest(level.getAsDouble(), nearest);
      // One that is nearly done comes first: a quick hand would leave them all half solved.
      Optional<LevelStretch> next =
          wanted.stream()
              .filter(stretch -> !stretch.isReady())
              .max(Comparator.comparingInt(LevelStretch::solved));
      if (next.isEmpty()) {
        return;
      }
      solver
          .progress()
          .update(
              wanted.stream().mapToInt(LevelStretch::solved).sum(),
              (long) LevelStretch.NODES * wanted.size());
      advance(next.get(), solver.threads());
    }
  }

  /**
   * A stretch that cannot be solved is dropped. The checked solve of a level on it gives the cause.
   */
  private void advance(LevelStretch stretch, int threads) {
    double level = stretch.nextLevel(), middle = (stretch.from + stretch.to) / 2;
    try {
      if (stretch.distance(level) >= 0) {
        stretches.remove(stretch);
        return;
      }
      stretch.add(
          SpectrumJob.solve(with(level), SpectrumPart.WHOLE, threads, ProgressListener.NONE, null)
              .requireChecked(),
          site);
    } catch (InvalidInputException | ComputationException e) {
      stretches.remove(stretch);
    }
    if (stretch.depth < MOST_HALVINGS && stretch.isRough()) {
      stretches.remove(stretch);
      stretches.add(new LevelStretch(stretch.from, middle, stretch.depth + 1));
      stretches.add(new LevelStretch(middle, stretch.to, stretch.depth + 1));
    }
  }

  /**
   * Looks all states up, and solves those whose errors would show.
   *
   * @return nothing where the sweep does not reach, or cannot be made sharp enough in time
   */
  public Optional<Preview> at(
      Model other, Function<Preview, PixelTolerance> toleranceOf, Solver solver) {

    return stretchOf(other)
        .map(stretch -> stretch.lookUp(other, site))
        .filter(preview -> new PreviewRefiner().refine(preview, toleranceOf, solver));
  }
}
