package gaudin.numerics.precision;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** Roots of the associated Laguerre polynomials L_n^α, for complex α. */
public final class Laguerre {
  private static final int MAX_SWEEPS = 500;
  private static final double SETTLED = 1e-14;

  /** High degrees lose about a digit each to cancellation. */
  private static final int MAX_DOUBLE_DEGREE = 10;

  private Laguerre() {}

  public static List<Complex> roots(int degree, Complex alpha) {
    return degree <= MAX_DOUBLE_DEGREE
        ? roots(new DoubleArithmetic(), degree, alpha)
        : roots(new BigArithmetic(Math.min(1000, 80 + 4 * degree)), degree, alpha);
  }

  /** Aberth's iteration, from a circle round the mean of the roots. */
  private static <T> List<Complex> roots(Arithmetic<T> math, int degree, Complex alpha) {
    T[] coefficients = math.zeros(degree + 1);
    coefficients[degree] = math.of(1);
    for (int k = degree; k > 0; k--) {
      T ratio =
          math.divide(
              math.multiply(math.of(k), math.add(math.of(alpha), math.of(k))),
              math.of(k - 1 - degree));
      coefficients[k - 1] = math.multiply(coefficients[k], ratio);
    }
    Complex mean = alpha.add(degree);
    Complex[] roots = new Complex[degree];
    double radius = 1 + Math.sqrt(degree * mean.abs());
    Arrays.setAll(roots, a -> mean.add(Complex.ofPolar(radius, 0.4 + 2 * Math.PI * a / degree)));
    double moved = 1;
    for (int sweep = 0; sweep < MAX_SWEEPS && moved > SETTLED; sweep++) {
      moved = 0;
      for (int a = 0; a < degree; a++) {
        Complex newton = newtonStep(math, coefficients, math.of(roots[a]));
        Complex repulsion = Complex.ZERO;
        for (int b = 0; b < degree; b++) {
          repulsion =
              a == b ? repulsion : repulsion.add(Complex.ONE.divide(roots[a].subtract(roots[b])));
        }
        Complex step = newton.divide(newton.multiply(repulsion).subtractFrom(1));
        roots[a] = roots[a].subtract(step);
        moved = Math.max(moved, step.abs() / radius);
      }
    }
    return List.of(roots);
  }

  private static <T> Complex newtonStep(Arithmetic<T> math, T[] coefficients, T z) {
    T value = math.of(0);
    T slope = value;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      slope = math.addProduct(value, slope, z);
      value = math.addProduct(coefficients[k], value, z);
    }
    return math.round(math.divide(value, slope));
  }
}
