package gaudin.tracking.lanes;

import gaudin.tracking.PathEnd;
import gaudin.tracking.SlotColumns;

/** What the tracker remembers about the state in one lane. */
final class ChargePath {
  final int slot;

  /**
   * |g| at the lane's point, and at its last confirmed point (NaN if there is none to go back to).
   */
  double g;

  double confirmedG = Double.NaN;

  /** |g| at the confirmed point before that. */
  double earlierG;

  /** The length in log g of the step that led to the point. */
  double lastStep;

  double stepLimit = Double.POSITIVE_INFINITY;
  int steps;
  int rejections;
  Status status = Status.STARTING;

  enum Status {
    STARTING,
    MOVING,
    REJECTED,
    /** The last step converged, and is taken back all the same. */
    RETREATING,
    ARRIVED,
    LOST
  }

  ChargePath(int slot, double g) {
    this.slot = slot;
    this.g = g;
  }

  boolean isOver() {
    return status == Status.ARRIVED || status == Status.LOST;
  }

  void lose(PathEnd.Reason reason, SlotColumns results) {
    status = Status.LOST;
    results.noteLanePath(new PathEnd(reason, steps));
  }
}
