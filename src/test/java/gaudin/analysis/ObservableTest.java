package gaudin.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gaudin.Lindblad;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Observable;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObservableTest {
  private static final List<String> START = List.of("+x", "-y", "+z");
  private final Solver solver = new Solver();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "XYI-0.5*XIX|1 XYI;-0.5 XIX", "-2e-1 xxi + 1/2*YYI + III|-0.2 XXI;0.5 YYI;1 III",
            "Sy|0.5 YII;0.5 IYI;0.5 IIY",
        "Sx^2|0.75 III;0.5 XXI;0.5 XIX;0.5 IXX", "2*Sz² − ZZI|1.5 III;1 ZIZ;1 IZZ",
            "S^2-Sx2-Sy^2|0.75 III;0.5 ZZI;0.5 ZIZ;0.5 IZZ"
      })
  void sumsMatchTheMasterEquation(String observable, String strings) {
    Model model = Setup.of("0.7,1.9,2.6").withShifts(0.05, 0.4).model(0.2);
    double expected =
        Stream.of(strings.split(";", -1))
            .map(term -> term.split(" ", -1))
            .mapToDouble(
                term ->
                    Double.parseDouble(term[0])
                        * new Lindblad(model).expectation(START, term[1], 0.6))
            .sum();
    assertThat(Expectation.of(model, String.join(",", START), observable, solver).at(0.6))
        .isCloseTo(expected, within(1e-9));
    assertThat(Observable.parse(Observable.parse(observable).text()))
        .isEqualTo(Observable.parse(observable));
  }

  /** One spin precesses and decays alone, and equal levels keep the total spin. */
  @Test
  void aHundredSpinsMatchClosedForms() {
    Levels levels = Levels.gaussian(100, 20, 1, 1);
    assertThat(Expectation.of(Model.of(levels, 0.01), "", "Sx", solver).at(0.8))
        .isCloseTo(
            Arrays.stream(levels.toArray())
                .map(level -> Math.exp(-0.008 * level) * Math.cos(0.8 * level) / 2)
                .sum(),
            within(1e-10));
    assertThat(Expectation.of(Model.of(Levels.homogeneous(100), 0.3), "", "S^2", solver).at(2))
        .isCloseTo(50 * 51, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1, 1 + 1e-9, 3})
  void theSpectrumIsTheResolventOfTheMasterEquationOnAnExceptionalPointToo(double factor) {
    Model model =
        Model.of(
            Levels.picket(2),
            factor * ExceptionalPoints.upTo(Model.of(Levels.picket(2), 1)).get(0).g());
    Expectation signal = Expectation.of(model, "+x,+y", "XX-0.5*XY", solver);
    Lindblad equation = new Lindblad(model);
    for (double omega : new double[] {0.01, 0.3, 2.9}) {
      Complex expected =
          equation
              .transform(List.of("+x", "+y"), "XX", omega)
              .subtract(equation.transform(List.of("+x", "+y"), "XY", omega).multiply(0.5));
      assertThat(signal.spectrumAt(omega).subtract(expected).abs()).isLessThan(1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "XY+|not understood at '+'",
        "XY*2|at '*2'",
        "Sx^3|at '^3'",
        "XQ|letter 'Q'",
        "1e999*XX|not a finite",
        "XX+XXX|3 letters"
      })
  void badSumsAreNamed(String observable, String message) {
    assertThatThrownBy(() -> Expectation.of(Model.of(Levels.picket(2), 1), "", observable, solver))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
