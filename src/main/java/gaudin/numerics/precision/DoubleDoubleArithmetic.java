package gaudin.numerics.precision;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * About 31 digits, as pairs of doubles. Commons Numbers' {@code DD} makes seven objects for a
 * complex product, and a path in it takes half as long again.
 */
public final class DoubleDoubleArithmetic implements Arithmetic<DoubleDoubleArithmetic.Value> {
  private static final Value ZERO = new Value(0, 0, 0, 0);

  /** A complex number. Each low part is below the rounding of its high part. */
  public record Value(double re, double reLow, double im, double imLow) {}

  /** A real sum, with all that its additions have rounded away. */
  private static final class Total {
    private double high;
    private double low;

    Total(double high, double low) {
      this.high = high;
      this.low = low;
    }

    /** Knuth's two-sum. */
    Total add(double term) {
      double sum = high + term, taken = sum - high;
      low += (high - (sum - taken)) + (term - taken);
      high = sum;
      return this;
    }

    /** Dekker's exact product of the high parts. A fused multiply-add is slow on some machines. */
    Total addProduct(double a, double aLow, double b, double bLow) {
      double product = a * b, a1 = upperHalf(a), a2 = a - a1, b1 = upperHalf(b), b2 = b - b1;
      low += (((a1 * b1 - product) + a1 * b2 + a2 * b1) + a2 * b2) + (a * bLow + aLow * b);
      return add(product);
    }

    /** Moves all that fits into the high part. */
    Total carry() {
      double rest = low;
      low = 0;
      return add(rest);
    }

    private static double upperHalf(double x) {
      double spread = (0x1p27 + 1) * x;
      return spread - (spread - x);
    }
  }

  private static Value of(Total re, Total im) {
    re.carry();
    im.carry();
    return new Value(re.high, re.low, im.high, im.low);
  }

  @Override
  public double epsilon() {
    return 0x1p-103;
  }

  @Override
  public Value of(double re, double im) {
    return new Value(re, 0, im, 0);
  }

  @Override
  public Complex round(Value a) {
    return ofCartesian(a.re, a.im);
  }

  @Override
  public Value add(Value a, Value b) {
    return of(sum(a.re, a.reLow, b.re, b.reLow), sum(a.im, a.imLow, b.im, b.imLow));
  }

  @Override
  public Value subtract(Value a, Value b) {
    return of(sum(a.re, a.reLow, -b.re, -b.reLow), sum(a.im, a.imLow, -b.im, -b.imLow));
  }

  /** Where the high parts cancel, the low ones still give all digits. */
  private static Total sum(double a, double aLow, double b, double bLow) {
    return new Total(a, 0).add(b).add(aLow).add(bLow);
  }

  @Override
  public Value multiply(Value a, Value b) {
    return addProduct(ZERO, a, b);
  }

  @Override
  public Value addProduct(Value sum, Value a, Value b) {
    Total re = new Total(sum.re, sum.reLow).addProduct(a.re, a.reLow, b.re, b.reLow);
    Total im = new Total(sum.im, sum.imLow).addProduct(a.re, a.reLow, b.im, b.imLow);
    if (a.im != 0) {
      re.addProduct(-a.im, -a.imLow, b.im, b.imLow);
      im.addProduct(a.im, a.imLow, b.re, b.reLow);
    }
    return of(re, im);
  }

  /** Long division: each round divides what is left in doubles. */
  @Override
  public Value divide(Value a, Value b) {
    Value quotient = ZERO, rest = a;
    double norm = b.re * b.re + b.im * b.im;
    for (int round = 0; round < 3; round++) {
      double re = b.im == 0 ? rest.re / b.re : (rest.re * b.re + rest.im * b.im) / norm;
      double im = b.im == 0 ? rest.im / b.re : (rest.im * b.re - rest.re * b.im) / norm;
      quotient = add(quotient, of(re, im));
      rest = addProduct(rest, of(-re, -im), b);
    }
    return quotient;
  }

  @Override
  public Value[] zeros(int length) {
    Value[] zeros = new Value[length];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }
}
