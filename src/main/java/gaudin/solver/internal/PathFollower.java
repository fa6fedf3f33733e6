package gaudin.solver.internal;

import gaudin.numerics.Cancellation;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.complex.Complex;

/** Continues a {@link PathPoint} along a straight line in log g. */
public final class PathFollower {
  /** The path could not be continued at this precision. */
  public static final class Stalled extends Exception {
    private static final long serialVersionUID = 1L;

    Stalled() {
      super(null, null, false, false);
    }
  }

  /** Closer to a singularity than this, the end of a path counts as lying on it. */
  static final double COALESCED = 1e-24;

  private static final int MAX_STEPS = 50_000;
  private static final int MAX_RETRIES = 5;

  private final BiConsumer<PathPoint, Expansion> observer;

  private double unit = 1;
  private int steps;

  public PathFollower() {
    this((point, expansion) -> {});
  }

  /** Makes a follower that shows each step to the observer. */
  public PathFollower(BiConsumer<PathPoint, Expansion> observer) {
    this.observer = observer;
  }

  /** Returns the point at the end, or within {@link #COALESCED} of it if that is singular. */
  public PathPoint follow(PathPoint start, Complex end) throws Stalled {
    try {
      return walk(start, end);
    } catch (ArithmeticException e) {
      throw new Stalled();
    }
  }

  private PathPoint walk(PathPoint start, Complex end) throws Stalled {
    PathPoint point = start;
    while (true) {
      Cancellation.check();
      Complex g = point.coupling();
      Complex rest = logRatio(end, g);
      if (rest.abs() == 0 || (rest.abs() < COALESCED && unit < COALESCED)) {
        return point;
      }
      Expansion expansion = point.expand(unit);
      observer.accept(point, expansion);

      point = step(expansion, g, end, rest);
    }
  }

  private PathPoint step(Expansion expansion, Complex g, Complex end, Complex rest) throws Stalled {
    double reach = expansion.reach();
    double length = rest.abs();
    // Two solutions near an exceptional point lie about the square root of the reach apart.
    double settled = 1e-4 * Math.min(1e-4, Math.sqrt(reach));
    for (int retry = 0; retry < MAX_RETRIES && reach > 0 && ++steps < MAX_STEPS; retry++) {
      double share = reach / length;
      Complex next = end;
      if (share < 1) {
        next =
            length < 1e-6
                ? g.add(end.subtract(g).multiply(share))
                : g.multiply(rest.multiply(share).exp());
      }
      if (next.equals(g)) {
        break;
      }
      PathPoint point =
          expansion.stepper().stepTo(logRatio(next, g).divide(expansion.unit()), next, settled);
      if (point != null) {
        unit = Math.min(1, reach);
        return point;
      }
      reach = 0.3 * Math.min(reach, length);
    }
    throw new Stalled();
  }

  /** Returns log(a / b), to full relative precision even when the two are a rounding apart. */
  private static Complex logRatio(Complex a, Complex b) {
    Complex x = a.subtract(b).divide(b);
    return x.abs() < 1e-5
        ? x.multiply(x.multiply(x.divide(3).subtract(0.5)).add(1))
        : a.divide(b).log();
  }
}
