package gaudin.ui.state;

import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Runs an action after a delay, unless it is stopped or started again before then. */
public final class Countdown {
  private final Clock clock;
  private final Runnable action;
  private @Nullable Runnable callOff;

  public Countdown(Clock clock, Runnable action) {
    this.clock = clock;
    this.action = action;
  }

  public void start(Duration delay) {
    stop();
    callOff =
        clock.schedule(
            delay,
            () -> {
              callOff = null;
              action.run();
            });
  }

  public void stop() {
    if (callOff != null) {
      callOff.run();
      callOff = null;
    }
  }

  public boolean isRunning() {
    return callOff != null;
  }
}
