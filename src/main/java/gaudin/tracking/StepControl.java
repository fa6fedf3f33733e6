package gaudin.tracking;

import gaudin.equations.Determinant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides how long one path's steps are, and which of them count. Both loops use it, over either
 * system. Lengths are in log g, and sizes are shares of the distance between states.
 */
public final class StepControl {
  /**
   * All that differs between the uses.
   *
   * @param order of the series that predicts a step
   * @param tolerance the size allowed for its last term
   * @param largestCorrection a larger first correction may belong to another path
   * @param settled the correction at which a point is good enough
   * @param shortestStep a path that needs shorter steps is lost
   */
  public record Settings(
      int order,
      double tolerance,
      double largestCorrection,
      double settled,
      double shortestStep,
      int mostSteps) {
    public static final Settings CHARGE_LANES = new Settings(6, 7e-3, 0.07, 1e-6, 1e-7, 1000);
    public static final Settings RAPIDITY_LANES = new Settings(5, 2e-2, 0.1, 1e-5, 1e-7, 1000);

    public static final Settings INDIVIDUAL = new Settings(12, 1e-6, 2e-4, 1e-8, 0, 20_000);

    /** The last two points and their velocities give a cubic. */
    public static final Settings TREE = new Settings(3, 0.3, 0.12, 0.01, 1e-7, 3000);

    public Settings within(int steps) {
      return new Settings(
          order, tolerance, largestCorrection, settled, shortestStep, Math.min(steps, mostSteps));
    }

    /**
     * Returns these settings for a slider step: one step by a short series, which must be nearly
     * right.
     */
    public Settings forSingleStep(double length) {
      return new Settings(length < 0.015 ? 3 : 4, 2e-3, 1e-4, settled, shortestStep, 1);
    }
  }

  /** A weak singularity can hide under the tolerance, so steps also keep inside the radius. */
  public static final double RADIUS_SHARE = 0.65;

  private static final double LONGEST_STEP = 2.5;

  /** The largest first correction of the weak-coupling guess, where states lie far apart. */
  private static final double LARGEST_START = 0.5;

  private static final int MOST_FAILURES = 6;

  /** Rounding that stops Newton's method spoils the series too, and the path then only crawls. */
  private static final int MOST_STALLS = 50;

  private final Settings settings;
  private final @Nullable DeterminantGuard guard;
  private boolean started;
  private double longest = Double.POSITIVE_INFINITY;
  private boolean justShortened;
  private int steps;
  private int failures;
  private int stalls;

  /** Takes no guard for a route on which any branch will do. */
  public StepControl(Settings settings, @Nullable DeterminantGuard guard) {
    this.settings = settings;
    this.guard = guard;
  }

  /** Returns the control for a second path from the last confirmed point. */
  public StepControl copy() {
    StepControl copy = new StepControl(settings, guard == null ? null : guard.copy());
    copy.started = started;
    copy.longest = longest;
    return copy;
  }

  public Settings settings() {
    return settings;
  }

  public int steps() {
    return steps;
  }

  public TrackingFailure lost(PathEnd.Reason reason) {
    return new TrackingFailure(reason, steps);
  }

  /** Returns the longest step that earlier steps allow. */
  public double longest() {
    return guard == null ? longest : Math.min(longest, guard.longest());
  }

  /**
   * Returns the length of the next step, from the squared sizes of the last three terms of a series
   * in t / unit. Two orders count, since every other one can vanish.
   */
  public double nextStepSize(double last, double secondLast, double thirdLast, double unit)
      throws TrackingFailure {
    double radius = Math.sqrt(Math.sqrt((thirdLast + 1e-24) / last));
    double reach = Math.min(LONGEST_STEP / unit, RADIUS_SHARE * radius);
    double share = RADIUS_SHARE * RADIUS_SHARE;
    double term = Math.max(last, share * share * secondLast / (reach * reach)), error = term;
    for (int k = 0; k < settings.order; k++) {
      error *= reach * reach;
    }
    double allowed = settings.tolerance * settings.tolerance;
    reach = error <= allowed ? reach : Math.pow(allowed / term, 0.5 / settings.order);
    reach = Math.min(longest(), reach * unit);
    if (!(reach > settings.shortestStep)) {
      throw lost(PathEnd.Reason.SINGULARITY);
    }
    return reach;
  }

  /** Returns whether a first correction is small enough to stay on this path. */
  public boolean isNear(double first) {
    return first <= (started ? settings.largestCorrection : LARGEST_START);
  }

  /** Returns whether a correction has shrunk enough since the one before, or may be rounding. */
  public boolean contracts(double earlier, double later) {
    return later <= settings.settled || later <= (started && guard != null ? 0.1 : 0.3) * earlier;
  }

  /**
   * Judges a step whose corrections converged, and goes on from its end if it counts.
   *
   * @param branchTurn what a branch point that the step knew of adds to the determinant's phase
   */
  public boolean confirms(double length, Supplier<Determinant> determinant, double branchTurn) {
    if (guard != null && !guard.accepts(length, determinant.get(), branchTurn)) {
      return false;
    }
    started = true;
    if (length > 0) {
      longest *= justShortened ? 1 : 2.5;
      justShortened = false;
      failures = 0;
    }
    return true;
  }

  /** Holds the next step back, if this one's first correction came near to being too large. */
  public void limitByCorrection(double length, double first) {
    double aim = settings.largestCorrection / 3;
    if (first > aim / 8 && length > 0) {
      longest = Math.min(longest, length * Math.cbrt(aim / first));
    }
  }

  public void countStep() throws TrackingFailure {
    if (++steps > settings.mostSteps) {
      throw lost(PathEnd.Reason.TOO_MANY_STEPS);
    }
  }

  /** Notes a point that rounding kept from being settled. */
  void countStall() throws TrackingFailure {
    if (++stalls > MOST_STALLS) {
      throw lost(PathEnd.Reason.ROUNDING);
    }
  }

  /** Takes a step back, so that the next is half as long. */
  public void rejectStep(double length, boolean converged) throws TrackingFailure {
    if (!started) {
      throw lost(PathEnd.Reason.NO_START);
    }
    if (length == 0 || (!converged && ++failures > MOST_FAILURES)) {
      throw lost(PathEnd.Reason.NO_CONVERGENCE);
    }
    longest = 0.5 * length;
    justShortened = true;
  }
}
