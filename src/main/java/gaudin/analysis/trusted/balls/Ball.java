package gaudin.analysis.trusted.balls;

/**
 * A closed disc of complex numbers. A result holds the exact result for all points of the operands,
 * whatever was rounded. Where nothing can be said, as after an overflow, its radius is infinite. An
 * operation has the precision of the ball that it is called on.
 */
public sealed interface Ball permits Disc, WideBall {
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

  /** Returns a ball of doubles that holds this one. */
  Disc disc();

  default Ball minus(Ball other) {
    return plus(other.negate());
  }

  /** Returns a number that no point's modulus exceeds. */
  default double upper() {
    Disc disc = disc();
    return Disc.up(disc.size() + disc.radius());
  }

  /** Returns a number that every point's modulus reaches. Only a positive one says anything. */
  default double lower() {
    Disc disc = disc();
    return Math.nextDown(Math.max(Math.abs(disc.re()), Math.abs(disc.im())) - disc.radius());
  }
}
