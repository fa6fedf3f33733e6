package gaudin.analysis.proofsearch;

import gaudin.physics.Route;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The rays in the complex plane of g along which rapidities are tracked. Rapidities can be singular
 * on the way to the target even though the state is regular. A ray at a wider angle passes such a
 * point without more digits, and usually ends on the same state.
 */
final class Rays {
  /** In radians. */
  private static final double[] WIDER_ANGLES = {1e-10, 1e-7, 1e-4, 5e-3, 0.1};

  /** Batches are tracked in doubles and with long steps, so narrower rays rarely help them. */
  static final double NARROWEST_IN_BATCHES = 1e-4;

  private Rays() {}

  /**
   * Returns the route that defines the labels, and then ever wider ones to the same target, none of
   * them narrower than the given angle.
   */
  static List<Route> startingWith(Route own, double narrowest) {
    Stream<Route> wider =
        DoubleStream.of(WIDER_ANGLES)
            .filter(angle -> angle >= narrowest && angle > Math.abs(own.angle()))
            .mapToObj(
                angle -> new Route(own.target(), Complex.ofCis(Math.copySign(angle, own.angle()))));
    return Stream.concat(Stream.of(own), wider).toList();
  }
}
