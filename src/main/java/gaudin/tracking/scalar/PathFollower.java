package gaudin.tracking.scalar;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Route;
import gaudin.states.Multiplet;
import gaudin.tracking.BranchPoint;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import gaudin.tracking.PhaseGuard;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Continues a {@link PathPoint} along a straight line in log g. */
public final class PathFollower {

  /** Closer to a singularity than this, the end of a path counts as lying on it. */
  static final double COALESCED = 1e-24;

  private static final int MAX_STEPS = 20_000;
  private static final int MAX_RETRIES = 5;

  private BiConsumer<PathPoint, Expansion> observer = (point, expansion) -> {};
  private boolean guarded = true;
  private boolean selfReflected;

  private double unit = 1;
  private int steps;
  private @Nullable PathPoint lastPoint;

  /** Makes a follower that feels even the weakest singularities, as labels need. */
  public PathFollower() {}

  /** Makes a follower for a route. Off the routes that define labels, any branch will do. */
  public static PathFollower on(Route route, int stepsSoFar) {
    return (route.isLabelled() ? new PathFollower() : offRoute()).after(stepsSoFar);
  }

  /** Tells the {@link PhaseGuard} which state this is. */
  PathFollower forState(Multiplet.State state) {
    selfReflected = state.sites().isSelfReflected(state.occupations());
    return this;
  }

  static PathFollower offRoute() {
    PathFollower follower = new PathFollower();
    follower.guarded = false;
    return follower;
  }

  /** Returns the point from which the last step was tried. */
  @Nullable PathPoint lastPoint() {
    return lastPoint;
  }

  double unit() {
    return unit;
  }

  PathFollower after(int stepsSoFar) {
    steps = stepsSoFar;
    return this;
  }

  int steps() {
    return steps;
  }

  /** Shows each step to the observer from now on. */
  public PathFollower watchedBy(BiConsumer<PathPoint, Expansion> watcher) {
    observer = watcher;
    return this;
  }

  /** Returns the point at the end, or within {@link #COALESCED} of it if that is singular. */
  public PathPoint follow(PathPoint start, Complex end) throws LostPath {
    try {
      return walk(start, end);
    } catch (ArithmeticException e) {
      throw new LostPath(PathEnd.Reason.SINGULARITY, steps);
    }
  }

  private PathPoint walk(PathPoint start, Complex end) throws LostPath {
    PathPoint point = start;
    PhaseGuard guard =
        guarded && !Double.isNaN(start.phase())
            ? new PhaseGuard(start.phase(), selfReflected)
            : null;
    while (true) {
      Cancellation.check();
      Complex g = point.coupling();
      Complex rest = logRatio(end, g);
      if (rest.abs() == 0 || (rest.abs() < COALESCED && unit < COALESCED)) {
        return point;
      }
      Expansion expansion = point.expand(unit);
      lastPoint = point;
      observer.accept(point, expansion);

      point = step(expansion, g, end, rest, guard);
    }
  }

  private PathPoint step(
      Expansion expansion, Complex g, Complex end, Complex rest, @Nullable PhaseGuard guard)
      throws LostPath {
    double reach =
        Math.min(expansion.reach(), guard == null ? Double.POSITIVE_INFINITY : guard.longest());
    double length = rest.abs();
    // Two solutions near an exceptional point lie about the square root of the reach apart.
    double settled = 1e-4 * Math.min(1e-4, Math.sqrt(reach));
    Row weights = Row.of(expansion.terms().length);
    for (int failures = 0; failures < MAX_RETRIES; ) {
      if (++steps > MAX_STEPS) {
        throw new LostPath(PathEnd.Reason.TOO_MANY_STEPS, steps);
      }
      Complex next = reach < length ? between(g, end, rest, reach / length) : end;
      if (!(reach > 0) || next.equals(g)) {
        throw new LostPath(PathEnd.Reason.SINGULARITY, steps);
      }
      Complex step = logRatio(next, g);
      BranchPoint.fillPowers(
          weights, step.real() / expansion.unit(), step.imag() / expansion.unit());
      PathPoint point = expansion.stepper().stepTo(weights, next, settled);
      if (point != null && (guard == null || guard.accepts(step.abs(), point.phase(), 0))) {
        unit = Math.min(1, reach);
        return point;
      }
      // Steps far inside the reach that still fail do so from rounding.
      failures += point == null || step.abs() < 1e-12 * expansion.reach() ? 1 : 0;
      reach = (point == null ? 0.3 : 0.5) * step.abs();
      if (guard != null) {
        guard.shorten(step.abs());
      }
    }
    throw new LostPath(PathEnd.Reason.NO_CONVERGENCE, steps);
  }

  private static Complex between(Complex g, Complex end, Complex rest, double share) {
    return rest.abs() < 1e-6
        ? g.add(end.subtract(g).multiply(share))
        : g.multiply(rest.multiply(share).exp());
  }

  /** Returns exp(t) − 1, to full relative precision. */
  public static Complex expMinusOne(Complex t) {
    double half = Math.sin(0.5 * t.imag());
    return ofCartesian(
        Math.expm1(t.real()) * Math.cos(t.imag()) - 2 * half * half,
        Math.exp(t.real()) * Math.sin(t.imag()));
  }

  /** Returns log(a / b), to full relative precision even when the two are a rounding apart. */
  public static Complex logRatio(Complex a, Complex b) {
    Complex x = a.subtract(b).divide(b);
    return x.abs() < 1e-5
        ? x.multiply(x.multiply(x.divide(3).subtract(0.5)).add(1))
        : a.divide(b).log();
  }
}
