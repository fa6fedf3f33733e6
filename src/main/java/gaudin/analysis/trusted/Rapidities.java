package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Ball;
import gaudin.analysis.trusted.balls.Disc;
import gaudin.analysis.trusted.balls.Dyadic;
import gaudin.analysis.trusted.balls.MultiprecisionBall;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A guess at a root of the Bethe equations. Rapidity a is exactly lead[a] + Σ_t (re[t][a] + i
 * im[t][a]). The leading part is stored separately so that the distance to a close level loses no
 * digits. A guess with n terms is tested with about n times the precision of a double.
 */
public record Rapidities(double[] lead, double[][] re, double[][] im) {
  public Rapidities {
    if (re.length == 0
        || re.length != im.length
        || Stream.of(re, im).flatMap(Arrays::stream).anyMatch(term -> term.length != lead.length)) {
      throw new IllegalArgumentException("Each rapidity needs the same terms, real and imaginary.");
    }
  }

  int count() {
    return lead.length;
  }

  Ball zero() {
    return re.length == 1
        ? Disc.ZERO
        : MultiprecisionBall.zero(Math.min(MultiprecisionBall.MOST_BITS, 53 * re.length + 20));
  }

  /** Returns each rapidity minus its leading part. */
  Ball[] rests() {
    Ball zero = zero();
    Ball[] rests = new Ball[count()];
    for (int a = 0; a < rests.length; a++) {
      rests[a] = zero.exact(re[0][a], im[0][a]);
      for (int t = 1; t < re.length; t++) {
        rests[a] = rests[a].plus(zero.exact(re[t][a], im[t][a]));
      }
    }
    return rests;
  }

  Dyadic realSum() {
    return sum(lead).plus(sum(re));
  }

  Dyadic imaginarySum() {
    return sum(im);
  }

  private static Dyadic sum(double[]... terms) {
    Dyadic sum = Dyadic.ZERO;
    for (double[] term : terms) {
      for (double value : term) {
        sum = sum.plus(value);
      }
    }
    return sum;
  }
}
