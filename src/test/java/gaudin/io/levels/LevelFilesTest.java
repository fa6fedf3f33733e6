package gaudin.io.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.input.Setup;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelFilesTest {
  private static final Levels EXPECTED = Levels.of(0.7, 1.9, 2.6, 4);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.7\n1.9\n2.6\n4\n",
        "0.7\r\n1.9\r\n\r\n2.6\r\n4",
        "0.7\r1.9\r2.6\r4",
        "0.7,1.9,2.6,4",
        "0.7, 1.9, 2.6, 4,",
        "0.7;1.9;2.6;4",
        "0.7\t1.9\t2.6\t4",
        "  0.7   1.9 2.6\u00a04 ",
        "0,7;1,9;2,6;4",
        "0,7 1,9 2,6 4",
        "0,7\n1,9\n2,6\n4",
        "0,7\n1,9\n2,6\n4,0",
        "\"0,7\",\"1,9\",\"2,6\",\"4\"",
        "omega\n0.7\n1.9\n2.6\n4",
        "Run 12, sample B\n\nj,omega\n1,0.7\n2,1.9\n3,2.6\n4,4\n,\n",
        "j;ω (GHz)\n0;0,7\n1;1,9\n2;2,6\n3;4",
        ",0\n0,0.7\n1,1.9\n2,2.6\n3,4.0",
        "1 0.7\n2 1.9\n3 2.6\n4 4",
        "# made by a script\n0.7 # lowest\n1.9\n2.6 ! third\n4",
        "0.7 // first\n1.9 // second\n% note\n2.6 // third\n4 // last",
        "omega\n0.7 ± 0.1\n1.9 ± 0.2\n2.6 +/- 0.1\n4 ± 1",
        "Q0 0.7 # the best\nQ1 1.9\nQ2 2.6\nQ3 4",
        "0.7(1)\n1.90(25)\n0.26(3)e1\n4(1)",
        "[0.7(1), 1.9(2), 2.6(3), 4(1)]",
        "j,omega\n1,0.7 ± 0.1\n2,1.9±0.2\n3,2.6 +/- 0.3\n4,4+/-1",
        "| j | **omega** |\n|:-:|--:|\n| 1 | **0.7** |\n| 2 | `1.9` |\n| 3 | 2.6 |\n| 4 | 4 |",
        "[model]\ng = 0.3\nlevels = [\n  0.7, 1.9,\n  2.6, 4,\n]\n[output]\nsteps = [1, 2]",
        "&input n = 4,\n eps = 0.7,\n 1.9, 2.6,\n 4.0d0\n g = 0.3\n/",
        "name,level\nfirst spin,0.7\nb,1.9\nc,2.6\nd,4",
        "error,omega\n0.1,0.7\n0.3,1.9\n0.1,2.6\n0.2,4",
        "# w\n6.999999999999999556e-01\n1.899999999999999911e+00\n2.6e+00\n4.0e+00",
        "a,b,c,d\n0.7,1.9,2.6,4",
        "0,1,2,3\n0.7,1.9,2.6,4",
        "omega = 0.7 1.9 2.6 4",
        "0.7 GHz\n1.9\n2.6\n4",
        "omega: 0.7, 1.9, 2.6, 4",
        "```csv\n0.7,1.9,2.6,4\n```",
        "[0.7, 1.9, 2.6, 4]",
        "levels = np.array([0.7, 1.9,\n   2.6, 4.], dtype=np.float64)",
        "[0.7 1.9 2.6 4. ]",
        "[np.float64(0.7), np.float64(1.9), np.float64(2.6), np.float64(4.0)]",
        "(0.7, 1.9, 2.6, 4)",
        "Float64[0.7; 1.9; 2.6; 4]",
        "4-element Vector{Float64}:\n 0.7\n 1.9\n 2.6\n 4.0",
        "(* levels *)\n{7*^-1, 1.9`, 26.*^-1, 4}",
        "{{0.7}, {1.9}, {2.6}, {4}}",
        "{{1, 0.7}, {2, 1.9}, {3, 2.6}, {4, 4}}",
        "7.0D-1 1.9D0 2.6d0 4.0D+00",
        "(/ 0.7D0, 1.9D0, 2.6D0, 4.0D0 /)",
        "w = [1 0.7; 2 1.9; 3 2.6; 4 4]",
        "w = [1 0.7\n 2 1.9\n 3 2.6\n 4 4];",
        "import numpy as np\nw = np.array([0.7,  # low\n 1.9, 2.6, 4])",
        "double w[4] = {0.7, 1.9, 2.6, 4};",
        "omega:\n  - 0.7\n  - 1.9\n  - 2.6\n  - 4",
        "w1 = 0.7\nw2 = 1.9\nw3 = 2.6\nw4 = 4",
        "4 levels\n0.7\n1.9\n2.6\n4",
        "Temperature,20\n\nQubit,Frequency\n,GHz\nQ0,0.7\nQ1,1.9\nQ2,2.6\nQ3,4",
        "T1,name,omega\n5,Qubit #1,0.7\n6,\"a,\n# b\",1.9\n,\"3 // 4\",2.6\n8,50 % off,4",
        "   omega  gamma\n0    0.7  0.1\n1    1.9  0.3\n2    2.6  0.2\n3    4.0  0.5",
        "E =\n\n   1.0e+02 *\n\n    0.0070    0.0190    0.0260    0.0400\n",
        "0.7 (*)\n1.9\n2.6 (*)\n4",
        "sep=;\nj;omega\n1;0,7\n2;1,9\n3;2,6\n4;4",
        "| j | omega |\n|---|---|\n| 1 | 0.7 |\n| 2 | 1.9 |\n| 3 | 2.6 |\n| 4 | 4 |"
      })
  void everyFormGivesTheSameLevels(String text) {
    assertThat(Reading.of(text).levels()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameLevels(String encoding, boolean marked) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("levels.txt"),
            (marked ? "\uFEFF" : "") + "Fréquence\r\n0.7\r\n1.9\r\n2.6\r\n4\r\n",
            Charset.forName(encoding));
    assertThat(Reading.of(file).levels()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5|Line 1: '1,5' could be",
        "1,5/2,5/3,5|could be one number",
        "1,234/2,500/7,125|decimals or thousands",
        "0,7, 1,9|decimal commas or separators",
        "0.7/1,9|Line 2",
        "0.7;1,9|has a comma",
        "0.7 1.9/2.6 4|unclear which",
        "0.7/x/2.6|Line 2",
        "1.O/2/3|Line 1",
        "NaN/2/3|Line 1",
        "1,,3,4|missing",
        "[1,,2]|missing",
        "1,0.7/2,/3,2.6|Line 2: the level is missing",
        "1,abc/2,1.9/3,2.6|Line 1",
        "a,0.7/b,1.9/3|Line 3",
        "1 0.7/2 1.9/Total 2.6|Total",
        "just words|No numbers",
        "1/#N\\A/3|Line 2",
        "1/2²|Line 2",
        "w1=1.5/2.5/3.5|Line 1",
        "np.linspace(1,2,5)|'np.linspace' is a function",
        "Range[5]|function",
        "1.5 GHz/900 MHz|Line 2: 'MHz' is another unit",
        ",1.9,2.6|missing",
        "1.5,2,#DIV\\0!|#DIV",
        "site,omega/1,/2,|Line 2: the level is missing",
        "j,omega/1,2.5/2,|missing"
      })
  void whatIsUnclearIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> Reading.of(text.replace('/', '\n').replace('\\', '/')).levels())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  /** The library takes some of these for Chinese or Greek. */
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252"})
  void signsBeyondAsciiKeepTheirMeaning(String encoding) throws IOException {
    for (String title :
        List.of("", "Größe (µeV)\n", "The levels that we measured on the first day\n")) {
      for (String text : List.of("–0.35\n–1.87\n–6.08\n", "-0.35\u00a0-1.87\u00a0-6.08")) {
        Path file =
            Files.writeString(folder.resolve("a.txt"), title + text, Charset.forName(encoding));
        assertThat(Reading.of(file).levels().toArray()).containsExactly(-0.35, -1.87, -6.08);
      }
    }
  }

  @Test
  void aHeaderSettlesWhatACommaMeans() {
    assertThat(Reading.of("omega\n1,5\n2,5").levels()).isEqualTo(Levels.of(1.5, 2.5));
    assertThat(Reading.of("j,omega\n1,5\n2,7").levels()).isEqualTo(Levels.of(5, 7));
  }

  @Test
  void aNamedColumnIsTheLevelsEvenIfItCountsUp() {
    assertThat(Reading.of("omega,weight\n1,0.5\n2,0.3\n3,0.2").levels())
        .isEqualTo(Levels.picket(3));
    assertThat(Reading.of("omega,error\n1.5,0.1").levels()).isEqualTo(Levels.of(1.5));
  }

  @Test
  void aLevelThatTheFamilyDoesNotTakeIsNamed() {
    assertThatThrownBy(() -> LevelFiles.typed(Setup.of("1"), "1\n-2"))
        .hasMessageContainingAll("Line 2: '-2'", "must be positive");
  }

  @Test
  void theExamplesAgree() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("assets/levels"))) {
      assertThat(files.map(file -> Reading.of(file).levels()))
          .hasSize(4)
          .containsOnly(Levels.of(0.7, 1.9, 2.6, 4.3, 4.9));
    }
  }

  @Test
  void hugeAndBinaryFilesAreRefused() throws IOException {
    Path huge = Files.writeString(folder.resolve("huge.txt"), "1\n".repeat(1 << 20));
    assertThatThrownBy(() -> Reading.of(huge).levels()).hasMessageContaining("1 MiB");
    assertThatThrownBy(() -> Reading.of("1,".repeat(400_000)).levels())
        .hasMessageContaining("10000");
    assertThatThrownBy(() -> Reading.of("1,1 ".repeat(200_000)).levels())
        .hasMessageContaining("10000");
    assertThatThrownBy(() -> Reading.of(Path.of("assets/icon.png")).levels())
        .hasMessageContaining("a PNG image");
  }
}
