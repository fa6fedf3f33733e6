package gaudin.tracking;

import gaudin.equations.Determinant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the step sizes of one path, and accepts or rejects each step. The batch tracker and the
 * tracker for one state both use it, for either system of equations.
 *
 * <p>Step sizes are distances in log g. Corrections and terms of a series are measured as shares of
 * the distance between neighbouring solutions, so a correction near 1 means a jump to another
 * state. Unless a comment derives it, a constant was tuned for speed on whole spectra of up to
 * twelve levels, among the values that pass the accuracy test.
 */
public final class StepControl {
  /**
   * The parameters that differ between the trackers.
   *
   * @param order the order of the Taylor series that predicts a step
   * @param tolerance the size allowed for the last term of that series
   * @param largestCorrection the largest first correction by Newton's method that is accepted
   * @param settled the correction at which Newton's method stops
   * @param shortestStep the step size below which a path is given up
   * @param mostSteps the number of steps after which a path is given up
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

    /**
     * With tree sums only the first derivative is affordable. The step is then predicted by the
     * cubic through the last two points and their derivatives.
     */
    public static final Settings TREE = new Settings(3, 0.3, 0.12, 0.01, 1e-7, 3000);

    public Settings within(int steps) {
      return new Settings(
          order, tolerance, largestCorrection, settled, shortestStep, Math.min(steps, mostSteps));
    }

    /**
     * Returns the settings for a small move of the slider. It is one step by a short series, which
     * is accepted only if it is nearly exact. A series of third order is enough for a move of 1.5%.
     */
    public Settings forSingleStep(double length) {
      return new Settings(length < 0.015 ? 3 : 4, 2e-3, 1e-4, settled, shortestStep, 1);
    }
  }

  /**
   * The share of the series' radius of convergence that a step may cover. The terms of a weak
   * singularity can stay below the tolerance, so the tolerance alone would not keep a step inside.
   */
  public static final double RADIUS_SHARE = 0.65;

  /** The longest step, which multiplies g by about 12. */
  private static final double LONGEST_STEP = 2.5;

  /** After a step was rejected, the allowed size recovers by this factor with each accepted one. */
  private static final double MOST_GROWTH = 2.5;

  /** The factor by which a rejected step is shortened. */
  private static final double SHRINKAGE = 0.5;

  /** The step size aims at a first correction that is this share of the largest accepted one. */
  private static final double AIMED_CORRECTION = 1.0 / 3;

  /**
   * The largest ratio of a correction to the one before. Newton's method converges more slowly than
   * this only near another solution, which matters most on a path that defines a label.
   */
  private static final double CONTRACTION_FOR_LABELS = 0.1, CONTRACTION = 0.3;

  /** The largest first correction of the guess at weak coupling, where the states lie far apart. */
  private static final double LARGEST_START = 0.5;

  /**
   * A squared term of this size is rounding. It keeps a series that ends early from limiting a
   * step.
   */
  private static final double NEGLIGIBLE_SQUARE = 1e-24;

  /** The number of steps in a row at which Newton's method may fail to converge. */
  private static final int MOST_FAILURES = 6;

  /**
   * The number of points that rounding may keep from settling. Such rounding spoils the series too,
   * and the path would go on in tiny steps.
   */
  private static final int MOST_STALLS = 50;

  private final Settings settings;
  private final @Nullable DeterminantGuard guard;
  private boolean started;
  private double longest = Double.POSITIVE_INFINITY;
  private boolean justShortened;
  private int steps;
  private int failures;
  private int stalls;

  /**
   * The guard is null for a route that defines no label, on which a jump to another state is
   * harmless.
   */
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
   * Returns the size of the next step, given the squared sizes of the last three terms of a series
   * in log g / unit. Their ratio estimates the radius of convergence. Terms two orders apart are
   * compared, since a symmetry can make every other term vanish.
   */
  public double nextStepSize(double last, double secondLast, double thirdLast, double unit)
      throws TrackingFailure {
    double radius = Math.sqrt(Math.sqrt((thirdLast + NEGLIGIBLE_SQUARE) / last));
    double step = Math.min(LONGEST_STEP / unit, RADIUS_SHARE * radius);
    double share = RADIUS_SHARE * RADIUS_SHARE;
    double term = Math.max(last, share * share * secondLast / (step * step)), error = term;
    for (int k = 0; k < settings.order; k++) {
      error *= step * step;
    }
    double allowed = settings.tolerance * settings.tolerance;
    step = error <= allowed ? step : Math.pow(allowed / term, 0.5 / settings.order);
    step = Math.min(longest(), step * unit);
    if (!(step > settings.shortestStep)) {
      throw lost(PathEnd.Reason.SINGULARITY);
    }
    return step;
  }

  /** Returns whether a first correction is small enough to stay on this path. */
  public boolean isNear(double first) {
    return first <= (started ? settings.largestCorrection : LARGEST_START);
  }

  /**
   * Returns whether a correction has shrunk enough since the one before, or is negligible anyway.
   */
  public boolean contracts(double earlier, double later) {
    return later <= settings.settled
        || later <= (started && guard != null ? CONTRACTION_FOR_LABELS : CONTRACTION) * earlier;
  }

  /**
   * Accepts a step whose corrections have converged, unless the determinant objects.
   *
   * @param branchTurn the change in the determinant's phase that a known branch point explains
   */
  public boolean confirms(double length, Supplier<Determinant> determinant, double branchTurn) {
    if (guard != null && !guard.accepts(length, determinant.get(), branchTurn)) {
      return false;
    }
    started = true;
    if (length > 0) {
      longest *= justShortened ? 1 : MOST_GROWTH;
      justShortened = false;
      failures = 0;
    }
    return true;
  }

  /**
   * Shortens the next step if the first correction of this one was nearly too large. The correction
   * is taken to grow as the cube of the step, so one below an eighth of the aim allows twice the
   * step.
   */
  public void limitByCorrection(double length, double first) {
    double aim = AIMED_CORRECTION * settings.largestCorrection;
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

  /** Rejects a step, so that the next one from the same point is shorter. */
  public void rejectStep(double length, boolean converged) throws TrackingFailure {
    if (!started) {
      throw lost(PathEnd.Reason.NO_START);
    }
    if (length == 0 || (!converged && ++failures > MOST_FAILURES)) {
      throw lost(PathEnd.Reason.NO_CONVERGENCE);
    }
    longest = SHRINKAGE * length;
    justShortened = true;
  }
}
