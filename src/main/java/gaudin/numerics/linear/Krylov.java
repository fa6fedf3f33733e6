package gaudin.numerics.linear;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * Solves a complex system that is known only by its products, by the method of generalised
 * conjugate residuals (Eisenstat, Elman and Schultz, SIAM J. Numer. Anal. 20, 345, 1983). It makes
 * the same iterates as GMRES.
 */
public final class Krylov {
  private static final int MAX_ITERATIONS = 60;

  private Krylov() {}

  /**
   * Returns x with |A x − b| below the tolerance times |b|.
   *
   * @param guess a rough inverse of the matrix
   * @throws ArithmeticException if that takes too many iterations
   */
  public static Row solve(
      UnaryOperator<Row> matrix, UnaryOperator<Row> guess, Row right, double tolerance) {
    int n = right.re().length;
    Row x = Row.of(n), residual = right.copy();
    // The residual of a solution in hundreds of digits is so small that its square would be zero.
    double scale = Math.scalb(1.0, Math.getExponent(right.largest() + Double.MIN_NORMAL));
    Lanes.scale(n, residual, 1 / scale, residual);
    double goal = tolerance * tolerance * dot(residual, residual).real();
    List<Row> directions = new ArrayList<>(), images = new ArrayList<>();
    while (!(dot(residual, residual).real() <= goal)) {
      if (images.size() == MAX_ITERATIONS) {
        throw new ArithmeticException("The iteration does not converge");
      }
      Row direction = guess.apply(residual), image = matrix.apply(direction);
      for (int k = 0; k < images.size(); k++) {
        Complex overlap = dot(images.get(k), image);
        Lanes.addMultiple(n, image, -overlap.real(), -overlap.imag(), images.get(k));
        Lanes.addMultiple(n, direction, -overlap.real(), -overlap.imag(), directions.get(k));
      }
      double unit = 1 / Math.sqrt(dot(image, image).real());
      Lanes.scale(n, image, unit, image);
      Lanes.scale(n, direction, unit, direction);
      Complex length = dot(image, residual);
      Lanes.addMultiple(n, x, length.real(), length.imag(), direction);
      Lanes.addMultiple(n, residual, -length.real(), -length.imag(), image);
      directions.add(direction);
      images.add(image);
    }
    Lanes.scale(n, x, scale, x);
    return x;
  }

  private static Complex dot(Row a, Row b) {
    double[] ar = a.re(), ai = a.im(), br = b.re(), bi = b.im();
    double re = 0, im = 0;
    for (int i = 0; i < ar.length; i++) {
      re += ar[i] * br[i] + ai[i] * bi[i];
      im += ar[i] * bi[i] - ai[i] * br[i];
    }
    return ofCartesian(re, im);
  }
}
