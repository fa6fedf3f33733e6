package gaudin.ui.state;

import javafx.animation.PauseTransition;
import javafx.util.Duration;

/**
 * The time by which the window waits for the hand to rest. A test supplies its own, and drives it.
 */
public interface Clock {
  Clock SYSTEM =
      new Clock() {
        @Override
        public long nanos() {
          return System.nanoTime();
        }

        @Override
        public Runnable schedule(Duration delay, Runnable action) {
          PauseTransition pause = new PauseTransition(delay);
          pause.setOnFinished(event -> action.run());
          pause.play();
          return pause::stop;
        }
      };

  long nanos();

  /** Runs an action on the FX thread after a delay, and returns what calls it off. */
  Runnable schedule(Duration delay, Runnable action);
}
