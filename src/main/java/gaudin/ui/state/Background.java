package gaudin.ui.state;

import gaudin.model.ComputationException;
import gaudin.model.InvalidInputException;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Runs single jobs off the FX thread, and reports back on it. */
public final class Background {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "gaudin-background");
            thread.setDaemon(true);
            return thread;
          });

  /** How many queues have a job that is running or waiting in the whole program. */
  private static final AtomicInteger ACTIVE = new AtomicInteger();

  /** The work, and what to do on the FX thread with its result or with the cause of its failure. */
  record Job<T>(Callable<T> work, Consumer<T> done, Consumer<String> failed) {}

  private Background() {}

  public static boolean isIdle() {
    return ACTIVE.get() == 0;
  }

  /** Returns a flag for a queue to raise while it has work. */
  static BooleanProperty busyFlag() {
    BooleanProperty busy = new SimpleBooleanProperty();
    busy.addListener((property, before, now) -> ACTIVE.addAndGet(now ? 1 : -1));
    return busy;
  }

  /** Starts a job. It reports nothing once it is cancelled, but the last action always runs. */
  static void start(Job<?> job, CancelToken token, Runnable afterwards) {
    THREADS.execute(
        () -> {
          token.attach(Thread.currentThread());
          Runnable outcome = outcome(job);
          token.attach(null);
          Platform.runLater(
              () -> {
                try {
                  if (!token.isCancelled()) {
                    outcome.run();
                  }
                } finally {
                  afterwards.run();
                }
              });
        });
  }

  private static <T> Runnable outcome(Job<T> job) {
    try {
      T result = job.work.call();
      return () -> job.done.accept(result);
    } catch (InvalidInputException | ComputationException e) {
      return () -> job.failed.accept(Refusals.text(e));
    } catch (IOException e) {
      return () -> job.failed.accept("The file could not be written: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      return () ->
          job.failed.accept(
              "Java ran out of memory. Use fewer levels, or start with GAUDIN_OPTS=-Xmx8g.");
    } catch (Exception | Error e) {
      return () -> {
        job.failed.accept("An internal error stopped this: " + e);
        throw new IllegalStateException(e);
      };
    }
  }
}
