package gaudin.solver.internal;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Model;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The way from g = 0 to a coupling: out along a ray, and then round an arc to the target.
 *
 * @param corner where the ray ends
 */
public record Route(Complex corner, Complex target) {
  /** How far below the real axis "just below" is, as an angle. */
  static final double JUST_BELOW = 1e-9;

  /** Returns the route that defines labels. */
  public static Route labelled(Model model, int sz) {
    double g = model.g();
    if (model.isHermitian()) {
      // No exceptional point lies on this axis, but rapidities do collide on it.
      return new Route(ofCartesian(0.01 / model.size() * g, -g), ofCartesian(0, -g));
    }
    // Sectors S^z > 0 are mirror images, and so are their routes.
    return new Route(ofCartesian(g, (sz > 0 ? g : -g) * JUST_BELOW), ofCartesian(g, 0));
  }

  /** Returns the route along a ray at this angle below the real axis. */
  public static Route below(double g, double angle) {
    return new Route(Complex.ofPolar(g, -angle), ofCartesian(g, 0));
  }

  /** Returns the point on the ray where the weak-coupling guess is made. */
  Complex start(Sites sites) {
    int largestSpin = IntStream.range(0, sites.size()).map(sites::spin).max().orElse(1);
    return corner.multiply(Math.min(1, 0.02 / (sites.stiffness() * largestSpin * corner.abs())));
  }
}
