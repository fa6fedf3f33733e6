package gaudin.equations.charges;

import gaudin.equations.Determinant;
import gaudin.numerics.lanes.LaneLu;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * The {@link ChargeJacobian} in lanes. Lanes cannot each drop a row of their own. So u_j times the
 * sum rule is added to each site's row instead, where the border u points the way in which those
 * rows come nearest to cancelling. That leaves a square matrix as well conditioned as the tall one.
 */
final class ChargeLaneJacobian {
  /** −V_mjk at [j][m][k]. */
  final double[][][] negatedCouplings;

  /** Of each equation in its site's row. */
  final Row[][] weights;

  final Row[] border;

  /** The border for the next factorisation. It travels with its point. */
  final Row[] nextBorder;

  final LaneLu lu;

  private final Couplings<Complex> couplings;
  private final Sites sites;
  private final double[] spins;
  private final double borderSize;
  private final Row[] normal;
  private final Row[] minors;
  private final Row[] values;
  private final Row scratch;
  private final Row determinant;
  private final double[] logScales;
  private final double[] squares;
  private Row[][] point = new Row[0][];
  private int factoredLanes;
  private boolean minorsAreKnown;

  ChargeLaneJacobian(Couplings<Complex> couplings, int lanes, boolean real) {
    this.couplings = couplings;
    sites = couplings.sites;
    int size = sites.size();
    negatedCouplings = new double[size][][];
    weights = new Row[size][];
    spins = new double[size];
    for (int j = 0; j < size; j++) {
      List<Complex[]> rows = couplings.rows(j);
      negatedCouplings[j] = new double[rows.size()][size];
      for (int m = 0; m < rows.size(); m++) {
        for (int k = 0; k < size; k++) {
          negatedCouplings[j][m][k] = -rows.get(m)[k].real();
        }
      }
      weights[j] = Lanes.rows(rows.size(), lanes, real);
      Lanes.fill(lanes, weights[j][rows.size() - 1], couplings.rowScale(j));
      spins[j] = sites.spin(j);
    }
    borderSize = 0.3 / (Math.sqrt(size) * sites.largestSpin());
    border = Lanes.rows(size, lanes, real);
    nextBorder = Lanes.rows(size, lanes, real);
    normal = Lanes.rows(size + 1, lanes, real);
    minors = Lanes.rows(size + 1, lanes, real);
    determinant = Row.of(lanes, real);
    logScales = new double[lanes];
    squares = new double[lanes];
    values = new Row[size];
    scratch = Row.of(lanes, real);
    lu = new LaneLu(size, lanes, real);
  }

  /** Returns where the right side of order m goes: into the row of the unknown that it fixes. */
  static Row rightSide(Row[] site, int m) {
    return site[(m + 1) % site.length];
  }

  /** Gives the lanes that have no border a generic one. */
  void supplyBorders(int n, double[] known) {
    double size = borderSize / Math.sqrt(spins.length);
    for (int j = 0; j < spins.length; j++) {
      double x = 1 + 0.37 * (j * j % 7), y = 0.61 * (j * 5 % 3) - 0.47;
      Lanes.addWhereZero(n, nextBorder[j], known, (j % 2 == 0 ? size : -size) * x / 2, size * y);
    }
  }

  /** Takes the f by site and m. They may go on to change by a Newton correction. */
  void factor(int n, Row[][] at) {
    point = at;
    for (int j = 0; j < spins.length; j++) {
      Lanes.copy(n, border[j], nextBorder[j]);
      fillRow(n, j);
    }
    lu.factor(n);
    factoredLanes = n;
    minorsAreKnown = false;
  }

  private void fillRow(int n, int j) {
    Row[] weight = weights[j];
    int top = weight.length - 1;
    for (int i = top; i > 0; i--) {
      weighDerivatives(n, j, i, weight[i - 1]);
      Lanes.scale(n, weight[i - 1], 1.0 / (weight.length - i), weight[i - 1]);
    }
    double[][] negated = negatedCouplings[j];
    for (int k = 0; k < spins.length; k++) {
      double constant = top == 0 ? 0 : -negated[top][k] * weight[top].re()[0];
      Lanes.combine(n, lu.entry(j, k), spins[k], border[j], -negated[0][k], weight[0], constant);
      for (int m = 1; m < top; m++) {
        Lanes.addMultiple(n, lu.entry(j, k), -negated[m][k], weight[m]);
      }
    }
    weighDerivatives(n, j, 0, scratch);
    Lanes.addMultiple(n, lu.entry(j, j), 1, scratch);
  }

