package gaudin.tracking.scalar;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.BetheEquations;
import gaudin.equations.Corrector;
import gaudin.equations.StartRoots;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/**
 * A state given by its rapidities. Off the Hermitian axis they seldom collide, and they stay well
 * conditioned where the eigenvalue-based equations do not: at close levels and at large L.
 */
public final class RapidityPoint implements PathPoint {
  private static final int ORDER = 12;

  private final Sites sites;
  private final Complex g;
  private final int[] anchors;
  private final Row offsets;
  private final double phase;

  /** Takes over the arrays. */
  public RapidityPoint(Sites sites, Complex g, int[] anchors, Row offsets, double phase) {
    this.sites = sites;
    this.g = g;
    this.anchors = anchors;
    this.offsets = offsets;
    this.phase = phase;
  }

  static @Nullable RapidityPoint start(Sites sites, int[] occupations, Complex g) {
    RapidityPoint guess = guess(sites, occupations, g);
    return corrected(sites, g, guess.anchors, guess.offsets, 1, Corrector.START_SETTLED);
  }

  /** Returns the rapidities to first order in g, not yet corrected. */
  static RapidityPoint guess(Sites sites, int[] occupations, Complex g) {
    int[] anchors = new int[Arrays.stream(occupations).sum()];
    Row offsets = Row.of(anchors.length);
    int a = 0;
    for (int j = 0; j < sites.size(); j++) {
      for (Complex offset : StartRoots.offsets(occupations[j], sites.capacity(j), g)) {
        anchors[a] = j;
        offsets.set(a++, offset.multiply(sites.weight(j)));
      }
    }
    return new RapidityPoint(sites, g, anchors, offsets, Double.NaN);
  }

  private static @Nullable RapidityPoint corrected(
      Sites sites, Complex g, int[] anchors, Row offsets, double firstLimit, double settled) {
    BetheEquations equations = new BetheEquations(sites, g, anchors, offsets);
    return anchors.length == 0 || equations.converge(firstLimit, settled)
        ? new RapidityPoint(sites, g, anchors, offsets, equations.phase())
        : null;
  }

  @Override
  public Complex coupling() {
    return g;
  }

  @Override
  public double phase() {
    return phase;
  }

  @Override
  public <T> Precise<T> in(Arithmetic<T> math) {
    T[] precise = math.zeros(count());
    Arrays.setAll(precise, a -> math.of(offsets.get(a)));
    return new PrecisePoint<>(math, sites, g, anchors, precise, phase).polished();
  }

  public int count() {
    return anchors.length;
  }

  /** Returns the pole from which each rapidity is measured. The array is shared. */
  public int[] anchors() {
    return anchors;
  }

  /** Returns the rapidities less their anchors. The arrays are shared. */
  public Row offsets() {
    return offsets;
  }

  public List<Complex> rapidities() {
    return IntStream.range(0, count()).mapToObj(a -> distance(a, sites.size())).toList();
  }

  /** Returns v_a − ω_j, to full relative precision. */
  public Complex distance(int a, int site) {
    return offsets
        .get(a)
        .add(BetheEquations.pole(sites, anchors[a]) - BetheEquations.pole(sites, site));
  }

  /** Returns the largest residual of the Bethe equations. */
  public double residual() {
    return new BetheEquations(sites, g, anchors, offsets).residual();
  }

  @Override
  public Expansion expand(double unit) {
    Row[] moves = Lanes.rows(ORDER + 1, count());
    Row[] terms = Lanes.rows(ORDER + 1, count());
    if (count() > 0) {
      BetheEquations equations = new BetheEquations(sites, g, anchors, offsets);
      equations.linearize();
      moves = equations.taylor(ORDER, unit);
      double[] inverseScales = new double[count()];
      Arrays.setAll(inverseScales, a -> 1 / equations.scale(a));
      for (int k = 1; k <= ORDER; k++) {
        Lanes.scale(count(), terms[k], inverseScales, moves[k]);
      }
    }
    Row[] series = moves;
    return new Expansion(
        unit, terms, (weights, next, settled) -> stepTo(series, weights, next, settled));
  }

  @Override
  public Row excessSeries(int order) {
    BetheEquations equations = new BetheEquations(sites, g, anchors, offsets);
    equations.linearize();
    Row[] moves = equations.taylor(order, 1);
    Row series = Row.of(order + 1);
    series.set(0, excess(offsets));
    for (int k = 1; k <= order; k++) {
      series.set(k, Arrays.stream(moves[k].re()).sum(), Arrays.stream(moves[k].im()).sum());
    }
    return series;
  }

