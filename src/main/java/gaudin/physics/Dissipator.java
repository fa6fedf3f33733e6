package gaudin.physics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Model;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** The Liouvillian, and the full Lindbladian of spins 1/2. */
record Dissipator(Model model, boolean spansSubsets) implements Operator {
  /** How far below the real axis "just below" is, as an angle. */
  private static final double JUST_BELOW = 1e-9;

  /**
   * Levels closer than this put exceptional points within JUST_BELOW of the axis, so it is the
   * angle.
   */
  private static final double VERY_CLOSE = 1e-12;

  @Override
  public Complex coupling() {
    return ofCartesian(model.g(), 0);
  }

  @Override
  public double level(int site) {
    return model.levels().get(site);
  }

  /** Sectors S^z > 0 are mirror images, and so are their routes. */
  @Override
  public Route route(Sector sector) {
    return route(sector.sz());
  }

  Route route(double sz) {
    return new Route(coupling(), ofCartesian(1, sz > 0 ? justBelow() : -justBelow()));
  }

  private double justBelow() {
    double[] sorted = model.levels().toArray();
    Arrays.sort(sorted);
    GaudinFamily family = GaudinFamily.of(model.family());
    for (int j = 1; j < sorted.length; j++) {
      double scale = family.hasPole() ? sorted[j] : sorted[sorted.length - 1] - sorted[0];
      if (sorted[j] > sorted[j - 1] && sorted[j] - sorted[j - 1] < VERY_CLOSE * scale) {
        return VERY_CLOSE;
      }
    }
    return JUST_BELOW;
  }

  @Override
  public Shift shift(double sz) {
    return new Shift(false, -model.g0() * sz * sz, model.omega0() * sz);
  }

  @Override
  public boolean decays() {
    return true;
  }
}
