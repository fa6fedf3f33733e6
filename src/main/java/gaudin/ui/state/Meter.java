package gaudin.ui.state;

import gaudin.solver.Progress;
import gaudin.solver.Solver;

/** Holds the newest report of progress, for the FX thread to read at its own pace. */
public final class Meter implements Progress {
  /** A report. With a total of 0 there is none yet. */
  public record Reading(long done, long total) {}

  private volatile Reading reading = new Reading(0, 0);
  private volatile boolean paused;

  @Override
  public void update(long done, long total) {
    reading = new Reading(done, total);
    if (paused) {
      awaitTurn();
    }
  }

  /** Holds the job's threads at their next report, so that other work has the cores. */
  synchronized void setPaused(boolean value) {
    paused = value;
    notifyAll();
  }

  private synchronized void awaitTurn() {
    try {
      while (paused) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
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