  /** Returns Σv − Σω. */
  private Complex excess(Row polished) {
    Sum real = Sum.of(polished.re());
    for (int anchor : anchors) {
      real.add(BetheEquations.pole(sites, anchor));
    }
    for (int j = 0; j < sites.size(); j++) {
      real.addProduct(-sites.spin(j), sites.level(j));
    }
    return ofCartesian(real.getAsDouble(), Sum.of(polished.im()).getAsDouble());
  }

  private @Nullable PathPoint stepTo(Row[] moves, Row weights, Complex next, double settled) {
    Row predicted = offsets.copy();
    for (int k = 1; k <= ORDER; k++) {
      Lanes.addMultiple(count(), predicted, weights.re()[k], weights.im()[k], moves[k]);
    }
    int[] nearest = new int[count()];
    for (int a = 0; a < count(); a++) {
      double anchor = BetheEquations.pole(sites, anchors[a]);
      nearest[a] = BetheEquations.nearestPole(sites, anchor, predicted.re()[a]);
      predicted.re()[a] += anchor - BetheEquations.pole(sites, nearest[a]);
    }
    return corrected(sites, next, nearest, predicted, Corrector.STEP_LIMIT, settled);
  }

  @Override
  public RapidityPoint polished() {
    Row polished = offsets.copy();
    return new RapidityPoint(sites, g, anchors, polished, polish(polished).phase());
  }

  /** Jumps to a nearby exceptional point, where Newton's method only halves its error each time. */
  public RapidityPoint forcedTo(Complex target) {
    Row forced = offsets.copy();
    BetheEquations equations = new BetheEquations(sites, target, anchors, forced);
    for (double last = 1, size = 0.5; size < last && size > 1e-8; ) {
      equations.linearize();
      last = size;
      size = equations.iterate();
    }
    return new RapidityPoint(sites, target, anchors, forced, Double.NaN);
  }

  private BetheEquations polish(Row polished) {
    BetheEquations equations = new BetheEquations(sites, g, anchors, polished);
    if (count() > 0) {
      equations.linearize();
      equations.iterate();
      equations.iterate();
    }
    return equations;
  }

  @Override
  public Solution read() {
    Row polished = offsets.copy();
    BetheEquations equations = polish(polished);
    List<Row> doubts = new ArrayList<>(List.of(equations.correction()));
    SplittableRandom random = new SplittableRandom(1);
    for (int probe = 0; probe < Corrector.PROBES && count() > 0; probe++) {
      doubts.add(equations.roundingProbe(random));
    }
    Complex[] charges = new Complex[sites.size()];
    double chargeError = 0;
    for (int j = 0; j < charges.length; j++) {
      chargeError = Math.max(chargeError, readCharge(j, equations, doubts, charges));
    }
    return solution(polished, doubts, charges, chargeError);
  }

  /** Returns the solution with these offsets, which may be off by the sum of the doubtful moves. */
  public Solution solution(Row polished, List<Row> doubts, Complex[] charges, double chargeError) {
    Complex excess = excess(polished);
    double doubt =
        doubts.stream()
            .mapToDouble(
                move ->
                    Math.hypot(Sum.of(move.re()).getAsDouble(), Sum.of(move.im()).getAsDouble()))
            .sum();
    double size = excess.abs() + IntStream.range(0, count()).mapToDouble(polished::size).sum();
    return sites.fromExcess(
        count() - sites.totalSpin(),
        g,
        excess,
        doubt + 2 * DoubleArithmetic.EPSILON * size,
        charges,
        chargeError);
  }

  /** Writes q_j = s [2g (W Λ(ω) − d M − a − d s/2) − i], and returns its error. */
  private double readCharge(int j, BetheEquations equations, List<Row> doubts, Complex[] charges) {
    Complex sum =
        ofCartesian(
            sites.family().slope() * (sites.totalSpin() - count() - 0.5 * sites.spin(j)), 0);
    double size = sum.abs();
    double doubt = 0;
    for (int a = 0; a < count(); a++) {
      Complex inverse = equations.inverseDistance(a, j);
      sum = sum.subtract(inverse.multiply(sites.weight(j)));
      size += sites.weight(j) * (Math.abs(inverse.real()) + Math.abs(inverse.imag()));
      for (Row move : doubts) {
        doubt += sites.weight(j) * inverse.norm() * move.size(a);
      }
    }
    for (int k = 0; k < sites.size(); k++) {
      double term = k == j ? 0 : sites.spin(k) * sites.ratio(j, k);
      sum = sum.subtract(term);
      size += Math.abs(term);
    }
    charges[j] = sum.multiply(g).multiply(2).subtractImaginary(1).multiply(sites.spin(j));
    return 2
        * sites.spin(j)
        * (g.abs() * (doubt + 2 * DoubleArithmetic.EPSILON * size) + DoubleArithmetic.EPSILON);
  }
}
