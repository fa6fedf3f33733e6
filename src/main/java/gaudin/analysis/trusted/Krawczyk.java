package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Ball;
import gaudin.analysis.trusted.balls.Disc;
import gaudin.numerics.Cancellation;
import java.util.Arrays;

/**
 * A simple root of the Bethe equations, by Krawczyk's test.
 *
 * <p>Let X be the box |x_a − v_a| ≤ r_a round the guess v, and Y any matrix. The map T(x) = x + Y
 * F(x) sends X into v + Y F(v) + (1 + Y F′(X)) (X − v). If that lies inside X, then T contracts, so
 * Y and F′ are regular and X holds exactly one root.
 *
 * @param correction holds Σ (root − guess)
 * @param charges hold the root's {@link BetheEquations#charges}
 */
record Krawczyk(Disc correction, Ball[] charges) {
  /** Only F needs all digits, unless F′ is nearly singular. Matrices of doubles are far cheaper. */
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
    Ball[][] y = RoughInverse.of(centre.negatedJacobian(matrixZero), distances, matrixZero);
    Ball[] residual = centre.residual(), steps = new Ball[n], box = new Ball[n];
    double share = 0;
    for (int a = 0; a < n; a++) {
      steps[a] = zero.plusDot(y[a], residual, n);
      share = Math.max(share, steps[a].upper() / distances[a]);
    }
    if (!(share < 0.1)) {
      throw new Unproved(Cause.NO_ROOT);
    }
    double[] r = new double[n];
    for (int a = 0; a < n; a++) {
      r[a] = 2 * share * distances[a];
    }
    Arrays.setAll(box, a -> rests[a].widen(r[a]));

    BetheEquations whole = new BetheEquations(sites, guess.lead(), box, zero);
    Ball[][] jacobian = whole.negatedJacobian(matrixZero);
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
    return new Krawczyk(correction, whole.charges());
  }
}
