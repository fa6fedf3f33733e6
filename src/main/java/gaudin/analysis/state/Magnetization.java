package gaudin.analysis.state;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.physics.Sites;
import gaudin.solver.single.FollowedState;
import gaudin.states.Multiplet;
import gaudin.tracking.scalar.Method;
import gaudin.tracking.scalar.RapidityPoint;
import gaudin.tracking.scalar.Track;
import gaudin.tracking.tree.TreeReading;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * ⟨S^z_j⟩ between a state's left and right eigenvector, from i ⟨S^z_j⟩ = q_j − g dq_j/dg. It needs
 * no vector, so any L will do. Equal levels share their sum evenly.
 */
final class Magnetization {
  /** From this size on, more digits would take minutes. */
  private static final int LARGEST_PRECISE = 100;

  /** How well the values must add up to S^z. */
  private static final double TOLERANCE = 1e-8;

  private Magnetization() {}

  /**
   * Returns nothing on an exceptional point, where the values diverge, or if they fail their sum.
   */
  static List<Complex> of(FollowedState followed) {
    Multiplet.State state = followed.state();
    Sites sites = state.sites();
    Track track = followed.track();
    Complex[] values = new Complex[sites.size()];
    Arrays.setAll(values, j -> ofCartesian(state.occupations()[j] - sites.spin(j), 0));
    if (track == null) {
      return state.multiplet().chargesBySite(values);
    }
    for (Method method :
        sites.size() > LARGEST_PRECISE ? List.of(Method.RAPIDITIES) : Method.PRECISE) {
      try {
        Complex[] found =
            track.coalesced()
                ? new Complex[0]
                : track.method() == Method.TREE && sites.size() > LARGEST_PRECISE
                    ? TreeReading.magnetization(sites, (RapidityPoint) track.end())
                    : track.end().in(method.arithmetic()).magnetization();
        if (found.length > 0
            && Arrays.stream(found).reduce(Complex.ZERO, Complex::add).subtract(state.sz()).abs()
                < TOLERANCE * sites.size()) {
          boolean real = followed.model().isHermitian();
          return state
              .multiplet()
              .chargesBySite(
                  Arrays.stream(found)
                      .map(z -> real ? ofCartesian(z.real(), 0) : z)
                      .toArray(Complex[]::new));
        }
      } catch (ArithmeticException singular) {
        return List.of();
      }
    }
    return List.of();
  }
}
