package gaudin.solver.internal;

import gaudin.numerics.Cancellation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One state, followed from g = 0 to a coupling.
 *
 * @param corner the point at the end of the route's ray. It is never on a real exceptional point,
 *     so later routes can go on from it
 * @param end the point at the target, or the corner if the equations are singular there
 * @param coalesced whether the target is an exceptional point, to all digits
 */
public record Track(
    Solution solution,
    Method method,
    PathPoint corner,
    PathPoint end,
    boolean coalesced,
    List<Crossing> crossings) {
  /** Follows a state with each method in turn, until one meets the accuracy goal. */
  public static Optional<Track> follow(Multiplet.State state, Route route, List<Method> methods) {
    return follow(state, route, methods, false);
  }

  /** Does the same, and can note the exceptional points on the way. */
  public static Optional<Track> follow(
      Multiplet.State state, Route route, List<Method> methods, boolean findCrossings) {
    for (Method method : methods) {
      Optional<Track> track = attempt(state, route, method, null, findCrossings);
      if (track.isPresent()) {
        return track;
      }
    }
    return Optional.empty();
  }

  /** Goes on to another route along the same ray, and starts afresh if that fails. */
  public Optional<Track> moveTo(Multiplet.State state, Route route, List<Method> methods) {
    boolean sameRay = route.corner().divide(corner.coupling()).real() > 0;
    // A state that once needed more digits may be cheaper from the start by now.
    boolean cheap = methods.indexOf(method) <= 0 || end.expand(1).reach() > 1e-6;
    return (sameRay && cheap
            ? attempt(state, route, method, corner, false)
            : Optional.<Track>empty())
        .or(() -> follow(state, route, methods));
  }

  private static Track arrive(
      Multiplet.State state, Route route, Method method, PathPoint corner, List<Crossing> crossings)
      throws PathFollower.Stalled {
    PathPoint end = new PathFollower().follow(corner, route.target());
    Solution solution = end.read();
    boolean coalesced = end.coupling().subtract(route.target()).abs() > 0;
    if (coalesced) {
      double share = 10 * Math.sqrt(PathFollower.COALESCED);
      solution =
          new Solution(
              solution.eigenvalue(),
              solution.error() + share * state.sites().eigenvalueScale(route.target()),
              solution.charges(),
              solution.chargeError() + share * (1 + route.target().abs()));
    }
    boolean mayBeReal = state.sz() == 0 && route.target().imag() == 0;
    return new Track(
        mayBeReal ? solution.withoutImaginaryNoise() : solution,
        method,
        corner,
        end,
        coalesced,
        crossings);
  }

  private static Track arriveHermitian(
      Multiplet.State state, Route route, Method method, PathPoint corner)
      throws PathFollower.Stalled {
    try {
      Track direct = arrive(state, route, method, corner, List.of());
      if (direct.solution.meetsGoal(state.sites(), route.target())) {
        return direct;
      }
    } catch (PathFollower.Stalled | ArithmeticException e) {
      Cancellation.check();
    }
    return new Track(
        CircleMean.around(route.target(), corner), method, corner, corner, false, List.of());
  }

  private static Optional<Track> attempt(
      Multiplet.State state,
      Route route,
      Method method,
      @Nullable PathPoint from,
      boolean findCrossings) {
    try {
      CrossingDetector detector = new CrossingDetector();
      PathFollower follower = findCrossings ? new PathFollower(detector) : new PathFollower();
      PathPoint corner =
          follower.follow(from != null ? from : method.start(state, route), route.corner());
      Track track =
          route.target().real() == 0
              ? arriveHermitian(state, route, method, corner)
              : arrive(state, route, method, corner, detector.crossings());
      boolean explained =
          !findCrossings || state.sz() != 0 || detector.explains(state, track.solution);
      return explained && track.solution.meetsGoal(state.sites(), route.target())
          ? Optional.of(track)
          : Optional.empty();
    } catch (PathFollower.Stalled | ArithmeticException e) {
      return Optional.empty();
    }
  }
}
