package gaudin.solver.single;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.Newton;
import gaudin.equations.StatePoint;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.physics.Solution;
import gaudin.solver.checks.StateCheck;
import gaudin.tracking.BranchPoint;
import gaudin.tracking.Expansion;
import gaudin.tracking.PathEnd;
import gaudin.tracking.PathFollower;
import gaudin.tracking.TrackingFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A series that one square root dominates, from which that branch point is placed and read. */
record EpApproach<T>(Expansion<T> series, BranchPoint branch) {
  /** Each approach leaves this share of the distance in w, and so its square in log g. */
  private static final double APPROACH = 0.03;

  private static final int MOST_APPROACHES = 8;

  /** A singularity is placed to this in log g, which is the rounding of g. */
  private static final double PLACED = 1e-15;

  /**
   * Levels that are symmetric but for rounding split a point where three states meet into a
   * cluster. One that is narrower than this share of the ray's angle counts as one point, as it
   * does for labels.
   */
  private static final double CLUSTER = 0.03;

  /** Where the state is read, in log g from the point: nearer costs digits, further accuracy. */
  private static final double[] PROBE_DISTANCES = {1e-7, 1e-10, 1e-13};

  /** An angle that rounding cannot tell from zero. */
  private static final double ON_AXIS = 1e-13;

  /** Among levels closer than this, points off the axis come nearer to it than can be resolved. */
  private static final double SMALLEST_COMPLEX_COUPLING = 1e-9;

  /** Returns the exceptional point, unless it lies off the axis or only rapidities collide. */
  static <T> Optional<RealEp> examine(StatePoint<T> seenFrom, double distance)
      throws TrackingFailure {
    EpApproach<T> approach = locate(seenFrom, distance);
    if (approach == null
        || Math.abs(approach.where().arg()) > 0.1 * Math.abs(seenFrom.coupling().arg())) {
      return Optional.empty();
    }
    Complex where = approach.where();
    Sector sector = seenFrom.sector();
    StateCheck check = new StateCheck(sector, ofCartesian(where.real(), 0));
    for (double probe : PROBE_DISTANCES) {
      Solution merged = approach.merged(probe);
      if (merged == null) {
        return Optional.empty();
      }
      boolean real = sector.sz() == 0 && merged.isRealWithin(10);
      if (!real
          && (Math.abs(where.arg()) > ON_AXIS
              || where.real() * sector.sites().chargeScale() < SMALLEST_COMPLEX_COUPLING)) {
        return Optional.empty();
      }
      if (check.meetsGoal(merged)) {
        return Optional.of(new RealEp(where.real(), real ? merged.realPart() : merged));
      }
    }
    throw new TrackingFailure(PathEnd.Reason.ROUNDING, 0);
  }

  /**
   * Walks up to the singularity until its place is known. Returns null unless it is a square root.
   */
  private static <T> @Nullable EpApproach<T> locate(StatePoint<T> seenFrom, double distance)
      throws TrackingFailure {
    StatePoint<T> near = seenFrom;
    double unit = distance;
    double bestDoubt = CLUSTER * Math.abs(seenFrom.coupling().arg());
    EpApproach<T> best = null;
    for (int i = 0; i < MOST_APPROACHES && unit > 10 * PLACED && bestDoubt >= PLACED; i++) {
      EpApproach<T> approach;
      try {
        Expansion<T> series = Expansion.of(Newton.polish(near).point(), unit);
        approach = new EpApproach<>(series, new BranchPoint(series.terms().size()));
      } catch (ArithmeticException insideACluster) {
        break;
      }
      if (!approach.branch.locate(approach.series.scaled())
          || (best != null && approach.doubt() > bestDoubt)) {
        break;
      }
      if (approach.doubt() < bestDoubt) {
        best = approach;
        bestDoubt = approach.doubt();
      }
      if (bestDoubt >= PLACED) {
        unit *= approach.branch.distance() * APPROACH * APPROACH;
        Complex where = approach.where();
        near =
            approach.at(
                where.add(near.coupling().subtract(where).multiply(APPROACH * APPROACH)), 1);
      }
    }
    return best;
  }

  private Complex where() {
    Complex origin = series.point().coupling();
    return origin.add(
        origin.multiply(PathFollower.expMinusOne(branch.root().multiply(series.unit()))));
  }

  private double doubt() {
    return branch.doubt() * series.unit();
  }

  /**
   * Returns the prediction at a coupling, for the one state or, with the sign −1, for the other.
   */
  private StatePoint<T> at(Complex g, int sign) {
    StatePoint<T> origin = series.point();
    T tau = Route.tau(origin.math(), g);
    Complex t = PathFollower.logRatio(origin.math(), origin.tau(), tau).divide(series.unit());
    Row weights = Row.of(series.scaled().length);
    branch.weigh(Complex.ONE.subtract(t.divide(branch.root())).sqrt().multiply(sign), weights);
    return origin.moved(series.sum(weights), tau);
  }

  /**
   * Near the point a state is B(t) ± A(t) √t. The mean of both states on both sides leaves B(0),
   * and their differences give the size of what is left out. Returns null if A vanishes.
   */
  private @Nullable Solution merged(double probe) throws TrackingFailure {
    Complex where = where();
    double offset = Math.min(probe, branch.distance() * series.unit());
    List<Solution> reads = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      Complex g = ofCartesian(where.real() * (1 + side * offset), 0);
      StateCheck check = new StateCheck(series.point().sector(), g);
      reads.add(check.read(at(g, 1)).solution());
      reads.add(check.read(at(g, -1)).solution());
    }
    Solution one = reads.get(0), other = reads.get(1);
    // Close levels have huge charges, and then the eigenvalue shows the splitting better.
    boolean byCharges =
        one.chargeDistance(other) * one.error() > one.distance(other) * one.chargeError();
    ToDoubleBiFunction<Solution, Solution> splitting =
        byCharges ? Solution::chargeDistance : Solution::distance;
    double first = splitting.applyAsDouble(one, other);
    double second = splitting.applyAsDouble(reads.get(2), reads.get(3));
    if (first < 30 * (byCharges ? one.chargeError() : one.error())) {
      return null;
    }
    Solution before = one.mean(other), after = reads.get(2).mean(reads.get(3));
    double misplaced = doubt() + 4 * DoubleArithmetic.EPSILON + Math.abs(where.arg());
    double curvature = 4 * Math.abs(first - second) / (first + second) + offset;
    Solution mean = before.mean(after).doubting(before, curvature + misplaced / offset);
    // Across a cluster, the eigenvalue moves as the root of its width.
    double spread = doubt() < PLACED ? 0 : one.distance(other) * Math.sqrt(doubt() / offset);
    return new Solution(
        mean.eigenvalue(),
        mean.error() + spread,
        mean.rateError() + spread,
        mean.charges(),
        mean.chargeError());
  }
}
