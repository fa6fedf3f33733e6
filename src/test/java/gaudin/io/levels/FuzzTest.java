package gaudin.io.levels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaudin.LevelSamples;
import gaudin.io.TextFiles;
import gaudin.io.columns.Layout;
import gaudin.io.columns.LineRange;
import gaudin.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any bytes give levels or a refusal, in a small heap. */
class FuzzTest {
  private static final List<String> PIECES =
      List.of(
          "1",
          "0",
          "1.5",
          "1,5",
          "-",
          "e",
          "1e999",
          ",",
          ", ",
          ";",
          "\t",
          "|",
          " ",
          "\n",
          "\r",
          "\"",
          "\"\"",
          "'",
          "#",
          " # ",
          "%",
          "//",
          "(*",
          "*)",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          ":",
          "=",
          "omega",
          "Total",
          "NaN",
          "1.0e+03 *\n",
          "{\"a\":",
          "spin",
          "\n\n",
          "\n# neutrons\n",
          " ! number of levels\n",
          "\n4\n",
          "\ng = 0.3\n",
          "eps = ",
          "(4)",
          " ± ",
          "+2j",
          "im",
          "|---|",
          "degeneracy",
          "\0",
          "\377");

  /** Each fills a file of the largest size after its start. */
  private static final List<List<String>> FLOODS =
      List.of(
          List.of("", "1"),
          List.of("", "1\n"),
          List.of("", " "),
          List.of("", "1, "),
          List.of("", "\""),
          List.of("", "(*      "),
          List.of("", "1.5 ! g\n\n#              a comment of some length\n"),
          List.of("eps = 1,", "\n1.5678901234567890123456789012345678901,"),
          List.of("", "1+1j"),
          List.of("", "1."),
          List.of("", "Q1,1234.5678901234,a remark of some length\n"),
          List.of("{\"a\":", "["),
          List.of("{\"a\":[", "{\"b\":[1]},"));

  @Test
  void anyBytesGiveLevelsOrARefusalInASmallHeap(@TempDir Path folder) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                FuzzTest.class.getName(),
                folder.resolve("levels").toString(),
                System.getProperty("seed", "1"),
                System.getProperty("files", "3000"))
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).containsPattern("\\d{3} read, \\d{3,} refused");
  }

  /** Takes a scratch file, a seed and the number of files to try. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    Random random = new Random(Long.parseLong(arguments[1]));
    List<String> samples = new ArrayList<>(List.of("", "[1, 2]", "omega = 1 2"));
    for (LevelSamples.Sample sample : LevelSamples.all()) {
      samples.add(Files.readString(sample.file(), ISO_8859_1));
    }
    int read = 0, files = Integer.parseInt(arguments[2]);
    for (int i = 0; i < files; i++) {
      read +=
          reads(file, mutated(samples.get(random.nextInt(samples.size())), random), layout(random))
              ? 1
              : 0;
    }
    for (List<String> flood : FLOODS) {
      int times = (TextFiles.MAX_BYTES - flood.get(0).length()) / flood.get(1).length();
      reads(file, flood.get(0) + flood.get(1).repeat(times), Layout.UNSAID);
    }
    System.out.println(read + " read, " + (files - read) + " refused");
  }

  private static String mutated(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      String piece =
          random.nextInt(8) == 0
              ? Character.toString(random.nextInt(256))
              : PIECES.get(random.nextInt(PIECES.size()));
      text.replace(at, at + random.nextInt(random.nextBoolean() ? 2 : 30), piece);
    }
    return text.toString();
  }

  private static Layout layout(Random random) {
    int first = 1 + random.nextInt(4);
    return new Layout(
        random.nextInt(4) == 0 ? new LineRange(first, first + random.nextInt(5)) : null,
        random.nextInt(8) == 0);
  }

  private static boolean reads(Path file, String bytes, Layout layout) throws IOException {
    Files.writeString(file, bytes, ISO_8859_1);
    String start = bytes.substring(0, Math.min(300, bytes.length()));
    try {
      return Reading.of(LevelFiles.table(LevelFiles.file(file), layout)).levels().size() > 0;
    } catch (InvalidInputException e) {
      assertThat(e.getMessage())
          .as("%s", start)
          .hasSizeBetween(20, 4000)
          .doesNotContain("Exception");
      return false;
    } catch (RuntimeException | Error e) {
      throw new AssertionError(start, e);
    }
  }
}
