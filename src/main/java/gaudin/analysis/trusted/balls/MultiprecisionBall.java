package gaudin.analysis.trusted.balls;

/** A ball whose centre has up to 1000 bits. Each operation is done exactly, and then shortened. */
public record MultiprecisionBall(Dyadic re, Dyadic im, double radius, int bits) implements Ball {
  public static final int MOST_BITS = 1000;

  public MultiprecisionBall {
    if (bits < 53 || bits > MOST_BITS) {
      throw new IllegalArgumentException("No ball has " + bits + " bits.");
    }
    radius = radius >= 0 ? radius : Double.POSITIVE_INFINITY;
  }

  public static MultiprecisionBall zero(int bits) {
    return new MultiprecisionBall(Dyadic.ZERO, Dyadic.ZERO, 0, bits);
  }

  private MultiprecisionBall wide(Ball ball) {
    if (ball instanceof MultiprecisionBall wide) {
      return wide;
    }
    Disc disc = ball.disc();
    return new MultiprecisionBall(Dyadic.of(disc.re()), Dyadic.of(disc.im()), disc.radius(), bits);
  }

  private double size() {
    return re.upper() + im.upper();
  }

  private MultiprecisionBall shortened(Dyadic x, Dyadic y, double error) {
    double dropped = Math.scalb(x.upper() + y.upper(), -bits);
    return new MultiprecisionBall(x.shorten(bits), y.shorten(bits), Disc.up(error + dropped), bits);
  }

  @Override
  public MultiprecisionBall exact(double x, double y) {
    return wide(new Disc(x, y, 0));
  }

  @Override
  public MultiprecisionBall plus(Ball other) {
    MultiprecisionBall b = wide(other);
    return shortened(re.plus(b.re), im.plus(b.im), radius + b.radius);
  }

  @Override
  public MultiprecisionBall negate() {
    return new MultiprecisionBall(re.negate(), im.negate(), radius, bits);
  }

  @Override
  public MultiprecisionBall conjugate() {
    return new MultiprecisionBall(re, im.negate(), radius, bits);
  }

  @Override
  public MultiprecisionBall times(Ball other) {
    MultiprecisionBall b = wide(other);
    return shortened(
        re.times(b.re).minus(im.times(b.im)),
        re.times(b.im).plus(im.times(b.re)),
        size() * b.radius + radius * (b.size() + b.radius));
  }

  @Override
  public MultiprecisionBall inverse() {
    double lower = lower();
    if (!(lower > Disc.SMALL && lower < 1 / Disc.SMALL)) {
      return wide(Disc.ANYTHING);
    }
    Dyadic factor = re.times(re).plus(im.times(im)).reciprocal(bits);
    return shortened(
        re.times(factor),
        im.times(factor).negate(),
        radius / (lower * lower) + Math.scalb(1 / lower, -bits));
  }

  @Override
  public MultiprecisionBall plusDot(Ball[] a, Ball[] b, int n) {
    MultiprecisionBall sum = this;
    for (int i = 0; i < n; i++) {
      sum = sum.plus(wide(a[i]).times(b[i]));
    }
    return sum;
  }

  @Override
  public MultiprecisionBall widen(double more) {
    return new MultiprecisionBall(re, im, Disc.up(radius + more), bits);
  }

  @Override
  public MultiprecisionBall centre() {
    return new MultiprecisionBall(re, im, 0, bits);
  }

  @Override
  public Disc disc() {
    double x = re.nearest(), y = im.nearest();
    return new Disc(x, y, Disc.up(radius + 0x1p-51 * (Math.abs(x) + Math.abs(y))));
  }
}
