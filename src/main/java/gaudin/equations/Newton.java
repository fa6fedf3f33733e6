package gaudin.equations;

import gaudin.numerics.Cancellation;

/**
 * Newton's method on one {@link StatePoint}. It keeps a Jacobian for as long as it converges fast.
 */
public final class Newton<T> {
  /** After a larger correction, or a slower contraction, the Jacobian is out of date. */
  private static final double STALE_CORRECTION = 1e-4;

  private static final double STALE_CONTRACTION = 1e-3;

  /** A larger correction than this is no polish: the point is not at a solution. */
  private static final double LARGEST_POLISH = 1e-2;

  /** On an exceptional point each iteration only halves the error. */
  private static final int MOST_POLISHES = 100;

  /** The part of the residuals that no correction cancels may be this many times their rounding. */
  private static final double LEFT_OVER_MARGIN = 100;

  private StatePoint<T> point;
  private Jacobian<T> jacobian;
  private T[] change;
  private double size;
  private double contraction;

  /** Makes the first correction. */
  public Newton(StatePoint<T> guess) {
    jacobian = guess.linearize();
    change = jacobian.cancelRoughly(guess.residual());
    size = guess.scaled(change).largest();
    point = guess.moved(change, guess.tau());
  }

  /**
   * Corrects a good guess until only rounding is left.
   *
   * @throws ArithmeticException if the guess was not good
   */
  public static <T> Newton<T> polish(StatePoint<T> guess) {
    Newton<T> newton = new Newton<>(guess);
    double rounding = 100 * guess.math().epsilon();
    for (int i = 0; i < MOST_POLISHES && newton.size > rounding && !newton.hasStalled(); i++) {
      newton.requireSmall();
      newton.correct();
    }
    newton.requireSmall();
    return newton;
  }

  private boolean hasStalled() {
    return contraction >= (isNearRounding() ? 0.1 : 0.9);
  }

  private boolean isNearRounding() {
    return size < 1e6 * point.math().epsilon();
  }

  private void requireSmall() {
    if (!(size < LARGEST_POLISH)) {
      throw new ArithmeticException("Newton's method does not converge");
    }
  }

  public void correct() {
    Cancellation.check();

    if (size > STALE_CORRECTION || (contraction > STALE_CONTRACTION && !isNearRounding())) {
      jacobian = point.linearize();
    }
    double last = size;
    change = jacobian.cancelRoughly(point.residual());
    size = point.scaled(change).largest();
    contraction = size / last;
    point = point.moved(change, point.tau());
  }

  /**
   * Returns whether all equations hold to rounding. With one too many, Newton's method also
   * converges where they contradict each other.
   */
  public boolean isConsistent() {
    if (!point.isOverdetermined()) {
      return true;
    }
    double doubt = point.math().epsilon() + (hasStalled() ? size * size : 0);
    return jacobian.leftOver(point.residual(), point.residualTerms()) <= LEFT_OVER_MARGIN * doubt;
  }

  public StatePoint<T> point() {
    return point;
  }

  /** Returns the Jacobian of the last correction. */
  public Jacobian<T> jacobian() {
    return jacobian;
  }

  /** Returns the last correction. */
  public T[] change() {
    return change;
  }

  /** Returns the scaled size of the last correction. */
  public double size() {
    return size;
  }

  /** Returns the size of the last correction over that of the one before, or 0 for the first. */
  public double contraction() {
    return contraction;
  }
}
