package gaudin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gaudin.io.AtomicFile;
import gaudin.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands that write a result share: where it goes, threads, and progress. */
abstract class OutputCommand implements Callable<Integer> {
  private static final long PROGRESS_INTERVAL_NANOS = 200_000_000;

  @Spec CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write to this file, which is replaced only once the output is complete; - is standard"
              + " output.")
  @Nullable String outputName;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores). The output does not depend on it.")
  @Nullable Integer threads;

  /** Null for standard output. */
  @Nullable Path output;

  /** Set by a command whose output says that a check failed. */
  boolean failed;

  private final AtomicLong lastProgress = new AtomicLong(System.nanoTime());
  private volatile boolean progressShown;

  /** Checks the options, computes, and returns what to write. */
  abstract AtomicFile.Body compute(Solver solver) throws IOException;

  /** A dry run tries the file of -o, and then leaves it alone. */
  boolean writesOutput() {
    return true;
  }

  private RootCommand root() {
    return (RootCommand) spec.root().userObject();
  }

  @Override
  public final Integer call() throws IOException {
    Solver solver = threads == null ? new Solver() : new Solver().withThreads(threads);
    listenTo(spec);
    output = OutputOption.file(outputName, spec.commandLine().getParseResult().originalArgs());
    if (output != null) {
      OutputOption.requireNoInput(output, inputs());
      AtomicFile.requireWritable(output);
    }
    try {
      AtomicFile.Body body =
          compute(Terminal.showsErrors() ? solver.withProgress(this::showProgress) : solver);
      if (output != null && writesOutput()) {
        AtomicFile.write(output, body);
      } else {
        clearProgress();
        body.write(root().out);
        root().out.flush();
      }
    } finally {
      clearProgress();
    }
    return failed ? 1 : 0;
  }

  /** Returns the files that the command reads: every argument of the type Path names one. */
  private List<Path> inputs() {
    return spec.commandLine().getParseResult().matchedArgs().stream()
        .distinct()
        .<Object>map(ArgSpec::getValue)
        .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
        .filter(Path.class::isInstance)
        .map(Path.class::cast)
        .toList();
  }

  private void listenTo(CommandSpec group) {
    if (group.userObject() instanceof ModelOptions model) {
      model.notes = this::note;
    }
    group.mixins().values().forEach(this::listenTo);
  }

  /** Returns the options of a named mixin that were given. */
  List<String> matchedOptions(String mixin) {
    CommandSpec group = requireNonNull(spec.mixins().get(mixin));
    return spec.commandLine().getParseResult().matchedOptions().stream()
        .map(option -> option.longestName())
        .filter(name -> group.findOption(name) != null)
        .toList();
  }

  static AtomicFile.Body text(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }

  void note(String message) {
    clearProgress();
    root().err.println("gaudin: " + message);
  }

  private void showProgress(long done, long total) {
    long last = lastProgress.get(), now = System.nanoTime();
    if (now - last > PROGRESS_INTERVAL_NANOS && lastProgress.compareAndSet(last, now)) {
      progressShown = true;
      root().err.print("\r" + done + " of " + total + " (" + 100 * done / total + "%)   ");
    }
  }

  private void clearProgress() {
    if (progressShown) {
      progressShown = false;
      root().err.print("\r" + " ".repeat(40) + "\r");
    }
  }
}
