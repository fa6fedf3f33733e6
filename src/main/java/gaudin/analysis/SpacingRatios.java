package gaudin.analysis;

import gaudin.analysis.ratios.RatioSample;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Complex spacing ratios z = (nearest − γ)/(second nearest − γ) = r exp(iθ). Uncorrelated points
 * give ⟨r⟩ = 2/3 and ⟨cos θ⟩ = 0, and Ginibre matrices 0.739 and −0.247. The arrays belong to the
 * caller.
 *
 * @param leftOut how many eigenvalues have no ratio, since they are degenerate within their errors
 * @param meanRError the standard error of ⟨r⟩
 * @param meanCosError that of ⟨cos θ⟩
 */
public record SpacingRatios(
    double[] re,
    double[] im,
    int leftOut,
    double meanR,
    double meanRError,
    double meanCos,
    double meanCosError) {
  /**
   * Solves one sector. In S^z = 0 only the eigenvalues above the real axis are used.
   *
   * @throws InvalidInputException if they are fewer than ten, or more than a tenth are degenerate
   */
  public static SpacingRatios of(Model model, double sz, Solver solver) {
    return RatioSample.of(RatioSample.solve(model, sz, solver)).summary(SpacingRatios::new);
  }

  /** Takes any points of the plane, with the same limits. */
  public static SpacingRatios of(double[] re, double[] im) {
    if (re.length != im.length
        || !DoubleStream.concat(Arrays.stream(re), Arrays.stream(im))
            .allMatch(value -> Math.abs(value) < 1e150)) {
      throw new InvalidInputException(
          "Give a real and an imaginary part for each point, each below 1e150 in size.");
    }
    return RatioSample.of(re, im, new double[re.length]).summary(SpacingRatios::new);
  }

  /**
   * Pools independent spectra. The ratios of one spectrum are not independent, so an error is that
   * from the scatter between the spectra, wherever that is the larger.
   */
  public static SpacingRatios pooled(List<SpacingRatios> samples) {
    if (samples.isEmpty()) {
      throw new InvalidInputException("There are no samples to pool.");
    }
    SpacingRatios all =
        new RatioSample(
                new int[0],
                joined(samples, SpacingRatios::re),
                joined(samples, SpacingRatios::im),
                samples.stream().mapToInt(SpacingRatios::leftOut).sum())
            .summary(SpacingRatios::new);
    return new SpacingRatios(
        all.re,
        all.im,
        all.leftOut,
        all.meanR,
        Math.max(all.meanRError, all.scatter(samples, SpacingRatios::meanR)),
        all.meanCos,
        Math.max(all.meanCosError, all.scatter(samples, SpacingRatios::meanCos)));
  }

  private static double[] joined(
      List<SpacingRatios> samples, Function<SpacingRatios, double[]> part) {
    return samples.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
  }

  private double scatter(List<SpacingRatios> samples, ToDoubleFunction<SpacingRatios> mean) {
    double sum =
        samples.stream()
            .mapToDouble(
                sample ->
                    Math.pow(
                        (mean.applyAsDouble(sample) - mean.applyAsDouble(this))
                            * sample.count()
                            / count(),
                        2))
            .sum();
    return Math.sqrt(sum * samples.size() / Math.max(1, samples.size() - 1));
  }

  /** Returns the number of ratios. */
  public int count() {
    return re.length;
  }
}
