package gaudin.equations;

import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Solution;
import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * One system of equations for many states of a sector at once, each in a vector lane with its own
 * coupling. Calls work on the first n lanes, and no lane's result depends on another. Series are in
 * t = log g, and sizes are shares of the distance between states. For one thread.
 */
public interface LaneEquations {
  /** Makes equations whose series have this order. */
  interface Factory {
    LaneEquations create(int order, int lanes);
  }

  /** Returns whether all numbers are real, as τ then has to be. */
  boolean isReal();

  /** Returns the arrays, by lane, that hold the points. */
  double[][] columns();

  /** Returns how many of the columns, from the first, are enough to go on from a solution. */
  int keptColumns();

  /** Returns the kept columns of the weak-coupling solution. */
  double[] guess(int[] occupations, Complex tau);

  void setTau(int lane, double re, double im);

  /**
   * Works out the residuals, and factors the Jacobian.
   *
   * @param forSeries whether {@link #expand} is to follow
   */
  void linearize(int n, boolean forSeries);

  /** Cancels those residuals, and writes the squared size of the correction. */
  void correct(int n, double[] squaredSizes);

  default void newton(int n, boolean forSeries, double[] squaredSizes) {
    linearize(n, forSeries);
    correct(n, squaredSizes);
  }

  /** Returns the determinant of the last {@link #linearize}. */
  Determinant determinant(int lane);

  /** Works out the series, with the factors of the last {@link #linearize}. */
  void expand(int n);

  void squaredSize(int n, int order, double[] out);

  /** Returns one lane's terms by order, each of them as sizes. The rows are scratch. */
  Row[] scaledTerms(int lane);

  /** Returns one lane's series of Σ v − Σ s ω. */
  Row excessSeries(int lane);

  /** Moves every lane by its series, with its own weight for each order. */
  void advance(int n, Row[] weights);

  /**
   * Corrects the points once more after a {@link #newton}, and returns γ / g and the q_j / g of
   * each lane with their errors. The error is infinite where a point is no solution.
   */
  IntFunction<Solution> read(int n);

  /** Returns whether the last {@link #read} could have taken a false solution for a state. */
  default boolean mayBeFalse(int lane) {
    return false;
  }

  /** Returns one lane's state, to follow it individually from there. */
  StatePoint<Complex> point(int lane);

  /** Fills the array, and returns it. */
  default double[] save(int lane, double[] out) {
    double[][] columns = columns();
    for (int i = 0; i < out.length; i++) {
      out[i] = columns[i][lane];
    }
    return out;
  }

  /** Takes all columns, or the kept ones. */
  default void load(int lane, double[] saved) {
    double[][] columns = columns();
    for (int i = 0; i < columns.length; i++) {
      columns[i][lane] = i < saved.length ? saved[i] : 0;
    }
  }

  default void copyLane(int from, int to) {
    if (from != to) {
      for (double[] column : columns()) {
        column[to] = column[from];
      }
    }
  }
}
