package gaudin.bench;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One job to time.
 *
 * @param request a command's arguments, a Python expression, or the name of a library row
 * @param call the library's call, made once its untimed preparation has run
 */
record FeatureRow(
    String name,
    Caller caller,
    String request,
    @Nullable Supplier<Runnable> call,
    @Nullable Peer peer,
    boolean small) {
  enum Caller {
    COMMAND,
    LIBRARY,
    PYTHON
  }

  /**
   * A general-purpose solver on the same job.
   *
   * @param request a call of a function in src/test/python/peers.py
   * @param processorTime whether both sides are compared in processor time, and not by the clock
   */
  record Peer(String name, String request, boolean processorTime) {}
}
