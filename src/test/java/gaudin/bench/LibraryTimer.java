package gaudin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Map;
import java.util.stream.Collectors;

/** Times the library rows that a {@link TimerProcess} names, with the jar on its class path. */
public final class LibraryTimer {
  private LibraryTimer() {}

  public static void main(String[] arguments) {
    Map<String, FeatureRow> rows =
        FeatureRows.all().stream().collect(Collectors.toMap(FeatureRow::name, row -> row));
    System.out.println("ready");
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(name -> System.out.println(answer(rows.get(name))));
  }

  private static String answer(FeatureRow row) {
    try {
      Runnable call = requireNonNull(row.call()).get();
      double processor = TimerProcess.processorSeconds(ProcessHandle.current());
      long start = System.nanoTime();
      call.run();
      return (System.nanoTime() - start) / 1e9
          + " "
          + (TimerProcess.processorSeconds(ProcessHandle.current()) - processor);
    } catch (RuntimeException e) {
      return "failed: " + e.toString().replace('\n', ' ');
    }
  }
}
