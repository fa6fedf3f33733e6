package gaudin.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs a few small commands, so that the launcher can archive the classes that they load. */
final class CdsTrainingRun {
  /** These take both systems of equations, in lanes and alone. */
  private static final List<String> COMMANDS =
      List.of(
          "spectrum --levels 1,2,2,2.000001 -g 1",
          "state --levels random:3:1 -g 1 --label 201",
          "state --levels picket:2 -g 1 --label leading",
          "ep --levels picket:3 --g-max 1");

  private CdsTrainingRun() {}

  public static void main(String[] arguments) throws IOException {
    Main.setProperties();
    System.exit(run());
  }

  /** Returns the worst exit status. */
  static int run() throws IOException {
    Path output = Files.createTempFile("gaudin", ".out");
    try {
      return COMMANDS.stream()
          .map(
              command ->
                  Stream.concat(
                      Stream.of(command.split(" ", -1)), Stream.of("-o", output.toString())))
          .mapToInt(
              words ->
                  Main.run(
                      words.toArray(String[]::new), OutputStream.nullOutputStream(), System.err))
          .max()
          .orElseThrow();
    } finally {
      Files.deleteIfExists(output);
    }
  }
}
