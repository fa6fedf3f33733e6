package gaudin.analysis.dynamics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where a signal's frequency spectrum has its weight. */
public final class Frequencies {
  private static final int EVEN_SAMPLES = 500;
  private static final int MOST_PEAKS = 40;
  private static final int SAMPLES_OF_A_PEAK = 21;

  /** A mode is in view if its weight is this share of the largest. */
  private static final double VISIBLE = 0.01;

  private static final double HALF_WIDTHS = 4;

  /** A narrower range, as a share of its upper end, holds too few doubles for a grid. */
  private static final double NARROWEST = 1e-12;

  private Frequencies() {}

  private static List<Dynamics.Mode> visible(Dynamics dynamics) {
    return dynamics.decayingModesAbove(VISIBLE);
  }

  /** Returns the frequencies ω ≥ 0 of the modes that never decay: each is a delta peak. */
  public static double[] undamped(Dynamics dynamics) {
    return dynamics.modes().stream()
        .filter(mode -> !mode.decays() && mode.weight().abs() > 1e-9)
        .mapToDouble(mode -> Math.abs(mode.eigenvalue().imag()))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns the lowest and the highest ω ≥ 0 worth showing. */
  public static double[] range(Dynamics dynamics) {
    DoubleSummaryStatistics ends =
        DoubleStream.concat(
                Arrays.stream(undamped(dynamics))
                    .flatMap(omega -> DoubleStream.of(0.9 * omega, 1.1 * omega)),
                visible(dynamics).stream()
                    .map(Dynamics.Mode::eigenvalue)
                    .flatMapToDouble(
                        z ->
                            DoubleStream.of(
                                Math.abs(z.imag()) + HALF_WIDTHS * z.real(),
                                Math.abs(z.imag()) - HALF_WIDTHS * z.real())))
            .summaryStatistics();
    double low = ends.getMin(), high = ends.getMax();
    if (high < Double.MIN_NORMAL) {
      return new double[] {0, 1};
    }
    double margin = high - low < NARROWEST * high ? NARROWEST * high : 0;
    return new double[] {Math.max(0, low - margin), high + margin};
  }

  /** Returns an even grid, with more points on the highest peaks that would slip through it. */
  public static double[] grid(Dynamics dynamics) {
    double[] range = range(dynamics);
    double step = (range[1] - range[0]) / EVEN_SAMPLES;
    DoubleStream peaks =
        visible(dynamics).stream()
            .filter(mode -> mode.eigenvalue().imag() >= 0 && -mode.eigenvalue().real() < 3 * step)
            .sorted(
                Comparator.comparingDouble(mode -> mode.weight().abs() / mode.eigenvalue().real()))
            .limit(MOST_PEAKS)
            .map(Dynamics.Mode::eigenvalue)
            .flatMapToDouble(
                z ->
                    IntStream.rangeClosed(-SAMPLES_OF_A_PEAK, SAMPLES_OF_A_PEAK)
                        .mapToDouble(k -> z.imag() + z.real() * Math.sinh(0.25 * k)));
    return DoubleStream.concat(
            IntStream.rangeClosed(0, EVEN_SAMPLES).mapToDouble(i -> range[0] + i * step),
            peaks.filter(omega -> omega >= range[0] && omega <= range[1]))
        .sorted()
        .toArray();
  }

  /** Returns whether a mode in view makes a line of its own. */
  public static boolean oscillates(Dynamics dynamics) {
    return visible(dynamics).stream()
        .anyMatch(mode -> mode.eigenvalue().imag() > -HALF_WIDTHS * mode.eigenvalue().real());
  }
}
