package gaudin.physics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * A solution of the equations at one coupling, with Ω = g₀ = 0.
 *
 * @param error the absolute error of the eigenvalue
 * @param rateError that of its real part alone, which may be far smaller
 * @param charges one for each of the {@link Sites}
 * @param chargeError the largest absolute error of a charge
 */
public record Solution(
    Complex eigenvalue, double error, double rateError, Row charges, double chargeError) {

  /**
   * Returns a site's weight in a sum of the charges that no symmetry makes equal for two states.
   */
  public static double genericWeight(int site) {
    return StrictMath.cos(1 + 2.3 * site * (1 + 0.17 * site));
  }

  /** Returns the solution at a coupling, given γ / g and the q_j / g. It takes over the charges. */
  public Solution times(Complex g) {
    double size = Math.abs(g.real()) + Math.abs(g.imag());
    double[] re = charges.re(), im = charges.im();
    for (int j = 0; j < re.length; j++) {
      double p = re[j], q = im[j];
      re[j] = p * g.real() - q * g.imag();
      im[j] = p * g.imag() + q * g.real();
    }
    Complex value = eigenvalue.multiply(g);
    double rounding = 3 * DoubleArithmetic.EPSILON, rate = Math.abs(value.real());
    return new Solution(
        value,
        size * error + rounding * (rate + Math.abs(value.imag())),
        size * rateError + rounding * rate,
        charges,
        size * chargeError + rounding * charges.largest());
  }

  /** Returns the PT image, which solves the opposite sector at the conjugate coupling. */
  public Solution conjugate() {
    Row conjugates = charges.copy();
    for (int j = 0; j < charges.length(); j++) {
      conjugates.im()[j] = -charges.im()[j];
    }
    return new Solution(eigenvalue.conj(), error, rateError, conjugates, chargeError);
  }

  /** Returns this solution with its errors raised by a multiple of its distance from another. */
  public Solution doubting(Solution other, double factor) {
    double change = factor * distance(other);
    return new Solution(
        eigenvalue,
        error + change,
        rateError + change,
        charges,
        chargeError + factor * chargeDistance(other));
  }

  public double distance(Solution other) {
    return eigenvalue.subtract(other.eigenvalue).abs();
  }

  public double chargeDistance(Solution other) {
    return IntStream.range(0, charges.length())
        .mapToDouble(j -> charges.get(j).subtract(other.charges.get(j)).abs())
        .max()
        .orElse(0);
  }

  public Solution mean(Solution other) {
    Row means = Row.of(charges.length());
    Lanes.combine(means.length(), means, 0.5, charges, 0.5, other.charges, 0);
    return new Solution(
        eigenvalue.add(other.eigenvalue).divide(2),
        Math.max(error, other.error),
        Math.max(rateError, other.rateError),
        means,
        Math.max(chargeError, other.chargeError));
  }

  /** Returns whether all imaginary parts are within this many times their errors of zero. */
  public boolean isRealWithin(double margin) {
    boolean real = Math.abs(eigenvalue.imag()) <= margin * error;
    for (int j = 0; j < charges.length() && real; j++) {
      real = Math.abs(charges.im()[j]) <= margin * chargeError;
    }
    return real;
  }

  public Solution realPart() {
    Row parts = new Row(charges.re(), new double[charges.length()]);
    return new Solution(ofCartesian(eigenvalue.real(), 0), error, rateError, parts, chargeError);
  }
}
