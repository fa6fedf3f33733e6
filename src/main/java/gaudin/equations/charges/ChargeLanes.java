package gaudin.equations.charges;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.Determinant;
import gaudin.equations.LaneEquations;
import gaudin.equations.StatePoint;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sector;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The equations of a {@link ChargePoint} for many states at once: complex, or real if τ is. */
public final class ChargeLanes implements LaneEquations {
  final Sector sector;
  final Sites sites;
  final Couplings<Complex> couplings;
  final Row tau;
  final ChargeLaneJacobian jacobian;

  /** By site, then by m, then by order of the series. Order 0 is the point. */
  final Row[][][] f;

  /** The f_0 of all sites, by order. */
  final Row[][] values;

  /** Newton's last correction, by site and m. */
  final Row[][] correction;

  /** Minus the residual of the sum rule. */
  final Row sumRule;

  private final int order;
  private final boolean real;

  /** Zero in a lane of which only the f_0 are known yet. */
  private final double[] complete;

  /** 1 over the squared distance between states. */
  private final double[] closeness;

  private final double[][] columns;
  private final int keptColumns;
  private final Row[][][] termsByOrder;
  private final Row[] laneTerms;
  private final Row drive;
  private final Row scratch;
  private @Nullable ChargeReadings readings;

  public ChargeLanes(Sector sector, boolean real, int order, int lanes) {
    this.sector = sector;
    this.real = real;
    this.order = order;
    sites = sector.sites();
    int size = sites.size();
    couplings = new Couplings<>(new DoubleArithmetic(), sites);
    jacobian = new ChargeLaneJacobian(couplings, lanes, real);
    tau = Row.of(lanes, real);
    f = new Row[size][][];
    values = new Row[order + 1][size];
    termsByOrder = new Row[order + 1][size][];
    correction = new Row[size][];
    for (int j = 0; j < size; j++) {
      correction[j] = Lanes.rows(sites.capacity(j), lanes, real);
      f[j] = new Row[sites.capacity(j)][order + 1];
      for (int k = 0; k <= order; k++) {
        termsByOrder[k][j] = Lanes.rows(sites.capacity(j), lanes, real);
        values[k][j] = termsByOrder[k][j][0];
        for (int m = 0; m < f[j].length; m++) {
          f[j][m][k] = termsByOrder[k][j][m];
        }
      }
    }
    sumRule = Row.of(lanes, real);
    drive = Row.of(lanes, real);
    scratch = Row.of(lanes, real);
    complete = new double[lanes];
    closeness = new double[lanes];
    laneTerms = Lanes.rows(order + 1, size);
    keptColumns = real ? size : 2 * size;
    columns = collectColumns();
  }

  private double[][] collectColumns() {
    List<Row> rows = new ArrayList<>(List.of(values[0]));
    for (Row[] site : termsByOrder[0]) {
      rows.addAll(List.of(site).subList(1, site.length));
    }
    rows.addAll(List.of(jacobian.nextBorder));
    List<double[]> all = new ArrayList<>();
    for (Row row : rows) {
      all.addAll(real ? List.of(row.re()) : List.of(row.re(), row.im()));
    }
    all.add(complete);
    return all.toArray(new double[0][]);
  }

  @Override
  public boolean isReal() {
    return real;
  }

  @Override
  public double[][] columns() {
    return columns;
  }

  @Override
  public int keptColumns() {
    return keptColumns;
  }

  /** Returns Σ_k V_mjk. */
  double couplingSum(int j, int m) {
    return couplings.sums[couplings.starts[j] + m].real();
  }

  /** Returns f_j − q_j / (g s_j). */
  double chargeShift(int j) {
    return sites.family().slope() * sites.spin(j) + couplingSum(j, 0);
  }

