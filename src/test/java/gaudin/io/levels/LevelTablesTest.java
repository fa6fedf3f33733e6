package gaudin.io.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which column of a table, in any format, becomes the levels, and what is said about it. */
class LevelTablesTest {
  @TempDir Path folder;

  private static LevelList parse(String text) {
    return Reading.of(text.replace("¶", "\n"));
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
        "{\"g\": 0.5, \"omega\": [1, 2, 3.5]}|1 2 3.5|from column 1 'omega'",
        "[{\"j\": 1, \"omega\": 0.5}, {\"j\": 2, \"omega\": 4}]|0.5 4|'omega'",
        "{\"q0\": {\"f\": 4.9, \"T1\": 80}, \"q1\": {\"f\": 5, \"T1\": 70}}|4.9 5|column 1 'f'",
        "{\"run\": {\"omega\": {\"0\": 3, \"1\": 5}, \"x\": [7.5]}}|3 5|'run.omega'",
        "{\"q10\": 3, \"q9\": 5, \"q0\": 4}|4 5 3|``",
        "site,omega¶-,-¶1,0.35¶2,1.87|0.35 1.87|column 2",
        "note w T1¶\"\" 1.5 90¶ok 2.5 80|1.5 2.5|column 2",
        "orbit,Omega,e_j¶a,3,0.35¶b,4,1.87|0.35 1.87|column 3 'e_j'",
        "omega,spin¶1.5,1/2¶2.5,1|1.5 2.5|with spins from column 2 'spin'",
        "1.0e+03 *¶0.35¶1.87|350 1870|scaled by 1.0e+03",
        "0,35¶2,87|0.35 2.87|with decimal commas",
        "0.35¶¶1.87|0.35 1.87|skipped line 2 (empty)",
        "0.3¶1.8¶¶2.5¶3.5|0.3 1.8 2.5 3.5|above and below line 3 were joined",
        "`Q1,0.35¶#2,1.5¶Q3,1.87`|0.35 1.87|skipped line 2 '2,1.5'",
        "1.11 2.35 3.46|1.11 2.35 3.46|``",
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
        "omega¶pending¶1.87|Line 2",
        "foo,bar¶Alice,¶Bob,1.87¶Cy,2.5|Line 2",
        "Alice,¶Bob,1.87¶Cy,2.5|Line 1",
        "Q0,pending¶Q1,1.87¶Q2,2.5|Line 1",
        "omega¶1.5¶\"\"¶2.5|Line 3",
        "1 0.35 6¶2  8¶3 1.5 4|Line 2",
        "name,omega¶a,1,5¶b,2,7|more cells than the header",
        "1,0.7,\"abc¶2,1.9,x¶3,2.6,y|Line 1: '1,0.7,\"abc' opens a quotation",
        "1,0.7,\"¶2,1.9,\"¶3,2.6,y|opens a quotation",
        "a;1.234,5¶b;2.345,6|Line 1",
        "omega;T1¶1.234;0,5¶2.345;0,7|thousands",
        "- 0.35¶- 1.87|part of a formula",
        "x 10^3¶1.5¶2.5|gives a factor",
        "E (×10³)¶1.5¶2.5|gives a factor",
        "{\"scale\": 1000, \"omega\": [1, 2]}|gives a factor",
        "[1, 2]*3|'*3' stands outside",
        "1.5+2j¶2.5-3j|is a complex number",
        "w = [1, 2]¶w = 2*w|Line 1",
        "scale = 1000¶levels = [1, 2]|gives a factor",
        "0.3¶¶0.7¶1.9¶2.6|Line 3: '0.7' is set apart from line 1",
        "`# protons¶0.7¶1.9¶# neutrons¶0.8¶2.1`|different blocks",
        "`0.35 # V¶0.7¶1.9`|has the remark 'V'",
        "3¶5000000¶5100000¶5300000|Line 1: '3' may be a setting",
        "4¶0.7¶1.9¶2.6¶4|Line 1",
        "1 0.7¶2 1.9¶3 2.6¶1 0.8¶2 2.1|--lines",
        "site,omega¶1,0.7¶2,1.9¶3,2.6¶1,0.8¶2,2.1|Line 5: '1' starts to count again",
        "0.7¶1.9¶2.6¶4.3¶2|Line 5: '2' may be a setting",
        "4 2¶1 0.7¶2 1.9¶3 2.6¶4 4.3|--lines",
        "(1.5)¶(2.5)|Line 1",
        "np.array([1, 2, 3]|not closed",
        "3¶0.7¶1.9¶2.6|Line 1: '3' may be a setting or a count",
        "4.962¶4.838¶5.037¶14.837|Line 4: '14.837' may be a total",
        "Q0,4.9¶Q1,4.8¶,4.85|Line 3",
        "1 6¶2 2¶3 4|unclear",
        "orbit,gap,Omega¶a,0.1,3¶b,0.5,4|unclear",
        "qubit,T1¶Q0,120¶Q1,130|names something else",
        "qubit,name,value¶q,T1,120¶q,frequency,4.96|sets a parameter",
        "{\"a\": [1.5, 2], \"b\": {\"c\": [3, 4.5]}}|--column 2  for 'b.c': 3, 4.5",
        "[{\"omega\": 1}, {\"j\": 2}]|Entry 2",
        "[{\"f\": 1, \"unit\": \"GHz\"}, {\"f\": 900, \"unit\": \"MHz\"}]|another unit",
        "w =¶4.96 + 0.1i¶4.83 - 0.2i|is a complex number",
        "{\"a\": {\"value\": [1], \"values\": [2, 3]}}|name of another entry",
        "omega¶1 234,5¶2 345,6|thousands",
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
    LevelTable table = Reading.table(file);
    assertThat(table.levels(table.find(column), null, Family.XXZ).levels())
        .isEqualTo(Levels.of(first, second));
    assertThatThrownBy(() -> table.find("4"))
        .hasMessageContaining("--column 2  for 'degeneracy': 6, 2");
  }

  @ParameterizedTest
  @CsvSource({"504b03041400,.npz", "894844460d0a1a0a00,HDF5", "1f8b0800,gzip"})
  void otherBinaryFormatsAreNamed(String start, String name) throws IOException {
    Path file = Files.write(folder.resolve("levels"), HexFormat.of().parseHex(start + "000102"));
    assertThatThrownBy(() -> Reading.of(file)).hasMessageContaining(name);
  }
}
