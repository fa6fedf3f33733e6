package gaudin.solver.internal;

import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A converged solution at one complex coupling, which can be continued to others. Immutable.
 *
 * <p>Paths are expanded in t = log g. The coupling enters the equations only as 1/g in a constant
 * term, so this costs nothing, and it makes g → 0 and g → ∞ as easy as the middle.
 */
public interface PathPoint {
  Complex coupling();

  /** Returns the Taylor series of the path in t / unit. */
  Expansion expand(double unit);

  /** Returns this point after a few more corrections, which leave only rounding. */
  PathPoint polished();

  /** Polishes the solution and estimates its error. */
  Solution read();

  /** Predicts the solution after a step, and corrects it. */
  interface Stepper {
    /**
     * Returns the point at the new coupling, or null if Newton's method does not confirm it.
     *
     * @param step the change in t / unit
     * @param settled the scaled correction at which to stop
     */
    @Nullable PathPoint stepTo(Complex step, Complex coupling, double settled);
  }
}