  @Override
  public double[] guess(int[] occupations, Complex at) {
    double[] guess = new double[keptColumns];
    for (int j = 0, column = 0; j < occupations.length; j++) {
      double share = occupations[j] / sites.spin(j) - 1;
      guess[column++] =
          share * at.real() + sites.chargeSlope(j, occupations) / sites.spin(j) + chargeShift(j);
      if (!real) {
        guess[column++] = share * at.imag();
      }
    }
    return guess;
  }

  @Override
  public void setTau(int lane, double re, double im) {
    tau.set(lane, re, im);
    double distance = sites.chargeScale() + Math.abs(re) + Math.abs(im);
    closeness[lane] = 1 / (distance * distance);
  }

  /** Returns 2 d M. */
  double twist() {
    return 2 * sites.family().slope() * sector.sz();
  }

  @Override
  public void linearize(int n, boolean forSeries) {
    evaluate(n);
    jacobian.factor(n, termsByOrder[0]);
  }

  /** Writes minus the residuals, as the right sides of a correction. */
  void evaluate(int n) {
    boolean incomplete = false;
    for (int lane = 0; lane < n; lane++) {
      incomplete |= complete[lane] == 0;
    }
    Lanes.combine(n, scratch, 1, tau, 0, tau, twist());
    Lanes.multiply(n, drive, scratch, scratch);
    double constant = sites.family().sumRule(sector.sz(), sites.totalSpin());
    Lanes.combine(n, sumRule, sector.sz(), tau, 0, tau, constant);
    for (int j = 0; j < f.length; j++) {
      for (int m = 0; m < f[j].length; m++) {
        residual(n, j, m, incomplete);
      }
      Lanes.addMultiple(n, sumRule, -sites.spin(j), values[0][j]);
    }
    if (incomplete) {
      jacobian.supplyBorders(n, complete);
      Arrays.fill(complete, 0, n, 1);
    }
  }

  @Override
  public void correct(int n, double[] squaredSizes) {
    jacobian.solve(n, correction, sumRule);
    for (int j = 0; j < f.length; j++) {
      for (int m = 0; m < f[j].length; m++) {
        Lanes.addMultiple(n, f[j][m][0], 1, correction[j][m]);
      }
    }
    squaredCorrections(n, squaredSizes);
  }

  /** Writes the squared sizes of the last correction. */
  void squaredCorrections(int n, double[] out) {
    Arrays.fill(out, 0, n, 0);
    for (Row[] site : correction) {
      Lanes.addSquare(n, out, site[0]);
    }
    relate(n, out);
  }

  private void relate(int n, double[] squares) {
    for (int lane = 0; lane < n; lane++) {
      squares[lane] *= closeness[lane];
    }
  }

  /** Writes minus one residual. A lane that lacks the next f_m gets it from this equation. */
  private void residual(int n, int j, int m, boolean incomplete) {
    Row[] point = termsByOrder[0][j];
    Row out = ChargeLaneJacobian.rightSide(correction[j], m);
    Lanes.scale(n, out, m == 0 ? 0.5 : 0, drive);
    subtractHalfSquare(n, out, point, m);
    Lanes.addDifferences(n, out, jacobian.negatedCouplings[j][m], values[0], j);
    for (int i = 1; i <= m; i++) {
      Lanes.addMultiple(n, out, -couplings.linear(j, m, i).real(), point[i]);
    }
    int left = point.length - m - 1;
    if (left > 0) {
      if (incomplete) {
        Lanes.addWhereZero(n, point[m + 1], complete, -1.0 / left, out);
      }
      Lanes.addMultiple(n, out, left, point[m + 1]);
    }
  }

  /** Sets out −= (a ∗ a)_m / 2. */
  private void subtractHalfSquare(int n, Row out, Row[] a, int m) {
    Lanes.subtractConvolution(n, out, a, a, 0, (m + 1) / 2, m);
    if (m % 2 == 0) {
      Lanes.scale(n, scratch, 0.5, a[m / 2]);
      Lanes.subtractProduct(n, out, scratch, a[m / 2]);
    }
  }

  @Override
  public Determinant determinant(int lane) {
    return jacobian.determinant(lane);
  }

