package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A path may end on a state of another shard, which only the merge can see. */
class MergeRepairTest {
  private static final int ERROR_COLUMN = 5;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "picket:5 -g 1|0",
        "random:5:3 -g 0.4 --charges --g0 0.1 --omega0 2|1",
        "random:5:3 -g 0.4 --charges --sz 2|2",
        "picket:4 -g 0.7 --hermitian --charges|1",
        "0.3,1,2.5,4 -g 2 --family xxx --charges|0"
      })
  void aStateThatTwoShardsHoldIsFollowedAgain(String options, int sz) throws IOException {
    String command = "spectrum --levels " + options;
    Path first = folder.resolve("0.csv"), second = folder.resolve("1.csv");
    Run.ok(command + " --shard 0/2 -o", first);
    String sound = Run.ok(command + " --shard 1/2"), astray = sound;
    for (int sector : new int[] {sz, -sz}) {
      String lost = lastRow(sound, sector), found = lastRow(Files.readString(first), sector);
      if (!lost.isEmpty()) {
        astray =
            astray.replace(
                lost,
                lost.substring(0, lost.indexOf(','))
                    + found.substring(found.indexOf(',')).replace(",0/2,", ",1/2,"));
      }
    }
    assertThat(astray).isNotEqualTo(sound);
    Files.writeString(second, ShardText.resealed(astray));

    Map<String, List<String>> merged = byLabel(Run.ok("merge", first, second));
    Map<String, List<String>> whole = byLabel(Run.ok(command));
    assertThat(merged.keySet()).isEqualTo(whole.keySet());
    whole.forEach(
        (label, row) -> {
          for (int column = 1; column < row.size(); column++) {
            assertThat(Double.parseDouble(merged.get(label).get(column)))
                .as("column %d of %s", column, label)
                .isCloseTo(Double.parseDouble(row.get(column)), within(1e-9));
          }
          assertThat(Double.parseDouble(merged.get(label).get(ERROR_COLUMN))).isPositive();
        });
  }

  private static String lastRow(String shard, int sz) {
    return shard
        .lines()
        .skip(2)
        .filter(row -> !row.startsWith("#") && row.split(",", -1)[1].equals(Integer.toString(sz)))
        .reduce("", (earlier, later) -> later);
  }

  private static Map<String, List<String>> byLabel(String table) {
    return table
        .lines()
        .skip(1)
        .map(row -> List.of(row.split(",", -1)))
        .collect(Collectors.toMap(row -> row.get(0), row -> row));
  }
}
