package gaudin.analysis.previews;

import gaudin.analysis.previews.curves.CurveWriter;
import gaudin.equations.StatePoint;
import gaudin.numerics.Cancellation;
import gaudin.physics.Route;
import gaudin.solver.single.Ladder;
import gaudin.solver.single.Track;
import gaudin.solver.ways.Way;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathFollower;
import gaudin.tracking.StepControl;
import java.util.function.Consumer;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Writes the curve of a state that left the lanes. */
final class CurveTracer {
  private CurveTracer() {}

  /**
   * Keeps a slot's curve between two couplings, if it ends on the given eigenvalue.
   *
   * @param known the state's track at the first coupling, if it has one
   */
  static void between(
      int slot, Ladder from, @Nullable Track known, Route to, Complex end, CurveWriter writer) {
    try {
      Track track = known != null ? known : from.follow();
      for (Way way : from.ways()) {
        CurveWriter curve = writer.copy();
        if (way.bits() >= track.way().bits()
            && way.continues(track.way())
            && trace(from.follower(way), way.take(track.corner()), to, end, curve)) {
          curve.finish(slot, -1);
          return;
        }
      }
    } catch (LostPath | ArithmeticException e) {
      Cancellation.check();
    }
  }

  private static <T> boolean trace(
      PathFollower follower, StatePoint<T> start, Route to, Complex end, CurveWriter writer) {
    Consumer<StatePoint<?>> note =
        point -> {
          double along = Math.log(point.coupling().abs() / to.target().abs());
          writer.reach(along, point.excessSeries(StepControl.Settings.ALONE.order()));
          writer.stepPlainly();
        };
    try {
      StatePoint<T> last =
          follower
              .watchedBy(series -> note.accept(series.point()))
              .follow(start, to.cornerTau(start.math()));
      note.accept(last);
      Complex found = last.math().round(last.eigenvalue().value()).multiply(to.corner());
      return found.subtract(end).abs() < 1e-6 * end.abs();
    } catch (LostPath lost) {
      return false;
    }
  }
}
