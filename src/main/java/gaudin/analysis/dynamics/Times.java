package gaudin.analysis.dynamics;

import gaudin.model.input.Numbers;
import gaudin.model.input.Signal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The times at which a signal is sampled.
 *
 * @param first 0 for even steps, and otherwise the start of steps that are even in log t
 */
public record Times(double first, double last, int steps) {
  /** A fitted range lasts for this many lifetimes of the slowest mode. */
  private static final double LIFETIMES = 5;

  /** A logarithmic range starts at this share of the time in which the quickest mode changes. */
  private static final double EARLIEST = 0.03;

  private static final double FEWEST_DECADES = 2, MOST_DECADES = 15;

  public static Times of(Signal signal, Dynamics dynamics) {
    List<Dynamics.Mode> seen = dynamics.decayingModesAbove(Dynamics.SEEN);
    double last =
        signal.axes().fitsTime() && !seen.isEmpty()
            ? Math.min(
                Signal.LATEST,
                Double.parseDouble(Numbers.rounded(LIFETIMES / seen.get(0).rate(), 2)))
            : signal.duration();
    if (!signal.axes().logTime()) {
      return new Times(0, last, signal.steps());
    }
    double quickest = seen.stream().mapToDouble(mode -> mode.eigenvalue().abs()).max().orElse(0);
    double decades = Math.ceil(Math.log10(last * quickest / EARLIEST));
    return new Times(
        last / Math.pow(10, Math.max(FEWEST_DECADES, Math.min(MOST_DECADES, decades))),
        last,
        signal.steps());
  }

  public DoubleStream all() {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(
            step ->
                first == 0
                    ? last * step / steps
                    : last * Math.pow(first / last, 1 - (double) step / steps));
  }
}
