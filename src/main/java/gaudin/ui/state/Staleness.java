package gaudin.ui.state;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a result that is out of date has to look so. One that is only a step behind the
 * slider gets a moment to catch up, since dimming it at every step would make it flicker.
 */
public final class Staleness {
  /** The opacity of whatever is out of date. */
  public static final double DIMMED = 0.3;

  private static final Duration PATIENCE = Duration.millis(300);
  private static final Duration PATIENCE_IN_A_DRAG = Duration.millis(1500);

  private final Session session;
  private final BooleanProperty stale = new SimpleBooleanProperty();
  private final Countdown patience;
  private @Nullable Object lastAnswered;

  public Staleness(Session session) {
    this.session = session;
    patience = new Countdown(session.clock(), () -> stale.set(true));
  }

  public ReadOnlyBooleanProperty stale() {
    return stale;
  }

  public ObservableValue<Double> opacity() {
    return stale.map(isStale -> isStale ? DIMMED : 1);
  }

  /**
   * Takes the result that is shown, and the request that it should answer.
   *
   * @param catchingUp whether the result is a near neighbour of one that is on its way
   */
  public void update(Optional<? extends Result<?, ?>> shown, Object wanted, boolean catchingUp) {
    Object answered = shown.map(result -> (Object) result.request()).orElse(null);
    boolean current = wanted.equals(answered);
    if (current || answered == null || !catchingUp) {
      patience.stop();
      stale.set(!current);
    } else if (!answered.equals(lastAnswered) || !(stale.get() || patience.isRunning())) {
      stale.set(false);
      patience.start(session.dragging().get() ? PATIENCE_IN_A_DRAG : PATIENCE);
    }
    lastAnswered = answered;
  }
}
