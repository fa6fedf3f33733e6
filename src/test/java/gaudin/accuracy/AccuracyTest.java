package gaudin.accuracy;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.model.Eigenstate;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  @Test
  void aSliceOfTheAccuracyTestHasNoFault() {
    assertThat(
            IntStream.range(0, 54)
                .parallel()
                .mapToObj(AccuracyCheck::model)
                .flatMap(model -> AccuracyCheck.check(model).faults().stream()))
        .isEmpty();
  }

  @Test
  void hardModelsAreProvedWithRadiiThatHold() {
    assertThat(
            IntStream.range(0, 18)
                .parallel()
                .mapToObj(AccuracyCheck::model)
                .map(ProofAccuracyCheck::check))
        .allSatisfy(
            outcome -> {
              assertThat(outcome.holds()).as("%s", outcome.worstRatio()).isTrue();
              assertThat(outcome.causes()).allMatch(String::isEmpty);
            });
  }

  /** Two of its states differ only far beyond the digits of a double. */
  @Test
  void twinsAreToldApart() {
    assertThat(AccuracyCheck.check(HardModels.of(4693)).faults()).isEmpty();
  }

  @Test
  void theOracleFindsAWrongDigitAndADoubledState() {
    double[] levels = {5e9, 5e9 + 1000, 5e9 + 3000};
    List<Complex> values =
        new ArrayList<>(
            new Solver()
                .sector(Model.of(Levels.of(levels), 0.01), 0).states().stream()
                    .map(Eigenstate::eigenvalue)
                    .toList());
    values.set(0, values.get(0).add(1e-9));
    values.set(6, values.get(1));
    double[] tolerances = values.stream().mapToDouble(value -> 1e-15 * value.abs()).toArray();
    Complex[] errors =
        new PreciseSector(Model.of(Levels.of(levels), 0), ofCartesian(0.01, 0), 0)
            .errors(values, tolerances);
    assertThat(errors[0].real()).isCloseTo(1e-9, within(1e-11));
    assertThat(Math.max(errors[1].abs(), errors[6].abs())).isGreaterThan(1e8);
  }
}
