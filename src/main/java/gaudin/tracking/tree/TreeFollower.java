package gaudin.tracking.tree;

import gaudin.equations.BetheEquations;
import gaudin.equations.BetheTree;
import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Sites;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import gaudin.tracking.StateCheck;
import gaudin.tracking.scalar.Arrival;
import gaudin.tracking.scalar.PathFollower;
import gaudin.tracking.scalar.RapidityPoint;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Continues rapidities in the {@link BetheTree}, along straight lines in log g. A Taylor series
 * would cost n² a term, so the last two points and their velocities predict the next. Weak
 * singularities go unnoticed, so this serves no route that defines labels.
 */
public final class TreeFollower {
  /** The error aimed at in a prediction, as a share of the distances between rapidities. */
  private static final double AIM = 0.04;

  private static final double STEP_LIMIT = 3 * AIM;
  private static final double START_LIMIT = 0.5;

  /** A correction of this size leaves about a hundredth of it. */
  private static final double SETTLED = 0.01;

  private static final double LINEAR_TOLERANCE = 0.01;
  private static final double VELOCITY_TOLERANCE = 1e-3;
  private static final double FIRST_STEP = 0.2;
  private static final double LONGEST_STEP = 1;
  private static final double SHORTEST_STEP = 1e-7;
  private static final int MAX_ITERATIONS = 5;
  private static final int MAX_STEPS = 3000;

  /**
   * A point of the path.
   *
   * @param miss how far the prediction was off
   */
  private record Knot(RapidityPoint point, Row velocity, double miss) {}

  private final Sites sites;
  private final BetheTree.Poles poles;
  private int steps;

  public TreeFollower(Sites sites) {
    this.sites = sites;
    poles = new BetheTree.Poles(sites);
  }

  /** Takes a solution, or a guess at weak coupling. */
  public RapidityPoint follow(RapidityPoint start, Complex end) throws LostPath {
    Knot now = corrected(start, START_LIMIT), before = null;
    if (now == null) {
      throw new LostPath(PathEnd.Reason.NO_START, steps);
    }
    for (double length = FIRST_STEP; !now.point.coupling().equals(end); ) {
      if (++steps > MAX_STEPS || length < SHORTEST_STEP) {
        throw new LostPath(
            steps > MAX_STEPS ? PathEnd.Reason.TOO_MANY_STEPS : PathEnd.Reason.SINGULARITY, steps);
      }
      Complex g = now.point.coupling(), rest = PathFollower.logRatio(end, g);
      length = Math.min(length, rest.abs());
      Complex target =
          length == rest.abs() ? end : g.multiply(rest.multiply(length / rest.abs()).exp());
      Knot next = corrected(predicted(before, now, target), STEP_LIMIT);
      if (next == null) {
        length *= 0.5;
      } else {
        length = Math.min(LONGEST_STEP, length * Math.min(2, Math.cbrt(AIM / next.miss)));
        before = now;
        now = next;
      }
    }
    return now.point;
  }

  /** Extrapolates by Hermite's cubic, or at the start by the tangent. */
  private RapidityPoint predicted(@Nullable Knot before, Knot now, Complex target) {
    int count = now.point.count();
    Complex step = PathFollower.logRatio(target, now.point.coupling());
    Row offsets = now.point.offsets().copy();
    add(offsets, step, now.velocity);
    if (before != null) {
      Complex last = PathFollower.logRatio(now.point.coupling(), before.point.coupling());
      double x = step.divide(last).real();
      Row back = Row.of(count);
      Lanes.addMultiple(count, back, -1, now.point.offsets());
      for (int a = 0; a < count; a++) {
        back.re()[a] += anchor(before.point, a) - anchor(now.point, a);
      }
      Lanes.addMultiple(count, back, 1, before.point.offsets());
      Lanes.addMultiple(count, offsets, x * x * (3 + 2 * x), back);
      add(offsets, last.multiply(x * x * (2 + x)), now.velocity);
      add(offsets, last.multiply(x * x * (1 + x)), before.velocity);
    }
    int[] anchors = new int[count];
    for (int a = 0; a < count; a++) {
      double old = anchor(now.point, a);
      anchors[a] = poles.nearest(old + offsets.re()[a]);
      offsets.re()[a] += old - BetheEquations.pole(sites, anchors[a]);
    }
    return new RapidityPoint(sites, target, anchors, offsets, Double.NaN);
  }

  private double anchor(RapidityPoint point, int a) {
    return BetheEquations.pole(sites, point.anchors()[a]);
  }

  private static void add(Row sum, Complex factor, Row term) {
    Lanes.addMultiple(sum.re().length, sum, factor.real(), factor.imag(), term);
  }

  private @Nullable Knot corrected(RapidityPoint guess, double firstLimit) {
    Row offsets = guess.offsets().copy();
    double miss = 0, limit = firstLimit;
    try {
      for (int i = 0; i < MAX_ITERATIONS; i++) {
        BetheTree equations =
            new BetheTree(poles, guess.coupling(), guess.anchors(), offsets, false);
        Row correction = equations.correction(LINEAR_TOLERANCE);
        double size = equations.size(correction);
        if (!(size <= limit)) {
          return null;
        }
        Lanes.addMultiple(guess.count(), offsets, 1, correction);
        miss = Math.max(miss, size);
        // A second correction shows that the first converges, and gives the velocity its point.
        if (size < (i == 0 ? SETTLED * SETTLED : SETTLED)) {
          return new Knot(
              new RapidityPoint(sites, guess.coupling(), guess.anchors(), offsets, Double.NaN),
              equations.velocity(VELOCITY_TOLERANCE),
              miss);
        }
        limit = 0.3 * size;
      }
    } catch (ArithmeticException singular) {
      Cancellation.check();
    }
    return null;
  }

  /** Goes on from the corner of a route to its target, and checks the state there. */
  public Arrival arrive(RapidityPoint corner, Complex target) throws LostPath {
    RapidityPoint end = follow(corner, target);
    try {
      StateCheck check = new StateCheck(sites, end.count() - sites.totalSpin(), target);
      return new Arrival(end, check.accept(TreeReading.of(sites, poles, end, check), steps), false);
    } catch (ArithmeticException e) {
      throw new LostPath(PathEnd.Reason.SINGULARITY, steps);
    }
  }
}
