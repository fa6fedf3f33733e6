package gaudin.model.input;

import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.traits.Ability;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A range of couplings: linear if it starts at 0, and logarithmic otherwise. */
public record Sweep(double from, double to) {
  public static final Sweep DEFAULT = new Sweep(0.01, 10);
  private static final int SAMPLES = 150;
  private static final double SMALLEST = 1e-20;
  private static final double LARGEST = 1e8;

  /** Nearly all exceptional points lie between these multiples of a model's own scale of g. */
  private static final double BELOW_SCALE = 0.02;

  private static final double ABOVE_SCALE = 5;
  private static final double BEYOND_TRANSITION = 2;

  public Sweep {
    if (!(from >= 0 && to > from && to <= LARGEST && (from == 0 ? to : from) >= SMALLEST)) {
      throw new InvalidInputException(
          "The range of g runs from "
              + from
              + " to "
              + to
              + "; it must rise, from 0 or at least 1e-20 to at most 1e8.");
    }
  }

  /**
   * Returns whole decades round the couplings at which a model's states rearrange: where g times
   * the weight of the spins is like the distances between their levels. Its own coupling is inside.
   */
  public static Sweep fitting(Model model) {
    double[] levels = Arrays.stream(model.levels().toArray()).sorted().toArray();
    double spread = levels[levels.length - 1] - levels[0];
    if (spread == 0) {
      return DEFAULT.holding(model.g());
    }
    double weight = model.family().weight(Arrays.stream(levels).average().orElseThrow());
    // Modes collide when the coupling bridges all levels, and energies mix once it bridges two.
    double scale = spread / weight / (Ability.DECAY.of(model) ? 1 : levels.length - 1);
    double widestStep =
        IntStream.range(1, levels.length)
                .mapToDouble(j -> levels[j] - levels[j - 1])
                .max()
                .orElseThrow()
            / model.family().weight(levels[0]);
    double to =
        Math.min(LARGEST, decade(Math.ceil(Math.log10(Math.max(ABOVE_SCALE * scale, widestStep)))));
    // The slow modes of real spins collide far earlier, when the coupling bridges two close levels.
    double earliest =
        BELOW_SCALE
            * scale
            / (Ability.SUBSETS.of(model) ? Math.max(1, levels.length * levels.length / 8) : 1);
    double from = Math.min(to / 100, decade(Math.floor(Math.log10(earliest))));
    return new Sweep(Math.max(SMALLEST, from), Math.max(100 * SMALLEST, to))
        .holding(Ability.DARK_STATES.of(model) ? BEYOND_TRANSITION : 0)
        .holding(model.g());
  }

  /**
   * Returns a power of ten below which a state meets its first exceptional points. Only the levels
   * that its label lives on count, or all if the label is of another model.
   */
  public static double reachOfExceptionalPoints(Model model, String label) {
    DoubleSummaryStatistics levels =
        IntStream.range(0, model.size())
            .filter(j -> label.length() != model.size() || label.charAt(j) != '_')
            .mapToDouble(model.levels()::get)
            .summaryStatistics();
    double spread = levels.getMax() - levels.getMin();
    // Two spins meet at 0.77 of this scale, and more of them earlier.
    double scale = spread / model.family().weight(levels.getAverage());
    return spread > 0
        ? decade(Math.ceil(Math.log10(0.8 * scale / Math.sqrt(levels.getCount() - 1.0))))
        : 1;
  }

  /** Math.pow would give 1e-5 as 9.999999999999999e-6. */
  private static double decade(double exponent) {
    return BigDecimal.ONE.scaleByPowerOfTen((int) exponent).doubleValue();
  }

  /** Returns this range, widened by whole decades to hold the size of a coupling other than 0. */
  public Sweep holding(double g) {
    double size = Math.abs(g);
    return size < SMALLEST
        ? this
        : new Sweep(
            size < from ? decade(Math.floor(Math.log10(size))) : from,
            size > to ? decade(Math.ceil(Math.log10(size))) : to);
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
