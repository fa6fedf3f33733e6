package gaudin.tracking;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.tracking.scalar.Expansion;
import gaudin.tracking.scalar.PathFollower;
import gaudin.tracking.scalar.PathPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * A point of a path from which a singularity near the real axis was seen.
 *
 * @param distance about how far away that is, in log g
 */
public record BranchSighting(PathPoint point, double distance) {
  /** Each approach leaves this share of the distance in w, and so its square in log g. */
  private static final double APPROACH = 0.03;

  private static final int MAX_APPROACHES = 8;

  /** A singularity is placed to this in log g, which is the rounding of g. */
  private static final double PLACED = 1e-15;

  /** Where the state is read, in log g from the point: nearer costs digits, further accuracy. */
  private static final double[] PROBE_DISTANCES = {1e-7, 1e-10, 1e-13};

  /** An angle that rounding cannot tell from zero. */
  private static final double ON_AXIS = 1e-13;

  /** Among levels closer than this, points off the axis come nearer to it than can be resolved. */
  private static final double SMALLEST_COMPLEX_COUPLING = 1e-9;

  /** A series that one square root dominates. */
  private record Located(Complex origin, Expansion series, BranchPoint fork) {
    Complex where() {
      Complex t = fork.root().multiply(series.unit());
      return origin.add(origin.multiply(PathFollower.expMinusOne(t)));
    }

    double doubt() {
      return fork.doubt() * series.unit();
    }

    /** Returns the point at a coupling, on the branch whose 1 − w is nearer to the guess. */
    PathPoint at(Complex g, Complex guess, int steps) throws LostPath {
      Complex t = PathFollower.logRatio(g, origin).divide(series.unit());
      Complex rest = Complex.ONE.subtract(t.divide(fork.root())).sqrt();
      Row weights = Row.of(series.terms().length);
      fork.weigh(rest.multiply(guess.conj()).real() < 0 ? rest.negate() : rest, weights);
      double left = rest.norm() * fork.root().abs() * series.unit();
      PathPoint point = series.stepper().stepTo(weights, g, 1e-4 * Math.min(1e-4, Math.sqrt(left)));
      if (point == null) {
        throw new LostPath(PathEnd.Reason.NO_CONVERGENCE, steps);
      }
      return point;
    }
  }

  /** Returns the exceptional point, unless it lies off the axis or only rapidities collide. */
  Optional<RealEp> onAxis(Sites sites, double sz, int steps) throws LostPath {
    Optional<Located> found = locate(steps);
    if (found.isEmpty()
        || Math.abs(found.get().where().arg()) > 0.1 * Math.abs(point.coupling().arg())) {
      return Optional.empty();
    }
    Located located = found.get();
    Complex where = located.where();
    StateCheck check = new StateCheck(sites, sz, ofCartesian(where.real(), 0));
    for (double probe : PROBE_DISTANCES) {
      Optional<Solution> merged = merged(located, probe, check, steps);
      if (merged.isEmpty()) {
        return Optional.empty();
      }
      Solution solution = merged.get();
      boolean real = sz == 0 && solution.isRealWithin(10);
      if (!real
          && (Math.abs(where.arg()) > ON_AXIS
              || where.real() * sites.chargeScale() < SMALLEST_COMPLEX_COUPLING)) {
        return Optional.empty();
      }
      if (check.meetsGoal(solution)) {
        return Optional.of(new RealEp(where.real(), real ? solution.realPart() : solution));
      }
    }
    throw new LostPath(PathEnd.Reason.ROUNDING, steps);
  }

  /** Walks up to the singularity until its place is known, if it is a square root. */
  private Optional<Located> locate(int steps) throws LostPath {
    PathPoint near = point.polished();
    double unit = distance;
    for (int approach = 0; approach < MAX_APPROACHES; approach++) {
      Expansion series = near.expand(unit);
      BranchPoint fork = new BranchPoint(series.terms().length - 1);
      if (!fork.locate(series.terms())) {
        return Optional.empty();
      }
      Located located = new Located(near.coupling(), series, fork);
      if (located.doubt() < PLACED) {
        return Optional.of(located);
      }
      unit *= fork.root().abs() * APPROACH * APPROACH;
      if (unit < 10 * PLACED) {
        return Optional.empty();
      }
      Complex where = located.where();
      Complex next = where.add(near.coupling().subtract(where).multiply(APPROACH * APPROACH));
      near = located.at(next, Complex.ONE, steps).polished();
    }
    throw new LostPath(PathEnd.Reason.SINGULARITY, steps);
  }

  /**
   * Near the point a state is B(t) ± A(t) √t. The mean of both states on both sides leaves B(0),
   * and their differences give the size of what is left out. Returns nothing if A vanishes.
   */
  private static Optional<Solution> merged(
      Located located, double probe, StateCheck check, int steps) throws LostPath {
    Complex where = located.where();
    double offset = Math.min(probe, located.fork.root().abs() * located.series.unit());
    List<Solution> reads = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      Complex g = ofCartesian(where.real() * (1 + side * offset), 0);
      Complex rest = where.subtract(g).divide(where.subtract(located.origin)).sqrt();
      reads.add(check.read(located.at(g, rest, steps), steps));
      reads.add(check.read(located.at(g, rest.negate(), steps), steps));
    }
    Solution one = reads.get(0), other = reads.get(1);
    // Close levels have huge charges, and then the eigenvalue shows the splitting better.
    boolean byCharges =
        one.chargeDistance(other) * one.error() > one.distance(other) * one.chargeError();
    ToDoubleBiFunction<Solution, Solution> splitting =
        byCharges ? Solution::chargeDistance : Solution::distance;
    double first = splitting.applyAsDouble(one, other),
        second = splitting.applyAsDouble(reads.get(2), reads.get(3));
    if (first < 30 * (byCharges ? one.chargeError() : one.error())) {
      return Optional.empty();
    }
    Solution before = one.mean(other), after = reads.get(2).mean(reads.get(3));
    double misplaced = located.doubt() + 4 * DoubleArithmetic.EPSILON + Math.abs(where.arg());
    double curvature = 4 * Math.abs(first - second) / (first + second) + offset;
    return Optional.of(before.mean(after).doubting(before, curvature + misplaced / offset));
  }
}
