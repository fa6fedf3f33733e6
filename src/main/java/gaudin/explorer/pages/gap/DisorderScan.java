package gaudin.explorer.pages.gap;

import gaudin.analysis.Gap;
import gaudin.analysis.GapEnsemble;
import gaudin.analysis.gap.Gaps;
import gaudin.analysis.samples.Attempt;
import gaudin.explorer.cache.GapCache;
import gaudin.model.input.Preset;
import gaudin.model.input.Setup;
import gaudin.model.input.Variant;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The gaps of a range of seeds.
 *
 * @param here at the slider's coupling and the model's size
 * @param curve by coupling or by size
 */
public record DisorderScan(GapEnsemble here, SortedMap<Double, GapEnsemble> curve, int expected) {
  private static final int STEPS = 12;

  /** Fills in the histogram first, and then the curve from coarse to fine. */
  static DisorderScan of(
      DisorderPage.Key key, GapCache cache, Solver solver, Consumer<DisorderScan> listener) {
    Setup setup = key.setup();
    Preset rule = setup.seedRange().orElseThrow();
    if (key.againstSize()) {
      setup.requireOneSpin();
    }
    List<Double> places = places(key, rule.size());
    long total = (places.size() + 1L) * rule.seeds().size();
    AtomicLong done = new AtomicLong();
    Function<List<Variant>, List<Attempt<Gap>>> gaps =
        variants -> {
          List<Attempt<Gap>> found =
              cache.of(setup.model(0), variants, solver.withProgress(Progress.NONE));
          solver.progress().update(done.addAndGet(variants.size()), total);
          return found;
        };
    GapEnsemble here =
        ensemble(
            setup,
            rule,
            key.g(),
            gaps,
            solver,
            partial -> listener.accept(new DisorderScan(partial, new TreeMap<>(), places.size())));
    SortedMap<Double, GapEnsemble> curve = new TreeMap<>();
    for (double place : places) {
      curve.put(
          place,
          ensemble(
              setup,
              key.againstSize() ? rule.withSize((int) place) : rule,
              key.againstSize() ? key.g() : place,
              gaps,
              solver,
              partial -> {}));
      listener.accept(new DisorderScan(here, new TreeMap<>(curve), places.size()));
    }
    return new DisorderScan(here, curve, places.size());
  }

  private static List<Double> places(DisorderPage.Key key, int size) {
    if (key.againstSize()) {
      IntStream sizes =
          size <= STEPS
              ? IntStream.rangeClosed(Math.min(2, size), size)
              : Arrays.stream(GapRange.sizesUpTo(size));
      return sizes.asDoubleStream().boxed().toList();
    }
    double[] couplings = key.sweep().steps(STEPS);
    return IntStream.rangeClosed(0, STEPS)
        .boxed()
        .sorted(Comparator.comparingInt(i -> -Math.min(2, Integer.numberOfTrailingZeros(i))))
        .map(i -> couplings[i])
        .toList();
  }

  private static GapEnsemble ensemble(
      Setup setup,
      Preset rule,
      double g,
      Function<List<Variant>, List<Attempt<Gap>>> gaps,
      Solver solver,
      Consumer<GapEnsemble> listener) {
    List<Integer> seeds = rule.seeds();
    List<Attempt<Gap>> found = new ArrayList<>();
    for (List<Integer> batch : Attempt.batches(seeds, solver)) {
      found.addAll(
          gaps.apply(
              batch.stream()
                  .map(seed -> new Variant(setup, rule.withSeed(seed).spec(), g))
                  .toList()));
      listener.accept(Gaps.ensemble(seeds, found, GapEnsemble::new));
    }
    return Gaps.ensemble(seeds, found, GapEnsemble::new);
  }

  Stream<GapEnsemble> all() {
    return Stream.concat(Stream.of(here), curve.values().stream());
  }
}
