package gaudin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command line, in this JVM. */
record Run(int status, String out, String err) {
  /** Splits at spaces, and appends further arguments as they are. */
  static Run of(String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(), err = new ByteArrayOutputStream();
    String[] arguments =
        Stream.concat(
                Pattern.compile(" ").splitAsStream(line), Arrays.stream(more).map(Object::toString))
            .toArray(String[]::new);
    int status = Main.run(arguments, out, new PrintStream(err, true, UTF_8));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static String ok(String line, Object... more) {
    Run run = of(line, more);
    assertThat(run.status).as(run.err).isZero();
    return run.out;
  }

  static List<String[]> rows(String line, String header) {
    String out = ok(line);
    assertThat(out).startsWith(header);
    return out.lines().skip(1).map(row -> row.split(",", -1)).toList();
  }

  void assertRefused(String message) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(message).doesNotContain("Exception", "\tat ");
  }
}
