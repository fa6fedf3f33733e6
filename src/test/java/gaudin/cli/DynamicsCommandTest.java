package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DynamicsCommandTest {
  private static final String SIGNAL = "dynamics --levels 0.7,1.9,2.6 -g 0.3 --observable XYI ";

  @TempDir Path folder;

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSmallHeapIsRefusedBeforehandAndTheOneThatIsNamedIsEnough() throws Exception {
    String command = " gaudin dynamics --levels random:60:1 -g 1 --observable Sx^2 --steps 2";
    Script refused = Script.run(folder, "GAUDIN_OPTS=-Xmx12m" + command);
    assertThat(refused.status()).as(refused.output()).isEqualTo(2);
    String advice = refused.output().replaceAll("(?s).*(GAUDIN_OPTS=-Xmx\\d+m).*", "$1");
    assertThat(Script.run(folder, advice + command).output())
        .startsWith("t,value\n")
        .hasLineCount(4);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void moreRowsThanTheHeapHoldsAreWritten() throws Exception {
    assertThat(
            Script.run(folder, "GAUDIN_OPTS=-Xmx12m gaudin " + SIGNAL + "--steps 300000 | wc -l")
                .output())
        .isEqualTo("300002\n");
  }

  @Test
  void givenPointsHaveTheValuesOfTheEvenSteps() {
    List<String> times = Run.ok(SIGNAL + "--t-max 4 --steps 4").lines().toList();
    assertThat(Run.ok(SIGNAL + "--at 3,1").lines())
        .containsExactly("t,value", times.get(4), times.get(2));
    assertThat(Run.ok(SIGNAL + "--frequencies --at -1,0.5,2"))
        .isEqualTo(Run.ok(SIGNAL + "--frequencies --omega-range -1,2 --steps 2"));
    Run.of(SIGNAL + "--at 1,-1").assertRefused("Every time");
    Run.of(SIGNAL + "--at 1 --steps 3").assertRefused("leave out");
  }

  @Test
  void theModesAddUpToTheSignalAndHaveTheLabelsOfTheSpectrum() {
    String model = " --family xxx --levels 0.3,1.1,1.1,1.4,3 -g 0.4 --g0 0.1 --omega0 2";
    String signal = "dynamics" + model + " --observable Sx^2+XYZZI-2*Sy --initial +x,+y,-z,+z,+x";
    List<String[]> modes = Run.rows(signal + " --modes", "label,spins,re,im,weight_re,weight_im\n");
    Map<String, String[]> spectrum = new HashMap<>();
    Run.rows("spectrum --full-lindbladian" + model, "label")
        .forEach(row -> spectrum.put(row[0], row));
    Complex sum = Complex.ZERO;
    for (String[] mode : modes) {
      String[] state = spectrum.get(mode[0]);
      assertThat(mode[1]).isEqualTo(state[6]);
      assertThat(complex(mode, 2).subtract(complex(state, 2)).abs()).isLessThan(1e-11);
      sum = sum.add(complex(mode, 4).multiply(complex(mode, 2).multiply(0.7).exp()));
    }
    assertThat(modes.stream().map(mode -> mode[0])).doesNotHaveDuplicates();
    assertThat(modes.stream().map(mode -> 0 - Double.parseDouble(mode[2]))).isSorted();
    double value = Double.parseDouble(Run.rows(signal + " --at 0.7", "t,value").get(0)[1]);
    assertThat(sum.subtract(value).abs()).isLessThan(1e-11);
    Run.of(signal + " --modes --t-max 3").assertRefused("no times");
  }

  private static Complex complex(String[] row, int column) {
    return Complex.ofCartesian(
        Double.parseDouble(row[column]), Double.parseDouble(row[column + 1]));
  }

  @Test
  void onAnExceptionalPointTheMergingModesHaveNoWeights() {
    String g = Run.rows("ep --levels 1,2 -g 1", "g,").get(0)[0];
    Run run = Run.of("dynamics --levels 1,2 --observable XX --modes -g " + g);
    assertThat(run.err()).contains("exceptional point");
    assertThat(run.out().lines().filter(row -> row.endsWith("NaN,NaN")))
        .map(row -> row.substring(0, 2))
        .containsExactlyInAnyOrder("20", "02");
    assertThat(Run.of("dynamics --levels 1,2 --observable XX --modes -g 1").err()).isEmpty();
  }

  @Test
  void aFittedLogarithmicRangeEndsAfterFiveLifetimesOfTheSlowestMode() {
    String model = " --family xxx --levels 0,0.01,3,7 -g 0.5";
    double gap = -Double.parseDouble(Run.rows("gap --full-lindbladian" + model, "size").get(0)[2]);
    List<Double> times =
        Run.rows("dynamics" + model + " --observable S^2 --fit-time --log-time --steps 4", "t,")
            .stream()
            .map(row -> Double.parseDouble(row[0]))
            .toList();
    assertThat(times.get(4) * gap).isBetween(4.7, 5.3);
    assertThat(times.get(0)).isLessThan(0.01);
    assertThat(times.get(1) * times.get(3) / (times.get(2) * times.get(2)))
        .isBetween(0.999999, 1.000001);
  }
}