  /** Writes the weighted sum of the derivatives of a site's equations by its own f_i. */
  private void weighDerivatives(int n, int j, int i, Row out) {
    Lanes.clear(n, out);
    for (int m = i; m < weights[j].length; m++) {
      Lanes.addProduct(n, out, weights[j][m], point[j][m - i]);
      Lanes.addMultiple(n, out, couplings.linear(j, m, i).real(), weights[j][m]);
    }
  }

  /** Turns right sides, each in its {@link #rightSide}, into the changes of the unknowns. */
  void solve(int n, Row[][] change, Row sumRule) {
    for (int j = 0; j < spins.length; j++) {
      Row[] site = change[j];
      values[j] = site[0];
      Lanes.multiply(n, site[0], site[0], weights[j][site.length - 1]);
      for (int m = 0; m + 1 < site.length; m++) {
        Lanes.addProduct(n, site[0], weights[j][m], site[m + 1]);
      }
      Lanes.addProduct(n, site[0], border[j], sumRule);
    }
    lu.solve(n, values);
    for (int j = 0; j < spins.length; j++) {
      substitute(n, j, change[j]);
    }
  }

  private void substitute(int n, int j, Row[] site) {
    for (int m = 0; m + 1 < site.length; m++) {
      Row out = site[m + 1];
      Lanes.addDifferences(n, out, negatedCouplings[j][m], values, j);
      Lanes.subtractConvolution(n, out, site, point[j], 0, m + 1, m);
      for (int i = 1; i <= m; i++) {
        Lanes.addMultiple(n, out, -couplings.linear(j, m, i).real(), site[i]);
      }
      Lanes.scale(n, out, 1.0 / (m + 1 - site.length), out);
    }
  }

  /** Returns the weights z of the sites' rows. With z · u − 1 for the sum rule, the rows cancel. */
  Row[] normal() {
    findMinors();
    return normal;
  }

  /** Returns a lane's minors, which do not depend on its border. */
  Determinant determinant(int lane) {
    findMinors();
    double[] re = new double[minors.length], im = new double[minors.length];
    double square = 0;
    for (int j = 0; j < minors.length; j++) {
      double p = minors[j].re()[lane], q = minors[j].imaginary(lane);
      re[j] = p;
      im[j] = q;
      square += p * p + q * q;
    }
    return new Determinant(new Row(re, im), square, logScales[lane]);
  }

  /** Finds the normal and the minors, and aims the next borders on the way. */
  void findMinors() {
    if (minorsAreKnown) {
      return;
    }
    minorsAreKnown = true;
    int n = factoredLanes;
    lu.solveTransposed(n, spins, normal);
    Row last = normal[spins.length];
    Lanes.fill(n, last, -1);
    Lanes.fill(n, determinant, 1);
    Arrays.fill(squares, 0, n, 0);
    Arrays.fill(logScales, 0, n, 0);
    for (int j = 0; j < spins.length; j++) {
      Lanes.addProduct(n, last, normal[j], border[j]);
      Lanes.addSquare(n, squares, normal[j]);
      Lanes.multiply(n, determinant, determinant, lu.entry(j, j));
      keepInRange(n);
    }
    Lanes.invert(n, determinant);
    for (int lane = 0; lane < n; lane++) {
      double p = last.re()[lane], q = last.imaginary(lane);
      double scale = -borderSize / Math.sqrt(squares[lane] * (p * p + q * q + 1e-200));
      scratch.set(lane, scale * (p + 1e-100), -scale * q);
    }
    for (int j = 0; j < spins.length; j++) {
      Lanes.multiply(n, nextBorder[j], normal[j], scratch);
      Lanes.conjugate(n, nextBorder[j]);
    }
    for (int j = 0; j < minors.length; j++) {
      Lanes.multiply(n, minors[j], normal[j], determinant);
    }
  }

  private void keepInRange(int n) {
    for (int lane = 0; lane < n; lane++) {
      double size = determinant.size(lane);
      if (!(size > 1e-50 && size < 1e50)) {
        determinant.set(lane, determinant.get(lane).divide(size));
        logScales[lane] -= Math.log(size);
      }
    }
  }
}
