package gaudin.equations.rapidities;

import gaudin.equations.Determinant;
import gaudin.equations.LaneEquations;
import gaudin.equations.StatePoint;
import gaudin.numerics.lanes.LaneKernels;
import gaudin.numerics.lanes.LaneLdl;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sector;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a {@link BethePoint} for many states at once. Levels are divided by a power of
 * two, {@link #unit}, which keeps high powers of the distances in range.
 */
public final class BetheLanes implements LaneEquations {
  final int count;
  final double unit;
  final double[] levels;
  final Sector sector;
  final Row tau;
  private final int order;
  private final Sites sites;
  private final double[][] columns;
  private final Row[] laneTerms;
  private @Nullable BetheReadings readings;

  /** The leading real part of each rapidity; {@link #rest} holds what is left of it. */
  final double[][] lead;

  final Row[] rest;

  /** The part of κ that depends on g: −τ / 2. */
  private final Row drive;

  /** By order from 1, and then by rapidity. */
  final Row[][] moves;

  final Row[] correction;

  /** Σ 1 / distance² over each rapidity's neighbours: the weight of its moves in any norm. */
  final double[][] crowding;

  final LaneLdl jacobian;

  /** By order: the unit over W(v). */
  final Row[][] inverses;

  final Row kappa;

  /** −Σ_j s_j / (v − ω_j)^(n + 1) at [a][n]. */
  private final Row[][] poleSums;

  /** Order k of the n-th power of a rapidity's move, at [a][n][k]. */
  private final Row[][][] powers;

  /** The series of 1 / (v_a − v_b) at [a][b], for b < a; and the square of its first term. */
  private final Row[][][] pairs;

  private final Row[][] pairSquares;

  /** The series of v_b − v_a at [a][b], from order 1. */
  private final Row[][][] pairMoves;

  private final double constant;

  /** −Σ s ω. */
  private final DD levelSum;

  private final Row inverse;
  private final Row scratch;
  private final double[] gaps;
  private final double[] squares;

  public BetheLanes(Sector sector, int order, int lanes) {
    this.sector = sector;
    this.order = order;
    sites = sector.sites();
    count = sector.excitations();
    constant = sites.family().twist(sector.sz());
    tau = Row.of(lanes);
    laneTerms = Lanes.rows(order + 1, count);
    unit = unit(sites);
    levels = new double[sites.size()];
    Arrays.setAll(levels, j -> sites.level(j) / unit);
    DD sum = DD.ZERO;
    for (int j = 0; j < levels.length; j++) {
      sum = sum.add(DD.ofProduct(-sites.spin(j), levels[j]));
    }
    levelSum = sum;
    lead = new double[count][lanes];
    rest = Lanes.rows(count, lanes);
    drive = Row.of(lanes);
    kappa = Row.of(lanes);
    moves = Lanes.grid(order + 1, count, lanes);
    correction = moves[0];
    crowding = new double[count][lanes];
    jacobian = new LaneLdl(count, lanes);
    inverses = Lanes.grid(order, count, lanes);
    poleSums = Lanes.grid(count, order + 1, lanes);
    powers = new Row[count][order + 1][order + 1];
    pairs = new Row[count][][];
    pairSquares = new Row[count][];
    pairMoves = new Row[count][][];
    for (int a = 0; a < count; a++) {
      pairs[a] = Lanes.grid(a, order, lanes);
      pairSquares[a] = Lanes.rows(a, lanes);
      pairMoves[a] = Lanes.grid(a, order - 1, lanes);
      for (int k = 1; k <= order; k++) {
        for (int n = 1; n <= k; n++) {
          powers[a][n][k] = n == 1 ? moves[k][a] : Row.of(lanes);
        }
      }
    }
    inverse = Row.of(lanes);
    scratch = Row.of(lanes);
    gaps = new double[lanes];
    squares = new double[lanes];
    columns = new double[3 * count][];
    for (int a = 0; a < count; a++) {
      columns[3 * a] = lead[a];
      columns[3 * a + 1] = rest[a].re();
      columns[3 * a + 2] = rest[a].im();
    }
  }

  private static double unit(Sites sites) {
    int sum = 0;
    for (int j = 0; j < sites.size(); j++) {
      double other = sites.level((j + 1) % sites.size());
      sum += Math.getExponent(sites.family().hasPole() ? sites.level(j) : sites.level(j) - other);
    }
    return Math.scalb(1.0, sum / sites.size());
  }

  @Override
  public boolean isReal() {
    return false;
  }

  @Override
  public double[][] columns() {
    return columns;
  }

  @Override
  public int keptColumns() {
    return columns.length;
  }

  @Override
  public double[] guess(int[] occupations, Complex at) {
    StartRoots start = StartRoots.of(sites, occupations, at);
    return columnsOf(start.levels(), start.offsets(), unit);
  }

  @Override
  public void setTau(int lane, double re, double im) {
    tau.set(lane, re, im);
    drive.set(lane, -0.5 * re, -0.5 * im);
    kappa.set(lane, constant - 0.5 * re, -0.5 * im);
  }

  @Override
  public StatePoint<Complex> point(int lane) {
    double[] leads = new double[count];
    Complex[] rests = new Complex[count];
    for (int a = 0; a < count; a++) {
      leads[a] = unit * lead[a][lane];
      rests[a] = rest[a].get(lane).multiply(unit);
    }
    Arithmetic.Points<Complex> roots = new Arithmetic.Points<>(leads, rests);
    return new BethePoint<>(
        new DoubleArithmetic(), sector, tau.get(lane), roots, BethePoint.Solver.DENSE);
  }

  /** Returns the columns that hold a state that was followed individually. */
  public static double[] columnsOf(BethePoint<?> state) {
    Arithmetic.Points<Complex> roots = state.in(new DoubleArithmetic(), Complex.ONE).roots();
    return columnsOf(roots.lead(), Row.of(roots.rest()), unit(state.sector().sites()));
  }

  private static double[] columnsOf(double[] leads, Row rests, double unit) {
    double[] columns = new double[3 * leads.length];
    for (int a = 0; a < leads.length; a++) {
      columns[3 * a] = leads[a] / unit;
      columns[3 * a + 1] = rests.re()[a] / unit;
      columns[3 * a + 2] = rests.im()[a] / unit;
    }
    return columns;
  }

  @Override
  public IntFunction<Solution> read(int n) {
    BetheReadings known = readings != null ? readings : new BetheReadings(this, gaps.length);
    readings = known;
    known.prepare(n);
    return known::read;
  }

  @Override
  public Row[] scaledTerms(int lane) {
    for (int a = 0; a < count; a++) {
      double scale = Math.sqrt(crowding[a][lane]);
      for (int k = 1; k <= order; k++) {
        laneTerms[k].set(a, scale * moves[k][a].re()[lane], scale * moves[k][a].im()[lane]);
      }
    }
    return laneTerms;
  }

  @Override
  public void linearize(int n, boolean forSeries) {
    for (int a = 0; a < count; a++) {
      measurePoles(n, a, forSeries ? order : 1);
      for (int b = 0; b < a; b++) {
        measurePair(n, a, b);
      }
    }
    jacobian.factor(n);
  }

  @Override
  public void correct(int n, double[] squaredSizes) {
    jacobian.solve(n, correction);
    for (int a = 0; a < count; a++) {
      move(n, a, correction[a]);
    }
    squaredSize(n, correction, squaredSizes);
  }

  /** Writes 1 / (v_a − pole), and adds its squared modulus to a sum. */
  void inverseDistance(int n, int a, double pole, Row out, double[] sum) {
    LaneKernels.invertOffset(n, out, lead[a], pole, rest[a], sum);
  }

  private void measurePoles(int n, int a, int highest) {
    Row[] sums = poleSums[a];
    Arrays.fill(crowding[a], 0, n, 0);
    for (int k = 0; k <= highest; k++) {
      Lanes.clear(n, sums[k]);
    }
    for (int j = 0; j < levels.length; j++) {
      inverseDistance(n, a, levels[j], inverse, crowding[a]);
      LaneKernels.startPowers(n, scratch, -sites.spin(j), inverse, sums[0]);
      for (int k = 1; k <= highest; k++) {
        LaneKernels.nextPower(n, scratch, inverse, sums[k]);
      }
    }
    Lanes.copy(n, jacobian.entry(a, a), sums[1]);
    if (sites.family().hasPole()) {
      inverseDistance(n, a, 0, inverses[0][a], crowding[a]);
      Lanes.multiply(n, correction[a], kappa, inverses[0][a]);
      Lanes.addProduct(n, jacobian.entry(a, a), correction[a], inverses[0][a]);
    } else {
      Arrays.fill(inverses[0][a].re(), 0, n, unit / sites.family().offset());
      Lanes.multiply(n, correction[a], kappa, inverses[0][a]);
    }
    Lanes.addMultiple(n, correction[a], 1, sums[0]);
  }

  private void measurePair(int n, int a, int b) {
    Row value = pairs[a][b][0], square = pairSquares[a][b];
    LaneKernels.difference(n, gaps, lead[a], lead[b]);
    LaneKernels.difference(n, scratch, rest[a], rest[b]);
    Arrays.fill(squares, 0, n, 0);
    LaneKernels.invertOffset(n, value, gaps, 0, scratch, squares);
    LaneKernels.share(n, squares, crowding[a], 1, crowding[b]);
    share(n, value, correction[a], -1, correction[b]);
    Lanes.multiply(n, square, value, value);
    share(n, square, jacobian.entry(a, a), 1, jacobian.entry(b, b));
    Lanes.scale(n, jacobian.entry(a, b), -1, square);
  }

  private static void share(int n, Row value, Row first, double sign, Row second) {
    LaneKernels.share(n, value.re(), first.re(), sign, second.re());
    LaneKernels.share(n, value.im(), first.im(), sign, second.im());
  }

  private void move(int n, int a, Row by) {
    Lanes.addMultiple(n, rest[a], 1, by);
    LaneKernels.carry(n, lead[a], rest[a].re());
  }

  @Override
  public void expand(int n) {
    for (int k = 1; k <= order; k++) {
      for (int a = 0; a < count; a++) {
        knownFromPoles(n, a, k);
        for (int b = 0; b < a && k > 1; b++) {
          knownFromPair(n, a, b, k);
        }
      }
      jacobian.solve(n, moves[k]);
      for (int a = 0; a < count && k < order; a++) {
        complete(n, a, k);
      }
    }
  }

  /** Starts order k of a rapidity's equation with what the levels and the origin give it. */
  private void knownFromPoles(int n, int a, int k) {
    Row known = moves[k][a];
    Row[][] power = powers[a];
    Lanes.clear(n, scratch);
    double weight = 1;
    for (int i = 1; i <= k; i++) {
      weight /= -i;
      Lanes.addMultiple(n, scratch, weight, inverses[k - i][a]);
    }
    Lanes.multiply(n, known, drive, scratch);
    if (sites.family().hasPole()) {
      Row own = k < order ? inverses[k][a] : inverse;
      Lanes.clear(n, own);
      for (int i = 1; i < k; i++) {
        Lanes.subtractProduct(n, own, moves[i][a], inverses[k - i][a]);
      }
      Lanes.multiply(n, own, own, inverses[0][a]);
      Lanes.addProduct(n, known, kappa, own);
    }
    for (int p = 2; p <= k; p++) {
      Lanes.multiply(n, power[p][k], moves[1][a], power[p - 1][k - 1]);
      for (int i = 2; i <= k - p + 1; i++) {
        Lanes.addProduct(n, power[p][k], moves[i][a], power[p - 1][k - i]);
      }
      if (p % 2 == 0) {
        Lanes.addProduct(n, known, poleSums[a][p], power[p][k]);
      } else {
        Lanes.subtractProduct(n, known, poleSums[a][p], power[p][k]);
      }
    }
  }

  private void knownFromPair(int n, int a, int b, int k) {
    Row[] series = pairs[a][b];
    Row term = k < order ? series[k] : scratch;
    Row[] change = pairMoves[a][b];
    Lanes.multiply(n, term, change[0], series[k - 1]);
    for (int i = 2; i < k; i++) {
      Lanes.addProduct(n, term, change[i - 1], series[k - i]);
    }
    Lanes.multiply(n, term, term, series[0]);
    share(n, term, moves[k][a], -1, moves[k][b]);
  }

  /** Adds to order k of each reciprocal the part that is linear in the moves just found. */
  private void complete(int n, int a, int k) {
    if (sites.family().hasPole()) {
      Lanes.multiply(n, scratch, inverses[0][a], inverses[0][a]);
      Lanes.subtractProduct(n, inverses[k][a], scratch, moves[k][a]);
    }
    for (int b = 0; b < a; b++) {
      Row change = pairMoves[a][b][k - 1];
      LaneKernels.difference(n, change, moves[k][b], moves[k][a]);
      if (k == 1) {
        Lanes.multiply(n, pairs[a][b][1], change, pairSquares[a][b]);
      } else {
        Lanes.addProduct(n, pairs[a][b][k], change, pairSquares[a][b]);
      }
    }
  }

  @Override
  public void advance(int n, Row[] weights) {
    for (int a = 0; a < count; a++) {
      Lanes.multiply(n, scratch, weights[order], moves[order][a]);
      for (int k = order - 1; k > 0; k--) {
        Lanes.addProduct(n, scratch, weights[k], moves[k][a]);
      }
      move(n, a, scratch);
    }
  }

  @Override
  public void squaredSize(int n, int k, double[] out) {
    squaredSize(n, moves[k], out);
  }

  /** Writes the squared size of a move of all rapidities, as a share of their distances. */
  void squaredSize(int n, Row[] move, double[] out) {
    Arrays.fill(out, 0, n, 0);
    for (int a = 0; a < count; a++) {
      LaneKernels.addWeightedSquare(n, out, crowding[a], move[a]);
    }
  }

  /** Returns Re (Σv − Σsω) of one lane. The terms may cancel, so what each sum drops is carried. */
  double realExcess(int lane) {
    double sum = levelSum.hi(), carried = levelSum.lo();
    for (int a = 0; a < count; a++) {
      double term = lead[a][lane], next = sum + term, taken = next - sum;
      carried += (sum - (next - taken)) + (term - taken) + rest[a].re()[lane];
      sum = next;
    }
    return unit * (sum + carried);
  }

  @Override
  public Row excessSeries(int lane) {
    Row series = Row.of(order + 1);
    for (int k = 0; k <= order; k++) {
      Row[] terms = k == 0 ? rest : moves[k];
      double re = 0, im = 0;
      for (Row term : terms) {
        re += term.re()[lane];
        im += term.im()[lane];
      }
      series.set(k, k == 0 ? realExcess(lane) : unit * re, unit * im);
    }
    return series;
  }

  /** The size is that of the scaled Jacobian, and means little. */
  @Override
  public Determinant determinant(int lane) {
    double re = 1, im = 0;
    for (int a = 0; a < count; a++) {
      Row pivot = jacobian.inversePivot(a);
      double p = crowding[a][lane] * pivot.re()[lane], q = -crowding[a][lane] * pivot.im()[lane];
      double next = re * p - im * q;
      im = re * q + im * p;
      re = next;
    }
    return new Determinant(new Row(new double[] {re}, new double[] {im}), re * re + im * im, 0);
  }
}
