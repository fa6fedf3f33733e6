package gaudin.analysis.previews;

import gaudin.analysis.previews.curves.CurveWriter;
import gaudin.equations.StatePoint;
import gaudin.physics.Route;
import gaudin.solver.policy.Attempts;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.TrackedState;
import gaudin.tracking.PathFollower;
import gaudin.tracking.StepControl;
import gaudin.tracking.TrackingFailure;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Writes the curve of a state that the batch tracker could not follow. */
final class CurveTracer {
  private CurveTracer() {}

  /**
   * Keeps a slot's curve between two couplings, if it ends on the given eigenvalue.
   *
   * @param known the state's track at the first coupling, if it has one
   */
  static void between(
      int slot,
      FallbackTracker from,
      @Nullable TrackedState known,
      Route to,
      Complex end,
      CurveWriter writer) {
    Optional.ofNullable(known)
        .or(from::tryToFollow)
        .flatMap(
            tracked ->
                Attempts.firstIfAny(
                    from.only(each -> each.continues(tracked.formulation())).formulations(),
                    formulation -> {
                      CurveWriter curve = writer.copy();
                      return trace(
                              from.follower(formulation),
                              formulation.take(tracked.corner()),
                              to,
                              end,
                              curve)
                          ? curve
                          : null;
                    }))
        .ifPresent(curve -> curve.finish(slot, -1));
  }

  private static <T> boolean trace(
      PathFollower follower, StatePoint<T> start, Route to, Complex end, CurveWriter writer) {
    Consumer<StatePoint<?>> note =
        point -> {
          double along = Math.log(point.coupling().abs() / to.target().abs());
          writer.reach(along, point.excessSeries(StepControl.Settings.INDIVIDUAL.order()));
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
    } catch (TrackingFailure lost) {
      return false;
    }
  }
}
