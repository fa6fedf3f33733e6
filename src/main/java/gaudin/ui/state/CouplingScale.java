package gaudin.ui.state;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Maps the slider to g: logarithmic over five decades, after a short stretch that stands for 0. */
public final class CouplingScale {
  public static final double SMALLEST = 1e-3;
  public static final double LARGEST = 100;
  private static final double ZERO_STRETCH = 0.05;

  private CouplingScale() {}

  /** Returns a position from 0 to 1. */
  public static double position(double g) {
    double share = Math.log(Math.abs(g) / SMALLEST) / Math.log(LARGEST / SMALLEST);
    return g == 0 ? 0 : ZERO_STRETCH + (1 - ZERO_STRETCH) * Math.max(0, Math.min(1, share));
  }

  public static double coupling(double position) {
    if (position < ZERO_STRETCH / 2) {
      return 0;
    }
    return tidy(
        SMALLEST
            * Math.pow(
                LARGEST / SMALLEST, Math.max(0, position - ZERO_STRETCH) / (1 - ZERO_STRETCH)));
  }

  /** Returns |g| after a step in log g, passing through 0 at the lower end. */
  public static double stepped(double g, double logStep) {
    if (g == 0) {
      return logStep > 0 ? SMALLEST : 0;
    }
    double next = Math.min(1e8, tidy(Math.abs(g) * Math.exp(logStep)));
    return logStep < 0 && next < SMALLEST && Math.abs(g) >= SMALLEST ? 0 : next;
  }

  /** Four digits are finer than a pixel, and easier to read and to type again. */
  private static double tidy(double g) {
    return new BigDecimal(g).round(new MathContext(4)).doubleValue();
  }

  /** Returns the next of these rising couplings beyond g, in the given direction. */
  public static OptionalDouble next(double[] stops, double g, int direction) {
    DoubleStream beyond =
        Arrays.stream(stops).filter(stop -> direction * (stop - g) > 1e-12 * stop);
    return direction > 0 ? beyond.min() : beyond.max();
  }
}
