package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gaudin.Spectra;
import gaudin.model.Eigenstate;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void spectrumIsSlowestFirstAtFullPrecision() {
    List<String[]> rows =
        Run.rows(
            "spectrum --levels 1,2,3 -g 0,5 --charges",
            "label,sz,re,im,multiplicity,error,q1_re,q1_im,");
    List<Eigenstate> states = new Solver().spectrum(Model.of(Levels.picket(3), 0.5)).states();
    assertThat(rows.stream().map(row -> Double.parseDouble(row[2])).toList())
        .hasSize(27)
        .isSortedAccordingTo(Comparator.reverseOrder());
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i)[0]).isEqualTo(states.get(i).label().digits());
      assertThat(Spectra.complex(rows.get(i)[2], rows.get(i)[3]))
          .isEqualTo(states.get(i).eigenvalue());
      assertThat(Spectra.complex(rows.get(i)[10], rows.get(i)[11]))
          .isEqualTo(states.get(i).charges().get(2));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spectrum --levels picket:8 -g 1",
        "spectrum --levels random:7:1 -g 0.3 --charges --format json",
        "ep --levels picket:6",
        "gap --levels picket:41 -g 1",
        "dynamics --levels picket:5 -g 0.2 --observable XXYZX"
      })
  void outputIgnoresThreadsAndLocale(String command) {
    String expected = Run.ok(command + " --threads 1");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(Run.ok(command + " --threads 5")).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void eachCommandKeepsItsColumns() throws IOException {
    assertThat(
            Run.rows(
                "ep --levels picket:3 --g-max 0.5", "g,re,im,label_a,label_b,error,re_error\n"))
        .hasSize(2)
        .first()
        .satisfies(row -> assertThat(row).hasSize(7).containsSequence("0.0", "102", "120"));
    assertThat(Run.rows("gap --levels picket:8 -g 1", "size,g,re,im,sz,method").get(0))
        .startsWith("8", "1.0")
        .contains("exhaustive");
    assertThat(
            Run.rows(
                "dynamics --levels 1,2,3 -g 0.2 --initial -z,+y,+x --observable ZYX --t-max 2"
                    + " --steps 20",
                "t,value\n"))
        .hasSize(21)
        .last()
        .satisfies(row -> assertThat(row[0]).isEqualTo("2.0"));
    assertThat(
            Run.rows(
                "spectrum --levels 1,2 -g 1 --full-lindbladian",
                "label,sz,re,im,multiplicity,error,spins,re_error\n"))
        .hasSize(16)
        .anySatisfy(row -> assertThat(List.of(row[0], row[6])).containsExactly("_0", "2"));
    assertThat(Run.rows("spectrum --levels 2 -g 1 --hermitian", "label,sz,re,im").get(0))
        .startsWith("0", "-1", "0.0", "0.0");
    JsonNode state =
        new ObjectMapper().readTree(Run.ok("state --levels picket:6 -g 2 --label leading"));
    assertThat(state.fieldNames())
        .toIterable()
        .containsSubsequence(
            "label", "sz", "eigenvalue", "error", "re_error", "charges", "rapidities");
    assertThat(state.get("label").asText()).isEqualTo("200220");
    assertThat(state.get("rapidities")).hasSize(6).allMatch(pair -> pair.size() == 2);
    assertThat(
            new ObjectMapper()
                .readTree(Run.ok("spectrum --levels 1,1,2 -g 1 --sz 2 --format json"))
                .get("states"))
        .hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "spectrum --levels 1,-2 -g 1|Level 2 is -2.0",
        "spectrum --levels 0,1 -g 1|positive",
        "spectrum --levels 1,NaN -g 1|'NaN'",
        "spectrum --levels 1,,2 -g 1|Level 2 is missing",
        "spectrum -g 1|levels are missing",
        "spectrum --levels picket:3|coupling is missing",
        "spectrum --levels picket:3 -g -1|0 or more",
        "spectrum --levels picket:3 -g nan|not a finite number",
        "spectrum --levels picket:3 -g 1 --sz 4|from -3 to 3",
        "spectrum --levels picket:20 -g 1|L = 16",
        "spectrum --levels picket:16 -g 1 --charges|-Xmx",
        "spectrum --levels picket:999999999 -g 1|between 1 and 10000",
        "spectrum --levels fence:3 -g 1|picket:8",
        "spectrum --levels picket:3 -g 1 -o /no/such/folder/a.csv|does not exist",
        "spectrum --levels picket:3 -g 1 --threads 0|1 to 1024",
        "spectrum --levels picket:3 -g 1 --shard 3/3|no shard 3/3",
        "spectrum --levels-file nothing.txt -g 1|does not exist",
        "spectrum --levels homogeneous:100 -g 1 --full-lindbladian|too large",
        "ep --levels picket:20|too large",
        "state --levels picket:3 -g 1 --label 21|2 digits, but there are 3",
        "state --levels picket:3 -g 1 --label 213|'3' at site 3",
        "dynamics --levels 1,2 -g 1 --observable XYZ|3 letters",
        "dynamics --levels 1,2 -g 1 --observable XQ|letter 'Q'",
        "dynamics --levels 1,2 -g 1 --initial +x|1 spins",
        "dynamics --levels 1,2 -g 1 --initial +x,up|'up'",
        "dynamics --levels picket:9 -g 1 --observable XXXXXXXXX|limit is 8",
        "figure spectrum --levels 1 -g 1 -o a.jpg|.png, .svg or .pdf",
        "figure pie --levels 1 -g 1 -o a.png|paper-6",
        "figure paper-1 -g 2 -o a.png|fixed parameters",
        "figure paper-1 -o a.png --scale 100|0.25 to 16",
        "figure gap --levels 1,2,3,4 -o a.png|preset",
        "spectrom|neither a command nor a file",
        "spectrum --colour|Unknown option"
      })
  void badInputIsNamed(String command, String message) {
    Run.of(command).assertRefused(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"spectrum", "ep", "state", "gap", "dynamics", "figure", "merge", "completion"})
  void eachCommandHasAnExampleAndCompletes(String command) {
    assertThat(Run.ok(command + " --help")).containsPattern("Examples?:\\R.*gaudin " + command);
    assertThat(Run.ok("completion")).contains("_picocli_gaudin_" + command);
  }

  private List<Path> shards(String command, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              Path file = folder.resolve(i + ".csv");
              Run.ok(command + " --shard " + i + "/" + count + " -o", file);
              return file;
            })
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "picket:7 -g 1|5",
        "picket:4 -g 1|1",
        "picket:5 -g 0.4 --charges --g0 0.1 --omega0 2|3",
        "1,1,2,4 -g 0.375|4",
        "1,2,4 -g 0.375|2",
        "picket:5 -g 1 --sz 2|2",
        "picket:4 -g 1 --hermitian --charges|3",
        "picket:3 -g 1 --full-lindbladian|2"
      })
  void mergedShardsEqualOneRunByteForByte(String options, int count) {
    String command = "spectrum --levels " + options;
    List<Path> files = new ArrayList<>(shards(command, count));
    Collections.reverse(files);
    assertThat(Run.ok("merge", files.toArray())).isEqualTo(Run.ok(command));
  }

  @Test
  void mergeNamesWhatIsWrong() throws IOException {
    List<Path> files = shards("spectrum --levels picket:6 -g 1", 4);
    List<String> lines = Files.readAllLines(files.get(1));
    assertThat(lines.size() - 2.0).isCloseTo(729 / 4.0, within(2.0));
    Run.of("merge", files.get(0), files.get(0), files.get(1), files.get(3))
        .assertRefused("Shard 0/4 is doubled");
    Run.of("merge", files.get(0), files.get(1), files.get(3)).assertRefused("Shard 2/4 is missing");

    Files.write(files.get(1), lines.subList(0, lines.size() - 2));
    Run.of("merge", files.toArray()).assertRefused("cut short");
    Files.writeString(files.get(1), ShardText.resealed(Files.readString(files.get(1))));
    Run.of("merge", files.toArray()).assertRefused("1 states too few");
    // The last row of the sector 0 has no mirror image to contradict it.
    String row = lines.stream().filter(line -> line.matches("\\d+,0,.*")).reduce("", (a, b) -> b);
    String text =
        String.join("\n", lines).replace(row, row.replaceFirst("(,-\\d+\\.)", "$10")) + "\n";
    Files.writeString(files.get(1), ShardText.resealed(text));
    Run altered = Run.of("merge", files.toArray());
    assertThat(altered.status()).isEqualTo(1);
    assertThat(altered.err()).contains("traces");
    Run.ok("spectrum --levels picket:6 -g 2 --shard 1/4 -o", files.get(1));
    Run.of("merge", files.toArray()).assertRefused("different jobs");
  }
}
