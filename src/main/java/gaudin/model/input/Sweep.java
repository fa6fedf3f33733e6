package gaudin.model.input;

import gaudin.model.InvalidInputException;
import java.util.stream.IntStream;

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
