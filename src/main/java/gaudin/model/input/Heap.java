package gaudin.model.input;

import gaudin.model.InvalidInputException;

/** The limit that this JVM's memory sets. */
public final class Heap {
  private static final double USABLE_HEAP = 0.85;
  private static final double MEBIBYTE = 1 << 20;

  private Heap() {}

  /** Returns the bytes that one job may plan with. */
  public static double usable() {
    return USABLE_HEAP * Runtime.getRuntime().maxMemory();
  }

  /** Refuses a job that needs more memory than this JVM may use. */
  public static void require(double bytes, String job, String otherWays) {
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (bytes > usable()) {
      long needed = (long) Math.ceil(bytes / USABLE_HEAP / MEBIBYTE * 1.1);
      throw new InvalidInputException(
          job
              + " needs a heap of about "
              + needed
              + " MiB, and Java has "
              + (long) (heap / MEBIBYTE)
              + " MiB. Use a larger heap (GAUDIN_OPTS=-Xmx"
              + needed
              + "m), fewer levels"
              + otherWays
              + ".");
    }
  }
}
