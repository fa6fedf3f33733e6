package gaudin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Runs one command after another in a JVM that stays warm, for the Python package.
 *
 * <p>A request is a line of URL-encoded arguments between spaces. Its answer is what the command
 * prints, and then a line of NUL and the exit status.
 */
final class CommandLoop {
  private CommandLoop() {}

  public static void main(String[] arguments) {
    Main.setProperties();
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    // This thread keeps reading, so that a computation ends with the program that asked for it.
    ExecutorService commands = Executors.newSingleThreadExecutor();
    try {
      new BufferedReader(new InputStreamReader(System.in, UTF_8))
          .lines()
          .forEach(request -> commands.execute(() -> answer(request, out)));
    } finally {
      System.exit(0);
    }
  }

  private static void answer(String request, PrintStream out) {
    int status = Main.FAILED;
    try {
      status =
          Main.run(
              Arrays.stream(request.split(" ", -1))
                  .map(word -> URLDecoder.decode(word, UTF_8))
                  .toArray(String[]::new),
              out,
              out);
    } catch (RuntimeException | StackOverflowError e) {
      out.println("gaudin: an internal error stopped the command: " + e);
    } finally {
      out.print("\n\0" + status + "\n");
    }
  }
}
