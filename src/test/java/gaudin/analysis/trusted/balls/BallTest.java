package gaudin.analysis.trusted.balls;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each operation against exact rationals, at the centres and on the rims of its operands. */
class BallTest {
  /** Exponents at which numbers, or their products, underflow or overflow. */
  private static final int[] EDGES = {-1074, -1022, -1000, -537, -500, 500, 512, 1023};

  private final SplittableRandom random = new SplittableRandom(23);

  /** A complex rational. Every double is a finite decimal, so nothing here is rounded. */
  private record Exact(BigDecimal re, BigDecimal im) {
    static Exact centre(Ball ball) {
      return ball instanceof MultiprecisionBall wide
          ? new Exact(decimal(wide.re()), decimal(wide.im()))
          : new Exact(new BigDecimal(ball.disc().re()), new BigDecimal(ball.disc().im()));
    }

    Exact plus(Exact b) {
      return new Exact(re.add(b.re), im.add(b.im));
    }

    Exact minus(Exact b) {
      return new Exact(re.subtract(b.re), im.subtract(b.im));
    }

    Exact times(Exact b) {
      return new Exact(
          re.multiply(b.re).subtract(im.multiply(b.im)), re.multiply(b.im).add(im.multiply(b.re)));
    }

    BigDecimal norm() {
      return re.pow(2).add(im.pow(2));
    }
  }

  private static BigDecimal decimal(Dyadic number) {
    return new BigDecimal(number.mantissa())
        .multiply(
            BigDecimal.valueOf(number.exponent() < 0 ? 0.5 : 2)
                .stripTrailingZeros()
                .pow(Math.abs(number.exponent())));
  }

  private static double radius(Ball ball) {
    return ball instanceof MultiprecisionBall wide ? wide.radius() : ball.disc().radius();
  }

  private static BigDecimal square(double value) {
    return new BigDecimal(value).pow(2);
  }

  private static boolean holds(Ball ball, Exact point) {
    return radius(ball) == Double.POSITIVE_INFINITY
        || point.minus(Exact.centre(ball)).norm().compareTo(square(radius(ball))) <= 0;
  }

  private double number(int exponent) {
    return random.nextInt(12) == 0
        ? 0
        : Math.scalb(random.nextDouble(-2, 2), Math.min(1022, exponent + random.nextInt(-3, 4)));
  }

  private Ball ball(int bits, boolean extreme) {
    int size = extreme && random.nextInt(4) > 0 ? EDGES[random.nextInt(EDGES.length)] : 0;
    double re = number(size), im = number(random.nextInt(4) == 0 ? size - 40 : size);
    double radius = random.nextBoolean() ? 0 : Math.abs(number(size - random.nextInt(bits + 10)));
    return bits == 53
        ? new Disc(re, im, radius)
        : new MultiprecisionBall(filled(re, bits), filled(im, bits), radius, bits);
  }

  private Dyadic filled(double leading, int bits) {
    Dyadic sum = Dyadic.of(leading);
    for (int done = 50; done < bits; done += 50) {
      sum = sum.plus(Dyadic.of(leading).times(random.nextDouble()).times(Math.scalb(1.0, -done)));
    }
    return sum;
  }

  private Exact pointOf(Ball ball) {
    double[][] directions = {{1, 0}, {0, 1}, {0.6, 0.8}, {0.8, -0.6}};
    double[] direction = directions[random.nextInt(directions.length)];
    if (radius(ball) == Double.POSITIVE_INFINITY) {
      return Exact.centre(ball);
    }
    BigDecimal reach = new BigDecimal(random.nextBoolean() ? radius(ball) : -radius(ball));
    return Exact.centre(ball)
        .plus(
            new Exact(
                reach.multiply(BigDecimal.valueOf(direction[0])),
                reach.multiply(BigDecimal.valueOf(direction[1]))));
  }

