package gaudin.tracking;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.rapidities.Roots;
import gaudin.equations.rapidities.TrialEquations;
import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Follows rapidities along a route that keeps far from the real axis, as cheaply as it can. It
 * defines no label, so a path that jumps to another state does no harm.
 *
 * <p>The predictor works on 1 / (v − ω), for the level ω that a rapidity came from. That is linear
 * in τ at weak and at strong coupling, so steps are long in both. The sizes below are shares of the
 * distance between neighbouring rapidities, and were tuned on slow modes of L = 20 to 200.
 */
public final class TrialTracker {
  /** The predictor's error that the step size aims at, and the largest that is accepted. */
  private static final double AIMED_ERROR = 0.14;

  private static final double LARGEST_ERROR = 0.4;

  /** Short steps lie near a singularity, so there a point must be nearer to its path. */
  private static final double SETTLED = 0.1, SETTLED_PER_STEP = 1.5;

  /** The relative errors allowed in the linear equations, and in the sums over far rapidities. */
  private static final double CORRECTION_TOLERANCE = 0.1, VELOCITY_TOLERANCE = 0.01;

  private static final double SUM_TOLERANCE = 1e-4;
  private static final double LONGEST_STEP = 2;

  /** Shorter steps show a singularity beside the ray, and many longer ones an escaping rapidity. */
  private static final double SHORT_STEP = 0.03;

  /** After so many rejected steps in a row, the path goes back one point and on with more care. */
  private static final int MOST_FAILURES = 3;

  private static final double LEAST_CARE = 1e-3;
  private static final int MOST_CORRECTIONS = 8;

  /** This predictor can start at a stronger coupling than a Taylor series can. */
  private static final double LATER_START = 3;

  private final Route route;
  private final Complex targetTau;
  private final TrialEquations equations;
  private final Row offsets;
  private final int count;

  /**
   * A confirmed point.
   *
   * @param left the length of the route from here on, in log g
   * @param reciprocals x = 1 / (v − ω)
   * @param slopes dx / dτ, and {@code bends} its derivative by log g
   */
  private record Point(double left, Row reciprocals, Row slopes, Row bends) {}

  /** The factor on all tolerances. It falls where the path had to be taken back. */
  private double care = 1;

  private double firstCorrection;

  private TrialTracker(Sector sector, Route route, Roots free, Roots fixed) {
    this.route = route;
    targetTau = Route.tau(new DoubleArithmetic(), route.target());
    equations = new TrialEquations(sector, free, fixed);
    offsets = free.offsets();
    count = free.count();
  }

  /**
   * Returns the rapidities at the route's target, to two or three digits.
   *
   * @param occupations those from which the free rapidities start
   * @param fixed the other rapidities of the sector, which stay where they are all the way
   * @param mostSteps the limit for the short steps, and also for the others
   */
  public static Roots follow(
      Sector sector, int[] occupations, Roots fixed, Route route, int mostSteps)
      throws TrackingFailure {
    double share = Math.min(1, LATER_START * route.startShare(sector.sites()));
    Complex tau = route.cornerTau(new DoubleArithmetic()).divide(share);
    Roots free = Roots.atWeakCoupling(sector.sites(), occupations, tau);
    double length = Math.abs(route.angle()) - Math.log(share);
    new TrialTracker(sector, route, free, fixed).walk(length, mostSteps);
    return free.with(fixed);
  }

  private void walk(double length, int mostSteps) throws TrackingFailure {
    if (!correct(length, 1, 1)) {
      throw new TrackingFailure(PathEnd.Reason.NO_START, 0);
    }
    Point point = confirm(length, null), before = point;
    double step = 1;
    for (int steps = 0, shortSteps = 0, failures = 0; steps <= mostSteps; ) {
      Cancellation.check();
      double next = nextPlace(point.left, step);
      step = point.left - next;
      steps += step < SHORT_STEP ? 0 : 1;
      shortSteps += step < SHORT_STEP ? 1 : 0;
      if (shortSteps > mostSteps) {
        throw new TrackingFailure(PathEnd.Reason.SINGULARITY, steps + shortSteps);
      }
      predict(point, next);
      if (correct(next, step, LARGEST_ERROR * Math.sqrt(care))) {
        if (next == 0) {
          return;
        }
        before = point;
        point = confirm(next, before);
        double growth = Math.min(2, Math.pow(AIMED_ERROR * Math.sqrt(care) / firstCorrection, 0.4));
        step = Math.min(LONGEST_STEP, step * growth);
        care = Math.min(1, 1.3 * care);
        failures = 0;
      } else if (++failures < MOST_FAILURES) {
        step /= 2;
      } else if (care > LEAST_CARE) {
        // Near a collision of rapidities, a point can pass for settled and yet be off the path.
        step = Math.max(step, (before.left - point.left) / 3);
        point = before;
        care /= 10;
        failures = 0;
      } else {
        throw new TrackingFailure(PathEnd.Reason.SINGULARITY, steps);
      }
    }
    throw new TrackingFailure(PathEnd.Reason.TOO_MANY_STEPS, mostSteps);
  }

