package gaudin.ui.coupling;

import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.ui.state.Session;
import java.util.function.DoubleUnaryOperator;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/**
 * Moves the coupling by itself: along the slider's range, or slowly through an exceptional point.
 */
public final class Player {
  private static final double LOG_PER_SECOND = 0.45;
  private static final double SECONDS_A_SIDE = 3;
  private static final double SECONDS_ON_THE_POINT = 1;

  private final Session session;
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private @Nullable AnimationTimer timer;

  public Player(Session session) {
    this.session = session;
  }

  ReadOnlyBooleanProperty playing() {
    return playing;
  }

  /** Sweeps to the end of the range, starting over if the slider is already there; or pauses. */
  public void toggle() {
    if (playing.get()) {
      stop();
      return;
    }
    CouplingScale scale = new CouplingScale(session.view().sweep());
    double g = Math.abs(session.view().g()), end = scale.range().to();
    double start = g >= end || g < scale.first() ? scale.first() : g;
    double seconds =
        Math.max(
            2 * SECONDS_A_SIDE * Math.log(end / start) / Math.log(end / scale.first()),
            Math.log(end / start) / LOG_PER_SECOND);
    play(
        seconds,
        time ->
            time >= seconds
                ? end
                : scale.stepped(start * Math.pow(end / start, time / seconds), 0));
  }

  /** Rests on the point itself for a moment. */
  public void play(ExceptionalPointPath point) {
    double middle = SECONDS_A_SIDE + SECONDS_ON_THE_POINT / 2;
    play(
        2 * middle,
        time ->
            point.at(
                Math.copySign(
                        Math.max(0, Math.abs(time - middle) - SECONDS_ON_THE_POINT / 2),
                        time - middle)
                    / SECONDS_A_SIDE));
  }

  private void play(double seconds, DoubleUnaryOperator coupling) {
    stop();
    session.setDragging(true);
    session.setMagnitude(coupling.applyAsDouble(0));
    session.refit();
    playing.set(true);
    timer =
        new AnimationTimer() {
          private long last;
          private double time;

          @Override
          public void handle(long now) {
            // A stalled frame must not skip a stretch.
            time = Math.min(seconds, time + (last == 0 ? 0 : Math.min(0.1, (now - last) / 1e9)));
            last = now;
            session.setMagnitude(coupling.applyAsDouble(time));
            if (time >= seconds) {
              Player.this.stop();
            }
          }
        };
    timer.start();
  }

  public void stop() {
    if (timer != null) {
      timer.stop();
      timer = null;
      playing.set(false);
      session.setDragging(false);
    }
  }
}
