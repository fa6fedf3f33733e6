package gaudin.physics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Levels;
import gaudin.model.Model;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * The way from g = 0 to a coupling: out along a ray, and then round an arc to the target.
 *
 * @param corner where the ray ends
 */
public record Route(Complex corner, Complex target) {
  /** How far below the real axis "just below" is, as an angle. */
  private static final double JUST_BELOW = 1e-9;

  /**
   * Levels closer than this put exceptional points within JUST_BELOW of the axis. It is then the
   * angle.
   */
  private static final double VERY_CLOSE = 1e-12;

  /** L times the angle between the Hermitian axis and the ray beside it. */
  private static final double HERMITIAN_TILT = 0.01;

  /** Returns the route that defines labels. */
  public static Route labelled(Model model, int sz) {
    double g = model.g();
    if (model.isHermitian()) {
      // No exceptional point lies on this axis, but rapidities do collide on it.
      return new Route(ofCartesian(HERMITIAN_TILT / model.size() * g, -g), ofCartesian(0, -g));
    }
    // Sectors S^z > 0 are mirror images, and so are their routes.
    return new Route(
        ofCartesian(g, (sz > 0 ? g : -g) * justBelow(model.levels())), ofCartesian(g, 0));
  }

  private static double justBelow(Levels levels) {
    double[] sorted = levels.toArray();
    Arrays.sort(sorted);
    for (int j = 1; j < sorted.length; j++) {
      if (sorted[j] > sorted[j - 1] && sorted[j] - sorted[j - 1] < VERY_CLOSE * sorted[j]) {
        return VERY_CLOSE;
      }
    }
    return JUST_BELOW;
  }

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
    return arc() <= 1.01 * HERMITIAN_TILT;
  }

  /** Returns the point on the ray where the weak-coupling guess is made. */
  public Complex start(Sites sites) {

    return corner.multiply(
        Math.min(1, 0.02 / (sites.stiffness() * sites.largestSpin() * corner.abs())));
  }
}
