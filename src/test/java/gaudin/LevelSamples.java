package gaudin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The level files in the test resources, and what each must give. */
public final class LevelSamples {
  private static final Path FOLDER = Path.of("src/test/resources/levels");

  /** A file with its row of expected.csv, such as "1 2 3" or "refused at line 2". */
  public record Sample(Path file, String right) {
    public boolean isRefused() {
      return right.startsWith("refused");
    }

    /** Returns the start of the refusal, as far as it is known. */
    public String line() {
      return right.contains("line") ? right.replace("refused at line", "Line") + ":" : "";
    }

    public boolean mayAsk() {
      return right.endsWith("as ambiguous");
    }

    public boolean leavesDegeneracies() {
      return right.contains("degeneracies are not used");
    }

    public double[] levels() {
      return Arrays.stream(right.split(",", -1)[0].split(" "))
          .mapToDouble(Double::parseDouble)
          .toArray();
    }
  }

  private LevelSamples() {}

  public static Path file(String name) {
    return FOLDER.resolve("samples").resolve(name);
  }

  public static List<Sample> all() throws IOException {
    return Files.readAllLines(FOLDER.resolve("expected.csv")).stream()
        .skip(1)
        .map(line -> line.replace("\"", "").split(",", 2))
        .map(row -> new Sample(file(row[0]), row[1]))
        .toList();
  }
}
