package gaudin.io.levels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumpyArraysTest {
  @TempDir Path folder;

  private LevelTable array(String type, boolean fortran, String shape, String hex)
      throws IOException {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }\n"
            .formatted(type, fortran ? "True" : "False", shape);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1));
    file.writeBytes(HexFormat.of().parseHex(hex.replace(" ", "")));
    return Reading.table(Files.write(folder.resolve("a.npy"), file.toByteArray()));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** NumPy 2.4 wrote these on x86, and the values are those of its astype(float). */
  @ParameterizedTest
  @CsvSource({
    "f2-little, 0 1 -2.5 0.0999755859375 5.960464477539063e-08 1000",
    "f2-big, 0 1 -2.5 0.0999755859375 5.960464477539063e-08 1000",
    "f4-little, 0 1 -2.5 0.10000000149011612 5.99999978589949e-08 1000",
    "f8-big, 0 1 -2.5 0.1 6e-8 1000",
    "f16-little, 0 1 -2.5 0.1 6e-8 1000",
    "f16-big, 0 1 -2.5 0.1 6e-8 1000"
  })
  void floatsAreThoseThatNumpySaved(String name, String levels) {
    Path file = Path.of("src/test/resources/levels/npy", name + ".npy");
    assertThat(Reading.of(file).levels().toArray()).isEqualTo(numbers(levels));
  }

  @ParameterizedTest
  @CsvSource({
    "|i1, 03 fe, 3 -2",
    "|u1, 03 fe, 3 254",
    "<i2, 0300 feff, 3 -2",
    ">u2, 0003 fffe, 3 65534",
    ">i4, 00000003 fffffffe, 3 -2",
    "<u4, 03000000 feffffff, 3 4294967294",
    "<i8, 0300000000000000 feffffffffffffff, 3 -2",
    ">u8, 0000000000000003 8000000000000000, 3 9223372036854775808",
    "<f12, 00000000000000c0 0040 0000 0000000000000080 ffbf 1234, 3 -1",
    ">f16, 40008000000000000000000000000000 bffb999999999999999999999999999a, 3 -0.1"
  })
  void everyOtherRealTypeIsRead(String type, String hex, String levels) throws IOException {
    assertThat(Reading.of(array(type, false, "(2,)", hex)).levels().toArray())
        .isEqualTo(numbers(levels));
  }

  @Test
  void aMatrixIsATableInEitherOrder() throws IOException {
    for (boolean fortran : new boolean[] {false, true}) {
      LevelTable table =
          array("|u1", fortran, "(3, 2)", fortran ? "010203 c8c9fa" : "01c8 02c9 03fa");
      assertThat(Reading.of(table).levels().toArray()).containsExactly(200, 201, 250);
      assertThat(table.levels(table.find("1"), null, Family.XXZ).levels().toArray())
          .containsExactly(1, 2, 3);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "|u1; (3,); 0102; cut short",
        "|u1; (1,); 0102; followed by another",
        "<c8; (1,); 0000000000000000; is a complex number",
        "|b1; (1,); 01; no plain numbers",
        "|u1; (1, 1, 1); 01; more than two dimensions",
        "|u1; (999999999, 999999999); 01; limit",
        "<f2; (2,); 003c 007c; Entry 2",
        "<f2; (2,); 017e 003c; Entry 1"
      })
  void anythingElseIsRefused(String type, String shape, String hex, String message) {
    assertThatThrownBy(() -> Reading.of(array(type, false, shape, hex)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
