package gaudin.ui.state;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs off the FX thread, one at a time, and keeps only the newest of those waiting. All its
 * methods and all callbacks run on the FX thread.
 */
public final class Latest {

  private record Waiting(Object key, Background.Job<?> job) {}

  private record Running(Object key, long started, CancelToken token) {}

  private final BooleanProperty busy = Background.busyFlag();
  private final Clock clock;
  private final Countdown patience;
  private @Nullable Running running;
  private @Nullable Waiting waiting;

  public Latest() {
    this(Clock.SYSTEM);
  }

  public Latest(Clock clock) {
    this.clock = clock;
    patience = new Countdown(clock, this::abandonRunning);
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
    waiting = new Waiting(key, new Background.Job<>(work, done, failed));
    patience.stop();
    busy.set(true);
    if (running == null) {
      startNext();
    } else if (!running.key.equals(key)) {
      double left = graceMillis - (clock.nanos() - running.started) / 1e6;
      if (left > 0) {
        patience.start(Duration.millis(left));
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
      running.token.cancel();
    }
  }

  private void startNext() {
    Waiting next = waiting;
    waiting = null;
    patience.stop();
    running = null;
    if (next != null) {
      running = new Running(next.key, clock.nanos(), new CancelToken());
      Background.start(next.job, running.token, this::startNext);
    }
    busy.set(running != null);
  }
}
