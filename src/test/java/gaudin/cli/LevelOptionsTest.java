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
    String options = sample.options().replace("--pairing", "");
    Run run = Run.of((SOLVE + " " + options.strip()).strip(), "--levels-file", sample.file());
    if (sample.isRefused()) {
      run.assertRefused(sample.file().getFileName() + ": " + sample.line());
    } else if (sample.mayAsk() && run.status() == 2) {
      assertThat(run.err()).containsPattern("--column (\\d|all)|--lines|--spin-column");
    } else {
      assertThat(run.status()).as(run.err()).isZero();
      double[] levels = numbers(run.out(), "levels");
      boolean grouped = options.contains("--degeneracy-column");
      assertThat(grouped ? Arrays.stream(levels).distinct().toArray() : levels)
          .isEqualTo(sample.levels());
      assertThat(run.err()).contains(sample.note());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "settings-above.dat||--lines A-B",
        "settings-above.dat|--column 1|--lines A-B",
        "count-first.dat||--lines A-B",
        "two-blocks.dat||--lines A-B",
        "two-variables.txt||--lines A-B",
        "keyed-rows.dat||--lines A-B",
        "total.csv||--lines A-B",
        "wrapped.dat||--column all",
        "header-one-short.txt|--column energy|7 names for 8 columns",
        "header-one-short.txt||--column 7  for 21.0, 35.0, 49.0",
        "spin-numbers.csv||(--spin-column 1), or give them yourself (--spins 1)",
        "count-first.dat|--lines 2-9|the last one is line 6",
        "count-first.dat|--lines 5-2|first line before the last",
        "count-first.dat|--lines two|such as 4-7",
        "matlab-scale.txt|--lines 5-7|Line 3: '1.0e+03 *' is a factor",
        "array.npy|--lines 1-2|has no lines"
      })
  void aRefusalNamesItsCauseAndTheOptionThatMendsIt(String name, String options, String message) {
    Run.of(SOLVE + (options == null ? "" : " " + options), "--levels-file", LevelSamples.file(name))
        .assertRefused(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wrapped.dat|--column all|[0.7, 1.9, 2.6, 4.3, 4.9]",
        "header-one-short.txt|--column 7|[21.0, 35.0, 49.0]",
        "two-blocks.dat|--lines 1-|[-3.1, -2.2, -0.4, -7.0, -6.1, -4.3]",
        "two-variables.txt|--lines 10-12|[0.7, 1.9, 2.6]",
        "total.csv|--lines 1-3|[4.962, 4.838]",
        "namelist.nml|--lines 4 --column eps|[0.7, 1.9, 2.6, 4.3, 4.9]"
      })
  void thatOptionMendsIt(String name, String options, String levels) throws IOException {
    String json = Run.ok(SOLVE + " " + options, "--levels-file", LevelSamples.file(name));
    assertThat(Arrays.toString(numbers(json, "levels"))).isEqualTo(levels);
  }

  @Test
  void theSpinsThatAreGivenWinOverAnyColumn(@TempDir Path folder) throws IOException {
    String gap = "gap -g 1 ", levels = "--levels 448.1,451.6,457.3";
    Path numbered = LevelSamples.file("spin-numbers.csv");
    assertThat(Run.ok(gap + "--spins 1 --levels-file", numbered)).isEqualTo(Run.ok(gap + levels));
    assertThat(Run.ok(gap + "--spin-column Spin --levels-file", numbered))
        .isEqualTo(Run.ok(gap + levels + " --spins 1,2,4"));
    for (String spins : new String[] {"1/2 1 3/2", "1 1 2", "1 2 3", "3 7 12"}) {
      String text =
          "spin,omega\n%s,448.1\n%s,451.6\n%s,457.3".formatted((Object[]) spins.split(" "));
      Path file = Files.writeString(folder.resolve("a.csv"), text);
      Run given = Run.of(gap + "--spins 1/2 --levels-file", file);
      assertThat(given.out()).isEqualTo(Run.ok(gap + levels + " --spins 1/2"));
      assertThat(given.err()).contains("The spins are not taken from column 1 'spin'");
      boolean sizes = spins.startsWith("1/2") || spins.startsWith("1 1");
      assertThat(Run.ok(gap + "--levels-file", file))
          .isEqualTo(Run.ok(gap + levels + " --spins", sizes ? spins : "1"));
    }
  }

  @Test
  void sitesOfSpinOneHalfAreToldOnceThatTheyAreNotRealSpins() {
    String note = "not the model of real spins 1/2", levels = " --levels 1,2 -g 1";
    for (String command : new String[] {"spectrum", "gap", "figure spectrum -o - --format csv"}) {
      assertThat(Run.of(command + levels + " --spins 1/2").err()).containsOnlyOnce(note);
    }
    for (String other :
        new String[] {"", " --full-lindbladian", " --pairing", " --hermitian --spins 1/2"}) {
      assertThat(Run.of("spectrum" + levels + other).err()).doesNotContain(note);
    }
  }

  @Test
  void aLargeShellIsAGroupOfEqualLevels(@TempDir Path folder) throws IOException {
    String ground =
        "state --pairing --pairs 10 -g 0.2 --label ground --degeneracy-column degeneracy"
            + " --levels-file";
    Run run = Run.of(ground, LevelSamples.file("large-shells.csv"));
    assertThat(numbers(run.out(), "eigenvalue")[0]).isCloseTo(32.53666461, within(1e-8));
    assertThat(numbers(run.out(), "site_spins")).containsExactly(0.5, 1.5, 3, 2.5, 2.5, 4, 3.5);
    assertThat(run.err()).contains("group of equal levels, so the model has 7 levels");
    Run.of(ground, Files.writeString(folder.resolve("a.csv"), "energy,degeneracy\n1,2\n2,4e15"))
        .assertRefused("limit of 10000 levels");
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
