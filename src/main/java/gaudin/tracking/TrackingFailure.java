package gaudin.tracking;

import gaudin.model.ComputationException;

/** A path that gave no checked state. Another formulation may still succeed. */
public final class TrackingFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final PathEnd.Reason reason;
  private final int steps;

  public TrackingFailure(PathEnd.Reason reason, int steps) {
    super(new PathEnd(reason, steps).describe(), null, false, false);
    this.reason = reason;
    this.steps = steps;
  }

  public PathEnd end() {
    return new PathEnd(reason, steps);
  }

  /** Returns the failure to report once no formulation is left. */
  public ComputationException failure(String subject, double g) {
    return new ComputationException(
        subject + " could not be followed to the coupling " + g + ": " + end().describe() + ".");
  }
}
