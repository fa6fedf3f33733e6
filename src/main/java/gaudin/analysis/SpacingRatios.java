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
   * Solves one sector. In S^z = 0 only the eigenvalues above the real axis are used. The errors are
   * the scatter over random levels that are as irregular as the model's, which takes seven more
   * spectra unless the levels are evenly spaced.
   *
   * @throws InvalidInputException if they are fewer than ten, or more than a tenth are degenerate
   */
  public static SpacingRatios of(Model model, double sz, Solver solver) {
    return RatioSample.of(RatioSample.solve(model, sz, solver))
        .summaryOverLevels(model, sz, solver, SpacingRatios::new);
  }

  /**
   * Takes any points of the plane, with the same limits. The errors come from blocks of neighbours.
   */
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
   * Pools independent spectra. An error is that from the scatter between their means, or that from
   * their own errors, whichever is the larger.
   */
  public static SpacingRatios pooled(List<SpacingRatios> samples) {
    if (samples.isEmpty()) {
      throw new InvalidInputException("There are no samples to pool.");
    }
    return new SpacingRatios(
        joined(samples, SpacingRatios::re),
        joined(samples, SpacingRatios::im),
        samples.stream().mapToInt(SpacingRatios::leftOut).sum(),
        mean(samples, SpacingRatios::meanR),
        error(samples, SpacingRatios::meanR, SpacingRatios::meanRError),
        mean(samples, SpacingRatios::meanCos),
        error(samples, SpacingRatios::meanCos, SpacingRatios::meanCosError));
  }

  private static double[] joined(
      List<SpacingRatios> samples, Function<SpacingRatios, double[]> part) {
    return samples.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Returns each sample's value times its share of all ratios. */
  private static DoubleStream weighted(
      List<SpacingRatios> samples, ToDoubleFunction<SpacingRatios> value) {
    double total = samples.stream().mapToDouble(SpacingRatios::count).sum();
    return samples.stream().mapToDouble(each -> each.count() / total * value.applyAsDouble(each));
  }

  private static double mean(List<SpacingRatios> samples, ToDoubleFunction<SpacingRatios> value) {
    return weighted(samples, value).sum();
  }

  private static double error(
      List<SpacingRatios> samples,
      ToDoubleFunction<SpacingRatios> value,
      ToDoubleFunction<SpacingRatios> ownError) {
    double mean = mean(samples, value);
    double between =
        weighted(samples, each -> value.applyAsDouble(each) - mean).map(x -> x * x).sum()
            * samples.size()
            / Math.max(1, samples.size() - 1);
    return Math.sqrt(Math.max(between, weighted(samples, ownError).map(x -> x * x).sum()));
  }

  /** Returns the number of ratios. */
  public int count() {
    return re.length;
  }
}
