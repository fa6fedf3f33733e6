package gaudin.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gaudin.analysis.BetheState;
import gaudin.analysis.Eigenvector;
import gaudin.analysis.ExceptionalPoints;
import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.state.PairCurves;
import gaudin.model.Correlations;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import gaudin.solver.single.FollowedState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EigenvectorTest {
  private static Model model(
      String levels, String spins, Model.Kind kind, Family family, double g) {
    return new Setup(levels, 1, 0, 0, kind, family, Setup.parseSpins(spins)).model(g);
  }

  @Test
  void seededHardModelsAgreeWithDenseEigenvectors() {
    assertThat(
            IntStream.range(0, 45)
                .mapToObj(
                    seed -> {
                      Model model = AccuracyCheck.model(seed);
                      return EigenvectorCheck.error(model, EigenvectorCheck.label(model, seed));
                    })
                .flatMapToDouble(OptionalDouble::stream))
        .hasSizeGreaterThan(35)
        .allMatch(error -> error < 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,1,1,2.5|1|LIOUVILLIAN|XXZ|0.4|2101",
        "1,1,1,2,2|1/2,1,3/2,1/2,1/2|LIOUVILLIAN|XXX|0.7|10101",
        "1,1,3|1|LIOUVILLIAN|XXZ|0.4|201",
        "1,2,2.000000001,3|1|LIOUVILLIAN|XXZ|1|1201",
        "5e9,5.000001e9,5.0000025e9,5.000003e9|1|LIOUVILLIAN|XXZ|0.01|2020",
        "1,1.000000000001,2|3/2,1/2,1|LIOUVILLIAN|XXZ|1|002",
        "11615.5,213,0.0084,0.0005|1,1/2,1,3/2|LIOUVILLIAN|XXZ|484|0113",
        "3.037775278074764,3.037775480006543,3.0377752781112672,3.0377752780845864|1|LIOUVILLIAN|XXZ|0.09325719730239553|0221",
        "1,2,3|1|LIOUVILLIAN|XXZ|1e7|201",
        "1,2,3|1|LIOUVILLIAN|XXZ|1e-11|201",
        "1,2,3|1|LIOUVILLIAN|XXZ|0.3283773|201",
        "1,2,3.5|1|HERMITIAN|XXZ|0.5|102",
        "1,2,3.5|1|HERMITIAN|XXZ|0.5|210",
        "2,4,6,8|1/2|HERMITIAN|XXX|-1|1100",
        "2,4,6,8|1/2|HERMITIAN|XXX|-2|1010"
      })
  void equalAndCloseLevelsAndSingularCouplingsAgreeToo(
      String levels, String spins, Model.Kind kind, Family family, double g, String label) {
    assertThat(
            EigenvectorCheck.error(model(levels, spins, kind, family, g), new Label(label))
                .orElseThrow())
        .isLessThan(1e-9);
  }

  /** The rigidities come from an independent program in NumPy. */
  @ParameterizedTest
  @CsvSource({"10,0.811605918,-1.836", "50,0.806431205,-1.837", "200,0.805283333,-1.837"})
  void theLeadingModeIsAChainOfNearSinglets(int size, double rigidity, double bond) {
    Model model = Model.of(Levels.picket(size), 1);
    assertThat(BetheState.leading(model).phaseRigidity().orElseThrow())
        .isCloseTo(rigidity, within(1e-9));
    Correlations correlations = Eigenvector.leading(model).correlations().orElseThrow();
    int first = size / 4 * 2;
    assertThat(correlations.dot().get(first).get(first + 1).real()).isCloseTo(bond, within(1e-3));
    assertThat(correlations.residual()).isBetween(1e-18, 1e-10);
  }

  @Test
  void onAnExceptionalPointTheRigidityIsZeroAndTheMeansDiverge() {
    Model model = Model.of(Levels.random(4, 2), 5);
    assertThat(ExceptionalPoints.upTo(model))
        .hasSizeGreaterThan(5)
        .allSatisfy(
            point -> {
              Model onIt = model.withCoupling(point.g());
              assertThat(BetheState.of(onIt, point.a()).phaseRigidity()).hasValue(0);
              assertThat(Eigenvector.of(onIt, point.a()).correlations()).isEmpty();
              Model beside = model.withCoupling(point.g() * (1 + 1e-12));
              assertThat(BetheState.of(beside, point.a()).phaseRigidity().orElseThrow())
                  .isBetween(1e-9, 1e-4);
            });
  }

  @Test
  void theRigidityOfTheLeadingPairFallsToZeroAtFiftyLevels() {
    Model model = Model.of(Levels.picket(50), 2);
    FollowedState leading = LeadingMode.labelled(model);
    PairCurves curves =
        PairCurves.of(
            model, leading.state().label(), leading.state().mirror().label(), Sweep.of(0.3, 1.0));
    double point = curves.exceptionalPoints().get(0);
    assertThat(point).isCloseTo(0.5195, within(1e-3));
    assertThat(curves.rigidities()[Arrays.binarySearch(curves.couplings(), point)]).isZero();
    assertThat(curves.rigidities()[curves.rigidities().length - 1])
        .isCloseTo(0.806431205, within(1e-9));
  }

  @Test
  void aLongVectorOfFewExcitationsSolvesTheEigenvalueEquation() {
    Model model = Model.of(Levels.random(40, 5), 0.2);
    Eigenvector state = Eigenvector.of(model, new Label("0".repeat(20) + "1" + "0".repeat(19)));
    List<Complex> vector = new ArrayList<>(state.amplitudes(new Solver()).values());
    Collections.reverse(vector);
    // With one excitation, 𝓛 is diagonal but for one projector.
    double sum = Arrays.stream(model.levels().toArray()).sum();
    Complex overlap =
        IntStream.range(0, 40)
            .mapToObj(j -> vector.get(j).multiply(Math.sqrt(model.levels().get(j))))
            .reduce(Complex.ZERO, Complex::add);
    for (int j = 0; j < 40; j++) {
      double level = model.levels().get(j);
      Complex image =
          Complex.ofCartesian(-0.2 * (sum - level), level - sum)
              .multiply(vector.get(j))
              .subtract(overlap.multiply(0.4 * Math.sqrt(level)));
      assertThat(image.subtract(state.state().eigenvalue().multiply(vector.get(j))).abs())
          .isLessThan(1e-10);
    }
    assertThat(state.amplitude(new Label("1" + "0".repeat(39))).subtract(vector.get(0)).abs())
        .isLessThan(1e-14);
    assertThat(state.amplitude(new Label("2" + "0".repeat(39)))).isEqualTo(Complex.ZERO);
  }

  @Test
  void aVectorOfMoreThanAMillionAmplitudesIsRefused() {
    Eigenvector state = Eigenvector.leading(Model.of(Levels.picket(16), 1));
    assertThatThrownBy(() -> state.amplitudes(new Solver()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("1,000,000");
  }
}
