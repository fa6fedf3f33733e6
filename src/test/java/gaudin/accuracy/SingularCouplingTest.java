package gaudin.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.analysis.Proof;
import gaudin.model.Family;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.solver.Solver;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares proofs with dense matrices at couplings where rapidities collide or escape. */
class SingularCouplingTest {
  private static Model hermitian(Family family, Spins spins, double coupling, double... levels) {
    return new Model(Levels.of(levels), coupling, 0, 0, Model.Kind.HERMITIAN, family, spins);
  }

  static Stream<Model> singularModels() {
    return Stream.of(
        hermitian(Family.XXX, Spins.HALF, -1, 2, 4, 6, 8),
        hermitian(Family.XXX, Spins.HALF, -2, 2, 4, 6, 8),
        hermitian(Family.XXZ, Spins.ONE, 1, 1, 2, 3),
        hermitian(Family.XXZ, Spins.ONE, -1.0 / 3, 0.7, 1.9, 2.6),
        hermitian(Family.XXZ, Spins.HALF, 0.5, 1, 1, 1, 2, 3.5),
        hermitian(Family.XXZ, Spins.of(0.5, 1.5, 1), -1, 0.3, 1, 4));
  }

  @ParameterizedTest
  @MethodSource("singularModels")
  void everyRowIsProvedAndContainsAnEigenvalueOfTheMatrixIn420Bits(Model model) {
    ProofAccuracyCheck.Outcome outcome = ProofAccuracyCheck.check(model);
    assertThat(outcome.causes()).containsOnly("");
    assertThat(outcome.holds()).as("%s", outcome.worstRatio()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2})
  void thePairingEnergiesAreThoseOfRichardsonsMatrix(double strength) {
    Model model = Model.pairing(Levels.of(1, 2, 3, 4), strength);
    Solver solver = new Solver();
    Proof proof = Proof.of(solver.sector(model, 0), solver);
    assertThat(proof.isProved()).isTrue();
    assertThat(proof.sectors()).singleElement().matches(Proof.Sector::isWhole);
    double[] dense = twoPairEnergies(strength), radii = proof.radii();
    for (int i = 0; i < dense.length; i++) {
      assertThat(Math.abs(proof.states().get(i).eigenvalue().real() - dense[i]))
          .isLessThan(radii[i] + 1e-13);
    }
  }

  /** Each bit of a basis state says whether one of the levels 1, 2, 3 and 4 holds a pair. */
  private static double[] twoPairEnergies(double strength) {
    int[] basis = IntStream.range(0, 16).filter(bits -> Integer.bitCount(bits) == 2).toArray();
    double[][] matrix = new double[basis.length][basis.length];
    for (int a = 0; a < basis.length; a++) {
      int bits = basis[a];
      Arrays.setAll(matrix[a], b -> Integer.bitCount(bits ^ basis[b]) == 2 ? -strength : 0);
      matrix[a][a] =
          IntStream.range(0, 4).mapToDouble(j -> (bits >> j & 1) * (2 * (j + 1) - strength)).sum();
    }
    return Arrays.stream(
            new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)).getRealEigenvalues())
        .sorted()
        .toArray();
  }
}
