package gaudin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Runs and times other programs. */
final class Processes {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

  /** Where a timed command writes. */
  static final Path OUTPUT = Path.of("target", "benchmark.csv");

  private Processes() {}

  static double python(String script, String... arguments) {
    String output =
        run(
            Stream.concat(Stream.of(PYTHON, "src/test/python/" + script), Stream.of(arguments))
                .toArray(String[]::new));
    // A library may print something of its own first.
    return Double.parseDouble(output.lines().reduce("", (earlier, last) -> last));
  }

  static String run(String... command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException("This failed: " + String.join(" ", command));
      }
      return output;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the seconds that the launcher in a folder takes, in a 1 GiB heap. */
  static double seconds(String folder, String arguments) {
    return seconds(folder, "1g", arguments);
  }

  static double seconds(String folder, String heap, String arguments) {
    long start = System.nanoTime();
    run(
        Stream.concat(
                Stream.of("env", "GAUDIN_OPTS=-Xmx" + heap, folder + "/gaudin"),
                Stream.of((arguments + " -o " + OUTPUT).split(" ", -1)))
            .toArray(String[]::new));
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(int runs, DoubleSupplier measurement) {
    return DoubleStream.generate(measurement).limit(runs).sorted().toArray()[runs / 2];
  }

  static void print(String job, double seconds, String comparison, double ratio) {
    System.out.printf(
        Locale.ROOT, "%-42s %10.4g s   %7.2f x %s%n", job, seconds, ratio, comparison);
  }
}
