package gaudin.io.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which column of a table, in any format, becomes the levels, and what is said about it. */
class LevelTablesTest {
  @TempDir Path folder;

  private static LevelList parse(String text) {
    return LevelFiles.parse(text.replace("¶", "\n"), Family.XXZ);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`# omega degeneracy¶1 6¶2 2¶3 4`|1 2 3|from column 1 'omega'",
        "`# omega,gamma¶1.5,0.1¶2.5,0.3¶3.5,0.2`|1.5 2.5 3.5|Read 3 levels (1.5, 2.5, 3.5)",
        "`# index n l 2j energy¶1 0 2 5 0.35¶2 1 0 1 1.87`|0.35 1.87|column 5 'energy'",
        "Level,E (MeV)¶1,0.35¶2,1.87¶3,6.08|0.35 1.87 6.08|column 2 'E (MeV)'",
        "1 0.7¶2 1.9¶3 2.6¶4 4|0.7 1.9 2.6 4|Read 4 levels (0.7, 1.9, 2.6, …) from column 2.",
        "`# omega,gamma,¶1.5,0.1,¶2.5,0.3,`|1.5 2.5|column 1",
        "`// run 4¶{\"omega\": [1, 3]}`|1 3|'omega'",
        "Sample B¶0.7¶1.9|0.7 1.9|skipped line 1 'Sample B'",
        "{\"g\": 0.5, \"omega\": [1, 2, 3.5]}|1 2 3.5|from 'omega'",
        "[{\"j\": 1, \"omega\": 0.5}, {\"j\": 2, \"omega\": 4}]|0.5 4|'omega'",
        "1/2¶3/2¶5/2|0.5 1.5 2.5|``"
      })
  void aChoiceIsRightAndIsTold(String text, String levels, String note) {
    LevelList read = parse(text);
    assertThat(read.levels())
        .isEqualTo(
            Levels.of(Arrays.stream(levels.split(" ")).mapToDouble(Double::parseDouble).toArray()));
    assertThat(read.note()).contains(note).doesNotContain("\n");
    assertThat(read.note().isEmpty()).isEqualTo(note.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Sqrt[2]¶2¶3|Line 1",
        "`# omega,gamma¶about 1.5,0.1¶2.5,0.3¶3.5,0.2`|Line 2",
        "sqrt(2)¶2¶3|Line 1",
        "2*pi¶2¶3|Line 1",
        "pi¶4¶5|Line 1",
        "g,1.5¶omega,2.5|sets a parameter",
        "g = 1.5¶L = 8|Line 1",
        "omega,energy¶1.5,3¶2.5,7|--column",
        "{\"g\": 0.5, \"L\": 8}|no array",
        "{\"omega\": [1, null, 3]}|Entry 2",
        "{\"omega\": [1, 2|JSON"
      })
  void aDoubtIsRefused(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"degeneracy,6,2", "DEGENERACY,6,2", "2,6,2", "1,1,2", "E,0.5,0.9"})
  void aColumnIsFoundByNameOrNumber(String column, double first, double second) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "omega,degeneracy,E (eV)\n1,6,0.5\n2,2,0.9");
    assertThat(LevelFiles.read(file, Family.XXZ, column).levels())
        .isEqualTo(Levels.of(first, second));
    assertThatThrownBy(() -> LevelFiles.read(file, Family.XXZ, "4"))
        .hasMessageContaining("2 'degeneracy'");
  }

  private Path array(String type, boolean fortran, String shape, ByteBuffer data)
      throws IOException {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }\n"
            .formatted(type, fortran ? "True" : "False", shape);
    ByteBuffer file =
        ByteBuffer.allocate(10 + header.length() + data.capacity()).order(ByteOrder.LITTLE_ENDIAN);
    file.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) header.length());
    return Files.write(
        folder.resolve("a.npy"),
        file.put(header.getBytes(StandardCharsets.UTF_8)).put(data.rewind()).array());
  }

  @Test
  void numpyArraysAreReadInEitherOrder() throws IOException {
    ByteBuffer doubles =
        ByteBuffer.allocate(32)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putDouble(1)
            .putDouble(2)
            .putDouble(0.1)
            .putDouble(3.5);
    assertThat(LevelFiles.read(array("<f8", false, "(4,)", doubles), Family.XXZ).levels())
        .isEqualTo(Levels.of(1, 2, 0.1, 3.5));
    assertThat(LevelFiles.read(array("<f8", true, "(2, 2)", doubles), Family.XXZ).levels())
        .isEqualTo(Levels.of(0.1, 3.5));
    assertThat(LevelFiles.read(array("<f8", false, "(2, 2)", doubles), Family.XXZ, "2").levels())
        .isEqualTo(Levels.of(2, 3.5));
    assertThat(
            LevelFiles.read(
                    array(">i4", false, "(2,)", ByteBuffer.allocate(8).putInt(3).putInt(700)),
                    Family.XXZ)
                .levels())
        .isEqualTo(Levels.of(3, 700));
    assertThatThrownBy(() -> LevelFiles.read(array("<f8", false, "(5,)", doubles), Family.XXZ))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> LevelFiles.read(array("<c16", false, "(2,)", doubles), Family.XXZ))
        .hasMessageContaining("no plain real");
  }

  @ParameterizedTest
  @CsvSource({"504b03041400,.npz", "894844460d0a1a0a00,HDF5", "1f8b0800,gzip"})
  void otherBinaryFormatsAreNamed(String start, String name) throws IOException {
    Path file = Files.write(folder.resolve("levels"), HexFormat.of().parseHex(start + "000102"));
    assertThatThrownBy(() -> LevelFiles.read(file, Family.XXZ)).hasMessageContaining(name);
  }
}
