package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Ball;
import gaudin.analysis.trusted.balls.Disc;
import gaudin.analysis.trusted.balls.Dyadic;
import gaudin.analysis.trusted.balls.WideBall;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Any guess at the roots of the Bethe equations. Rapidity a is exactly lead[a] + Σ_t (re[t][a] + i
 * im[t][a]). With the lead kept apart, its distance to a close level has all its digits. More than
 * one term asks for a proof with that many times the digits of a double.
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
        : WideBall.zero(Math.min(WideBall.MOST_BITS, 53 * re.length + 20));
  }

  /** Returns each rapidity less its lead. */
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
