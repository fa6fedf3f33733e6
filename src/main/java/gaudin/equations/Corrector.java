package gaudin.equations;

import gaudin.tracking.scalar.Expansion;

/** Newton's method that keeps a factorisation for as long as it converges fast. */
public interface Corrector {
  /** A larger first correction than this, after a step, may belong to another path. */
  double STEP_LIMIT = 200 * Expansion.TOLERANCE;

  /** The same for the weak-coupling guess, where solutions lie far apart. */
  double START_LIMIT = 0.2;

  double START_SETTLED = 1e-9;
  int MAX_ITERATIONS = 12;

  /** Rounding is modelled by this many right sides of random phase. */
  int PROBES = 3;

  void linearize();

  /** Applies one correction and returns its scaled size. */
  double iterate();

  default boolean converge(double firstLimit, double settled) {
    linearize();
    double last = iterate();
    if (!(last <= firstLimit)) {
      return false;
    }
    for (int i = 0; i < MAX_ITERATIONS && last > settled; i++) {
      double size = iterate();
      if (!(size < 0.5 * last || size <= settled)) {
        return false;
      }
      if (size > 0.01 * last && size > settled) {
        linearize();
      }
      last = size;
    }
    return last <= settled;
  }

  /**
   * Corrects a good guess until only rounding is left, and returns the last correction.
   *
   * @throws ArithmeticException if the guess was not good
   */
  default double exhaust(double epsilon) {
    double last = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      linearize();
      double size = iterate();
      if (!(size < STEP_LIMIT)) {
        throw new ArithmeticException("Newton's method does not converge");
      }
      if (size < 1e-3 * Math.sqrt(epsilon) || size > 0.3 * last) {
        return size;
      }
      last = size;
    }
    return last;
  }
}