  @Override
  public void expand(int n) {
    // The next step needs its borders, even if nobody asks for a determinant.
    jacobian.findMinors();
    double weight = 1;
    for (int k = 1; k <= order; k++) {
      weight /= -k;
      Lanes.combine(n, drive, weight * (1 << (k - 1)), tau, 0, tau, weight * twist());
      Lanes.multiply(n, drive, drive, tau);
      Lanes.scale(n, sumRule, weight * sector.sz(), tau);
      for (int j = 0; j < f.length; j++) {
        knownTerms(n, j, k);
      }
      jacobian.solve(n, termsByOrder[k], sumRule);
    }
  }

  /** Writes minus the part of order k that the lower orders give. */
  private void knownTerms(int n, int j, int k) {
    for (int m = 0; m < f[j].length; m++) {
      Row out = ChargeLaneJacobian.rightSide(termsByOrder[k][j], m);
      if (m == 0) {
        Lanes.copy(n, out, drive);
      } else {
        Lanes.clear(n, out);
      }
      for (int i = 0; i <= m; i++) {
        Lanes.subtractConvolution(n, out, f[j][i], f[j][m - i], 1, (k + 1) / 2, k);
      }
      if (k % 2 == 0) {
        subtractHalfSquare(n, out, termsByOrder[k / 2][j], m);
      }
    }
  }

  @Override
  public void squaredSize(int n, int k, double[] out) {
    Arrays.fill(out, 0, n, 0);
    for (Row term : values[k]) {
      Lanes.addSquare(n, out, term);
    }
    relate(n, out);
  }

  @Override
  public Row[] scaledTerms(int lane) {
    double scale = Math.sqrt(closeness[lane]);
    for (int k = 1; k <= order; k++) {
      for (int j = 0; j < f.length; j++) {
        laneTerms[k].set(j, scale * values[k][j].re()[lane], scale * values[k][j].imaginary(lane));
      }
    }
    return laneTerms;
  }

  /** Returns one order of γ / g. */
  Complex eigenvalueTerm(int lane, int k) {
    double re = k == 0 ? sites.family().chargeShift(sector.sz()) : 0, im = 0;
    for (int j = 0; j < f.length; j++) {
      double weight = sites.spin(j) * sites.level(j), value = values[k][j].re()[lane];
      re +=
          k > 0
              ? weight * value
              : weight * (value - chargeShift(j)) - sites.weight(j) * sites.casimir(j);
      im += weight * values[k][j].imaginary(lane);
    }
    return ofCartesian(re, im);
  }

  @Override
  public Row excessSeries(int lane) {
    Row series = Row.of(order + 1);
    for (int k = 0; k <= order; k++) {
      series.set(k, eigenvalueTerm(lane, k));
    }
    return sites.family().excessSeries(series, tau.get(lane), sector.sz());
  }

  @Override
  public void advance(int n, Row[] weights) {
    for (Row[][] site : f) {
      for (Row[] series : site) {
        Lanes.clear(n, scratch);
        Lanes.subtractDot(n, scratch, weights, series, 1, order + 1);
        Lanes.addMultiple(n, series[0], -1, scratch);
      }
    }
  }

  @Override
  public IntFunction<Solution> read(int n) {
    ChargeReadings known = readings != null ? readings : new ChargeReadings(this, complete.length);
    readings = known;
    known.prepare(n);
    return known::read;
  }

  /** False solutions cross the paths on the real axis, and pass by those off it. */
  @Override
  public boolean mayBeFalse(int lane) {
    return real && (readings == null || readings.couldHideBreach(lane));
  }

  @Override
  public StatePoint<Complex> point(int lane) {
    Complex[] point =
        Arrays.stream(f)
            .flatMap(Arrays::stream)
            .map(row -> row[0].get(lane))
            .toArray(Complex[]::new);
    return new ChargePoint<>(couplings, sector, tau.get(lane), point);
  }
}
