package gaudin.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.numerics.precision.DoubleDoubleArithmetic;
import gaudin.numerics.precision.DoubleDoubleArithmetic.Value;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Holds each operation against BigDecimal, whose sums and products are exact. */
class DoubleDoubleTest {
  private static final int TRIALS = 3000;

  private final DoubleDoubleArithmetic math = new DoubleDoubleArithmetic();
  private final SplittableRandom random = new SplittableRandom(1);

  private Value any() {
    double re = part(), im = random.nextInt(4) == 0 ? 0 : part();
    return new Value(re, low(re), im, low(im));
  }

  private double part() {
    return Math.scalb(random.nextDouble(-1, 1), random.nextBoolean() ? 0 : random.nextInt(-80, 80));
  }

  private double low(double high) {
    return high == 0 ? 0 : Math.ulp(high) * random.nextDouble(-0.5, 0.5);
  }

  private static BigDecimal re(Value z) {
    return new BigDecimal(z.re()).add(new BigDecimal(z.reLow()));
  }

  private static BigDecimal im(Value z) {
    return new BigDecimal(z.im()).add(new BigDecimal(z.imLow()));
  }

  private void assertNear(BigDecimal found, BigDecimal exact, double scale) {
    assertThat(found.subtract(exact).abs().doubleValue())
        .isLessThanOrEqualTo(math.epsilon() * scale);
  }

  private void assertProduct(Value sum, Value a, Value b, Value product) {
    assertNear(
        re(product),
        re(sum).add(re(a).multiply(re(b))).subtract(im(a).multiply(im(b))),
        Math.abs(sum.re()) + Math.abs(a.re() * b.re()) + Math.abs(a.im() * b.im()));
    assertNear(
        im(product),
        im(sum).add(re(a).multiply(im(b))).add(im(a).multiply(re(b))),
        Math.abs(sum.im()) + Math.abs(a.re() * b.im()) + Math.abs(a.im() * b.re()));
  }

  @Test
  void aDifferenceKeepsItsOwnDigitsWhereItsTermsCancel() {
    for (int i = 0; i < TRIALS; i++) {
      Value a = any(), b = any();
      double near = a.re() + random.nextInt(-2, 3) * Math.ulp(a.re());
      b = new Value(near, low(near), b.im(), b.imLow());
      Value difference = math.subtract(a, b), sum = math.add(a, b);
      assertNear(re(difference), re(a).subtract(re(b)), Math.abs(difference.re()));
      assertNear(im(difference), im(a).subtract(im(b)), Math.abs(difference.im()));
      assertNear(im(sum), im(a).add(im(b)), Math.abs(sum.im()));
    }
  }

  @Test
  void eachPartOfAProductIsRightToItsOwnTerms() {
    for (int i = 0; i < TRIALS; i++) {
      Value sum = any(), a = any(), b = any();
      assertProduct(sum, a, b, math.addProduct(sum, a, b));
    }
  }

  @Test
  void aQuotientTimesItsDivisorIsTheDividend() {
    for (int i = 0; i < TRIALS; i++) {
      Value a = any(), b = any();
      assertProduct(math.of(0), math.divide(a, b), b, a);
    }
  }
}
