package gaudin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.io.Shell;
import gaudin.model.ComputationException;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Arrays;
import picocli.CommandLine;

/** Starts the program. It does not extend JavaFX's Application, so commands never load JavaFX. */
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] arguments) {
    setProperties();
    System.exit(
        run(
            arguments,
            new FileOutputStream(FileDescriptor.out),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8)));
  }

  static void setProperties() {
    // Figures are drawn off screen, even when there is a window.
    System.setProperty("java.awt.headless", "true");
    // No option takes a date, and looking for these converters slows every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  static int run(String[] arguments, OutputStream out, PrintStream err) {
    if (Arrays.stream(arguments).anyMatch(argument -> argument.contains("\uFFFD"))) {
      err.println(
          "gaudin: an argument has characters that this locale's encoding ("
              + System.getProperty("sun.jnu.encoding")
              + ") cannot read. Set LC_ALL to an installed locale that fits the terminal, such as"
              + " C.UTF-8.");
      return BAD_INPUT;
    }
    try {
      return execute(Shell.received(arguments), out, err);
    } catch (InvalidInputException e) {
      return report(e, err);
    }
  }

  private static int execute(String[] arguments, OutputStream out, PrintStream err) {
    CommandLine line = RootCommand.parser(arguments, out, err);
    line.registerConverter(Double.class, text -> Numbers.parse(text, "the value"));
    line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setAllowOptionsAsOptionParameters(true)
        .setAllowSubcommandsAsOptionParameters(true);
    line.setOut(new PrintWriter(out, true, UTF_8)).setErr(new PrintWriter(err, true, UTF_8));
    line.setParameterExceptionHandler(
        (error, given) -> {
          String name = error.getCommandLine().getCommandSpec().qualifiedName();
          String message =
              String.valueOf(error.getMessage())
                  .replaceAll("cannot convert .*?Exception: (.*)\\)$", "$1");
          err.println("gaudin: " + message + "\nSee '" + name + " --help'.");
          return BAD_INPUT;
        });
    line.setExecutionExceptionHandler((error, command, parsed) -> report(error, err));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println(
          "gaudin: Java ran out of memory. Give it a larger heap, for example with"
              + " GAUDIN_OPTS=-Xmx8g.");
      return FAILED;
    } catch (LinkageError | InternalError e) {
      err.println(
          "gaudin: a system library could not be loaded ("
              + e
              + "). On Linux, figures need the packages fontconfig and libharfbuzz0b, and a full"
              + " (not headless) Java runtime.");
      return FAILED;
    }
  }

  private static int report(Exception error, PrintStream err) {
    if (error instanceof InvalidInputException || error instanceof ComputationException) {
      err.println("gaudin: " + error.getMessage());
    } else if (!(error instanceof IOException)) {
      err.println("gaudin: an internal error stopped the command: " + error);
    } else if (!"Broken pipe".equals(error.getMessage())) {
      err.println("gaudin: the output could not be written: " + error.getMessage());
    }
    return error instanceof InvalidInputException ? BAD_INPUT : FAILED;
  }
}
