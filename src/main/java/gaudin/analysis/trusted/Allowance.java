package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Disc;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** A tolerance as it applies to one spectrum. It decides whether a value is near an eigenvalue. */
final class Allowance {
  private static final double UNDERFLOW = 1e-290;

  private final double relative;
  private final double absolute;
  private final boolean dense;

  /** Whether the real parts are decay rates, and not energies. */
  private final boolean rates;

  /** The smallest sizes that are certainly not 0, or 0 if there are none. */
  private final double leastRe;

  private final double leastIm;

  /** The largest modulus in the spectrum. */
  final double scale;

  Allowance(Tolerance tolerance, List<Verdict> proved, boolean rates) {
    this.rates = rates;
    scale =
        proved.stream()
            .mapToDouble(v -> Math.hypot(v.eigenvalue.re(), v.eigenvalue.im()))
            .max()
            .orElse(0);
    Double given = tolerance.absolute();
    relative = tolerance.relative();
    dense = given == null;
    absolute = Math.max(given == null ? Tolerance.DENSE_ROUNDING * scale : given, UNDERFLOW);
    leastRe =
        proved.stream().mapToDouble(v -> reSize(v, 0)).filter(size -> size > 0).min().orElse(0);
    leastIm =
        proved.stream().mapToDouble(v -> imSize(v, 0)).filter(size -> size > 0).min().orElse(0);
  }

  private static double reSize(Verdict proved, double ifZero) {
    double size = Math.abs(proved.eigenvalue.re());
    return size > proved.discReRadius ? size : ifZero;
  }

  private static double imSize(Verdict proved, double ifZero) {
    double size = Math.abs(proved.eigenvalue.im());
    return size > proved.eigenvalue.radius() ? size : ifZero;
  }

  /**
   * Returns whether a row is certainly within the tolerance, or without {@code surely}, possibly. A
   * rate that passes only thanks to a distance near its own size is never certainly right.
   */
  boolean admits(Comparison.Entry row, Verdict proved, boolean surely) {
    Disc z = proved.eigenvalue;
    double re = reSize(proved, leastRe), im = imSize(proved, leastIm);
    double floor =
        surely && rates && re > 0 ? Math.min(absolute, Tolerance.RATE_SHARE * re) : absolute;
    // An energy is exactly real, however wide its enclosure is.
    return isNear(row.re(), z.re(), proved.discReRadius, Math.max(relative * re, floor), surely)
        && isNear(
            row.im(),
            rates ? z.im() : 0,
            rates ? z.radius() : 0,
            Math.max(relative * im, absolute),
            surely);
  }

  /** Estimates the relative tolerance that would admit a row. */
  double shareNeeded(Comparison.Entry row, Verdict proved) {
    double re = Math.abs(row.re() - proved.eigenvalue.re()),
        im = Math.abs(row.im() - proved.eigenvalue.im());
    return Math.max(
        re <= absolute ? 0 : re / reSize(proved, leastRe),
        im <= absolute ? 0 : im / imSize(proved, leastIm));
  }

  /** The decimals in the file lie within half a unit in the last place of their double. */
  private static boolean isNear(
      double value, double centre, double radius, double allowed, boolean surely) {
    double distance = Math.abs(value - centre);
    double uncertainty = 1.2 * (radius + Math.ulp(value) / 2) + 1e-15 * (distance + allowed);
    return distance + (surely ? uncertainty : -uncertainty) <= allowed;
  }

  /**
   * Returns more than the distance from a row to any eigenvalue that may admit it, but for its
   * radius.
   */
  double reach(Comparison.Entry row) {
    double size = Math.max(Math.abs(row.re()), leastRe) + Math.max(Math.abs(row.im()), leastIm);
    return 2 * absolute + (1.5 * relative + 1e-14) * size;
  }

  String describe() {
    return String.format(
        Locale.ROOT,
        "Each %s may be off by %s of itself, or by %s%s.%s",
        rates ? "decay rate and each frequency" : "energy",
        brief(relative),
        brief(absolute),
        dense ? " for the rounding of a dense solver" : "",
        rates && absolute > Tolerance.RATE_SHARE * leastRe && leastRe > 0
            ? " That distance is too wide to test the slowest rates, so each rate must also be"
                + " right to 1%."
            : "");
  }

  private static String brief(double value) {
    return value <= UNDERFLOW
        ? "0"
        : new BigDecimal(value, new MathContext(2))
            .stripTrailingZeros()
            .toString()
            .replace('E', 'e');
  }
}
