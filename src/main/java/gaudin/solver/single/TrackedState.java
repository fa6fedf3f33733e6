package gaudin.solver.single;

import gaudin.equations.StatePoint;
import gaudin.numerics.precision.BigArithmetic;
import gaudin.physics.Route;
import gaudin.physics.Solution;
import gaudin.solver.checks.Reading;
import gaudin.solver.checks.StateCheck;
import gaudin.solver.policy.Formulation;
import java.util.List;

/**
 * One state, followed from g = 0 to a coupling, and checked there.
 *
 * @param formulation how it reached the corner
 * @param corner the point at the end of the route's ray. It is never on a real exceptional point,
 *     so later routes can go on from it
 * @param end the point at the target, as the check left it
 * @param coalesced whether the target is an exceptional point, to all digits
 */
public record TrackedState(
    Solution solution,
    Formulation formulation,
    Route route,
    StatePoint<?> corner,
    StatePoint<?> end,
    boolean coalesced,
    List<RealEp> eps) {
  /** An exceptional point this near in log g lies within the rounding of a typed coupling. */
  private static final double ROUNDING_OF_G = 2e-15;

  /**
   * Returns whether the coupling is that of an exceptional point, as nearly as a double can be. At
   * the distance d from a square root, the first two Taylor terms are in the ratio 4 d.
   */
  public boolean isOnExceptionalPoint() {
    return coalesced || (!route.isHermitian() && isBesideBranchPoint(end));
  }

  private static <T> boolean isBesideBranchPoint(StatePoint<T> point) {
    List<T[]> terms = point.series(point.linearize(), 2, 1);
    return terms.size() > 1
        && point.scaled(terms.get(0)).largest()
            < 4 * ROUNDING_OF_G * point.scaled(terms.get(1)).largest();
  }

  /**
   * Reads the state with the most digits that there are.
   *
   * @throws ArithmeticException on a singular point
   */
  Reading<BigArithmetic.Value> allDigits() {
    return new StateCheck(end.sector(), route.target())
        .reading(new BigArithmetic(BigArithmetic.MOST_BITS), end);
  }

  /** Returns whether more digits tell this state from one that looks the same in doubles. */
  public boolean differsFrom(TrackedState other) {
    try {
      return allDigits().differsFrom(other.allDigits());
    } catch (ArithmeticException e) {
      return false;
    }
  }
}
