package gaudin.ui.coupling;

import gaudin.model.input.Sweep;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Maps the slider to g over a range. A wide logarithmic range starts with a short stretch that
 * stands for 0.
 */
public record CouplingScale(Sweep range) {
  private static final double ZERO_STRETCH = 0.04;
  private static final double WIDE = 100;

  public boolean hasZeroStretch() {
    return range.logarithmic() && range.to() >= WIDE * range.from();
  }

  private double start() {
    return hasZeroStretch() ? ZERO_STRETCH : 0;
  }

  private double logWidth() {
    return range.logarithmic() ? Math.log(range.to() / range.from()) : Math.log(WIDE);
  }

  public boolean contains(double g) {
    return g >= range.from() && g <= range.to();
  }

  /** Returns a position from 0 to 1. */
  public double position(double g) {
    double share =
        range.logarithmic()
            ? Math.log(Math.abs(g) / range.from()) / logWidth()
            : Math.abs(g) / range.to();
    return g == 0 ? 0 : start() + (1 - start()) * Math.max(0, Math.min(1, share));
  }

  public double coupling(double position) {
    return position < start() / 2
        ? 0
        : tidy(range.at(Math.max(0, position - start()) / (1 - start())));
  }

  /** Returns |g| after a step in log g, which is smaller in a range of less than a factor e. */
  public double stepped(double g, double logStep) {
    if (g == 0) {
      return logStep > 0 ? first() : 0;
    }
    return Math.min(1e8, tidy(Math.abs(g) * Math.exp(logStep * Math.min(1, logWidth()))));
  }

  /** Returns the first coupling above 0. */
  public double first() {
    return range.logarithmic() ? range.from() : range.to() / WIDE;
  }

  /** Keeps digits that are finer than a pixel, and no more: they are easier to read and to type. */
  private double tidy(double g) {
    int digits = 4 + (int) Math.max(0, Math.ceil(0.5 - Math.log10(logWidth())));
    return new BigDecimal(g).round(new MathContext(digits)).doubleValue();
  }

  /** Returns a range of this many times the width in log g, centred on a coupling. */
  public Sweep scaled(double g, double factor) {
    double centre = Math.max(1e-18, g == 0 ? first() : Math.abs(g));
    double half = Math.exp(Math.max(1e-6, factor * logWidth() / 2));
    MathContext digits = new MathContext(2 + (int) Math.max(0, Math.ceil(-Math.log10(half - 1))));
    return new Sweep(
        Math.max(1e-20, new BigDecimal(centre / half).round(digits).doubleValue()),
        Math.min(1e8, new BigDecimal(centre * half).round(digits).doubleValue()));
  }
}
