package gaudin.equations.rapidities;

import gaudin.numerics.precision.Arithmetic;
import org.apache.commons.numbers.complex.Complex;

/** All digits of some rapidities, as plain doubles: v_a = lead[a] + Σ_t (re[t][a] + i im[t][a]). */
public record RootTerms(double[] lead, double[][] re, double[][] im) {
  public static <T> RootTerms of(BethePoint<T> point, int terms) {
    Arithmetic<T> math = point.math();
    int count = point.count();
    RootTerms split =
        new RootTerms(point.roots().lead(), new double[terms][count], new double[terms][count]);
    for (int a = 0; a < count; a++) {
      T rest = point.roots().rest()[a];
      for (int t = 0; t < terms; t++) {
        Complex term = math.round(rest);
        split.re[t][a] = term.real();
        split.im[t][a] = term.imag();
        rest = math.subtract(rest, math.of(term));
      }
    }
    return split;
  }
}
