package gaudin.analysis.trusted.balls;

import java.math.BigInteger;

/** The real number mantissa × 2^exponent. Sums and products are exact. */
public record Dyadic(BigInteger mantissa, int exponent) {
  public static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);

  /** Takes a finite double, exactly. */
  public static Dyadic of(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("Not a finite number: " + value);
    }
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.getExponent(value) - 52;
    long whole = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(whole);
    return new Dyadic(BigInteger.valueOf(whole >> zeros), exponent + zeros);
  }

  public boolean isZero() {
    return mantissa.signum() == 0;
  }

  public Dyadic plus(Dyadic other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    int least = Math.min(exponent, other.exponent);
    return new Dyadic(
        mantissa.shiftLeft(exponent - least).add(other.mantissa.shiftLeft(other.exponent - least)),
        least);
  }

  public Dyadic plus(double other) {
    return plus(of(other));
  }

  public Dyadic negate() {
    return new Dyadic(mantissa.negate(), exponent);
  }

  public Dyadic minus(Dyadic other) {
    return plus(other.negate());
  }

  public Dyadic times(Dyadic other) {
    return new Dyadic(mantissa.multiply(other.mantissa), Math.addExact(exponent, other.exponent));
  }

  public Dyadic times(double other) {
    return times(of(other));
  }

  /** Drops digits. The change is at most 2^−bits of the number. */
  Dyadic shorten(int bits) {
    int excess = mantissa.bitLength() - bits - 1;
    return excess <= 0 ? this : new Dyadic(mantissa.shiftRight(excess), exponent + excess);
  }

  /** Returns the reciprocal, to within 2^−bits of itself. */
  Dyadic reciprocal(int bits) {
    int shift = mantissa.bitLength() + bits;
    return new Dyadic(BigInteger.ONE.shiftLeft(shift).divide(mantissa), -exponent - shift);
  }

  /** Returns a double within 2^−52 of the number, but for underflow and overflow. */
  public double nearest() {
    Dyadic top = shorten(61);
    return Math.scalb((double) top.mantissa.longValueExact(), top.exponent);
  }

  /** Returns an upper bound on the modulus, which is 0 for 0. */
  public double upper() {
    return isZero() ? 0 : Disc.up(Math.abs(nearest()));
  }
}
