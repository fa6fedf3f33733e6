package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Ball;
import gaudin.analysis.trusted.balls.Disc;
import gaudin.numerics.Cancellation;
import java.util.Arrays;

/**
 * A simple root of the Bethe equations F = 0, proved by Krawczyk's test.
 *
 * <p>Let X be the box |x_a − v_a| ≤ r_a around the guess v, and let Y be any matrix. The map T(x) =
 * x + Y F(x) sends X into v + Y F(v) + (1 + Y F′(X)) (X − v). If that set lies inside X, then T is
 * a contraction, so Y and F′ are invertible and X contains exactly one root.
 *
 * <p>The operator is that of R. Krawczyk, Computing 4, 187 (1969). The existence test is that of R.
 * E. Moore, SIAM J. Numer. Anal. 14, 611 (1977).
 *
 * @param correction contains Σ (root − guess)
 * @param charges contain the root's {@link BetheEquations#charges}
 */
record Krawczyk(Disc correction, Ball[] charges) {
  /**
   * Tries matrices of doubles first, since they are far cheaper. Only F needs the full precision of
   * the guess, unless F′ is nearly singular.
   */
  static Krawczyk test(TotalSpins sites, Rapidities guess) throws Unproved {
    BetheEquations centre = new BetheEquations(sites, guess.lead(), guess.rests(), guess.zero());
    try {
      return test(sites, guess, centre, Disc.ZERO);
    } catch (Unproved unproved) {
      if (guess.zero() instanceof Disc) {
        throw unproved;
      }
      return test(sites, guess, centre, guess.zero());
    }
  }

  private static Krawczyk test(
      TotalSpins sites, Rapidities guess, BetheEquations centre, Ball matrixZero) throws Unproved {
    int n = guess.count();
    Ball zero = guess.zero();
    Ball[] rests = guess.rests();
    double[] distances = centre.distances();
    Ball[][] y = ApproximateInverse.of(centre.negatedJacobian(matrixZero), distances, matrixZero);
    Ball[] residual = centre.residual(), steps = new Ball[n], box = new Ball[n];
    double relativeStep = 0;
    for (int a = 0; a < n; a++) {
      steps[a] = zero.plusDot(y[a], residual, n);
      relativeStep = Math.max(relativeStep, steps[a].upper() / distances[a]);
    }
    if (!(relativeStep < 0.1)) {
      throw new Unproved(Cause.NO_ROOT);
    }
    // Any box would be valid. Twice the Newton step leaves room for the terms of second order.
    double[] r = new double[n];
    for (int a = 0; a < n; a++) {
      r[a] = 2 * relativeStep * distances[a];
    }
    Arrays.setAll(box, a -> rests[a].widen(r[a]));

    BetheEquations overBox = new BetheEquations(sites, guess.lead(), box, zero);
    Ball[][] jacobian = overBox.negatedJacobian(matrixZero);
    Ball minusOne = matrixZero.exact(-1, 0);
    Disc correction = Disc.ZERO;
    for (int a = 0; a < n; a++) {
      Cancellation.check();
      double spread = 0;
      for (int b = 0; b < n; b++) {
        Ball entry = (a == b ? minusOne : matrixZero).plusDot(y[a], jacobian[b], n);
        spread = Disc.up(spread + entry.upper() * r[b]);
      }
      Disc image = steps[a].disc().widen(spread);
      if (!(image.upper() < r[a])) {
        throw new Unproved(Cause.NO_ROOT);
      }
      correction = correction.plus(image);
    }
    return new Krawczyk(correction, overBox.charges());
  }
}