  @ParameterizedTest
  @ValueSource(ints = {53, 126, 400})
  void everyResultHoldsTheExactOne(int bits) {
    Exact one = new Exact(BigDecimal.ONE, BigDecimal.ZERO);
    for (int trial = 0; trial < (bits == 53 ? 3000 : 400); trial++) {
      boolean extreme = trial % 3 == 0;
      Ball a = ball(bits, extreme), b = ball(trial % 5 == 0 ? 53 : bits, extreme);
      Exact x = pointOf(a), y = pointOf(b);
      assertThat(holds(a.plus(b), x.plus(y))).as("%s + %s", a, b).isTrue();
      assertThat(holds(a.minus(b), x.minus(y))).as("%s − %s", a, b).isTrue();
      assertThat(holds(a.times(b), x.times(y))).as("%s × %s", a, b).isTrue();
      assertThat(holds(b.times(a), x.times(y))).as("%s × %s", b, a).isTrue();
      assertThat(holds(a.conjugate(), new Exact(x.re, x.im.negate()))).isTrue();
      assertThat(holds(a.disc(), x)).as("%s in doubles", a).isTrue();
      Ball inverse = a.inverse();
      if (radius(inverse) < Double.POSITIVE_INFINITY) {
        // |1/x − c| ≤ r, multiplied by |x|.
        assertThat(one.minus(x.times(Exact.centre(inverse))).norm())
            .as("1 / %s", a)
            .isLessThanOrEqualTo(square(radius(inverse)).multiply(x.norm()));
      }
      if (a.upper() < Double.POSITIVE_INFINITY) {
        assertThat(x.norm()).isBetween(square(Math.max(0, a.lower())), square(a.upper()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {53, 126})
  void aSumOfProductsHoldsTheExactOne(int bits) {
    for (int trial = 0; trial < 300; trial++) {
      boolean extreme = trial % 3 == 0;
      Ball[] a = new Ball[random.nextInt(extreme ? 3 : 12)], b = a.clone();
      Arrays.setAll(a, i -> ball(bits, extreme));
      Arrays.setAll(b, i -> ball(bits, extreme));
      Ball start = ball(bits, extreme);
      Exact sum = pointOf(start);
      for (int i = 0; i < a.length; i++) {
        sum = sum.plus(pointOf(a[i]).times(pointOf(b[i])));
      }
      assertThat(holds(start.plusDot(a, b, a.length), sum)).as("trial %d", trial).isTrue();
    }
  }

  /** Each term is lost whole, in the centre or in the radius, so the roundings all add up. */
  @Test
  void roundingsThatAllGoOneWayAreCovered() {
    Ball[] ones = new Ball[1000], terms = ones.clone();
    Arrays.fill(ones, new Disc(1, 0, 0));
    Exact sum = new Exact(new BigDecimal(1000 * 0x1p-54).add(BigDecimal.ONE), BigDecimal.ZERO);
    Arrays.fill(terms, new Disc(0x1p-54, 0, 0));
    assertThat(holds(new Disc(1, 0, 0).plusDot(ones, terms, 1000), sum)).isTrue();
    Arrays.fill(terms, new Disc(0, 0, 0x1p-54));
    assertThat(holds(new Disc(0, 0, 1).plusDot(ones, terms, 1000), sum)).isTrue();
    assertThat(
            holds(
                new Disc(0, 0, 1).widen(0x1p-54),
                new Exact(
                    new BigDecimal(Math.scalb(1.0, -54)).add(BigDecimal.ONE), BigDecimal.ZERO)))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {53, 126, 900})
  void ordinaryResultsKeepTheirDigits(int bits) {
    Ball zero = bits == 53 ? Disc.ZERO : MultiprecisionBall.zero(bits);
    Ball third = zero.exact(3, 0.7).inverse();
    assertThat(third.times(zero.exact(3, 0.7)).minus(zero.exact(1, 0)).upper())
        .isLessThan(Math.scalb(32.0, -bits));
  }

  @ParameterizedTest
  @ValueSource(ints = {53, 126})
  void whatHasNoBoundIsApartFromNothing(int bits) {
    Ball zero = bits == 53 ? Disc.ZERO : MultiprecisionBall.zero(bits);
    Ball huge = zero.exact(1e300, 1e300);
    for (Ball unknown :
        new Ball[] {
          zero.inverse(),
          zero.exact(1, 0).widen(1).inverse(),
          zero.exact(Double.NaN, 0),
          zero.exact(0, Double.NEGATIVE_INFINITY),
          zero.widen(Double.NaN),
          huge.times(huge)
        }) {
      for (Ball derived : new Ball[] {unknown, unknown.plus(huge), unknown.inverse()}) {
        assertThat(derived.upper()).isInfinite();
        assertThat(derived.lower()).isNegative();
      }
    }
  }

  @Test
  void everyDoubleIsTakenExactly() {
    for (double value :
        new double[] {
          0.1, -3, Double.MAX_VALUE, -Double.MIN_VALUE, Math.nextDown(Double.MIN_NORMAL)
        }) {
      assertThat(decimal(Dyadic.of(value))).isEqualByComparingTo(new BigDecimal(value));
      assertThat(Dyadic.of(value).nearest()).isEqualTo(value);
    }
    assertThat(new Dyadic(BigInteger.ONE, -5000).upper()).isPositive();
    assertThat(new Dyadic(BigInteger.ONE, 5000).upper()).isInfinite();
  }
}
