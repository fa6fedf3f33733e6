package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RealSpinsCommandTest {
  private static final String COLUMNS = "size,g,re,im,sz,method,error,searched,re_error";

  @Test
  void theGapNamesItsSpinsAndCountsTheSteadyStates() {
    String[] row =
        Run.rows(
                "gap --full-lindbladian --levels 1,1,2,3,4,5,6 -g 1",
                COLUMNS + ",agreed,spins,steady_states\n")
            .get(0);
    assertThat(row[2]).startsWith("-0.12200304");
    assertThat(List.of(row[5], row[10], row[11])).containsExactly("exhaustive", "6 7", "2");
  }

  @Test
  void sweepsOfSizeAndSeedGiveARowEachAndSayThatTheyAreSearched() {
    Run run =
        Run.of(
            "gap --full-lindbladian --levels random:10:1..2 --sizes 10,40,160 --g-min 0.1 --g-max 1"
                + " --steps 1");
    assertThat(run.out().lines().skip(1)).hasSize(12).allMatch(row -> row.contains("candidate"));
    assertThat(run.err()).contains("That is no proof", "the logarithm of the gap fits");
  }

  @Test
  void theBlockIsNotMistakenForTheRealSpins() {
    assertThat(Run.of("gap --levels picket:3 -g 1").err()).contains("block", "--full-lindbladian");
    assertThat(Run.of("gap --levels picket:3 -g 1 --full-lindbladian").err()).isEmpty();
  }

  @Test
  void theSlowestModesOfThirteenSpinsAreListedAndProved() {
    String model = " --full-lindbladian --levels random:13:2 -g 0.4 --slowest 12";
    List<String[]> rows = Run.rows("spectrum" + model, "label");
    assertThat(rows).hasSize(12);
    assertThat(rows.get(0)[0]).isEqualTo("_".repeat(13));
    assertThat(Run.rows("prove" + model, "label"))
        .hasSize(12)
        .allMatch(row -> row[10].equals("true"));
    Run.of("spectrum --full-lindbladian --levels picket:201 -g 1 --slowest 5")
        .assertRefused("up to L = 200");
  }
}
