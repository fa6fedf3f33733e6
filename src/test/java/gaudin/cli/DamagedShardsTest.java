package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A shard that has changed on its way to the merge never changes the spectrum. */
class DamagedShardsTest {
  private static final int EDITS = Integer.getInteger("edits", 100);
  private static final String HERTZ = "--levels 5e9,5.4e9,6.1e9,7.5e9 -g 1e-9";

  private final Random random = new Random(Long.getLong("seed", 1));

  @TempDir Path folder;

  private static String shard(String model, int index) {
    return Run.ok("spectrum " + model + " --shard " + index + "/2");
  }

  private Run merge(String first, String second) throws IOException {
    return Run.of(
        "merge",
        Files.writeString(folder.resolve("0.csv"), first),
        Files.writeString(folder.resolve("1.csv"), second));
  }

  private String edited(String shard) {
    List<String> lines = new ArrayList<>(shard.lines().toList());
    int row = random.nextInt(lines.size()), other = 1 + random.nextInt(lines.size() - 1);
    String line = lines.get(row);
    int at = random.nextInt(line.length());
    switch (random.nextInt(8)) {
      case 0 -> lines.remove(row);
      case 1 -> lines.add(other, line);
      case 2 -> lines.subList(other, lines.size()).clear();
      case 3 -> lines.set(row, line.substring(0, at) + line.substring(at + 1));
      case 4 -> {
        String twin = lines.get(other);
        int label = Math.max(0, twin.indexOf(','));
        lines.set(row, twin.substring(0, label) + line.substring(label));
        lines.set(other, line.substring(0, label) + twin.substring(label));
      }
      case 5 -> Collections.swap(lines, row, other);
      default ->
          lines.set(row, line.substring(0, at) + random.nextInt(10) + line.substring(at + 1));
    }
    return String.join("\n", lines) + "\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {HERTZ, "--levels 0.3,0.3,1.7 --family xxx --hermitian --charges -g 0.4"})
  void anyChangeToAShardIsRefused(String model) throws IOException {
    String first = shard(model, 0), second = shard(model, 1);
    assertThat(second).isEqualTo(ShardText.resealed(second));
    assertThat(merge(first.replace("\n", "\r\n"), second).out())
        .isEqualTo(Run.ok("spectrum " + model));
    for (int i = 0; i < EDITS; i++) {
      String edited = edited(second);
      if (!edited.equals(second)) {
        merge(first, edited).assertRefused("1.csv");
      }
    }
  }

  private static Map<String, String[]> byLabel(String table) {
    return table
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .collect(Collectors.toMap(row -> row[0], row -> row));
  }

  /** Without a checksum, a change in the last digits cannot be told from the solver's rounding. */
  @ParameterizedTest
  @ValueSource(
      strings = {HERTZ, "--levels 0.3,0.3,1.7,2.2 --family xxx --spins 1/2 --omega0 3 -g 0.4"})
  void anOlderShardMergesOnlyIfEachRowIsRightWithinItsErrors(String model) throws IOException {
    String first = shard(model, 0),
        second = ShardText.older(shard(model, 1)),
        whole = Run.ok("spectrum " + model);
    Run sound = merge(first, second);
    assertThat(sound.out()).isEqualTo(whole);
    assertThat(sound.err()).contains("1 of 2 shards", "no checksum");
    Map<String, String[]> right = byLabel(whole);
    int refused = 0;
    for (int i = 0; i < EDITS; i++) {
      String edited = edited(second);
      Run run = merge(first, edited);
      assertThat(run.err()).doesNotContain("internal error");
      if (run.status() != 0) {
        refused++;
        continue;
      }
      assertThat(byLabel(run.out()).keySet()).isEqualTo(right.keySet());
      byLabel(run.out())
          .forEach(
              (label, row) -> {
                for (int part = 2; part <= 3; part++) {
                  double error = Double.parseDouble(right.get(label)[part == 2 ? 6 : 5]);
                  double value = Double.parseDouble(right.get(label)[part]);
                  assertThat(Double.parseDouble(row[part]))
                      .as("%s", edited)
                      .isCloseTo(value, within(40 * (error + Math.ulp(value))));
                }
              });
    }
    assertThat(refused).isGreaterThan(EDITS / 3);
  }

  @Test
  void aRowThatIsNotFiniteIsRefusedWhateverTheChecksumSays() throws IOException {
    String model = "--levels 1,2.5 -g 1 --charges",
        first = shard(model, 0),
        second = shard(model, 1);
    String line = second.lines().toList().get(2);
    for (int column : new int[] {1, 2, 3, 5, 6, 9, 11, 12, 13, 15}) {
      for (String value : List.of("Infinity", "NaN", "1e999")) {
        String[] cells = line.split(",", -1);
        cells[column] = value;
        String edited = second.replace(line, String.join(",", cells));
        merge(first, ShardText.resealed(edited)).assertRefused("on line 3");
        merge(first, ShardText.older(edited)).assertRefused("on line 3");
      }
    }
  }

  @Test
  void theShardsOfVersionTwoMerge() {
    String parts = "src/test/resources/shards/version-2-part-";
    Map<String, String[]> merged = byLabel(Run.ok("merge " + parts + "0.csv " + parts + "1.csv"));
    Map<String, String[]> whole =
        byLabel(
            Run.ok(
                "spectrum --family xxx --levels=-0.4,0.7,0.7,2.6 --spins 1/2,1,1,1/2 -g 0.6 --g0"
                    + " 0.1 --omega0 2"));
    assertThat(merged.keySet()).isEqualTo(whole.keySet());
    whole.forEach(
        (label, row) -> {
          for (int column = 1; column < row.length; column++) {
            assertThat(Double.parseDouble(merged.get(label)[column]))
                .isCloseTo(Double.parseDouble(row[column]), within(1e-10));
          }
        });
  }
}
