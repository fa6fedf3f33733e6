package gaudin.analysis.pooling;

import gaudin.analysis.SpacingRatios;
import gaudin.analysis.ratios.RatioSample;
import gaudin.analysis.samples.Attempt;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.model.input.Labels;
import gaudin.model.input.Preset;
import gaudin.model.input.Setup;
import gaudin.model.input.Variant;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The spacing ratios of one sector, for one set of levels or for each of a range of seeds. */
public record RatioStudy(List<SpacingRatios> samples, Map<Integer, String> failures, int expected) {
  /** Pooling more ratios than this would fill the heap. */
  private static final int BYTES_PER_RATIO = 64;

  /** Shows the listener the study as it grows. It fails if no seed gives ratios. */
  public static RatioStudy of(
      Setup setup, double g, double sz, Solver solver, Consumer<RatioStudy> listener) {
    Model like = setup.model(g);
    RatioSample.require(like, sz);
    Optional<Preset> range = setup.seedRange();
    if (range.isEmpty()) {
      return new RatioStudy(List.of(SpacingRatios.of(like, sz, solver)), Map.of(), 1);
    }
    List<Integer> seeds = range.get().seeds();
    double states = Labels.dimension(like, sz);
    Heap.require(
        BYTES_PER_RATIO * states * seeds.size(), "Pooling these ratios", " or fewer seeds");
    List<SpacingRatios> samples = new ArrayList<>();
    Map<Integer, String> failures = new TreeMap<>();
    for (List<Integer> batch : Attempt.batches(seeds, solver)) {
      List<Attempt<SpacingRatios>> found =
          Attempt.all(
              batch,
              Attempt.isLight(2 * states, solver),
              solver.withProgress(Progress.NONE),
              (seed, each) -> {
                Model model = new Variant(setup, range.get().withSeed(seed).spec(), g).model();
                // Several seeds show the scatter over levels themselves.
                return seeds.size() == 1
                    ? SpacingRatios.of(model, sz, each)
                    : RatioSample.of(RatioSample.solve(model, sz, each))
                        .summary(SpacingRatios::new);
              });
      for (int i = 0; i < batch.size(); i++) {
        found.get(i).value().ifPresent(samples::add);
        if (found.get(i).value().isEmpty()) {
          failures.put(batch.get(i), found.get(i).failure());
        }
      }
      solver.progress().update((long) samples.size() + failures.size(), seeds.size());
      if (!samples.isEmpty()) {
        listener.accept(
            new RatioStudy(List.copyOf(samples), new TreeMap<>(failures), seeds.size()));
      }
    }
    if (samples.isEmpty()) {
      throw new InvalidInputException(
          "No seed gives spacing ratios. Seed " + seeds.get(0) + ": " + failures.get(seeds.get(0)));
    }
    return new RatioStudy(samples, failures, seeds.size());
  }

  public SpacingRatios pooled() {
    return SpacingRatios.pooled(samples);
  }
}
