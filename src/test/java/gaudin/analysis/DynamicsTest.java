package gaudin.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Lindblad;
import gaudin.Spectra;
import gaudin.analysis.dynamics.Dynamics;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Signal;
import gaudin.solver.Solver;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicsTest {
  private final Solver solver = new Solver();

  @Test
  void matchesQutipIncludingTheCaseOnAnExceptionalPoint() {
    List<String[]> rows = Spectra.reference("dynamics.csv");
    assertThat(rows).hasSize(84);
    for (String[] row : rows) {
      Model model =
          Setup.of(row[0])
              .withShifts(Double.parseDouble(row[2]), Double.parseDouble(row[3]))
              .model(Double.parseDouble(row[1]));
      assertThat(
              Dynamics.of(model, new Signal(row[4], row[5], 1, 1), solver)
                  .value(Double.parseDouble(row[6])))
          .isCloseTo(Double.parseDouble(row[7]), within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,1,1,2|0.3|XYZX",
        "2,2,2,2|0.3|XXZY",
        "1,3,1,3|0.2|XXZI",
        "1,2,2.0000001,2.0000002|0.3|XXYZ",
        "1,2,4|0.375|XXZ",
        "1,2,3|0|XYZ",
        "1,2,3|1e-10|XYZ",
        "1,2,3|1e-7|YYZ",
        "1,2|0.3|II"
      })
  void matchesTheMasterEquation(String levels, double g, String observable) {
    Model model = Setup.of(levels).withShifts(0.05, 0.4).model(g);
    List<String> directions = List.of("+x", "-y", "+z", "+x").subList(0, model.size());
    Dynamics dynamics =
        Dynamics.of(model, new Signal(String.join(",", directions), observable, 1, 1), solver);
    double expected = new Lindblad(model).expectation(directions, observable, 0.6);
    assertThat(Math.abs(expected)).isGreaterThan(1e-5);
    assertThat(dynamics.value(0.6)).isCloseTo(expected, within(1e-9));
  }

  @Test
  void oscillationTurnsIntoDecayAtTheExceptionalPoint() {
    Signal signal = new Signal("+x,+y", "XX", 1, 1);
    DoubleFunction<Dynamics> at = g -> Dynamics.of(Model.of(Levels.picket(2), g), signal, solver);
    assertThat(at.apply(0.5).modes().stream().filter(mode -> mode.sz() == 0))
        .anyMatch(mode -> mode.eigenvalue().imag() > 0.1);
    assertThat(at.apply(0.6).modes().stream().filter(mode -> mode.sz() == 0))
        .allMatch(mode -> mode.eigenvalue().imag() == 0);
    double g = ExceptionalPoints.upTo(Model.of(Levels.picket(2), 1)).get(0).g();
    assertThat(at.apply(g).isAtExceptionalPoint()).isTrue();
    assertThat(at.apply(g).value(1.5))
        .isCloseTo(
            new Lindblad(Model.of(Levels.picket(2), g)).expectation(List.of("+x", "+y"), "XX", 1.5),
            within(1e-10));
  }

  /** Spin j dephases at the rate g ω_j, which fixes the first derivative of a product of X. */
  @Test
  void eightFactorsWorkInALargeSystem() {
    Dynamics dynamics =
        Dynamics.of(
            Model.of(Levels.picket(500), 0.2),
            new Signal("", "X".repeat(8) + "I".repeat(492), 1, 1),
            solver);
    assertThat(dynamics.value(0)).isCloseTo(1, within(1e-9));
    assertThat(
            dynamics.terms().stream()
                .map(term -> term.weight().multiply(term.eigenvalue()))
                .reduce(Complex.ZERO, Complex::add)
                .real())
        .isCloseTo(-0.2 * 36, within(1e-7));
  }
}
