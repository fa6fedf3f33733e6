package gaudin.analysis;

import gaudin.model.InvalidInputException;
import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The least-squares line rate = slope × ln L + intercept. The errors are the standard errors of the
 * regression. They measure the scatter about the line, and not its distance from the law at large
 * L.
 */
public record GapLaw(double slope, double slopeError, double intercept, double interceptError) {
  /** Fits rates at three or more sizes. */
  public static GapLaw fit(double[] sizes, double[] rates) {
    if (sizes.length != rates.length
        || Arrays.stream(sizes).distinct().count() < 3
        || !Arrays.stream(sizes).allMatch(size -> size > 0)) {
      throw new InvalidInputException(
          "A fit with errors needs at least three different, positive sizes, and a rate for each.");
    }
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < sizes.length; i++) {
      line.addData(Math.log(sizes[i]), rates[i]);
    }
    return new GapLaw(
        line.getSlope(), line.getSlopeStdErr(), line.getIntercept(), line.getInterceptStdErr());
  }

  /**
   * Returns (g + 1/g)/π², the slope of the picket fence's leading mode at large L. It is a
   * numerical finding, with no proof.
   */
  public static double asymptoticSlope(double g) {
    return (g + 1 / g) / (Math.PI * Math.PI);
  }

  /** Returns the line's rate at a size. */
  public double at(double size) {
    return slope * Math.log(size) + intercept;
  }
}
