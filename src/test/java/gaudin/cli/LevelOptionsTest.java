package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gaudin.LevelSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** --levels, --levels-file and the options that choose its columns. */
class LevelOptionsTest {
  private static final String SOLVE = "spectrum --pairing --pairs 0 -g 1 --format json";
  private static final Path SHELLS = LevelSamples.file("degeneracy.csv");

  private static double[] numbers(String json, String key) throws IOException {
    return new ObjectMapper()
        .readTree(json)
        .get(key)
        .valueStream()
        .mapToDouble(JsonNode::asDouble)
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("gaudin.LevelSamples#all")
  void everySampleGivesItsResult(LevelSamples.Sample sample) throws IOException {
    Run run = Run.of(SOLVE, "--levels-file", sample.file());
    if (sample.isRefused()) {
      run.assertRefused(sample.file().getFileName() + ": " + sample.line());
    } else if (sample.mayAsk() && run.status() == 2) {
      run.assertRefused("--column 2");
    } else {
      assertThat(numbers(run.out(), "levels")).isEqualTo(sample.levels());
      assertThat(!sample.leavesDegeneracies() || run.err().contains("are not used")).isTrue();
    }
  }

  @Test
  void aDoubtListsTheColumnsWithTheOptionThatEndsIt() throws IOException {
    Path file = LevelSamples.file("shift-and-coupling.csv"),
        two = LevelSamples.file("level-and-energy.csv");
    assertThat(Run.of(SOLVE, "--levels-file", file).err())
        .contains("Read 3 levels (7.2611, 3.7102, 1.2433) from column 2 'Shift (ppm)'.");
    assertThat(numbers(Run.ok(SOLVE, "--levels-file", two, "--column", "level"), "levels"))
        .containsExactly(1, 2, 4);
    String table = "a (Hz),b (Hz)\n1.5,7\n2.5,8.25\n";
    Run.of(SOLVE, "--levels", table)
        .assertRefused("--column 1  for 'a (Hz)': 1.5, 2.5\n  --column 2  for 'b (Hz)': 7, 8.25");
    assertThat(numbers(Run.ok(SOLVE, "--levels", table, "--column", 2), "levels"))
        .containsExactly(7, 8.25);
    Run.of(SOLVE, "--levels-file", LevelSamples.file("total.csv"), "--column", 2)
        .assertRefused("Line 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2.5,3.25,5.75",
        "2.5, 3.25 ,5.75",
        "2.5 3.25 5.75",
        "[2.5, 3.25, 5.75]",
        "2.5;3.25;5.75",
        "2,5;3,25;5,75",
        "5/2,13/4,575e-2",
        "2.5\r\n3.25\r\n5.75\r\n",
        "2,5\n3,25\n5,75",
        "2.5\t3.25\t5.75"
      })
  void aTypedListMayHaveAnyForm(String list) throws IOException {
    assertThat(numbers(Run.ok(SOLVE, "--levels", list), "levels")).containsExactly(2.5, 3.25, 5.75);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5|[1.0, 5.0]",
        "1,234|[1.0, 234.0]",
        "0,7, 1,9|[0.0, 7.0, 1.0, 9.0]",
        "picket: 2|[1.0, 2.0]"
      })
  void commasAloneStillSeparate(String list, String levels) throws IOException {
    assertThat(Arrays.toString(numbers(Run.ok(SOLVE, "--levels", list), "levels")))
        .isEqualTo(levels);
  }

  @Test
  void degeneraciesGiveTheSpinsOfThePairingModel() throws IOException {
    String ground = "state --pairing --pairs 3 -g 0.2 --label ground --levels-file";
    Run run = Run.of(ground, SHELLS, "--degeneracy-column", "degeneracy");
    assertThat(numbers(run.out(), "site_spins")).containsExactly(1.5, 2, 0.5, 1, 3);
    assertThat(numbers(run.out(), "eigenvalue")[0]).isCloseTo(-3.522153, within(5e-7));
    assertThat(run.err()).contains("spins from column 3 'degeneracy'").doesNotContain("not used");
    assertThat(Run.of(ground, SHELLS).err())
        .contains("'degeneracy' are not used", "--degeneracy-column 3");
  }

  @Test
  void theDegeneraciesAreNoCandidateForTheLevels(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("shells.dat"), "6 0.5\n8 1.25\n");
    Run.of(SOLVE, "--levels-file", file).assertRefused("unclear");
    assertThat(numbers(Run.ok(SOLVE, "--levels-file", file, "--degeneracy-column", 1), "levels"))
        .containsExactly(0.5, 1.25);
  }

  @Test
  void degeneraciesThatDoNotFitAreRefused() {
    String file = " --levels-file " + SHELLS;
    Run.of(
            SOLVE + " --degeneracy-column 3 --column 2 --levels-file",
            LevelSamples.file("pair-degeneracy.csv"))
        .assertRefused("Line 2: '3' is no degeneracy 2j + 1");
    Run.of(SOLVE + file + " --degeneracy-column 3 --column 3").assertRefused("beside the levels");
    Run.of(SOLVE + file + " --degeneracy-column 3 --spins 1").assertRefused("keep one");
    Run.of(SOLVE + file + " --degeneracy-column 9").assertRefused("no single column '9'");
    Run.of(SOLVE + " --levels 1,2 --degeneracy-column 1").assertRefused("--levels-file");
    Run.of("spectrum --family xxx -g 1 --degeneracy-column 3" + file).assertRefused("--pairing");
  }
}
