package gaudin.ui.state;

import gaudin.model.ComputationException;
import gaudin.model.InvalidInputException;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs off the FX thread, one at a time, and keeps only the newest of those waiting. All its
 * methods and all callbacks run on the FX thread.
 */
public final class Latest {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "gaudin-background");
            thread.setDaemon(true);
            return thread;
          });

  /** How many jobs are running or waiting in the whole program. */
  private static final AtomicInteger ACTIVE = new AtomicInteger();

  private record Job<T>(Object key, Callable<T> work, Consumer<T> done, Consumer<String> failed) {}

  private final BooleanProperty busy = new SimpleBooleanProperty();
  private final PauseTransition patience = new PauseTransition();
  private @Nullable Run running;
  private @Nullable Job<?> waiting;

  /** A job on its thread. */
  private static final class Run {
    final Object key;
    final long started = System.nanoTime();
    @Nullable Thread thread;
    boolean abandoned;

    Run(Object key) {
      this.key = key;
    }

    synchronized void attach(@Nullable Thread worker) {
      thread = worker;
      if (abandoned) {
        abandon();
      }
    }

    synchronized void abandon() {
      abandoned = true;
      if (thread != null) {
        thread.interrupt();
      }
    }
  }

  public Latest() {
    patience.setOnFinished(event -> abandonRunning());
    busy.addListener((property, before, now) -> ACTIVE.addAndGet(now ? 1 : -1));
  }

  public static boolean allIdle() {
    return ACTIVE.get() == 0;
  }

  public ReadOnlyBooleanProperty busy() {
    return busy;
  }

  /**
   * Queues a job.
   *
   * @param key what its costly part depends on. A running job with the same key is left to finish
   * @param graceMillis how long in all a running job with another key may take. Without some grace
   *     a moving slider would cancel every solve, and nothing would ever be drawn
   */
  public <T> void submit(
      Object key, double graceMillis, Callable<T> work, Consumer<T> done, Consumer<String> failed) {
    waiting = new Job<>(key, work, done, failed);
    patience.stop();
    busy.set(true);
    if (running == null) {
      startNext();
    } else if (!running.key.equals(key)) {
      double left = graceMillis - (System.nanoTime() - running.started) / 1e6;
      if (left > 0) {
        patience.setDuration(Duration.millis(left));
        patience.playFromStart();
      } else {
        abandonRunning();
      }
    }
  }

  public void cancel() {
    waiting = null;
    patience.stop();
    abandonRunning();
  }

  private void abandonRunning() {
    if (running != null) {
      running.abandon();
    }
  }

  private void startNext() {
    Job<?> job = waiting;
    waiting = null;
    patience.stop();
    running = job == null ? null : start(job);
    busy.set(running != null);
  }

  private <T> Run start(Job<T> job) {
    Run run = new Run(job.key);
    THREADS.execute(
        () -> {
          run.attach(Thread.currentThread());
          Runnable outcome = outcome(job);
          run.attach(null);
          Platform.runLater(
              () -> {
                try {
                  if (!run.abandoned) {
                    outcome.run();
                  }
                } finally {
                  startNext();
                }
              });
        });
    return run;
  }

  private static <T> Runnable outcome(Job<T> job) {
    try {
      T result = job.work.call();
      return () -> job.done.accept(result);
    } catch (InvalidInputException | ComputationException e) {
      return () -> job.failed.accept(String.valueOf(e.getMessage()));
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
