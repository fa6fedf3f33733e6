package gaudin.model.input;

import gaudin.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A range of couplings: linear if it starts at 0, and logarithmic otherwise. */
public record Sweep(double from, double to) {
  public static final Sweep DEFAULT = new Sweep(0.01, 10);
  private static final int SAMPLES = 150;

  public Sweep {
    if (!(from >= 0 && to > from && to <= 1e8 && (from == 0 ? to : from) >= 1e-20)) {
      throw new InvalidInputException(
          "The range of g runs from "
              + from
              + " to "
              + to
              + "; it must rise, from 0 or at least 1e-20 to at most 1e8.");
    }
  }

  /** Takes the ends as a command gives them: the first may be left to the default. */
  public static Sweep of(@Nullable Double from, double to) {
    return new Sweep(from != null ? from : Math.min(DEFAULT.from, to / 100), to);
  }

  /**
   * Returns the ends of this many equal steps along the range, rounded so that 1 is not
   * 0.9999999999999999.
   */
  public double[] steps(int count) {
    return IntStream.rangeClosed(0, count)
        .mapToDouble(
            i ->
                i == 0
                    ? from
                    : i == count
                        ? to
                        : new BigDecimal(at((double) i / count))
                            .round(new MathContext(14))
                            .doubleValue())
        .toArray();
  }

  public boolean logarithmic() {
    return from > 0;
  }

  /** Returns the coupling at a share of the way along. */
  public double at(double share) {
    if (share >= 1) {
      return to;
    }
    return logarithmic() ? from * Math.pow(to / from, share) : to * share;
  }

  /** Returns couplings to sample. The first is never 0, so that dividing by g is safe. */
  public double[] grid() {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(i -> Math.max(at((double) i / SAMPLES), logarithmic() ? 0 : 1e-6 * to))
        .toArray();
  }
}
