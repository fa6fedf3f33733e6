package gaudin.equations.charges;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** Reads γ / g and the charges off {@link ChargeLanes}, with what rounding can do to them. */
final class ChargeReadings {
  /** The part of the residuals that no correction cancels may be this many times their rounding. */
  private static final double LEFT_OVER_MARGIN = 30;

  private final ChargeLanes equations;
  private final Sites sites;
  private final double[] lastSquares;

  /** Σ_k |V_mjk| |f^k − f^j| at [j][m]. */
  private final double[][][] couplingTerms;

  private final double[] distances;

  /** How γ / g, and a generic sum of the charges, respond to an error in each row. */
  private final Row[] eigenvalueResponse;

  private final Row[] chargeResponse;
  private final double[] eigenvalueWeights;
  private final double[] chargeWeights;

  ChargeReadings(ChargeLanes equations, int lanes) {
    this.equations = equations;
    sites = equations.sites;
    int size = sites.size();
    lastSquares = new double[lanes];
    distances = new double[lanes];
    couplingTerms = new double[size][][];
    eigenvalueResponse = Lanes.rows(size, lanes, equations.isReal());
    chargeResponse = Lanes.rows(size, lanes, equations.isReal());
    eigenvalueWeights = new double[size];
    chargeWeights = new double[size];
    for (int j = 0; j < size; j++) {
      couplingTerms[j] = new double[sites.capacity(j)][lanes];
      eigenvalueWeights[j] = sites.spin(j) * sites.level(j);
      chargeWeights[j] = sites.spin(j) * Solution.genericWeight(j);
    }
  }

  void prepare(int n) {
    equations.newton(n, false, lastSquares);
    equations.jacobian.lu.solveTransposed(n, eigenvalueWeights, eigenvalueResponse);
    equations.jacobian.lu.solveTransposed(n, chargeWeights, chargeResponse);
    for (int j = 0; j < couplingTerms.length; j++) {
      for (double[] terms : couplingTerms[j]) {
        Arrays.fill(terms, 0, n, 0);
      }
      for (int k = 0; k < j; k++) {
        Arrays.fill(distances, 0, n, 0);
        Lanes.addDistance(n, distances, equations.values[0][j], equations.values[0][k]);
        addCouplingTerms(n, j, k);
        addCouplingTerms(n, k, j);
      }
    }
  }

  private void addCouplingTerms(int n, int j, int k) {
    for (int m = 0; m < couplingTerms[j].length; m++) {
      double size = Math.abs(equations.jacobian.negatedCouplings[j][m][k]);
      Lanes.addMultiple(n, couplingTerms[j][m], size, distances);
    }
  }

  /** Returns the size of the terms that cancel in a site's row. */
  private double rowTerms(int lane, int j, double beta) {
    Row[][] f = equations.f[j];
    double sum = 0, own = sites.family().slope() * f.length;
    for (int m = 0; m < f.length; m++) {
      double terms = couplingTerms[j][m][lane] + (m == 0 ? beta * beta : 0);
      for (int i = 0; i <= m; i++) {
        double linear = i == 0 ? 0 : Math.abs(equations.couplingSum(j, m - i)) + own;
        terms += f[i][0].size(lane) * (0.5 * f[m - i][0].size(lane) + linear);
      }
      sum += equations.jacobian.weights[j][m].size(lane) * terms;
    }
    return sum;
  }

  Solution read(int lane) {
    Row[] values = equations.values[0], normal = equations.jacobian.normal();
    double beta = equations.tau.size(lane) + Math.abs(equations.twist());
    double sumTerms = beta * sites.totalSpin();
    for (int j = 0; j < values.length; j++) {
      sumTerms += sites.spin(j) * values[j].size(lane);
    }
    Complex[] charges = new Complex[values.length];
    double rounding = 0, chargeRounding = 0, leftRounding = sumTerms, moved = 0, chargeMoved = 0;
    double leftRe = -equations.sumRule.re()[lane], leftIm = -equations.sumRule.imaginary(lane);
    for (int j = 0; j < values.length; j++) {
      double spin = sites.spin(j), shift = equations.chargeShift(j);
      double terms = rowTerms(lane, j, beta) + equations.jacobian.border[j].size(lane) * sumTerms;
      double cancelled = spin * (values[j].size(lane) + Math.abs(shift));
      charges[j] =
          ofCartesian(spin * (values[j].re()[lane] - shift), spin * values[j].imaginary(lane));
      rounding += terms * eigenvalueResponse[j].size(lane);
      rounding += 2 * (Math.abs(sites.level(j)) * cancelled + sites.weight(j) * sites.casimir(j));
      chargeRounding += terms * chargeResponse[j].size(lane) + cancelled;
      leftRounding += terms * normal[j].size(lane);
      Row last = equations.correction[j][0];
      leftRe += spin * last.re()[lane];
      leftIm += spin * last.imaginary(lane);
      moved += Math.abs(eigenvalueWeights[j]) * last.size(lane);
      chargeMoved += spin * last.size(lane);
    }
    double epsilon = DoubleArithmetic.EPSILON, square = lastSquares[lane];
    boolean solves =
        Math.abs(leftRe) + Math.abs(leftIm) <= LEFT_OVER_MARGIN * (epsilon + square) * leftRounding;
    // What Newton's method leaves is the square of its last correction, times the condition.
    double remainder = Math.min(1, 1e7 * Math.sqrt(square));
    double error = solves ? epsilon * rounding + remainder * moved : Double.POSITIVE_INFINITY;
    return new Solution(
        equations.eigenvalueTerm(lane, 0),
        error,
        error,
        charges,
        epsilon * chargeRounding + remainder * chargeMoved);
  }
}
