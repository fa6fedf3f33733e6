package gaudin.tracking;

import gaudin.equations.ChargeResidual;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.tracking.scalar.Method;
import gaudin.tracking.scalar.PathPoint;
import org.apache.commons.numbers.complex.Complex;

/** What every state must pass by itself, whichever way it was solved. For one thread. */
public final class StateCheck {
  /** The error allowed in γ, as a share of {@link Sites#eigenvalueScale}. */
  private static final double EIGENVALUE_GOAL = 5e-10;

  /** The error allowed in a decay rate, as a share of itself: a tenth of what is promised. */
  public static final double RATE_GOAL = 1e-9;

  /** The error allowed in a charge, as a share of the largest one or of 1 + g. */
  private static final double CHARGE_GOAL = 1e-8;

  /** Imaginary parts within this many times their errors are rounding. */
  private static final double REAL_MARGIN = 3;

  private final double sz;
  private final Complex g;
  private final double leastCharge;
  private final double scale;
  private final ChargeResidual residual;

  public StateCheck(Sites sites, double sz, Complex g) {
    this.sz = sz;
    this.g = g;
    leastCharge = 1 + g.abs() * sites.chargeScale();
    scale = sites.eigenvalueScale(g);
    residual = new ChargeResidual(sites, sz, g);
  }

  private boolean decays() {
    return g.imag() == 0;
  }

  public boolean meetsGoal(Solution solution) {
    double largest = leastCharge;
    for (Complex charge : solution.charges()) {
      largest = Math.max(largest, Math.abs(charge.real()) + Math.abs(charge.imag()));
    }
    return solution.error() <= EIGENVALUE_GOAL * scale
        && solution.chargeError() <= CHARGE_GOAL * largest
        && (!decays()
            || solution.rateError() <= RATE_GOAL * Math.abs(solution.eigenvalue().real()));
  }

  /** Reads a point with as many digits as the goal takes. */
  public Solution read(PathPoint point, int steps) throws LostPath {
    Solution solution = point.read();
    return meetsGoal(solution) ? solution : refine(point, steps);
  }

  /** Reads a point that missed the goal again, with more digits. */
  public Solution refine(PathPoint point, int steps) throws LostPath {
    for (Method method : Method.PRECISE) {
      try {
        Solution solution = point.in(method.arithmetic()).read();
        if (meetsGoal(solution)) {
          return solution;
        }
      } catch (ArithmeticException e) {
        throw new LostPath(PathEnd.Reason.SINGULARITY, steps);
      }
    }
    throw new LostPath(PathEnd.Reason.ROUNDING, steps);
  }

  /** Returns the solution as it is to be shown, if it passes. */
  public Solution accept(Solution solution, int steps) throws LostPath {
    if (!meetsGoal(solution)) {
      throw new LostPath(PathEnd.Reason.ROUNDING, steps);
    }
    if (decays() && solution.eigenvalue().real() > 0) {
      throw new LostPath(PathEnd.Reason.GROWING, steps);
    }
    if (residual.refutes(solution)) {
      throw new LostPath(PathEnd.Reason.RESIDUAL, steps);
    }
    return decays() && sz == 0 && solution.isRealWithin(REAL_MARGIN)
        ? solution.realPart()
        : solution;
  }
}
