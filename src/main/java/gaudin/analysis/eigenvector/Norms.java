package gaudin.analysis.eigenvector;

import gaudin.numerics.precision.Arithmetic;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;

/**
 * The two norms of a Bethe vector, as logarithms. M. Gaudin's determinant gives ψᵀψ. N. A.
 * Slavnov's determinant gives the product of ψ with the Bethe vector of any other rapidities, and
 * for the conjugate rapidities that is ψ†ψ.
 *
 * @param transposed the logarithm of |ψᵀψ|
 * @param squaredLength the logarithm of ψ†ψ
 * @param doubt an estimate of the relative error. It is the phase of ψ†ψ, which should be 0, plus
 *     the error of the rapidities
 */
record Norms(double transposed, double squaredLength, double doubt) {
  static <T> Norms of(Distances<T> distances) {
    Complex squaredLength = slavnov(distances);
    double phase = Math.abs(Math.IEEEremainder(squaredLength.imag(), 2 * Math.PI));
    return new Norms(
        distances.gaudinMatrix.logDeterminant().real(),
        squaredLength.real(),
        phase + distances.rootError);
  }

  /** Returns |ψᵀψ| / ψ†ψ. */
  double rigidity() {
    return Math.min(1, Math.exp(transposed - squaredLength));
  }

  /**
   * Returns the logarithm of det M · Π_ab (v_a − u_b) / Π_(a below b) (u_b − u_a) (v_a − v_b), with
   * u = v* and
   *
   * <pre>
   * (v_a − u_b) M_ab = Σ_j 2 s_j W_j / ((v_a − ω_j) (u_b − ω_j))
   *                  − Σ_(c≠a) 2 W(v_c) / ((v_a − v_c) (u_b − v_c))
   * </pre>
   */
  private static <T> Complex slavnov(Distances<T> d) {
    Arithmetic<T> math = d.math;
    int size = d.sites.size();
    List<T[]> gaps = d.toConjugates();
    T one = math.of(1), minusTwo = math.of(-2);
    List<T[]> inverseGaps = d.table(d.count, (a, b) -> math.divide(one, gaps.get(a)[b]));
    // Both sums are one matrix product, over the levels and then the rapidities.
    List<T[]> left =
        d.table(
            size + d.count,
            (a, i) ->
                i < size
                    ? math.multiply(d.strength(i), d.inverseToLevels.get(a)[i])
                    : math.multiply(
                        math.multiply(minusTwo, d.weights[i - size]),
                        d.inverseBetween.get(a)[i - size]));
    List<T[]> right =
        d.table(
            size + d.count,
            d.count,
            (i, b) ->
                i < size
                    ? math.conjugate(d.inverseToLevels.get(b)[i])
                    : inverseGaps.get(i - size)[b]);
    List<T[]> sums = math.product(left, right);
    Complex determinant =
        d.factor(d.table(d.count, (a, b) -> math.multiply(sums.get(a)[b], inverseGaps.get(a)[b])))
            .logDeterminant();
    Sum logarithm = Sum.of(determinant.real()), phase = Sum.of(determinant.imag());
    for (int a = 0; a < d.count; a++) {
      for (int b = 0; b <= a; b++) {
        Complex factor = math.round(gaps.get(a)[b]);
        if (b < a) {
          double inverseSquare = math.round(d.inverseBetween.get(a)[b]).norm();
          factor = factor.multiply(-inverseSquare).multiply(math.round(gaps.get(b)[a]));
        }
        logarithm.add(Math.log(factor.abs()));
        phase.add(factor.arg());
      }
    }
    return Complex.ofCartesian(logarithm.getAsDouble(), phase.getAsDouble());
  }
}
