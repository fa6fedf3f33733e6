package gaudin.ui.state;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Cancels one background job. It interrupts the job's thread, which stops the solver, and it also
 * keeps a flag of its own, since Java2D clears a thread's interrupt flag when it loads a glyph.
 */
final class CancelToken {
  private @Nullable Thread thread;
  private boolean cancelled;

  /** Takes the thread that runs the job, or null once the job is over. */
  synchronized void attach(@Nullable Thread worker) {
    thread = worker;
    if (cancelled) {
      cancel();
    }
  }

  synchronized void cancel() {
    cancelled = true;
    if (thread != null) {
      thread.interrupt();
    }
  }

  synchronized boolean isCancelled() {
    return cancelled;
  }

  /** Ends the job by an exception if it has been cancelled. */
  void check() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
