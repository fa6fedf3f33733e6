package gaudin.physics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import org.apache.commons.numbers.complex.Complex;

/**
 * The way from g = 0 to a coupling: out along a ray, and then round an arc to the target.
 *
 * @param corner where the ray ends
 */
public record Route(Complex corner, Complex target) {
  /**
   * No route that defines labels has a wider angle to its axis. The Hermitian one has 1/L of it.
   */
  static final double WIDEST_TILT = 0.01;

  /** The coupling, times the stiffness, at which first order is a good enough guess. */
  private static final double START_WEAKNESS = 0.02;

  /** Returns the route along a ray at this angle below the real axis. */
  public static Route below(double g, double angle) {
    return new Route(Complex.ofPolar(g, -angle), ofCartesian(g, 0));
  }

  /** Returns the angle from the ray to the target. */
  public double arc() {
    return Math.abs(corner.divide(target).arg());
  }

  /** Returns whether the ray keeps as near to the axis as those that define labels. */
  public boolean isLabelled() {
    return arc() <= 1.01 * WIDEST_TILT;
  }

  /** Returns the point on the ray where the weak-coupling guess is made. */
  public Complex start(Sites sites) {

    return corner.multiply(
        Math.min(1, START_WEAKNESS / (sites.stiffness() * sites.largestSpin() * corner.abs())));
  }
}
