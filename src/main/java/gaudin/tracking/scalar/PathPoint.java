package gaudin.tracking.scalar;

import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Solution;
import gaudin.tracking.PhaseGuard;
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

  /** Returns the Taylor terms of Σv − Σsω in t. */
  Row excessSeries(int order);

  /** Returns this point after a few more corrections, which leave only rounding. */
  PathPoint polished();

  /** Polishes the solution and estimates its error. */
  Solution read();

  /** Returns the phase for a {@link PhaseGuard}, or NaN if these equations have none. */
  double phase();

  /**
   * Returns this point with more digits.
   *
   * @throws ArithmeticException if Newton's method does not converge to it
   */
  <T> Precise<T> in(Arithmetic<T> math);

  /** A point whose digits can all be read. */
  interface Precise<T> extends PathPoint {
    Reading<T> readAllDigits();

    /** Returns ⟨S^z_j⟩ = −i (q_j − dq_j/dt), by site. */
    Complex[] magnetization();

    /** Returns the same state in the equations for the charges, where no roots can collide. */
    Precise<T> asCharges();

    @Override
    default Solution read() {
      return readAllDigits().rounded();
    }
  }

  /** Predicts the solution after a step, and corrects it. */
  interface Stepper {
    /**
     * Returns the point at the new coupling, or null if Newton's method does not confirm it.
     *
     * @param weights of the Taylor terms, by order: for a plain step, the powers of its length
     * @param settled the scaled correction at which to stop
     */
    @Nullable PathPoint stepTo(Row weights, Complex coupling, double settled);
  }
}
