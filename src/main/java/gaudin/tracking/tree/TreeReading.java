package gaudin.tracking.tree;

import gaudin.equations.BetheTree;
import gaudin.equations.Corrector;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.numerics.tree.CauchySums;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.tracking.StateCheck;
import gaudin.tracking.scalar.RapidityPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;

/** Turns the end of a {@link TreeFollower}'s path into γ and the charges, with their errors. */
public final class TreeReading {
  private static final double FINE = 1e-12;
  private static final int MAX_ITERATIONS = 12;
  private static final double LINEAR_TOLERANCE = 1e-4;

  /** Below this, sums over trees add more error than they save time. */
  private static final double ROUGH = 1e-6;

  private TreeReading() {}

  /** Polishes the point in place, with exact sums. */
  static Solution of(Sites sites, BetheTree.Poles poles, RapidityPoint point, StateCheck check) {
    int count = point.count();
    Complex g = point.coupling();
    Row offsets = point.offsets();
    // By Cauchy and Schwarz, this bounds an equation's terms against the root of their squares.
    double rounding =
        DoubleArithmetic.EPSILON * sites.largestSpin() * Math.sqrt(count + sites.size());
    boolean exact = false;
    for (double last = 1, i = 0; i < MAX_ITERATIONS; i++) {
      BetheTree equations = new BetheTree(poles, g, point.anchors(), offsets, exact);
      Row correction = equations.correction(LINEAR_TOLERANCE);
      double size = equations.size(correction);
      Lanes.addMultiple(count, offsets, 1, correction);
      if (exact && (size < rounding || (size > 0.3 * last && size < ROUGH))) {
        List<Row> doubts = new ArrayList<>(List.of(correction));
        SplittableRandom random = new SplittableRandom(1);
        for (int probe = 0; probe < Corrector.PROBES; probe++) {
          doubts.add(equations.probe(rounding, random));
        }
        Complex[] charges = new Complex[sites.size()];
        double moved = 2 * doubts.stream().mapToDouble(equations::size).sum() + rounding;
        double chargeError = moved * readCharges(sites, poles, equations, point, charges);
        Solution solution = point.solution(offsets, doubts, charges, chargeError);
        return check.meetsGoal(solution)
            ? solution
            : refined(sites, poles, point, new TreeRefinement(sites, equations, point), rounding);
      }
      boolean turnsExact = !exact && (size < 100 * ROUGH || size > 0.3 * last);
      exact |= turnsExact;
      last = turnsExact ? 1 : size;
    }
    throw new ArithmeticException("Newton's method does not converge");
  }

  private static Solution refined(
      Sites sites,
      BetheTree.Poles poles,
      RapidityPoint point,
      TreeRefinement refinement,
      double rounding) {
    BetheTree equations =
        new BetheTree(poles, point.coupling(), point.anchors(), point.offsets(), false);
    Complex[] charges = new Complex[sites.size()];
    double terms = readCharges(sites, poles, equations, point, charges);
    return refinement.solution(charges, terms * (rounding + refinement.moved()));
  }

  /**
   * Writes q_j = s [2g (W Λ(ω) − d M − a − d s/2) − i], and returns the size of the largest terms.
   */
  private static double readCharges(
      Sites sites,
      BetheTree.Poles poles,
      BetheTree equations,
      RapidityPoint point,
      Complex[] charges) {
    CauchySums.Sums roots = equations.atLevels(), levels = poles.amongLevels();
    Complex g = point.coupling();
    double largest = 0;
    for (int j = 0; j < charges.length; j++) {
      double spin = sites.spin(j), weight = sites.weight(j);
      double constant = sites.family().slope() * (sites.totalSpin() - point.count() - 0.5 * spin);
      charges[j] =
          roots
              .first()
              .get(j)
              .subtract(levels.first().re()[j])
              .multiply(weight)
              .add(constant)
              .multiply(g)
              .multiply(2)
              .subtractImaginary(1)
              .multiply(spin);
      double terms =
          weight * Math.sqrt(roots.crowding()[j] + levels.crowding()[j]) + Math.abs(constant);
      largest = Math.max(largest, spin * (2 * g.abs() * terms + 1));
    }
    return largest;
  }

  /** Returns ⟨S^z_j⟩ = −s + 2i g s W dΛ/dt at a point that is polished. */
  public static Complex[] magnetization(Sites sites, RapidityPoint point) {
    Row changes =
        new BetheTree(
                new BetheTree.Poles(sites),
                point.coupling(),
                point.anchors(),
                point.offsets(),
                true)
            .velocityAtLevels(FINE);
    Complex[] values = new Complex[sites.size()];
    Arrays.setAll(
        values,
        j ->
            changes
                .get(j)
                .multiply(point.coupling())
                .multiplyImaginary(2 * sites.weight(j))
                .subtract(1)
                .multiply(sites.spin(j)));
    return values;
  }
}
