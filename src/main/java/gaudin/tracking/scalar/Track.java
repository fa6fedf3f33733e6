package gaudin.tracking.scalar;

import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.BigArithmetic;
import gaudin.physics.Route;
import gaudin.physics.Solution;
import gaudin.states.Multiplet;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import gaudin.tracking.RealEp;
import gaudin.tracking.StateCheck;
import gaudin.tracking.Way;
import gaudin.tracking.tree.TreeFollower;
import java.util.List;
import java.util.Optional;

/**
 * One state, followed from g = 0 to a coupling.
 *
 * @param corner the point at the end of the route's ray. It is never on a real exceptional point,
 *     so later routes can go on from it
 * @param end the point at the target
 * @param coalesced whether the target is an exceptional point, to all digits
 */
public record Track(
    Solution solution,
    Method method,
    PathPoint corner,
    PathPoint end,
    boolean coalesced,
    List<RealEp> eps) {

  /** Follows a state with each method in turn, until one meets the accuracy goal. */
  public static Track follow(Multiplet.State state, Route route, List<Method> methods)
      throws LostPath {
    return follow(state, route, methods, false);
  }

  /** Does the same, and can note the exceptional points on the way. */
  public static Track follow(
      Multiplet.State state, Route route, List<Method> methods, boolean findsEps) throws LostPath {
    LostPath failure = new LostPath(PathEnd.Reason.ROUNDING, 0);
    for (Method method : methods) {
      try {
        return attempt(state, route, method, method.start(state, route), findsEps);
      } catch (LostPath lost) {
        failure = lost;
      }
    }
    // Rapidities can be singular all along a route, where the charges are not.
    for (Method method : Method.PRECISE) {
      try {
        if (methods.contains(method) && route.isLabelled()) {
          return attempt(
              state,
              route,
              method,
              method.start(state, route).in(method.arithmetic()).asCharges(),
              findsEps);
        }
      } catch (LostPath | ArithmeticException e) {
        Cancellation.check();
      }
    }
    throw failure;
  }

  /** Follows a state for a caller that has another way to try if it is lost. */
  public static Optional<Track> tryToFollow(
      Multiplet.State state, Route route, List<Method> methods) {
    try {
      return Optional.of(follow(state, route, methods));
    } catch (LostPath lost) {
      return Optional.empty();
    }
  }

  /** Goes on to another route along the same ray, and starts afresh if that fails. */
  public Track moveTo(Multiplet.State state, Route route, List<Method> methods) throws LostPath {
    boolean sameRay = route.corner().divide(corner.coupling()).real() > 0;
    // A state that once needed more digits may be cheaper from the start by now.
    if (sameRay && (methods.indexOf(method) <= 0 || corner.expand(1).reach() > 1e-6)) {
      try {
        return attempt(state, route, method, corner, false);
      } catch (LostPath lost) {
        Cancellation.check();
      }
    }
    return follow(state, route, methods);
  }

  public Way way() {
    return Method.PRECISE.contains(method) ? Way.SINGLE_PRECISE : Way.SINGLE;
  }

  /** Returns whether more digits tell this state from one that looks the same in doubles. */
  public boolean differsFrom(Track other) {
    BigArithmetic math = new BigArithmetic(BigArithmetic.MOST_BITS);
    try {
      return end.in(math).readAllDigits().differsFrom(other.end.in(math).readAllDigits());
    } catch (ArithmeticException e) {
      return false;
    }
  }

  private static Track attempt(
      Multiplet.State state, Route route, Method method, PathPoint from, boolean findsEps)
      throws LostPath {
    if (method == Method.TREE) {
      return byTree(state, route, (RapidityPoint) from);
    }
    CrossingDetector detector = new CrossingDetector();
    PathFollower follower = PathFollower.on(route, 0).forState(state);
    PathPoint corner =
        Bridge.follow(
            findsEps ? follower.watchedBy(detector) : follower, from, route.corner(), method);
    int steps = follower.steps();
    StateCheck check = new StateCheck(state.sites(), state.sz(), route.target());
    try {
      Arrival arrival = Arrival.from(corner, route, method, check, steps);
      List<RealEp> crossings =
          findsEps ? RealEp.of(detector.sightings(), state, arrival.solution(), steps) : List.of();
      return new Track(
          arrival.solution(), method, corner, arrival.end(), arrival.coalesced(), crossings);
    } catch (ArithmeticException e) {
      throw new LostPath(PathEnd.Reason.SINGULARITY, steps);
    }
  }

  private static Track byTree(Multiplet.State state, Route route, RapidityPoint from)
      throws LostPath {
    TreeFollower follower = new TreeFollower(state.sites());
    RapidityPoint corner = follower.follow(from, route.corner());
    Arrival arrival = follower.arrive(corner, route.target());
    return new Track(arrival.solution(), Method.TREE, corner, arrival.end(), false, List.of());
  }
}
