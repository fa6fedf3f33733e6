package gaudin.tracking.lanes;

import gaudin.numerics.lanes.Lanes.Row;
import gaudin.tracking.BranchPoint;

/**
 * Hears of each step of one path in lanes, and may ask for shorter ones. A point is given by its
 * log(g / target), and by the series of Σ v − Σ s ω there.
 */
public interface PathRecorder {
  /** Returns whether the step to a point, which is not yet confirmed, should be taken back. */
  boolean refuses(double along, Row series);

  /** Notes a confirmed point. */
  void reach(double along, Row series);

  /** Returns a step no longer than the one that the equations allow. */
  double limit(double reach);

  /** Announces a step by the plain series of the last point. */
  void stepPlainly();

  /** Announces a step in the variable of a branch point, after a move across to the ray. */
  void stepAtBranch(BranchPoint branch, double across);

  /** Returns the recorder of a second path from the last confirmed point. */
  PathRecorder copy();

  /**
   * Ends a path that passed the check, as the state of one slot and the conjugate of another.
   * Either may be −1.
   */
  void finish(int slot, int conjugateSlot);
}
