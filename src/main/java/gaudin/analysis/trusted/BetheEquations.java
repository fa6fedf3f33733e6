package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Ball;
import gaudin.analysis.trusted.balls.Disc;
import gaudin.numerics.Cancellation;
import java.util.Arrays;

/**
 * The Bethe equations over a box of rapidities, with W(u) = W(0) + d u and M = S^z:
 *
 * <pre>F_a = Σ_b 1 / (v_a − v_b) − Σ_j s_j / (v_a − ω_j) + κ / W(v_a),   κ = d (1/2 − M) − i / 2g
 * </pre>
 *
 * <p>Every ball here is finite only if the box keeps the v_a apart from each other, from the levels
 * and from the zero of W.
 */
final class BetheEquations {
  private final TotalSpins sites;
  private final int count;
  private final Ball zero;
  private final Ball slope;

  /** The part −i / 2g − d M, which κ and the charges have in common. */
  private final Ball constantTerm;

  /** The reciprocals in each F_a, in the order above. That of v_a − v_a is 0. */
  private final Ball[][] terms;

  private final Ball[] weights;

  /** Evaluates the terms for every v_a in the ball lead[a] + rests[a]. */
  BetheEquations(TotalSpins sites, double[] lead, Ball[] rests, Ball zero) throws Unproved {
    this.sites = sites;
    this.zero = zero;
    count = lead.length;
    ExactOperator operator = sites.operator;
    int last = count + sites.levels.length;
    slope = real(operator.slope);
    Ball halfTau = zero.exact(0, 0.5).times(zero.exact(operator.gRe, operator.gIm).inverse());
    constantTerm = slope.times(real(sites.totalSpin - count)).minus(halfTau);
    weights = new Ball[last + 1];
    Arrays.setAll(weights, k -> real(k < count ? 1 : k < last ? -sites.spins[k - count] : 0));
    weights[last] = constantTerm.plus(slope.times(real(0.5)));
    terms = new Ball[count][last + 1];
    for (int a = 0; a < count; a++) {
      Cancellation.check();
      Ball own = real(lead[a]);
      terms[a][a] = zero;
      for (int b = 0; b < a; b++) {
        terms[a][b] = reciprocal(own.plus(real(-lead[b])).plus(rests[a].minus(rests[b])));
        terms[b][a] = terms[a][b].negate();
      }
      for (int j = 0; j < sites.levels.length; j++) {
        terms[a][count + j] = reciprocal(own.plus(real(-sites.levels[j])).plus(rests[a]));
      }
      terms[a][last] = reciprocal(weight(own.plus(rests[a])));
    }
  }

  private Ball real(double value) {
    return zero.exact(value, 0);
  }

  private Ball weight(Ball at) {
    return slope.times(at).plus(real(sites.operator.offset));
  }

  private static Ball reciprocal(Ball distance) throws Unproved {
    Ball inverse = distance.inverse();
    if (inverse.upper() == Double.POSITIVE_INFINITY) {
      throw new Unproved(Cause.POLE);
    }
    return inverse;
  }

  Ball[] residual() {
    Ball[] residual = new Ball[count];
    Arrays.setAll(residual, a -> zero.plusDot(weights, terms[a], weights.length));
    return residual;
  }

  /** Returns −∂F/∂v, which is symmetric, in the same precision as {@code matrixZero}. */
  Ball[][] negatedJacobian(Ball matrixZero) {
    int last = weights.length - 1;
    Ball[][] matrix = new Ball[count][count];
    Ball[] squares = new Ball[last + 1];
    for (int a = 0; a < count; a++) {
      for (int k = 0; k <= last; k++) {
        Ball term = matrixZero instanceof Disc ? terms[a][k].disc() : terms[a][k];
        squares[k] = term.times(term);
      }
      squares[last] = squares[last].times(slope);
      for (int b = 0; b < count; b++) {
        matrix[a][b] =
            a == b ? matrixZero.plusDot(weights, squares, last + 1) : squares[b].negate();
      }
    }
    return matrix;
  }

  /** Estimates each rapidity's distance to its nearest pole. No bound relies on the estimate. */
  double[] distances() {
    double[] distances = new double[count];
    for (int a = 0; a < count; a++) {
      int last = weights.length - 1;
      double largest = sites.operator.slope * terms[a][last].upper();
      for (int k = 0; k < last; k++) {
        largest = Math.max(largest, terms[a][k].upper());
      }
      distances[a] = 1 / largest;
    }
    return distances;
  }

  /**
   * Returns y_j / 2g = W_j Σ_a 1 / (ω_j − v_a) − i / 2g − d M. The charge q_j is 2g s_j times this,
   * plus g times a real number that is the same for all states.
   */
  Ball[] charges() {
    Ball[] charges = new Ball[sites.levels.length];
    for (int j = 0; j < charges.length; j++) {
      Ball sum = zero;
      for (Ball[] row : terms) {
        sum = sum.plus(row[count + j]);
      }
      charges[j] = constantTerm.minus(weight(real(sites.levels[j])).times(sum));
    }
    return charges;
  }
}
