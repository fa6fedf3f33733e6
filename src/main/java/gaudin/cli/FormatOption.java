package gaudin.cli;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice between CSV and JSON for a spectrum. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "csv|json",
      description = "The format (default: json for a .json file, and csv otherwise).")
  @Nullable String format;

  boolean isJson(@Nullable Path output) {
    if (format != null && !format.matches("(?i)csv|json")) {
      throw new InvalidInputException(
          "The format '" + Numbers.brief(format) + "' is not known; give csv or json.");
    }
    return format != null
        ? format.equalsIgnoreCase("json")
        : output != null && output.toString().toLowerCase(Locale.ROOT).endsWith(".json");
  }
}
