package gaudin.analysis.trusted.balls;

/** A ball of doubles. Java rounds every operation to nearest, on every machine. */
public record Disc(double re, double im, double radius) implements Ball {
  public static final Disc ZERO = new Disc(0, 0, 0);
  static final Disc ANYTHING = new Disc(0, 0, Double.POSITIVE_INFINITY);

  /** Between this and its reciprocal, a square is a normal double. */
  static final double SMALL = 0x1p-500;

  /** One rounding changes a result by at most this fraction of it, unless it underflows. */
  private static final double U = 0x1p-53;

  public Disc {
    if (!(radius >= 0 && Math.abs(re) + Math.abs(im) + radius < Double.POSITIVE_INFINITY)) {
      re = 0;
      im = 0;
      radius = Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Bounds the exact value of a sum of products of numbers that are not negative, from the computed
   * one. The factor covers 12 roundings in a row, and the term covers all underflows, provided that
   * nothing which underflowed was then multiplied by more than 2^60.
   */
  public static double up(double computed) {
    return computed * (1 + 16 * U) + 0x1p-1000;
  }

  /** Returns |re| + |im|, which is at least the centre's modulus but for one rounding. */
  double size() {
    return Math.abs(re) + Math.abs(im);
  }

  @Override
  public Disc exact(double x, double y) {
    return new Disc(x, y, 0);
  }

  @Override
  public Disc plus(Ball other) {
    Disc b = other.disc();
    double x = re + b.re, y = im + b.im;
    return new Disc(x, y, up(radius + b.radius + U * (Math.abs(x) + Math.abs(y))));
  }

  @Override
  public Disc negate() {
    return new Disc(-re, -im, radius);
  }

  @Override
  public Disc conjugate() {
    return new Disc(re, -im, radius);
  }

  @Override
  public Disc times(Ball other) {
    Disc b = other.disc();
    return new Disc(re * b.re - im * b.im, re * b.im + im * b.re, up(productRadius(b)));
  }

  /** Each of the four real products is rounded twice, which 3 U covers. */
  private double productRadius(Disc b) {
    double own = size(), other = b.size();
    return own * b.radius + radius * (other + b.radius) + 3 * U * (own * other);
  }

  /**
   * Here |1/z − 1/centre| ≤ radius / lower², and each part of the centre is rounded three times.
   */
  @Override
  public Disc inverse() {
    double lower = lower();
    if (!(lower > SMALL && size() < 1 / SMALL)) {
      return ANYTHING;
    }
    double norm = re * re + im * im, x = re / norm, y = -im / norm;
    return new Disc(x, y, up(radius / (lower * lower) + 4 * U * (Math.abs(x) + Math.abs(y))));
  }

  /** The radius is itself a sum of n terms, so it takes a factor for their rounding. */
  @Override
  public Disc plusDot(Ball[] a, Ball[] b, int n) {
    double x = re, y = im, sum = radius;
    for (int i = 0; i < n; i++) {
      Disc p = a[i].disc(), q = b[i].disc();
      x += p.re * q.re - p.im * q.im;
      y += p.re * q.im + p.im * q.re;
      sum += p.productRadius(q) + U * (Math.abs(x) + Math.abs(y));
    }
    return new Disc(x, y, up(sum * (1 + 4 * U * n)));
  }

  @Override
  public Disc widen(double more) {
    return new Disc(re, im, up(radius + more));
  }

  @Override
  public Disc centre() {
    return new Disc(re, im, 0);
  }

  @Override
  public Disc disc() {
    return this;
  }
}
