package gaudin.numerics.precision;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;

/** About 31 digits, as pairs of doubles. */
public final class DoubleDoubleArithmetic implements Arithmetic<DoubleDoubleArithmetic.Value> {
  /** A complex number. */
  public record Value(DD re, DD im) {}

  @Override
  public double epsilon() {
    return 0x1p-103;
  }

  @Override
  public Value of(double re, double im) {
    return new Value(DD.of(re), DD.of(im));
  }

  @Override
  public Complex round(Value a) {
    return ofCartesian(a.re.doubleValue(), a.im.doubleValue());
  }

  @Override
  public Value add(Value a, Value b) {
    return new Value(a.re.add(b.re), a.im.add(b.im));
  }

  @Override
  public Value subtract(Value a, Value b) {
    return new Value(a.re.subtract(b.re), a.im.subtract(b.im));
  }

  @Override
  public Value multiply(Value a, Value b) {
    if (a.im.isZero()) {
      return new Value(a.re.multiply(b.re), a.re.multiply(b.im));
    }
    return new Value(
        a.re.multiply(b.re).subtract(a.im.multiply(b.im)),
        a.re.multiply(b.im).add(a.im.multiply(b.re)));
  }

  @Override
  public Value divide(Value a, Value b) {
    if (a.im.isZero() && b.im.isZero()) {
      return new Value(a.re.divide(b.re), DD.ZERO);
    }
    DD norm = b.re.square().add(b.im.square());
    return multiply(a, new Value(b.re.divide(norm), b.im.negate().divide(norm)));
  }

  @Override
  public Value[] zeros(int length) {
    Value[] zeros = new Value[length];
    Arrays.fill(zeros, of(0));
    return zeros;
  }
}
