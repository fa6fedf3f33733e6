package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SistersCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--family xxx --levels -1,0,2.5 --spins 1/2,1,2 -g 0.5 --g0 0.1",
        "--family xxx --levels -1,0,0,2 -g 0.5 --full-lindbladian",
        "--family xxx --levels -1,0,2 -g -0.5 --hermitian --omega0 1",
        "--levels 1,1,2 --spins 9/2,1/2,3/2 -g 1 --hermitian",
        "--pairing --levels 0,1,1,3 --spins 1/2,1,1/2,3/2 -g 0.5 --pairs 3",
        "--family xxx --levels -1,0,2 -g 0.2 --observable XYI"
      })
  void verifyCoversEveryModel(String options) {
    assertThat(Run.of("verify " + options).err()).contains(" agree");
  }

  @Test
  void aHalfIntegerSectorPrintsAsADecimal() {
    assertThat(Run.rows("spectrum --levels 1,2,4 --spins 1/2 -g 1 --sz -0.5", "label,sz"))
        .hasSize(3)
        .allMatch(row -> row[1].equals("-0.5"));
    assertThat(Run.rows("gap --levels 1,2,4 --spins 1/2 -g 1", "size").get(0)[4]).endsWith("0.5");
  }

  @Test
  void aLevelFileMayGiveTheSpins() throws IOException {
    Path file =
        Files.writeString(folder.resolve("levels.csv"), "spin,omega\n1/2,-1\n1,0\n1.5,2.5\n");
    assertThat(Run.ok("spectrum --family xxx -g 1 --levels-file", file))
        .isEqualTo(Run.ok("spectrum --family xxx -g 1 --levels -1,0,2.5 --spins 1/2,1,3/2"));
    Run.of("spectrum -g 1 --levels-file", file).assertRefused("Line 2");
  }

  @Test
  void shardsOfASisterMergeToItsSpectrum() {
    String job =
        "spectrum --pairing --levels 0,1,2,3,3 --spins 1/2,1/2,1/2,1,1 -g 0.4 --pairs 3 --charges";
    Object[] files = {folder.resolve("0.csv"), folder.resolve("1.csv")};
    IntStream.range(0, 2).forEach(i -> Run.ok(job + " --shard " + i + "/2 -o", files[i]));
    assertThat(Run.ok("merge", files)).isEqualTo(Run.ok(job));
  }

  @Test
  void theGroundStateHasItsOccupationsAndDigits() throws IOException {
    JsonNode state =
        new ObjectMapper()
            .readTree(Run.ok("state --pairing --levels 0,1,2,3 -g 0.5 --label ground --digits 30"));
    assertThat(state.get("label").asText()).isEqualTo("1100");
    assertThat(state.get("eigenvalue").get(0).asDouble()).isCloseTo(0.63554847, within(1e-8));
    assertThat(state.get("occupations").valueStream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "spectrum --levels -1,2 -g 1|--family xxx",
        "spectrum --levels 1,2 -g 1 --spins 0.3|1/2, 1, 3/2",
        "spectrum --levels 1,2 -g 1 --spins 5|up to 9/2",
        "spectrum --levels 1,2,3 -g 1 --spins 1,2|2 spins and 3 levels",
        "spectrum --levels 1,2,3 -g 1 --spins 1/2 --sz 0|in steps of 1",
        "spectrum --levels 1,2 -g 1 --pairing --pairs 3|hold 0 to 2",
        "spectrum --levels 1,2 -g 1 --pairs 1|add --pairing",
        "spectrum --levels 1,2 -g 1 --pairing --family xxz|family XXX",
        "spectrum --levels 1,2 -g 1 --full-lindbladian --spins 2|no other spins",
        "state --levels 1,2 -g 1 --spins 1/2 --label 12|from 0 to 1",
        "state --levels 1,2 -g 1 --family xxx --label leading|only for the paper's model",
        "state --levels 1,2 -g -1 --pairing --label ground|only for G ≥ 0",
        "dynamics --levels 1,2 -g 1 --spins 1/2|no other spins"
      })
  void whatDoesNotApplyIsRefusedWithTheReason(String command, String message) {
    Run.of(command).assertRefused(message);
  }

  @Test
  void theGapOfALargeSisterIsTheFirstRowOfItsSector() {
    String model = " --levels picket:12 -g 1 --family xxx";
    String[] gap = Run.rows("gap" + model, "").get(0);
    String[] first = Run.rows("spectrum --slowest 1 --sz " + gap[4] + model, "label").get(0);
    assertThat(gap).contains("candidate");
    assertThat(Double.parseDouble(gap[2])).isCloseTo(Double.parseDouble(first[2]), within(1e-9));
  }
}
