package gaudin.ui.state;

import gaudin.solver.Progress;
import gaudin.solver.Solver;

/** Holds the newest report of progress, for the FX thread to read at its own pace. */
public final class Meter implements Progress {
  /** A report. With a total of 0 there is none yet. */
  public record Reading(long done, long total) {}

  private volatile Reading reading = new Reading(0, 0);

  @Override
  public void update(long done, long total) {
    reading = new Reading(done, total);
  }

  public Reading reading() {
    return reading;
  }

  /** Returns a solver that reports here, starting from nothing. */
  public Solver solver() {
    update(0, 0);
    return new Solver().withProgress(this);
  }
}
