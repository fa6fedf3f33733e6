package gaudin.analysis.dense;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.ComputationException;
import gaudin.numerics.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The matrix of one sector in the basis of product states, and its eigenvalues by EJML. */
final class DenseSector {
  /** The diagonal of Σ ω S^z, and the real symmetric matrix that the coupling multiplies. */
  private final double[] field;

  private final DMatrixRMaj interaction;

  /** Takes the weights W_j, and twice each spin. */
  DenseSector(double[] levels, double[] weights, int[] capacities, double sz) {
    List<List<Integer>> states =
        states(capacities, 0, (int) (sz + Arrays.stream(capacities).sum() / 2.0));
    Map<List<Integer>, Integer> index = new HashMap<>();
    states.forEach(state -> index.put(state, index.size()));
    field = new double[states.size()];
    interaction = new DMatrixRMaj(states.size(), states.size());
    for (int i = 0; i < states.size(); i++) {
      List<Integer> state = states.get(i);
      for (int j = 0; j < levels.length; j++) {
        double spin = capacities[j] / 2.0, m = state.get(j) - spin;
        field[i] += levels[j] * m;
        interaction.add(i, i, weights[j] * (spin * (spin + 1) - m * m));
        for (int k = 0; k < levels.length; k++) {
          List<Integer> moved = new ArrayList<>(state);
          moved.set(j, state.get(j) + 1);
          moved.set(k, state.get(k) - 1);
          Integer to = index.get(moved);
          if (k != j && to != null) {
            double raising = moved.get(j) * (capacities[j] - state.get(j)),
                lowering = state.get(k) * (capacities[k] - moved.get(k));
            interaction.add(
                to, i, Math.sqrt(weights[j] * raising) * Math.sqrt(weights[k] * lowering));
          }
        }
      }
    }
  }

  /** Returns all occupations of the sites from one on that have this sum. */
  private static List<List<Integer>> states(int[] capacities, int site, int sum) {
    if (sum > Arrays.stream(capacities, site, capacities.length).sum()
        || site == capacities.length) {
      return sum == 0 ? List.of(List.of()) : List.of();
    }
    return IntStream.rangeClosed(0, Math.min(sum, capacities[site]))
        .boxed()
        .flatMap(
            n ->
                states(capacities, site + 1, sum - n).stream()
                    .map(rest -> Stream.concat(Stream.of(n), rest.stream()).toList()))
        .toList();
  }

  /** Returns the least error that rounding leaves in the eigenvalues. */
  double rounding(double g) {
    double norm = 2 * largestField() + Math.abs(g) * NormOps_DDRM.inducedP1(interaction);
    return 4 * Math.ulp(1.0) * Math.sqrt(field.length) * norm;
  }

  private double largestField() {
    return Arrays.stream(field).map(Math::abs).max().orElse(0);
  }

  List<Complex> energies(double coupling) {
    DMatrixRMaj matrix = CommonOps_DDRM.diag(field);
    CommonOps_DDRM.addEquals(matrix, coupling, interaction);
    return eigenvalues(matrix, true).map(z -> ofCartesian(z.real, 0)).toList();
  }

  /**
   * EJML has no complex eigensolver. The real form of a matrix has its eigenvalues and their
   * conjugates, so all are first moved above the real axis.
   *
   * @param attempt chooses the size of that move, and so the rounding
   */
  List<Complex> rates(double g, int attempt) {
    int n = field.length;
    double lift = (1.5 + 0.137 * attempt) * largestField() + 1e9 * rounding(g) + Double.MIN_NORMAL;
    DMatrixRMaj damping = new DMatrixRMaj(n, n), real = new DMatrixRMaj(2 * n, 2 * n);
    CommonOps_DDRM.scale(-g / lift, interaction, damping);
    CommonOps_DDRM.insert(damping, real, 0, 0);
    CommonOps_DDRM.insert(damping, real, n, n);
    for (int i = 0; i < n; i++) {
      real.set(n + i, i, field[i] / lift + 1);
      real.set(i, n + i, -field[i] / lift - 1);
    }
    return eigenvalues(real, false)
        .sorted(Comparator.comparingDouble(z -> -z.imaginary))
        .limit(n)
        .map(z -> ofCartesian(z.real * lift, (z.imaginary - 1) * lift))
        .toList();
  }

  private static Stream<Complex_F64> eigenvalues(DMatrixRMaj matrix, boolean symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> decomposition =
        DecompositionFactory_DDRM.eig(matrix.numRows, false, symmetric);
    if (!Workers.abandonable(() -> decomposition.decompose(matrix))) {
      throw new ComputationException("The dense eigensolver did not converge.");
    }
    return IntStream.range(0, matrix.numRows).mapToObj(decomposition::getEigenvalue);
  }
}
