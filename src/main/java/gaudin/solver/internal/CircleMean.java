package gaudin.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Reads a solution at a coupling where the equations are singular but the solution is not, as its
 * mean over a circle round that coupling. The Hermitian model needs this wherever 1/G is whole.
 */
final class CircleMean {
  private static final int POINTS = 16;

  private CircleMean() {}

  /**
   * Takes the circle through a point. If it holds a real singularity, the error comes out large.
   */
  static Solution around(Complex centre, PathPoint start) throws PathFollower.Stalled {
    Complex arm = start.coupling().subtract(centre);
    List<Solution> samples = new ArrayList<>();
    PathPoint point = start;
    for (int k = 0; k < POINTS; k++) {
      point =
          new PathFollower()
              .follow(point, centre.add(arm.multiply(Complex.ofCis(2 * Math.PI * k / POINTS))));
      samples.add(point.read());
    }
    Complex[] charges = new Complex[samples.get(0).charges().length];
    double chargeError = 0;
    for (int j = 0; j < charges.length; j++) {
      int site = j;
      charges[j] = mean(samples, sample -> sample.charges()[site], 1);
      chargeError =
          Math.max(chargeError, mean(samples, sample -> sample.charges()[site], -1).abs());
    }
    return new Solution(
        mean(samples, Solution::eigenvalue, 1),
        mean(samples, Solution::eigenvalue, -1).abs()
            + samples.stream().mapToDouble(Solution::error).max().orElseThrow(),
        charges,
        chargeError + samples.stream().mapToDouble(Solution::chargeError).max().orElseThrow());
  }

  /** With alternating signs this is the error of the rule that has half the points. */
  private static Complex mean(
      List<Solution> samples, Function<Solution, Complex> value, int oddSign) {
    return IntStream.range(0, POINTS)
        .mapToObj(k -> value.apply(samples.get(k)).multiply(k % 2 == 0 ? 1 : oddSign))
        .reduce(Complex.ZERO, Complex::add)
        .divide(POINTS);
  }
}
