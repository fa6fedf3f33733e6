package gaudin;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The level files in the test resources, and what each must give. */
public final class LevelSamples {
  private static final Path FOLDER = Path.of("src/test/resources/levels");

  /** A file with its row of expected.csv, such as "1 2 3" or "refused at line 2". */
  public record Sample(Path file, String options, String right) {
    /** Where a row leaves the choice between a refusal and a warning, the refusal is held. */
    public boolean isRefused() {
      return right.startsWith("refused");
    }

    /** Returns the start of the refusal, as far as it is known. */
    public String line() {
      return right.contains("at line") ? right.replace("refused at line", "Line") + ":" : "";
    }

    public boolean mayAsk() {
      return right.contains(", or ");
    }

    /** Returns words that the note on the levels must have. */
    public String note() {
      return right.contains("degeneracies are not used")
          ? "are not used"
          : right.contains("pandas") ? "pandas" : "";
    }

    public double[] levels() {
      return Arrays.stream(right.split("[,;]| with", -1)[0].split(" "))
          .mapToDouble(Double::parseDouble)
          .toArray();
    }

    /** Returns the value of an option, or nothing. */
    public String option(String name) {
      Matcher value = Pattern.compile(name + " (\\S+)").matcher(options);
      return value.find() ? value.group(1) : "";
    }
  }

  private LevelSamples() {}

  public static Path file(String name) {
    return FOLDER.resolve("samples").resolve(name);
  }

  public static List<Sample> all() throws IOException {
    try (var rows = CsvReader.builder().ofCsvRecord(FOLDER.resolve("expected.csv"))) {
      return rows.stream()
          .skip(1)
          .map(
              row ->
                  new Sample(
                      file(row.getField(0)),
                      row.getField(1).replace("and a --column", "--column 3"),
                      row.getField(2)))
          .toList();
    }
  }
}
