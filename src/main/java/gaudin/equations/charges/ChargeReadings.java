package gaudin.equations.charges;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import java.util.stream.Stream;

/** Reads γ / g and the charges off {@link ChargeLanes}, with what rounding can do to them. */
final class ChargeReadings {
  /** The part of the residuals that no correction cancels may be this many times their rounding. */
  private static final double LEFT_OVER_MARGIN = 30;

  /** A false solution is that of another sector, and breaks the sum rule by far more than this. */
  private static final double LEAST_BREACH = 1e-3;

  private static final double WORST_CONDITION = 1e7;

  private final ChargeLanes equations;
  private final Sites sites;
  private final double[] firstSquares;
  private final double[] lastSquares;

  /** The sizes of the terms that cancel in each equation, and of its unknown, by site and m. */
  private final Row[][] terms;

  private final Row[][] sizes;

  /** How γ / g, and a generic sum of the charges, respond to an error in each row. */
  private final Row[] eigenvalueResponse;

  private final Row[] chargeResponse;
  private final double[] eigenvalueWeights;
  private final double[] chargeWeights;

  /** What rounding, in units of itself, and the last correction do to γ / g and to a charge. */
  private final Row rounding;

  private final Row chargeRounding;
  private final Row moved;
  private final Row chargeMoved;

  /** The residual that the last correction left in the sum rule, and its rounding. */
  private final Row left;

  private final Row leftRounding;

  private final Row drive;
  private final Row sumTerms;
  private final Row rowTerms;
  private final Row size;

  ChargeReadings(ChargeLanes equations, int lanes) {
    this.equations = equations;
    sites = equations.sites;
    int count = sites.size();
    firstSquares = new double[lanes];
    lastSquares = new double[lanes];
    terms = new Row[count][];
    sizes = new Row[count][];
    eigenvalueResponse = Lanes.rows(count, lanes, equations.isReal());
    chargeResponse = Lanes.rows(count, lanes, equations.isReal());
    eigenvalueWeights = new double[count];
    chargeWeights = new double[count];
    for (int j = 0; j < count; j++) {
      terms[j] = Lanes.rows(sites.capacity(j), lanes, true);
      sizes[j] = Lanes.rows(sites.capacity(j), lanes, true);
      eigenvalueWeights[j] = sites.spin(j) * sites.level(j);
      chargeWeights[j] = sites.spin(j) * Solution.genericWeight(j);
    }
    left = Row.of(lanes, equations.isReal());
    rounding = Row.of(lanes, true);
    chargeRounding = Row.of(lanes, true);
    moved = Row.of(lanes, true);
    chargeMoved = Row.of(lanes, true);
    leftRounding = Row.of(lanes, true);
    drive = Row.of(lanes, true);
    sumTerms = Row.of(lanes, true);
    rowTerms = Row.of(lanes, true);
    size = Row.of(lanes, true);
  }

  void prepare(int n) {
    equations.squaredCorrections(n, firstSquares);
    equations.evaluate(n);
    equations.correct(n, lastSquares);
    equations.jacobian.lu.solveTransposed(n, eigenvalueWeights, eigenvalueResponse);
    equations.jacobian.lu.solveTransposed(n, chargeWeights, chargeResponse);
    Row[] normal = equations.jacobian.normal();
    measureUnknowns(n);
    Stream.of(rounding, chargeRounding, moved, chargeMoved).forEach(sum -> Lanes.clear(n, sum));
    Lanes.copy(n, leftRounding, sumTerms);
    Lanes.scale(n, left, -1, equations.sumRule);
    for (int j = 0; j < terms.length; j++) {
      measureRow(n, j);
      Lanes.addProduct(n, rounding, rowTerms, size(n, eigenvalueResponse[j]));
      Lanes.addProduct(n, chargeRounding, rowTerms, size(n, chargeResponse[j]));
      Lanes.addProduct(n, leftRounding, rowTerms, size(n, normal[j]));
      // Reading a charge off its unknown, and γ off the charges, rounds too.
      double spin = sites.spin(j),
          shift = spin * Math.abs(equations.chargeShift(j)),
          level = 2 * Math.abs(sites.level(j));
      Lanes.combine(n, chargeRounding, 1, chargeRounding, spin, sizes[j][0], shift);
      Lanes.combine(
          n,
          rounding,
          1,
          rounding,
          level * spin,
          sizes[j][0],
          level * shift + 2 * sites.weight(j) * sites.casimir(j));
      Lanes.addMultiple(n, left, spin, equations.correction[j][0]);
      Row last = size(n, equations.correction[j][0]);
      Lanes.addMultiple(n, moved, Math.abs(eigenvalueWeights[j]), last);
      Lanes.addMultiple(n, chargeMoved, spin, last);
    }
  }

