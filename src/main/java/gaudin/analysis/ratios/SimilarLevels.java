package gaudin.analysis.ratios;

import gaudin.model.Levels;
import gaudin.numerics.IndexSort;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Draws other levels that are as irregular as given ones: a parametric bootstrap of their spacings.
 * The lowest level, the highest level and the order of the sites stay as they are.
 */
final class SimilarLevels {
  /** Spacings whose variance is a smaller share of their squared mean count as even. */
  private static final double EVEN = 1e-12;

  private SimilarLevels() {}

  /** Returns the same draws at every call, and none for evenly spaced levels. */
  static List<Levels> draw(Levels levels, int count) {
    int[] rising = IndexSort.byKey(levels.size(), levels::get);
    double[] spacings =
        IntStream.range(1, rising.length)
            .mapToDouble(k -> levels.get(rising[k]) - levels.get(rising[k - 1]))
            .toArray();
    double irregularity = StatUtils.variance(spacings) / Math.pow(StatUtils.mean(spacings), 2);
    if (!(irregularity > EVEN)) {
      return List.of();
    }
    // Independent levels have exponential spacings, which is the shape 1. A smaller shape would
    // often draw levels so close that their eigenvalues have no ratios.
    GammaDistribution spacing =
        new GammaDistribution(
            new Well19937c(Arrays.hashCode(spacings)), Math.max(1, 1 / irregularity), 1);
    return Stream.generate(() -> respaced(levels, rising, spacing.sample(spacings.length)))
        .limit(count)
        .toList();
  }

  private static Levels respaced(Levels levels, int[] rising, double[] spacings) {
    double[] values = levels.toArray();
    double scale = (values[rising[spacings.length]] - values[rising[0]]) / StatUtils.sum(spacings);
    for (int k = 1; k < spacings.length; k++) {
      values[rising[k]] = values[rising[k - 1]] + scale * spacings[k - 1];
    }
    return Levels.detunings(values);
  }
}
