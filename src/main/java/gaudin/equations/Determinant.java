package gaudin.equations;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The determinant of a Jacobian: exp(logScale) times a vector. That has one entry, or with one
 * equation too many all the signed minors.
 *
 * @param square the squared length of the vector
 */
public record Determinant(Row vector, double square, double logScale) {
  /** Returns exp(logarithm) times a vector. */
  public static Determinant of(Row vector, Complex logarithm) {
    int length = vector.length();
    Row turned = Row.of(length);
    double phase = logarithm.imag();
    double largest = vector.largest();
    Lanes.addMultiple(length, turned, Math.cos(phase) / largest, Math.sin(phase) / largest, vector);
    double square = IntStream.range(0, length).mapToDouble(i -> turned.get(i).norm()).sum();
    return new Determinant(turned, square, logarithm.real() + Math.log(largest));
  }

  public double logSize() {
    return logScale + 0.5 * Math.log(square);
  }

  /** Returns the inner product of this direction and an earlier one. Its phase is their turn. */
  public Complex overlap(Determinant earlier) {
    double[] ar = earlier.vector.re(), ai = earlier.vector.im(), br = vector.re(), bi = vector.im();
    double re = 0, im = 0, scale = 1 / (Math.sqrt(square) * Math.sqrt(earlier.square));
    for (int i = 0; i < ar.length; i++) {
      re += ar[i] * br[i] + ai[i] * bi[i];
      im += ar[i] * bi[i] - ai[i] * br[i];
    }
    return ofCartesian(scale * re, scale * im);
  }
}
