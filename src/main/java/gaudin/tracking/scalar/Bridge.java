package gaudin.tracking.scalar;

import gaudin.physics.Solution;
import gaudin.tracking.LostPath;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * Takes a path past a collision of rapidities on its ray. Real states meet such collisions on the
 * real axis, where three roots fall onto a level. The charges are regular there, so they go
 * straight on while the rapidities go round, and the two must agree where they meet again.
 */
final class Bridge {
  /** How wide a berth the rapidities give the collision, in log g. */
  private static final double BERTH = 0.01;

  /** At a collision the charges' series reaches at least this many times as far. */
  private static final double REGULAR = 3;

  private static final int MAX_BRIDGES = 20;

  private Bridge() {}

  /** Follows a ray to its end, over any collisions. The end may be given by its charges. */
  static PathPoint follow(PathFollower follower, PathPoint start, Complex end, Method method)
      throws LostPath {
    PathPoint point = start;
    for (int bridges = 0; ; bridges++) {
      try {
        return follower.follow(point, end);
      } catch (LostPath lost) {
        PathPoint last = follower.lastPoint();
        if (last == null || last instanceof ChargePoint || bridges == MAX_BRIDGES) {
          throw lost;
        }
        try {
          point = cross(follower, last, end, method).orElseThrow(() -> lost);
        } catch (ArithmeticException e) {
          throw lost;
        }
      }
    }
  }

  private static Optional<PathPoint> cross(
      PathFollower follower, PathPoint last, Complex end, Method method) throws LostPath {
    Method precise = Method.PRECISE.contains(method) ? method : Method.DOUBLE_DOUBLE;
    PathPoint charges = last.in(precise.arithmetic()).asCharges();
    if (!(charges.expand(BERTH).reach() > REGULAR * last.expand(follower.unit()).reach())) {
      return Optional.empty();
    }
    Complex g = last.coupling();
    double rest = Math.log(end.abs() / g.abs());
    if (Math.abs(rest) <= 2 * BERTH) {
      return Optional.of(follower.follow(charges, end));
    }
    Complex beyond = g.multiply(Math.exp(Math.copySign(2 * BERTH, rest)));
    PathPoint straight = follower.follow(charges, beyond);
    try {
      PathFollower detour = PathFollower.offRoute();
      Complex aside = Complex.ofCis(Math.copySign(BERTH, g.divide(end.abs()).arg()));
      PathPoint round = detour.follow(last, g.multiply(aside));
      round = detour.follow(detour.follow(round, beyond.multiply(aside)), beyond);
      Solution first = round.read(), second = straight.read();
      boolean agree =
          first.chargeDistance(second) < 10 * (first.chargeError() + second.chargeError());
      return Optional.of(agree ? round : straight);
    } catch (LostPath lost) {
      return Optional.of(straight);
    }
  }
}
