package gaudin.model;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The two-site correlations of one state. Each is a mean ψᵀAψ / ψᵀψ between the left and the right
 * eigenvector, so it is complex unless the operator is Hermitian. Each matrix has a row and a
 * column for every level. On equal levels they are means over the state's copies.
 *
 * @param zz ⟨S^z_j S^z_k⟩
 * @param plusMinus ⟨S⁺_j S⁻_k⟩, which in the pairing model is ⟨b†_j b_k⟩
 * @param dot ⟨S_j · S_k⟩
 * @param residual how well these give the state's charges q_j back, as a share of the sum of the
 *     coefficients of each charge
 */
public record Correlations(
    List<List<Complex>> zz,
    List<List<Complex>> plusMinus,
    List<List<Complex>> dot,
    double residual) {

  /** Returns ⟨n_j n_k⟩ of the pairing model, where n = 2 (S^z + s) counts the particles. */
  public List<List<Double>> occupations() {
    return IntStream.range(0, zz.size())
        .mapToObj(j -> IntStream.range(0, zz.size()).mapToObj(k -> occupations(j, k)).toList())
        .toList();
  }

  private double occupations(int j, int k) {
    return 4 * (zz.get(j).get(k).real() + spin(j) * sz(k) + spin(k) * sz(j) + spin(j) * spin(k));
  }

  /** Solves S_j · S_j = s (s + 1), and rounds to a half-integer. */
  private double spin(int j) {
    return Math.rint(Math.sqrt(1 + 4 * dot.get(j).get(j).real()) - 1) / 2;
  }

  /** Uses S⁺S⁻ = S · S − (S^z)² + S^z. */
  private double sz(int j) {
    return plusMinus.get(j).get(j).real() + zz.get(j).get(j).real() - dot.get(j).get(j).real();
  }
}
