package gaudin.tracking.tree;

import gaudin.equations.BetheEquations;
import gaudin.equations.BetheTree;
import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.numerics.precision.DoubleDoubleArithmetic;
import gaudin.physics.GaudinFamily;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.tracking.scalar.RapidityPoint;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Corrects rapidities by residuals in double-double, over the Jacobian in doubles. Slow rates of
 * close levels need this, and so do states beside another. It takes n² time, and stores no pair.
 */
final class TreeRefinement {
  private static final DoubleDoubleArithmetic MATH = new DoubleDoubleArithmetic();
  private static final double LINEAR_TOLERANCE = 1e-7;
  private static final double SETTLED = 1e-24;
  private static final int MAX_ITERATIONS = 4;

  private final Sites sites;
  private final Complex g;
  private final double[] anchors;
  private final DoubleDoubleArithmetic.Value[] offsets;
  private double doubt;
  private double moved = 1;

  /** Also corrects the point's own offsets, as far as doubles hold them. */
  TreeRefinement(Sites sites, BetheTree equations, RapidityPoint point) {
    this.sites = sites;
    g = point.coupling();
    anchors =
        Arrays.stream(point.anchors())
            .mapToDouble(pole -> BetheEquations.pole(sites, pole))
            .toArray();
    offsets = MATH.zeros(anchors.length);
    Arrays.setAll(offsets, a -> MATH.of(point.offsets().get(a)));
    for (int i = 0; i < MAX_ITERATIONS && moved > SETTLED; i++) {
      Row correction = equations.cancelling(residual(), LINEAR_TOLERANCE);
      moved = equations.size(correction);
      doubt = IntStream.range(0, anchors.length).mapToDouble(correction::size).sum();
      for (int a = 0; a < anchors.length; a++) {
        offsets[a] = MATH.add(offsets[a], MATH.of(correction.get(a)));
        point.offsets().set(a, MATH.round(offsets[a]));
      }
    }
  }

  /** Returns the scaled size of the last correction. */
  double moved() {
    return moved;
  }

  private Row residual() {
    GaudinFamily family = sites.family();
    DoubleDoubleArithmetic.Value kappa =
        MATH.add(MATH.divide(MATH.of(0, -0.5), MATH.of(g)), MATH.of(family.twist(sz())));
    DoubleDoubleArithmetic.Value[] sums = MATH.zeros(anchors.length);
    for (int a = 0; a < anchors.length; a++) {
      Cancellation.check();
      sums[a] =
          MATH.divide(
              kappa,
              MATH.addProduct(MATH.of(family.offset()), MATH.of(family.slope()), distance(a, 0)));
      for (int j = 0; j < sites.size(); j++) {
        sums[a] =
            MATH.add(sums[a], MATH.divide(MATH.of(-sites.spin(j)), distance(a, sites.level(j))));
      }
      for (int b = 0; b < a; b++) {
        DoubleDoubleArithmetic.Value term =
            MATH.divide(MATH.of(1), MATH.subtract(distance(a, anchors[b]), offsets[b]));
        sums[a] = MATH.add(sums[a], term);
        sums[b] = MATH.subtract(sums[b], term);
      }
    }
    Row rounded = Row.of(anchors.length);
    IntStream.range(0, anchors.length).forEach(a -> rounded.set(a, MATH.round(sums[a])));
    return rounded;
  }

  private double sz() {
    return anchors.length - sites.totalSpin();
  }

  private DoubleDoubleArithmetic.Value distance(int a, double from) {
    return MATH.add(MATH.subtract(MATH.of(anchors[a]), MATH.of(from)), offsets[a]);
  }

  /**
   * Returns the state, with γ = (d g + i) (Σv − Σsω) + W(0) g M worked out before it is rounded.
   */
  Solution solution(Complex[] charges, double chargeError) {
    DoubleDoubleArithmetic.Value excess = MATH.sum(offsets);
    double terms = Arrays.stream(offsets).mapToDouble(MATH::size).sum();
    for (double anchor : anchors) {
      excess = MATH.add(excess, MATH.of(anchor));
      terms += Math.abs(anchor);
    }
    for (int j = 0; j < sites.size(); j++) {
      excess = MATH.addProduct(excess, MATH.of(-sites.spin(j)), MATH.of(sites.level(j)));
    }
    Complex factor = sites.family().excessFactor(g);
    Complex value =
        MATH.round(
            MATH.addProduct(
                MATH.multiply(MATH.of(g), MATH.of(sites.family().rapidityShift(sz()))),
                MATH.of(factor),
                excess));
    double error = factor.abs() * (doubt + 4 * MATH.epsilon() * terms),
        rounding = 2 * DoubleArithmetic.EPSILON;
    return new Solution(
        value,
        error + rounding * value.abs(),
        error + rounding * Math.abs(value.real()),
        charges,
        chargeError);
  }
}
