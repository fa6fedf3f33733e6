package gaudin.tracking;

import gaudin.equations.Determinant;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.physics.Sites;
import java.util.function.Supplier;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a path from stepping over a singularity that is too weak to show in its Taylor series.
 *
 * <p>Nearly symmetric levels put clusters of exceptional points beside the axis, and so does a
 * narrow avoided crossing. A state may feel them only within a tiny distance. The Jacobian's
 * determinant vanishes on each in full strength, so its phase jumps when a step passes them. Such a
 * step is halved until the phase changes smoothly, and the path then passes each singularity on the
 * same side as its route does.
 */
public final class DeterminantGuard {
  /** The unexplained turn of the phase that is accepted. Passing one zero would turn it by π. */
  private static final double LARGEST_SURPRISE = 1.3;

  /**
   * The same for a step past a branch point, where π / 2 for two states must be told from π for
   * three.
   */
  private static final double LARGEST_SURPRISE_AT_BRANCH = 0.6;

  /** The slope of the phase is trusted over this multiple of the step that it was measured on. */
  private static final double TRUSTED_STEPS = 3;

  /** Where a vector of minors has turned further, its phase means little. */
  private static final double LEAST_SQUARED_OVERLAP = 0.1;

  /** Two avoided crossings that are narrower than this can hide in one step, and keep the sign. */
  private static final double NARROW = 1e-5;

  /** A step may be this share of the distance over which the determinant's size bends. */
  private static final double BEND_SHARE = 0.25;

  /**
   * What the determinant may do on one route through one sector.
   *
   * @param reflected whether the levels have a symmetry. Two states then merge into a symmetric
   *     third, which turns their phases twice as far, and the third passes straight through
   * @param rootsCollide whether two rapidities can meet on a spin 1/2. That is a branch point of
   *     the rapidities, but does not turn the phase
   * @param watchesSize whether the modulus is watched too. Two zeros restore the phase, but not the
   *     modulus
   */
  public record Rules(Sites sites, boolean reflected, boolean rootsCollide, boolean watchesSize) {
    public static Rules of(Sector sector, Route route, boolean rapidities) {
      Sites sites = sector.sites();
      return new Rules(
          sites,
          sector.sz() == 0 && !route.isHermitian() && sites.isReflected(),
          rapidities && sites.hasSpin(0.5),
          route.isHermitian()
              && !rapidities
              && sites.narrowestCrossing(route.target().abs()) < NARROW);
    }

    public DeterminantGuard guard(Supplier<int[]> occupations) {
      boolean symmetric = reflected && sites.isSelfReflected(occupations.get());
      return new DeterminantGuard(this, symmetric ? Math.PI : 2 * Math.PI);
    }
  }

  private final Rules rules;

  /** What the phase is known modulo. */
  private final double period;

  private @Nullable Determinant last;
  private double lastLength;
  private double phaseSlope;

  /** The length of the step over which the slope of the phase was measured. */
  private double slopeLength;

  private double sizeSlope;
  private double longest;

  private DeterminantGuard(Rules rules, double period) {
    this.rules = rules;
    this.period = period;
    longest = rules.watchesSize ? 1e-3 : Double.POSITIVE_INFINITY;
  }

  DeterminantGuard copy() {
    DeterminantGuard copy = new DeterminantGuard(rules, period);
    copy.last = last;
    copy.phaseSlope = phaseSlope;
    copy.slopeLength = slopeLength;
    return copy;
  }

  double longest() {
    return longest;
  }

  /**
   * Returns whether the determinant after a step is the expected one, and if so goes on from it.
   */
  boolean accepts(double length, Determinant next, double branchTurn) {
    if (last != null) {
      Complex overlap = next.overlap(last);
      double turn =
          overlap.imag() == 0 && overlap.real() > 0
              ? 0
              : Math.atan2(overlap.imag(), overlap.real());
      // A slope that was measured over a short step would predict a random turn for a long one.
      double expected = phaseSlope * Math.min(length, TRUSTED_STEPS * slopeLength);
      turn -= expected;
      double surprise = surprise(turn, branchTurn);
      if (Double.isNaN(surprise) && rules.rootsCollide) {
        surprise = surprise(turn, 0);
      }
      if (Double.isNaN(surprise) && rules.reflected) {
        surprise = surprise(turn, 2 * branchTurn);
      }
      if (Double.isNaN(surprise) || overlap.norm() < LEAST_SQUARED_OVERLAP) {
        return false;
      }
      if (length > 0) {
        phaseSlope = (expected + surprise) / length;
        slopeLength = length;
        if (rules.watchesSize) {
          watchSize(length, (next.logSize() - last.logSize()) / length);
        }
      }
    }
    last = next;
    return true;
  }

  /** Returns the turn that a branch point leaves unexplained, or NaN if that is too much. */
  private double surprise(double turn, double branchTurn) {
    double surprise = turn - branchTurn - period * Math.rint((turn - branchTurn) / period);
    double largest = Math.abs(branchTurn) > 1 ? LARGEST_SURPRISE_AT_BRANCH : LARGEST_SURPRISE;
    return Math.abs(surprise) < largest ? surprise : Double.NaN;
  }

  private void watchSize(double length, double slope) {
    if (lastLength > 0) {
      double bend = 2 * Math.abs(slope - sizeSlope) / (length + lastLength);
      longest = Math.min(3 * length, BEND_SHARE / Math.sqrt(bend));
    }
    sizeSlope = slope;
    lastLength = length;
  }
}
