package gaudin.tracking.scalar;

import gaudin.model.Label;
import gaudin.physics.Route;
import gaudin.physics.Sites;
import gaudin.states.Multiplet;
import gaudin.tracking.LostPath;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** Names a solution, by following it back along its ray to where the occupations can be read. */
public final class LabelTracer {
  private LabelTracer() {}

  public static Optional<Label> of(PathPoint point, Multiplet multiplet) {
    Sites sites = multiplet.sites();
    Complex g = point.coupling();
    try {
      PathPoint weak = new PathFollower().follow(point, new Route(g, g).start(sites));
      Complex[] charges = weak.read().charges();
      int[] occupations = new int[sites.size()];
      Arrays.setAll(occupations, j -> (int) Math.round(sites.spin(j) + charges[j].imag()));
      return Optional.of(multiplet.label(occupations));
    } catch (LostPath e) {
      return Optional.empty();
    }
  }
}
