package gaudin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A process that stays warm and times one request for each line that it reads. It first prints
 * "ready". An answer is the seconds by the clock and then those of the processor, in parts to add
 * up, or else a text that says why there is no time.
 */
final class TimerProcess implements AutoCloseable {
  private static final double START_SECONDS = 60;

  /**
   * What a request took.
   *
   * @param stopped whether it met its time limit, so that both times are lower bounds
   * @param problem why there is no time, or nothing
   */
  record Timing(double clock, double processor, boolean stopped, String problem) {
    double seconds(boolean processorTime) {
      return processorTime ? processor : clock;
    }

    String text(boolean processorTime) {
      return problem.isEmpty()
          ? String.format(Locale.ROOT, "%s%.3g s", stopped ? "> " : "", seconds(processorTime))
          : problem;
    }
  }

  private final ProcessBuilder builder;
  private @Nullable Process process;

  TimerProcess(String... command) {
    builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  /** A process that meets the limit is ended, and the next request starts another. */
  Timing time(String request, double limit) throws IOException {
    if (process == null) {
      process = builder.start();
      if (!"ready".equals(nextLine(process, START_SECONDS))) {
        throw new IllegalStateException("This did not start: " + builder.command());
      }
    }
    double before = processorSeconds(process.toHandle());
    process.getOutputStream().write((request + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    String answer = nextLine(process, limit);
    if (answer == null || answer.isEmpty()) {
      double used = processorSeconds(process.toHandle()) - before;
      close();
      return answer == null
          ? new Timing(0, 0, false, "failed: the process ended")
          : new Timing(limit, used, true, "");
    }
    if (!Character.isDigit(answer.charAt(0))) {
      return new Timing(0, 0, false, answer);
    }
    double[] seconds = Stream.of(answer.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    return new Timing(seconds[0], Arrays.stream(seconds).skip(1).sum(), false, "");
  }

  /** Returns an empty line if none came in time, and null if the process has ended. */
  private static @Nullable String nextLine(Process from, double seconds) {
    return CompletableFuture.supplyAsync(
            () -> {
              try {
                return from.inputReader(UTF_8).readLine();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            task -> new Thread(task).start())
        .completeOnTimeout("", (long) (1000 * seconds), TimeUnit.MILLISECONDS)
        .join();
  }

  /** Counts a process and those that it started and that still run. */
  static double processorSeconds(ProcessHandle root) {
    return Stream.concat(Stream.of(root), root.descendants())
            .mapToLong(each -> each.info().totalCpuDuration().orElse(Duration.ZERO).toNanos())
            .sum()
        / 1e9;
  }

  @Override
  public void close() {
    if (process != null) {
      List<ProcessHandle> started = process.descendants().toList();
      process.destroyForcibly();
      started.forEach(ProcessHandle::destroyForcibly);
      process = null;
    }
  }
}
