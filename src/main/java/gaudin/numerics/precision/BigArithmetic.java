package gaudin.numerics.precision;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * Any number of bits. Binary, with one exponent for both parts, because rounding a BigDecimal costs
 * a division where this costs a shift. Values that are not finite throw {@link
 * ArithmeticException}.
 */
public final class BigArithmetic implements Arithmetic<BigArithmetic.Value> {
  /** With more, epsilon would not be a double. */
  public static final int MOST_BITS = 1000;

  private static final Value ZERO = new Value(BigInteger.ZERO, BigInteger.ZERO, 0);

  /** The number (re + i im) 2^exponent. */
  public record Value(BigInteger re, BigInteger im, int exponent) {
    int length() {
      return Math.max(re.bitLength(), im.bitLength());
    }

    public BigDecimal real() {
      return decimal(re);
    }

    public BigDecimal imaginary() {
      return decimal(im);
    }

    private BigDecimal decimal(BigInteger part) {
      return exponent >= 0
          ? new BigDecimal(part.shiftLeft(exponent))
          : new BigDecimal(part.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }

    boolean isZero() {
      return re.signum() == 0 && im.signum() == 0;
    }
  }

  private final int bits;

  public BigArithmetic(int bits) {
    this.bits = bits;
  }

  @Override
  public double epsilon() {
    return Math.scalb(1.0, 2 - bits);
  }

  @Override
  public Value of(double re, double im) {
    Value imaginary = exact(im);
    return add(exact(re), new Value(BigInteger.ZERO, imaginary.re, imaginary.exponent));
  }

  private static Value exact(double x) {
    if (!Double.isFinite(x)) {
      throw new ArithmeticException("Not a finite number");
    }
    if (x == 0) {
      return ZERO;
    }
    int exponent = Math.getExponent(x) - 52;
    long mantissa = (long) Math.scalb(x, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return new Value(BigInteger.valueOf(mantissa >> zeros), BigInteger.ZERO, exponent + zeros);
  }

  @Override
  public Complex round(Value a) {
    return ofCartesian(
        Math.scalb(a.re.doubleValue(), a.exponent), Math.scalb(a.im.doubleValue(), a.exponent));
  }

  private Value trim(BigInteger re, BigInteger im, int exponent) {
    int excess = Math.max(re.bitLength(), im.bitLength()) - bits;
    return excess <= 0
        ? new Value(re, im, exponent)
        : new Value(re.shiftRight(excess), im.shiftRight(excess), exponent + excess);
  }

  @Override
  public Value add(Value a, Value b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    int top = Math.max(a.exponent + a.length(), b.exponent + b.length());
    // With two guard bits, close numbers cancel exactly.
    int exponent = Math.max(Math.min(a.exponent, b.exponent), top - bits - 2);
    int shiftA = a.exponent - exponent, shiftB = b.exponent - exponent;
    return trim(
        a.re.shiftLeft(shiftA).add(b.re.shiftLeft(shiftB)),
        a.im.shiftLeft(shiftA).add(b.im.shiftLeft(shiftB)),
        exponent);
  }

  @Override
  public Value subtract(Value a, Value b) {
    return add(a, new Value(b.re.negate(), b.im.negate(), b.exponent));
  }

  @Override
  public Value multiply(Value a, Value b) {
    return trim(
        a.re.multiply(b.re).subtract(a.im.multiply(b.im)),
        a.re.multiply(b.im).add(a.im.multiply(b.re)),
        a.exponent + b.exponent);
  }

  @Override
  public Value divide(Value a, Value b) {
    BigInteger norm = b.re.multiply(b.re).add(b.im.multiply(b.im));
    int shift = bits + b.length() + 2;
    return multiply(
        a,
        new Value(
            b.re.shiftLeft(shift).divide(norm),
            b.im.negate().shiftLeft(shift).divide(norm),
            -b.exponent - shift));
  }

  @Override
  public Value[] zeros(int length) {
    Value[] zeros = new Value[length];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }
}
