package gaudin.cli;

import gaudin.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a forgotten file name, a mistyped option or an input from becoming the output file. */
final class OutputOption {
  private static final String STANDARD_OUTPUT = "-";

  private OutputOption() {}

  /** Returns the file that -o names, or null for standard output. */
  static @Nullable Path file(@Nullable String given, List<String> arguments) {
    if (given == null || given.equals(STANDARD_OUTPUT)) {
      return null;
    }
    if (given.isEmpty()) {
      throw new InvalidInputException("-o needs the name of a file.");
    }
    boolean hasEnding = given.matches(".*\\.\\p{Alpha}\\w*");
    if (given.startsWith("--") || (given.startsWith("-") && !hasEnding)) {
      throw new InvalidInputException(
          "-o needs the name of a file, and '"
              + given
              + "' looks like an option. If it is the name, write ./"
              + given
              + ".");
    }
    // -oout.csv works as with any program, but -omega0=1 and -output=x have lost a dash.
    if (arguments.contains("-o" + given)
        && (given.matches("(mega0?|bservable|utput)(=.*)?")
            || (given.contains("=") && !hasEnding))) {
      throw new InvalidInputException(
          "'-o"
              + given
              + "' would write the file '"
              + given
              + "'. An option starts with two dashes, and a file follows -o after a space.");
    }
    try {
      return Path.of(given);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          "This system cannot have a file named '" + given + "' (" + e.getReason() + ").");
    }
  }

  /**
   * Refuses an output that is one of the inputs, under any name or link. A terminal or a pipe may
   * be both, since writing to it destroys nothing.
   */
  static void requireNoInput(Path output, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        throw new InvalidInputException(
            "The output '"
                + output
                + "' would overwrite '"
                + input
                + "', which this command reads. Give -o another name.");
      }
    }
  }
}