  /** Returns the sizes of a row, which hold until the next call. */
  private Row size(int n, Row row) {
    Lanes.size(n, size, row);
    return size;
  }

  /** Finds the sizes of the unknowns, of the sum rule's terms, and of the V_mjk (f^k − f^j). */
  private void measureUnknowns(int n) {
    Lanes.combine(n, drive, 1, size(n, equations.tau), 0, size, Math.abs(equations.twist()));
    Lanes.scale(n, sumTerms, sites.totalSpin(), drive);
    for (int j = 0; j < terms.length; j++) {
      for (int m = 0; m < terms[j].length; m++) {
        Lanes.size(n, sizes[j][m], equations.f[j][m][0]);
        Lanes.clear(n, terms[j][m]);
      }
      Lanes.addMultiple(n, sumTerms, sites.spin(j), sizes[j][0]);
      for (int k = 0; k < j; k++) {
        Lanes.distance(n, size, equations.values[0][j], equations.values[0][k]);
        addCouplingTerms(n, j, k);
        addCouplingTerms(n, k, j);
      }
    }
  }

  private void addCouplingTerms(int n, int j, int k) {
    for (int m = 0; m < terms[j].length; m++) {
      Lanes.addMultiple(
          n, terms[j][m], Math.abs(equations.jacobian.negatedCouplings[j][m][k]), size);
    }
  }

  /** Finds the size of all terms that cancel in a site's row. */
  private void measureRow(int n, int j) {
    Row[] f = sizes[j];
    Lanes.multiply(n, rowTerms, sumTerms, size(n, equations.jacobian.border[j]));
    Lanes.addProduct(n, terms[j][0], drive, drive);
    for (int m = 0; m < f.length; m++) {
      for (int i = 0; i <= m; i++) {
        double linear =
            i == 0
                ? 0
                : Math.abs(equations.couplingSum(j, m - i)) + sites.family().slope() * f.length;
        Lanes.combine(n, size, 0.5, f[m - i], 0, f[m - i], linear);
        Lanes.addProduct(n, terms[j][m], f[i], size);
      }
      Lanes.addProduct(n, rowTerms, terms[j][m], size(n, equations.jacobian.weights[j][m]));
    }
  }

  /** Returns whether the sites' equations are so near singular that rounding hides a breach. */
  boolean couldHideBreach(int lane) {
    double hidden = LEFT_OVER_MARGIN * DoubleArithmetic.EPSILON * leftRounding.re()[lane];
    return hidden > LEAST_BREACH * equations.jacobian.normal()[sites.size()].size(lane);
  }

  Solution read(int lane) {
    Row[] values = equations.values[0];
    Row charges = Row.of(values.length);
    for (int j = 0; j < values.length; j++) {
      double spin = sites.spin(j);
      charges.set(
          j,
          spin * (values[j].re()[lane] - equations.chargeShift(j)),
          spin * values[j].imaginary(lane));
    }
    double epsilon = DoubleArithmetic.EPSILON;
    // The factors are off by the first correction, and the last one by its product with that.
    double first = Math.sqrt(firstSquares[lane]), last = Math.sqrt(lastSquares[lane]);
    boolean solves =
        left.size(lane) <= LEFT_OVER_MARGIN * (epsilon + first * last) * leftRounding.re()[lane];
    double contraction = last < first ? 4 * last / first : 1;
    double remainder = Math.min(Math.min(1, contraction), WORST_CONDITION * first);
    double error =
        solves
            ? epsilon * rounding.re()[lane] + remainder * moved.re()[lane]
            : Double.POSITIVE_INFINITY;
    return new Solution(
        equations.eigenvalueTerm(lane, 0),
        error,
        error,
        charges,
        epsilon * chargeRounding.re()[lane] + remainder * chargeMoved.re()[lane]);
  }
}
