package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.dense.SignalCheck;
import gaudin.analysis.dynamics.Dynamics;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Signal;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--levels random:5:3 -g 0.7 --g0 0.2 --omega0 -3|243",
        "--levels 1,1,2.5,4 -g 1 --hermitian|81",
        "--levels 1,2,4 -g 0.3 --full-lindbladian|64",
        "--levels picket:3 -g 0.8238219771|27",
        "--levels picket:4 -g 0|81",
        "--levels picket:9 -g 1 --sz -7|45"
      })
  void agreesWithDenseMatrices(String options, int states) {
    List<String[]> rows = Run.rows("verify " + options, "sz,states,distance,dense_error\n");
    assertThat(rows.stream().mapToInt(row -> Integer.parseInt(row[1])).sum()).isEqualTo(states);
    assertThat(rows).allMatch(row -> Double.parseDouble(row[2]) < 1e-8);
  }

  @Test
  void noticesTheSpectrumOfAnotherCoupling() {
    Model model = Model.of(Levels.picket(4), 0.5);
    Spectrum other = new Solver().spectrum(model.withCoupling(0.5 + 1e-10));
    Spectrum mislabelled =
        (Spectrum)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Spectrum.class},
                (proxy, method, arguments) ->
                    method.getName().equals("model") ? model : method.invoke(other, arguments));
    DenseCheck check = DenseCheck.of(mislabelled, List.of(-1.0, 0.0), new Solver());
    assertThat(check.agrees()).isFalse();
    assertThat(check.verdict()).containsExactly("The dense matrices disagree in S^z = -1, 0.");
  }

  @Test
  void saysWhenDoublesCannotSeeTheSlowRates() {
    assertThat(Run.of("verify --levels 5000000000,5000001000,5000003000 -g 0.01").err())
        .contains("agree", "cannot resolve the slow rates");
    assertThat(Run.of("verify --levels picket:3 -g 0.5").err()).doesNotContain("cannot resolve");
  }

  @Test
  void refusesWhatWouldTakeTooLong() {
    Run.of("verify --levels picket:8 -g 1").assertRefused("too large for the dense check");
    Run.of("verify --levels picket:8 -g 1 --sz 9").assertRefused("no sector");
    Run.of("verify --levels 5e9,6e9 -g 0.01 --t-max 10").assertRefused("too many steps");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--levels 1,2.3,3 -g 0.2 --g0 0.1 --omega0 0.4 --initial +x,+y,-z --observable XYZ",
        "--levels picket:9 -g 0.05 --initial +y,+x,+x,+x,+x,+x,+x,+x,-x --observable XIIIIIIIY"
      })
  void checksASignalAgainstTheMasterEquation(String options) {
    String[] row =
        Run.rows("verify --t-max 2 " + options, "t_max,steps,distance,ode_error\n").get(0);
    assertThat(Double.parseDouble(row[2])).isLessThan(1e-9);
  }

  @Test
  void noticesAWrongSignal() {
    Model model = Model.of(Levels.picket(2), 0.2);
    Dynamics dynamics = Dynamics.of(model, Signal.DEFAULT, new Solver());
    assertThat(
            SignalCheck.of(
                    model, Signal.DEFAULT, () -> t -> dynamics.value(1.000001 * t), Progress.NONE)
                .agrees())
        .isFalse();
  }
}
