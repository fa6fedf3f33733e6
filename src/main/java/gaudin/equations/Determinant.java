package gaudin.equations;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import org.apache.commons.numbers.complex.Complex;

/**
 * The determinant of a Jacobian. With one equation too many it is the vector of the signed minors.
 *
 * @param direction of length 1
 */
public record Determinant(Row direction, double logSize) {
  /** Returns exp(logSize) times a vector, which it takes over. */
  public static Determinant of(Row vector, double logSize) {
    double square = 0;
    for (int i = 0; i < vector.re().length; i++) {
      square += vector.re()[i] * vector.re()[i] + vector.im()[i] * vector.im()[i];
    }
    Lanes.scale(vector.re().length, vector, 1 / Math.sqrt(square), vector);
    return new Determinant(vector, logSize + 0.5 * Math.log(square));
  }

  /** Returns exp(logarithm) times a vector. */
  public static Determinant of(Row vector, Complex logarithm) {
    Row turned = Row.of(vector.re().length);
    double phase = logarithm.imag();
    Lanes.addMultiple(vector.re().length, turned, Math.cos(phase), Math.sin(phase), vector);
    return of(turned, logarithm.real());
  }

  /** Returns the inner product with an earlier direction. Its phase is the turn between the two. */
  public Complex overlap(Determinant earlier) {
    double[] ar = earlier.direction.re(), ai = earlier.direction.im();
    double[] br = direction.re(), bi = direction.im();
    double re = 0, im = 0;
    for (int i = 0; i < ar.length; i++) {
      re += ar[i] * br[i] + ai[i] * bi[i];
      im += ar[i] * bi[i] - ai[i] * br[i];
    }
    return ofCartesian(re, im);
  }
}
