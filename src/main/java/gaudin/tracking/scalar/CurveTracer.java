package gaudin.tracking.scalar;

import gaudin.physics.Route;
import gaudin.states.Multiplet;
import gaudin.tracking.LostPath;
import gaudin.tracking.curves.CurveWriter;
import java.util.function.Consumer;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Writes the curve of a state that left the lanes. */
public final class CurveTracer {
  private static final int ORDER = 12;

  private CurveTracer() {}

  /**
   * Returns the curve between two routes, or null if it does not end on the given eigenvalue.
   *
   * @param known the state's track at the first route, if it has one
   */
  public static int @Nullable [] between(
      Multiplet.State state,
      @Nullable Track known,
      Route from,
      Route to,
      Complex end,
      CurveWriter writer) {
    double start = from.corner().abs();
    Consumer<PathPoint> note =
        point -> {
          writer.reach(
              Math.abs(Math.log(point.coupling().abs() / start)), point.excessSeries(ORDER));
          writer.stepPlainly();
        };
    try {
      Track track = known != null ? known : Track.follow(state, from, Method.LADDER);
      PathFollower follower =
          new PathFollower().forState(state).watchedBy((point, series) -> note.accept(point));
      PathPoint last = Bridge.follow(follower, track.corner(), to.corner(), track.method());
      note.accept(last);
      return last.read().eigenvalue().subtract(end).abs() < 1e-6 * end.abs()
          ? writer.finish()
          : null;
    } catch (LostPath | ArithmeticException e) {
      return null;
    }
  }
}
