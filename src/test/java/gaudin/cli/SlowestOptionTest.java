package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlowestOptionTest {
  @Test
  void aCompleteListIsTheHeadOfTheWholeTable() {
    String command = "spectrum --levels random:5:4 -g 0.7 --charges";
    List<String[]> whole = Run.rows(command, "label,sz,re,im");
    Run slow = Run.of(command + " --slowest 9");
    assertThat(slow.err()).contains("The list is complete").hasLineCount(1);
    List<String> lines = slow.out().lines().toList();
    assertThat(lines)
        .hasSize(10)
        .first()
        .isEqualTo(Run.ok(command).lines().findFirst().orElseThrow());
    for (int row = 0; row < 9; row++) {
      assertThat(lines.get(row + 1)).startsWith(whole.get(row)[0] + "," + whole.get(row)[1] + ",");
    }
  }

  @Test
  void aSearchSaysThatASlowerModeMayExist() {
    Run slow = Run.of("spectrum --levels random:16:1 -g 1 --sz -1 --slowest 5");
    assertThat(slow.status()).isZero();
    assertThat(slow.err()).contains("agree on the first row", "a slower one may exist");
    assertThat(slow.out().lines().skip(1))
        .hasSize(5)
        .allMatch(row -> row.matches("[012]{16},-1,.*"));
  }

  @Test
  void jsonSaysWhetherTheListIsComplete() {
    String command = "spectrum -g 1 --slowest 2 --format json --levels ";
    assertThat(Run.ok(command + "1,2,3")).contains("\"complete\": true", "\"searched\": 27");
    assertThat(Run.ok(command + "random:16:1")).contains("\"complete\": false", "\"agreed\": true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "picket:20 --slowest 0|1 to 1,000",
        "picket:20 --slowest 1001|1 to 1,000",
        "picket:201 --slowest 5|up to L = 200",
        "picket:200 --spins 4 --slowest 1000 --threads 1000|heap",
        "picket:20 --slowest 5 --sz 21|S^z",
        "picket:20 --slowest 5 --effort 0|1 to 1000",
        "picket:5 --effort 3|give --slowest K",
        "picket:20 --slowest 5 --shard 0/2|leave them out"
      })
  void whatIsPastTheLimitsIsRefused(String options, String message) {
    Run.of("spectrum -g 1 --levels " + options).assertRefused(message);
  }
}
