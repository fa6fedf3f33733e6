package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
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
}
