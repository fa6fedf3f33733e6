package gaudin.analysis.trusted.balls;

/**
 * A closed disc of complex numbers. A result contains the exact result for all points of the
 * operands, whatever was rounded. Where nothing can be said, as after an overflow, its radius is
 * infinite. An operation has the precision of the ball that it is called on.
 */
public sealed interface Ball permits Disc, MultiprecisionBall {
  /** Returns an exact number, in this ball's precision. */
  Ball exact(double re, double im);

  Ball plus(Ball other);

  Ball negate();

  Ball conjugate();

  Ball times(Ball other);

  Ball inverse();

  /** Returns this ball plus Σ a[i] b[i], over the first n. */
  Ball plusDot(Ball[] a, Ball[] b, int n);

  Ball widen(double more);

  /** Returns the centre alone, as an exact number. */
  Ball centre();

  /** Returns a ball of doubles that contains this one. */
  Disc disc();

  default Ball minus(Ball other) {
    return plus(other.negate());
  }

  /** Returns an upper bound on the modulus of the points. */
  default double upper() {
    Disc disc = disc();
    return Disc.up(disc.size() + disc.radius());
  }

  /** Returns a lower bound on the modulus of the points. It may be negative. */
  default double lower() {
    Disc disc = disc();
    return Math.nextDown(Math.max(Math.abs(disc.re()), Math.abs(disc.im())) - disc.radius());
  }
}
