package gaudin.numerics;

import java.util.concurrent.CancellationException;

/** Long loops call this, so that interrupting their thread ends them. */
public final class Cancellation {
  private Cancellation() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw exception();
    }
  }

  static CancellationException exception() {
    return new CancellationException("The computation was cancelled.");
  }
}
