package gaudin.tracking;

/**
 * Keeps a path from stepping over a singularity that is too weak to show in its Taylor series.
 *
 * <p>Nearly symmetric levels put clusters of exceptional points beside the axis, and a state may
 * feel them only within a tiny distance. The determinant of the Bethe equations vanishes on each in
 * full strength, so its phase jumps when a step passes them. Such a step is halved until the phase
 * is smooth, which takes the path through the cluster just as the label's route does.
 */
public final class PhaseGuard {
  /** Passing one zero turns the phase by π. */
  private static final double LARGEST_SURPRISE = 1.3;

  /** A square-root point turns it by π / 2, and three states that merge turn it by π. */
  private static final double LARGEST_SURPRISE_AT_FORK = 0.6;

  /** What the phase is known modulo. */
  private final double period;

  private double phase;
  private double slope;
  private double longest = Double.POSITIVE_INFINITY;
  private boolean justShortened;

  /**
   * Starts at a phase.
   *
   * @param selfReflected whether the state has a symmetry to lose. It then passes straight through
   *     the points at which other states branch off, each of which turns the phase by π
   */
  public PhaseGuard(double phase, boolean selfReflected) {
    period = selfReflected ? Math.PI : 2 * Math.PI;
    this.phase = phase;
  }

  public PhaseGuard copy() {
    PhaseGuard copy = new PhaseGuard(phase, period == Math.PI);
    copy.slope = slope;
    copy.longest = longest;
    return copy;
  }

  /** Returns the longest step to try next. */
  public double longest() {
    return longest;
  }

  /** Notes that a step failed, for this or any other reason. */
  public void shorten(double failedLength) {
    longest = 0.5 * failedLength;
    justShortened = true;
  }

  /**
   * Returns whether the phase after a step is the expected one, and if so goes on from it.
   *
   * @param forkTurn what a known square-root point adds to the phase, or 0
   */
  public boolean accepts(double length, double nextPhase, double forkTurn) {
    double raw = nextPhase - phase - forkTurn - slope * length;
    double surprise = raw - period * Math.rint(raw / period);
    boolean passesFork = Math.abs(forkTurn) > 1;
    if (!(Math.abs(surprise) < (passesFork ? LARGEST_SURPRISE_AT_FORK : LARGEST_SURPRISE))) {
      return false;
    }
    phase = nextPhase;
    if (length > 0) {
      slope += surprise / length;
      longest *= justShortened ? 1 : 2.5;
      justShortened = false;
    }
    return true;
  }
}