  /** Stops at the corner and at the target, and leaves no sliver before either. */
  private double nextPlace(double left, double step) {
    double arc = Math.abs(route.angle()), stop = left > arc ? arc : 0;
    return left - stop <= 1.15 * step
        ? stop
        : left - stop < 2 * step ? (left + stop) / 2 : left - step;
  }

  /** Returns log(g / target) at the place from which so much of the route is left. */
  private Complex logCoupling(double place) {
    double angle = route.angle(), arc = Math.abs(angle);
    return place >= arc ? ofCartesian(arc - place, angle) : ofCartesian(0, angle * place / arc);
  }

  private Complex tau(double place) {
    return targetTau.multiply(logCoupling(place).negate().exp());
  }

  /** Integrates dx / dτ, which is taken to be linear in log g. */
  private void predict(Point from, double place) {
    Complex tau = tau(place), change = tau.subtract(tau(from.left));
    Complex weight = tau.multiply(logCoupling(place).subtract(logCoupling(from.left))).add(change);
    Lanes.copy(count, offsets, from.reciprocals);
    Lanes.addMultiple(count, offsets, change.real(), change.imag(), from.slopes);
    Lanes.addMultiple(count, offsets, weight.real(), weight.imag(), from.bends);
    Lanes.invert(count, offsets);
  }

  /** Runs Newton's method, and returns whether it settled. */
  private boolean correct(double place, double step, double largestError) {
    Complex tau = tau(place);
    double settled = Math.max(1e-4, care * Math.min(SETTLED, SETTLED_PER_STEP * step));
    double allowed = largestError, tolerance = CORRECTION_TOLERANCE;
    try {
      for (int i = 0; i < MOST_CORRECTIONS; i++) {
        equations.linearize(tau, SUM_TOLERANCE * care);
        Row correction = equations.correction(tolerance);
        Lanes.addMultiple(count, offsets, 1, correction);
        double size = equations.size(correction);
        firstCorrection = i == 0 ? size : firstCorrection;
        if (size <= settled || !(size < allowed)) {
          return size <= settled;
        }
        allowed = size / 2;
        tolerance = Math.min(CORRECTION_TOLERANCE, Math.max(size, 0.01));
      }
      return false;
    } catch (ArithmeticException singular) {
      return false;
    }
  }

  private Point confirm(double place, @Nullable Point before) throws TrackingFailure {
    Point point = new Point(place, offsets.copy(), velocity(), Row.of(count));
    Lanes.invert(count, point.reciprocals);
    Lanes.multiply(count, point.slopes, point.slopes, point.reciprocals);
    Lanes.multiply(count, point.slopes, point.slopes, point.reciprocals);
    Lanes.scale(count, point.slopes, -1, point.slopes);
    if (before != null) {
      Complex perStep = Complex.ONE.divide(logCoupling(place).subtract(logCoupling(before.left)));
      Lanes.addMultiple(count, point.bends, perStep.real(), perStep.imag(), point.slopes);
      Lanes.addMultiple(count, point.bends, -perStep.real(), -perStep.imag(), before.slopes);
    }
    return point;
  }

  private Row velocity() throws TrackingFailure {
    try {
      return equations.velocity(VELOCITY_TOLERANCE * Math.sqrt(care));
    } catch (ArithmeticException singular) {
      throw new TrackingFailure(PathEnd.Reason.SINGULARITY, 0);
    }
  }
}
