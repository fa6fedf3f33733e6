package gaudin.analysis.eigenvector;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.IndexSort;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Means between the left and the right eigenvector, where a group of equal levels is one site.
 *
 * @param sz ⟨S^z_j⟩
 * @param zz ⟨S^z_j S^z_k⟩
 * @param plusMinus ⟨S⁺_j S⁻_k⟩. It is symmetric, but each half comes from a sum of its own
 * @param rounding an estimate of the error that dividing by the distance of close levels causes.
 *     The charges cannot reveal it, because it cancels in ⟨S_j · S_k⟩
 */
record SiteCorrelations(
    Sites sites, Complex[] sz, Complex[][] zz, Complex[][] plusMinus, double rounding) {
  /** Returns those of a product state. */
  static SiteCorrelations of(Sites sites, int[] occupations) {
    int size = sites.size();
    Complex[] sz = new Complex[size];
    Arrays.setAll(sz, j -> ofCartesian(occupations[j] - sites.spin(j), 0));
    return completed(
        sites,
        sites.sz(occupations),
        0,
        sz,
        (j, k) -> sz[j].multiply(sz[k]),
        (j, k) -> Complex.ZERO);
  }

  /**
   * Returns those of a Bethe vector. Write D_aj = ω_j − v_a, K_ab = 1 / (v_b − v_a), and δ = ω_j −
   * ω_k. With Gaudin's matrix G, solve GᵀZ = R for R_aj = 2 s_j W_j / D_aj², and let Y_aj = D_aj
   * Z_aj. The double sums of the determinant formulas are then the matrix products A = YᵀKY, B =
   * YᵀKZ and C = ZᵀKZ:
   *
   * <pre>
   * ⟨n_j⟩       = Σ_a Z_aj
   * ⟨n_j n_k⟩   = 2 A_jk / δ + B_jk + B_kj − δ C_jk
   * ⟨S⁺_j S⁻_k⟩ = 2 √(W_k / W_j) (s_k Σ_a Y_aj / D_ak − A_jk / δ − B_jk)
   * </pre>
   */
  static <T> SiteCorrelations of(Distances<T> d) {
    Arithmetic<T> math = d.math;
    Sites sites = d.sites;
    int size = sites.size();
    List<T[]> sources =
        d.table(
            size,
            d.count,
            (j, a) ->
                math.multiply(
                    math.multiply(d.strength(j), d.inverseToLevels.get(a)[j]),
                    d.inverseToLevels.get(a)[j]));
    List<T[]> zBySite = sources.stream().map(d.gaudinMatrix::solve).toList();
    List<T[]> z = d.table(size, (a, j) -> zBySite.get(j)[a]);
    List<T[]> y = d.table(size, (a, j) -> math.multiply(d.toLevels.get(a)[j], z.get(a)[j]));
    List<T[]> yBySite = d.transposed(y), kz = math.product(d.inverseBetween, z);
    List<T> occupations = zBySite.stream().map(math::sum).toList();
    // K_ab D_bj = K_ab D_aj − 1, which saves one matrix product.
    List<T[]> ky =
        d.table(
            size,
            (r, j) ->
                math.addProduct(
                    math.subtract(z.get(r)[j], occupations.get(j)),
                    d.toLevels.get(r)[j],
                    kz.get(r)[j]));
    List<T[]> a = math.product(yBySite, ky);
    List<T[]> b = math.product(yBySite, kz), c = math.product(zBySite, kz);
    List<T[]> single = math.product(yBySite, d.inverseToLevels);
    Distances.Entry<T> delta =
        (j, k) -> math.subtract(math.of(sites.level(j)), math.of(sites.level(k)));
    List<T[]> shared =
        d.table(
            size,
            size,
            (j, k) ->
                j == k
                    ? math.of(0)
                    : math.add(math.divide(a.get(j)[k], delta.at(j, k)), b.get(j)[k]));

    Complex[] sz = new Complex[size];
    Arrays.setAll(sz, j -> math.round(occupations.get(j)).subtract(sites.spin(j)));
    return completed(
        sites,
        d.count - sites.totalSpin(),
        roundingOfCloseLevels(d, y, ky),
        sz,
        (j, k) -> {
          T both = math.add(shared.get(j)[k], shared.get(k)[j]);
          return math.round(math.addProduct(both, delta.at(k, j), c.get(j)[k]))
              .subtract(sz[j].multiply(sites.spin(k)))
              .subtract(sz[k].multiply(sites.spin(j)))
              .subtract(sites.spin(j) * sites.spin(k));
        },
        (j, k) ->
            math.round(
                    math.subtract(
                        math.multiply(math.of(sites.spin(k)), single.get(j)[k]), shared.get(j)[k]))
                .multiply(2 * Math.sqrt(sites.weight(k) / sites.weight(j))));
  }

  /** A_jk vanishes with δ, but its terms do not. The worst pair is one of neighbouring levels. */
  private static <T> double roundingOfCloseLevels(Distances<T> d, List<T[]> y, List<T[]> ky) {
    int[] rising = IndexSort.byKey(d.sites.size(), d.sites::level);
    double worst = 0;
    for (int i = 1; i < rising.length; i++) {
      int j = rising[i], k = rising[i - 1];
      double terms = 0;
      for (int a = 0; a < d.count; a++) {
        terms += d.math.size(y.get(a)[j]) * d.math.size(ky.get(a)[k]);
        terms += d.math.size(y.get(a)[k]) * d.math.size(ky.get(a)[j]);
      }
      worst = Math.max(worst, terms / (d.sites.level(j) - d.sites.level(k)));
    }
    return worst * (d.math.epsilon() + d.rootError);
  }

  /** Adds the diagonals, which follow from the total S^z and from the length of each spin. */
  private static SiteCorrelations completed(
      Sites sites,
      double total,
      double rounding,
      Complex[] sz,
      Distances.Entry<Complex> zzOfPair,
      Distances.Entry<Complex> plusMinusOfPair) {
    int size = sites.size();
    Complex[][] zz = new Complex[size][size], plusMinus = new Complex[size][size];
    for (int j = 0; j < size; j++) {
      Complex square = sz[j].multiply(total);
      for (int k = 0; k < size; k++) {
        if (k != j) {
          zz[j][k] = zzOfPair.at(j, k);
          plusMinus[j][k] = plusMinusOfPair.at(j, k);
          square = square.subtract(zz[j][k]);
        }
      }
      zz[j][j] = square;
      plusMinus[j][j] = sz[j].subtract(square).add(sites.casimir(j));
    }
    return new SiteCorrelations(sites, sz, zz, plusMinus, rounding);
  }

  /** Returns the size of the largest mean, or 1 if that is more. Means diverge towards an EP. */
  double scale() {
    return Stream.of(zz, plusMinus)
        .flatMap(Arrays::stream)
        .flatMap(Arrays::stream)
        .mapToDouble(mean -> Math.abs(mean.real()) + Math.abs(mean.imag()))
        .reduce(1, Math::max);
  }

  /** Returns the largest difference between two means that symmetry makes equal. */
  double asymmetry() {
    double largest = 0;
    for (int j = 0; j < sz.length; j++) {
      for (int k = 0; k < j; k++) {
        largest = Math.max(largest, zz[j][k].subtract(zz[k][j]).norm());
        largest = Math.max(largest, plusMinus[j][k].subtract(plusMinus[k][j]).norm());
      }
    }
    return Math.sqrt(largest);
  }

  /**
   * Puts the means into each charge Q_j. Returns the largest difference from the state's own q_j,
   * as a share of the sum of the coefficients of Q_j.
   *
   * @param allowed an error of the q_j, which is not counted
   */
  double residual(Complex g, Row charges, double allowed) {
    double largest = 0, slope = sites.family().slope();
    for (int j = 0; j < sz.length; j++) {
      Complex interaction = zz[j][j].multiply(slope);
      double coefficients = slope;
      for (int k = 0; k < sz.length; k++) {
        if (k != j) {
          double along = 2 * sites.ratio(k, j);
          double across = along * Math.sqrt(sites.weight(j) / sites.weight(k));
          interaction =
              interaction.add(zz[j][k].multiply(along)).add(plusMinus[j][k].multiply(across));
          coefficients += Math.abs(along) + Math.abs(across);
        }
      }
      double difference =
          sz[j].multiplyImaginary(1).add(g.multiply(interaction)).subtract(charges.get(j)).abs();
      largest = Math.max(largest, (difference - allowed) / (1 + g.abs() * coefficients));
    }
    return largest;
  }
}
