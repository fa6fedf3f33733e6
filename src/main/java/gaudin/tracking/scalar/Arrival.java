package gaudin.tracking.scalar;

import gaudin.physics.Route;
import gaudin.physics.Solution;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import gaudin.tracking.StateCheck;
import org.apache.commons.numbers.complex.Complex;

/**
 * The last leg of a route, from its corner to its target, and the checked state there.
 *
 * @param coalesced whether the target is an exceptional point, to all digits
 */
public record Arrival(PathPoint end, Solution solution, boolean coalesced) {

  /** Goes on in the corner's own equations, or if they are singular in those of the charges. */
  static Arrival from(PathPoint corner, Route route, Method method, StateCheck check, int steps)
      throws LostPath {
    boolean hermitian = route.target().real() == 0;
    // No exceptional point lies on the Hermitian axis, so what is near is a collision of roots.
    if (hermitian && !(corner instanceof ChargePoint) && !reachesInOneStep(corner, route)) {
      return byCharges(corner, route.target(), method, check, steps);
    }
    try {
      return along(PathFollower.on(route, steps), corner, route.target(), check);
    } catch (LostPath lost) {
      if (corner instanceof ChargePoint || !route.isLabelled()) {
        throw lost;
      }
      return byCharges(corner, route.target(), method, check, lost.end().steps());
    }
  }

  private static boolean reachesInOneStep(PathPoint corner, Route route) {
    return corner.expand(1).reach() > route.arc();
  }

  /** Goes on in the equations for the charges, with as many digits as they need. */
  public static Arrival byCharges(
      PathPoint corner, Complex target, Method least, StateCheck check, int steps) throws LostPath {
    LostPath failure = new LostPath(PathEnd.Reason.ROUNDING, steps);
    for (Method method :
        Method.LADDER.subList(Method.LADDER.indexOf(least), Method.LADDER.size())) {
      try {
        PathPoint start = corner.in(method.arithmetic()).asCharges();
        if (check.meetsGoal(start.read())) {
          return along(new PathFollower().after(steps), start, target, check);
        }
      } catch (LostPath lost) {
        failure = lost;
      } catch (ArithmeticException e) {
        failure = new LostPath(PathEnd.Reason.SINGULARITY, steps);
      }
    }
    throw failure;
  }

  private static Arrival along(
      PathFollower follower, PathPoint start, Complex target, StateCheck check) throws LostPath {
    PathPoint end = follower.follow(start, target);
    Solution solution = check.read(end, follower.steps());
    boolean coalesced = end.coupling().subtract(target).abs() > 0;
    if (coalesced) {
      // What is left shrinks as the root of the distance.
      double shrinking =
          end.coupling().subtract(target).abs() / start.coupling().subtract(target).abs();
      solution = solution.doubting(start.read(), 10 * Math.sqrt(shrinking));
    }
    return new Arrival(end, check.accept(solution, follower.steps()), coalesced);
  }
}
