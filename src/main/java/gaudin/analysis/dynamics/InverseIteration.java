package gaudin.analysis.dynamics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.eigenvector.BetheVectors;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.linear.DenseLu;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.states.Basis;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The eigenvector that goes with a known eigenvalue and charges, from the matrices of its block. It
 * is slow, and serves the few states whose rapidities collide.
 */
final class InverseIteration {
  /** Shifting a generic charge this far off its value keeps the solve well conditioned. */
  private static final double CHARGE_DETUNING = 1e-3;

  private static final double EIGENVALUE_DETUNING = 1e-14;

  private InverseIteration() {}

  /** 𝓛 isolates the state up to near-degenerate multiplets, and a charge then removes those. */
  static Row vector(Sites sites, double sz, double g, Solution solution) {
    int size = sites.size();
    double[] levels = IntStream.range(0, size).mapToDouble(sites::level).toArray();
    double[] generic =
        IntStream.range(0, size).mapToDouble(j -> Math.cos(1 + 2.3 * j * j)).toArray();
    Complex charge = Complex.ZERO;
    double chargeSize = 0;
    double casimir = -g * sites.family().chargeShift(sz);
    for (int j = 0; j < size; j++) {
      charge = charge.add(solution.charges().get(j).multiply(generic[j]));
      chargeSize += solution.charges().get(j).abs();
      casimir += g * sites.weight(j) * sites.casimir(j);
    }
    Basis basis = new Basis(sites);
    Row vector = Row.of(basis.count(sz));
    Arrays.setAll(vector.re(), i -> Math.cos(0.7 * i * i + 1));
    double scale = sites.eigenvalueScale(ofCartesian(g, 0));
    vector =
        iterate(
            charges(sites, basis, sz, g, levels),
            solution.eigenvalue().add(casimir + EIGENVALUE_DETUNING * scale),
            vector,
            2);
    double detuning = CHARGE_DETUNING * (chargeSize + g * sites.stiffness());
    // With no close levels there is nothing to remove, and other charges might lie nearer the
    // shift.
    if (sites.stiffness() < sites.chargeScale() / CHARGE_DETUNING) {
      return vector;
    }
    return iterate(charges(sites, basis, sz, g, generic), charge.addImaginary(detuning), vector, 4);
  }

  private static Row iterate(Row[] matrix, Complex shift, Row start, int times) {
    for (int i = 0; i < matrix.length; i++) {
      matrix[i].set(i, matrix[i].re()[i] - shift.real(), matrix[i].im()[i] - shift.imag());
    }
    DenseLu lu = DenseLu.factor(matrix);
    Row vector = start;
    for (int i = 0; i < times; i++) {
      vector = BetheVectors.normalized(lu.solve(vector));
    }
    return vector;
  }

  /** Returns the block of Σ c_j Q_j. With c = ω it is 𝓛 plus a constant. */
  private static Row[] charges(Sites sites, Basis basis, double sz, double g, double[] c) {
    Row[] matrix = Lanes.rows(basis.count(sz), basis.count(sz));
    for (int row = 0; row < matrix.length; row++) {
      int[] n = basis.occupations(sz, row);
      for (int j = 0; j < n.length; j++) {
        double m = n[j] - sites.spin(j);
        matrix[row].im()[row] += c[j] * m;
        matrix[row].re()[row] += g * sites.family().slope() * c[j] * m * m;
        for (int k = 0; k < n.length; k++) {
          if (k == j) {
            continue;
          }
          double gap = sites.level(j) - sites.level(k);
          matrix[row].re()[row] -=
              g
                  * (c[j] * sites.weight(k) - c[k] * sites.weight(j))
                  / gap
                  * m
                  * (n[k] - sites.spin(k));
          double element =
              (2.0 * sites.spin(j) - n[j]) * (n[j] + 1) * n[k] * (2 * sites.spin(k) - n[k] + 1);
          if (element > 0) {
            int[] moved = n.clone();
            moved[j]++;
            moved[k]--;
            matrix[row].re()[basis.rank(moved)] =
                -g * (c[j] - c[k]) / gap * Math.sqrt(sites.weight(j) * sites.weight(k) * element);
          }
        }
      }
    }
    return matrix;
  }
}
