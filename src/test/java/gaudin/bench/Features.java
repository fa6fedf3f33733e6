package gaudin.bench;

import static gaudin.bench.Processes.JAVA;
import static gaudin.bench.Processes.PYTHON;

import gaudin.bench.FeatureRow.Caller;
import gaudin.bench.FeatureRow.Peer;
import gaudin.bench.TimerProcess.Timing;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Times every feature beside its peer. Commands are whole processes; the library, Python and the
 * peers stay warm. packaging/benchmark.sh lists the system properties.
 */
final class Features {
  private static final double OWN_LIMIT_SECONDS = 30;

  /** The target is half of a peer's time, wherever the peer needs longer than this. */
  private static final double NOTICEABLE_SECONDS = 4;

  /** Takes a launcher and a folder to work in. Of commands joined by " ; " it times the last. */
  private static final String COMMAND_TIMER =
      """
      cd "$2" && echo ready
      export LC_ALL=C.UTF-8 TIMEFORMAT='%R %U %S'
      while read -r line; do
        while read -ra words; do
          answer=$({ time "$1" "${words[@]}" </dev/null >output 2>errors; } 2>&1) ||
            { answer="failed: $(paste -sd " " errors)"; break; }
        done <<<"${line// ; /$'\\n'}"
        echo "$answer"
      done
      """;

  private Features() {}

  private record Result(FeatureRow row, Timing own, @Nullable Timing peer) {
    private boolean processorTime() {
      return row.peer() != null && row.peer().processorTime();
    }

    private double peerSeconds() {
      return peer == null ? 0 : peer.seconds(processorTime());
    }

    double badness() {
      return own.problem().startsWith("failed")
          ? Double.POSITIVE_INFINITY
          : own.seconds(processorTime()) / Math.max(NOTICEABLE_SECONDS, peerSeconds());
    }

    String line() {
      String text = String.format("%-80s %12s", row.name(), own.text(processorTime()));
      if (peer == null || row.peer() == null) {
        return text;
      }
      text += String.format("   %-7s %11s", row.peer().name(), peer.text(processorTime()));
      if (own.problem().isEmpty() && peerSeconds() > 0 && !(own.stopped() && peer.stopped())) {
        text +=
            String.format(
                Locale.ROOT,
                "   %s%.3g of its %s",
                own.stopped() ? "> " : peer.stopped() ? "< " : "",
                own.seconds(processorTime()) / peerSeconds(),
                processorTime() ? "processor time" : "time");
      }
      return text;
    }
  }

  static void report() throws IOException, URISyntaxException {
    long start = System.nanoTime();
    Path checkout = Path.of(System.getProperty("checkout", ".")).toRealPath();
    Pattern wanted = Pattern.compile(System.getProperty("rows", ""));
    List<FeatureRow> rows =
        FeatureRows.all().stream().filter(row -> wanted.matcher(row.name()).find()).toList();
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("No row's name holds the pattern " + wanted + ".");
    }
    // The first run of a launcher builds its jar and archives its classes.
    Processes.seconds(checkout.toString(), "spectrum -g 1 --levels 1,2");
    List<Result> results = measure(rows, checkout);
    System.out.printf(
        Locale.ROOT,
        "%n%d rows of %s took %.0f s. The five worst follow: failures first, and then by their"
            + " time over the peer's, which counts as at least %.0f s.%n",
        rows.size(),
        checkout,
        (System.nanoTime() - start) / 1e9,
        NOTICEABLE_SECONDS);
    results.stream()
        .sorted(Comparator.comparingDouble(Result::badness).reversed())
        .limit(5)
        .forEach(result -> System.out.println(result.line()));
  }

  private static List<Result> measure(List<FeatureRow> rows, Path checkout)
      throws IOException, URISyntaxException {
    double peerLimit = Double.parseDouble(System.getProperty("peerSeconds", "5"));
    String scratch = Files.createDirectories(Path.of("target", "features")).toRealPath().toString();
    String classPath =
        checkout.resolve("target/gaudin.jar")
            + File.pathSeparator
            + Path.of(Features.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String peerScript = "src/test/python/peers.py";
    List<Result> results = new ArrayList<>();
    Map<Peer, Timing> peerTimes = new HashMap<>();
    try (TimerProcess commands =
            new TimerProcess("bash", "-c", COMMAND_TIMER, "bash", checkout + "/gaudin", scratch);
        TimerProcess library =
            new TimerProcess(
                JAVA,
                "@" + checkout.resolve("packaging/jvm/usual.options"),
                "-cp",
                classPath,
                LibraryTimer.class.getName());
        TimerProcess python =
            new TimerProcess(
                PYTHON, "src/test/python/package_calls.py", checkout.toString(), scratch);
        TimerProcess peers = new TimerProcess(PYTHON, peerScript);
        // Threads of OpenBLAS that wait would count as processor time.
        TimerProcess peersOnOneCore =
            new TimerProcess("env", "OPENBLAS_NUM_THREADS=1", PYTHON, peerScript)) {
      Map<Caller, TimerProcess> timers =
          Map.of(Caller.COMMAND, commands, Caller.LIBRARY, library, Caller.PYTHON, python);
      for (FeatureRow row : rows) {
        boolean twice = row.small() && row.caller() != Caller.COMMAND;
        Timing own = time(timers.get(row.caller()), row.request(), OWN_LIMIT_SECONDS, twice);
        Peer peer = row.peer();
        if (peer != null && !peerTimes.containsKey(peer)) {
          peerTimes.put(
              peer,
              peer.processorTime()
                  ? peersOnOneCore.time(peer.request(), 3 * peerLimit)
                  : time(peers, peer.request(), peerLimit, row.small()));
        }
        Result result = new Result(row, own, peerTimes.get(peer));
        System.out.println(result.line());
        results.add(result);
      }
    }
    return results;
  }

  /** A small job may run twice, so that the time is not that of loading its code. */
  private static Timing time(TimerProcess timer, String request, double limit, boolean twice)
      throws IOException {
    Timing first = timer.time(request, limit);
    return twice && !first.stopped() ? timer.time(request, limit) : first;
  }
}
