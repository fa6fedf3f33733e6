package gaudin.analysis.eigenvector;

import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.numbers.complex.Complex;

/**
 * The amplitudes of a Bethe vector with unit length. Each is one determinant:
 *
 * <pre>
 * ⟨n|ψ⟩ = Π_j √(C(2 s_j, n_j) W_j^n_j) · det J
 * J_ab = 1 / (v_a − v_b),   J_aa = Σ_j n_j / (ω_j − v_a) + Σ_(c≠a) 1 / (v_a − v_c)
 * </pre>
 */
final class Amplitudes<T> {
  private final Distances<T> distances;
  private final Norms norms;

  /** J without its sums over the levels. */
  private final List<T[]> common;

  /** The logarithm of each site's factor, for each occupation. */
  private final double[][] siteFactors;

  Amplitudes(Distances<T> distances) {
    this.distances = distances;
    norms = Norms.of(distances);
    Arithmetic<T> math = distances.math;
    common = distances.transposed(distances.inverseBetween);
    for (int a = 0; a < distances.count; a++) {
      common.get(a)[a] = math.sum(common.get(a));
    }
    Sites sites = distances.sites;
    siteFactors = new double[sites.size()][];
    for (int j = 0; j < sites.size(); j++) {
      int capacity = sites.capacity(j);
      double weight = Math.log(sites.weight(j));
      siteFactors[j] = new double[capacity + 1];
      Arrays.setAll(
          siteFactors[j],
          n -> 0.5 * (CombinatoricsUtils.binomialCoefficientLog(capacity, n) + n * weight));
    }
  }

  /** Returns an estimate of the relative error of the vector's length. */
  double doubt() {
    return norms.doubt();
  }

  Complex of(int[] occupations) {
    Arithmetic<T> math = distances.math;
    List<T[]> rows = common.stream().map(row -> row.clone()).toList();
    double logarithm = -0.5 * norms.squaredLength();
    for (int j = 0; j < occupations.length; j++) {
      logarithm += siteFactors[j][occupations[j]];
      T occupation = math.of(occupations[j]);
      for (int a = 0; a < rows.size() && occupations[j] > 0; a++) {
        rows.get(a)[a] =
            math.addProduct(rows.get(a)[a], occupation, distances.inverseToLevels.get(a)[j]);
      }
    }
    // A symmetry can make the matrix exactly singular, and its factors then do not exist.
    try {
      Complex amplitude = distances.factor(rows).logDeterminant().add(logarithm).exp();
      return amplitude.isNaN() ? Complex.ZERO : amplitude;
    } catch (ArithmeticException singular) {
      return Complex.ZERO;
    }
  }
}
