package gaudin.ui.state;

import gaudin.solver.Solver;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs off the FX thread, one at a time and in the order in which they were added. All its
 * methods and all callbacks run on the FX thread.
 */
final class JobQueue {
  /** The work of a job. Its solver checks the token with every report of progress. */
  interface Work<T> {
    T run(Solver solver, CancelToken token) throws IOException;
  }

  private record Entry(
      String name, Supplier<Optional<Meter>> awaited, Background.Job<?> job, CancelToken token) {}

  private final Deque<Entry> waiting = new ArrayDeque<>();
  private final BooleanProperty busy = Background.busyFlag();
  private final BooleanProperty held = new SimpleBooleanProperty();
  private final Meter meter = new Meter();
  private @Nullable Entry running;

  /**
   * Adds a job.
   *
   * @param name says what it does, for the status line
   * @param awaited gives the progress of other work for as long as the job has to wait for that
   */
  <T> void add(
      String name,
      Supplier<Optional<Meter>> awaited,
      Work<T> work,
      Consumer<T> done,
      Consumer<String> failed) {
    CancelToken token = new CancelToken();
    Solver solver =
        new Solver()
            .withProgress(
                (finished, total) -> {
                  token.check();
                  meter.update(finished, total);
                });
    waiting.add(
        new Entry(
            name,
            awaited,
            new Background.Job<>(() -> work.run(solver, token), done, failed),
            token));
    advance();
  }

  /**
   * Starts the next job if nothing holds it up. It must be called whenever awaited work may have
   * ended.
   */
  void advance() {
    Entry next = waiting.peek();
    if (running == null && next != null && next.awaited.get().isEmpty()) {
      running = waiting.remove();
      meter.update(0, 0);
      Background.start(
          next.job,
          next.token,
          () -> {
            running = null;
            advance();
          });
    }
    held.set(running == null && !waiting.isEmpty());
    busy.set(running != null || !waiting.isEmpty());
  }

  /** Cancels every job, and returns whether there was one. */
  boolean cancel() {
    boolean any = !waiting.isEmpty() || (running != null && !running.token.isCancelled());
    waiting.clear();
    if (running != null) {
      running.token.cancel();
    }
    advance();
    return any;
  }

  ReadOnlyBooleanProperty busy() {
    return busy;
  }

  /** Returns whether the next job waits for other work. */
  ReadOnlyBooleanProperty held() {
    return held;
  }

  /** Returns the first job, with its own progress or with that of the work that it waits for. */
  Optional<Activity> activity() {
    Entry first = running != null ? running : waiting.peek();
    int others = waiting.size() - (running == null ? 1 : 0);
    return first == null
        ? Optional.empty()
        : Optional.of(
            new Activity(
                first.name + (others > 0 ? " (" + others + " more queued)" : ""),
                running == null ? first.awaited.get().orElse(meter) : meter));
  }
}
