package gaudin.solver.internal;

import org.jspecify.annotations.Nullable;

/** What the tracker remembers about the state in one lane. */
final class LanePath {
  final Block block;
  final int slot;

  /**
   * |g| at the lane's point, and at its last confirmed point (NaN if there is none to go back to).
   */
  double g;

  double confirmedG = Double.NaN;

  /** Whether the lane also stands for the conjugate state. */
  boolean conjugatePair;

  double turnedReal;
  double stepLimit = Double.POSITIVE_INFINITY;
  int steps;
  int rejections;
  Status status = Status.STARTING;

  /**
   * A prediction for all ψ and χ, as real and then imaginary parts, that replaces the plain one.
   */
  double @Nullable [] prediction;

  enum Status {
    STARTING,
    MOVING,
    REJECTED,
    ARRIVED,
    LOST
  }

  LanePath(Block block, int slot, double g) {
    this.block = block;
    this.slot = slot;
    this.g = g;
  }

  boolean isOver() {
    return status == Status.ARRIVED || status == Status.LOST;
  }
}
