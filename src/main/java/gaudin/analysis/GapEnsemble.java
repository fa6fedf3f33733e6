package gaudin.analysis;

import gaudin.analysis.gap.Gaps;
import gaudin.analysis.samples.Attempt;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * The gaps of many draws of random levels.
 *
 * @param gaps by seed
 * @param failures why each other seed has none. The statistics leave those out
 */
public record GapEnsemble(Map<Integer, Gap> gaps, Map<Integer, String> failures) {
  private static final int MOST_SEEDS = 100_000;

  /** Copies the maps, and sorts them by seed. */
  public GapEnsemble {
    gaps = Collections.unmodifiableMap(new TreeMap<>(gaps));
    failures = Collections.unmodifiableMap(new TreeMap<>(failures));
  }

  /** Finds the gap for each seed from the first to the last, on all cores. */
  public static GapEnsemble of(
      int firstSeed, int lastSeed, IntFunction<Model> modelOfSeed, Solver solver) {
    if (lastSeed < firstSeed || (long) lastSeed - firstSeed >= MOST_SEEDS) {
      throw new InvalidInputException("Give a rising range of at most 100,000 seeds.");
    }
    List<Integer> seeds = IntStream.rangeClosed(firstSeed, lastSeed).boxed().toList();
    Model like =
        seeds.stream()
            .flatMap(seed -> Attempt.of(() -> modelOfSeed.apply(seed)).value().stream())
            .findFirst()
            .orElseGet(() -> modelOfSeed.apply(firstSeed));
    return Gaps.ensemble(
        seeds,
        Gaps.of(like, seeds, modelOfSeed::apply, solver, mode -> mode.as(Gap::new)),
        GapEnsemble::new);
  }

  /** Returns the gaps as decay rates, by seed. */
  public double[] rates() {
    return gaps.values().stream().mapToDouble(gap -> 0 - gap.eigenvalue().real()).toArray();
  }

  /** Returns the mean rate. */
  public double mean() {
    return new DescriptiveStatistics(rates()).getMean();
  }

  /** Returns the rate below which this share of the samples lies: 0.5 gives the median. */
  public double quantile(double share) {
    if (!(share > 0 && share <= 1)) {
      throw new InvalidInputException(
          "The share is " + share + "; give a number above 0 and at most 1.");
    }
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(rates(), 100 * share);
  }
}
