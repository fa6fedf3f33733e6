package gaudin.tracking.lanes;

import gaudin.equations.LaneEquations;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.tracking.BranchPoint;
import gaudin.tracking.NearbySingularity;
import gaudin.tracking.StepControl;
import gaudin.tracking.TrackingFailure;
import java.util.function.Consumer;
import org.apache.commons.numbers.complex.Complex;

/**
 * Plans the next step of each lane along the route, and makes it. If a single branch point limits a
 * series, the series is summed in a variable in which that point is regular. The step can then be
 * far longer, and may pass the point. See {@link BranchPoint}.
 */
final class LaneSteps {
  /** Branch points are looked for where plain steps get shorter than this. */
  private static final double BRANCH_REACH = 0.1;

  /**
   * Where a step may end: so many times the distance to the branch point beyond it, or for a
   * negative number before it. The first that is accurate enough is taken.
   */
  private static final double[] LANDINGS = {100, 30, 10, 4, 1, -0.01, -0.04, -0.15};

  /** The error of a branch point's place is an estimate, so it counts this many times. */
  private static final double DOUBT_MARGIN = 10;

  /** A branch point must clear the ray by this share of the ray's angle to the axis. */
  private static final double LEAST_CLEARANCE = 0.1;

  /** One that is further off the axis must also clear it by this share of its distance. */
  private static final double LEAST_BEARING = 0.02;

  private final LaneEquations equations;
  private final StepControl.Settings settings;
  private final Consumer<LanePath> newPaths;
  private final boolean findsEps;
  private final double rayAngle;
  private final double[][] tailSquares;
  private final Row[] weights;
  private final Row laneWeights;
  private final BranchPoint branch;

  LaneSteps(LaneEquations equations, int lanes, LaneJob job, Consumer<LanePath> newPaths) {
    this.equations = equations;
    this.newPaths = newPaths;
    LaneJob.Plan plan = job.plan();
    settings = plan.settings();
    findsEps = job.findsEps();
    rayAngle = plan.route().angle();
    tailSquares = new double[3][lanes];
    weights = Lanes.rows(settings.order() + 1, lanes, equations.isReal());
    laneWeights = Row.of(settings.order() + 1);
    branch = new BranchPoint(settings.order());
  }

  /** Expands all lanes. This must come before any is planned. */
  void expand(int n) {
    equations.expand(n);
    for (int back = 0; back < tailSquares.length; back++) {
      equations.squaredSize(n, settings.order() - back, tailSquares[back]);
    }
  }

  /** Makes the planned steps. The points of lanes with no plan are spoiled. */
  void advance(int n) {
    equations.advance(n, weights);
  }

  void plan(int lane, LanePath path) throws TrackingFailure {
    double reach =
        path.control()
            .nextStepSize(tailSquares[0][lane], tailSquares[1][lane], tailSquares[2][lane], 1);
    reach = path.recorder == null ? reach : path.recorder.limit(reach);
    double along = path.along, angle = path.angle, ray = ray(path);
    double cornerAngle = path.onArc ? 0 : ray - angle;
    if (along * along + Math.max(angle * angle, cornerAngle * cornerAngle) <= reach * reach) {
      planPlain(lane, path, 0, 0);
    } else if (path.onArc) {
      planPlain(lane, path, 0, angle - Math.copySign(reach, angle));
    } else if (Math.abs(ray - angle) > 0.5 * reach) {
      planPlain(lane, path, along, angle + Math.copySign(0.5 * reach, ray - angle));
    } else if (Math.abs(along) <= reach) {
      planPlain(lane, path, 0, ray);
    } else {
      boolean branches =
          reach < BRANCH_REACH && !equations.isReal() && branch.locate(equations.scaledTerms(lane));
      // The first terms of a square root make it look further than it is.
      double plain =
          branches ? Math.min(reach, StepControl.RADIUS_SHARE * branch.distance()) : reach;
      if (!branches || !planAtBranch(lane, path, plain)) {
        planPlain(lane, path, along - Math.copySign(plain, along), ray);
      }
    }
  }

  private double ray(LanePath path) {
    return path.role == LanePath.Role.PARTNER ? -rayAngle : rayAngle;
  }

  private void planPlain(int lane, LanePath path, double along, double angle) {
    if (path.recorder != null) {
      path.recorder.stepPlainly();
    }
    path.aimAt(along, angle, 0);
    BranchPoint.fillPowers(laneWeights, along - path.pointAlong, angle - path.pointAngle);
    useWeights(lane);
  }

  private void useWeights(int lane) {
    for (int k = 1; k < weights.length; k++) {
      weights[k].set(lane, laneWeights.re()[k], laneWeights.im()[k]);
    }
  }

  /** Plans a step that is longer than the plain one, and returns whether there is such a step. */
  private boolean planAtBranch(int lane, LanePath path, double plain) {
    Complex root = branch.root();
    double tilt = Math.abs(rayAngle), direction = -Math.signum(path.along);
    double ahead = direction * root.real(), height = Math.abs(path.angle + root.imag());
    boolean nearAxis = height < NearbySingularity.NEAR_AXIS * tilt;
    // It is passed only when it is clear on which side of the ray it lies, and of the mirrored ray.
    double clearance = Math.abs(height - tilt), doubt = DOUBT_MARGIN * branch.doubt();
    double margin = doubt + LEAST_CLEARANCE * tilt, shift = branch.shiftBy(path.lastCorrection);
    boolean passable =
        (nearAxis || clearance > LEAST_BEARING * branch.distance()) && clearance > margin + shift;
    boolean onlyThePointIsOff = margin < 0.9 * tilt && shift > LEAST_CLEARANCE * tilt;
    if (!passable && ahead > 0 && onlyThePointIsOff && path.lastCorrection > 1e-12) {
      planPlain(lane, path, path.along, path.angle);
      return true;
    }
    for (double landing : LANDINGS) {
      double length = Math.min(ahead + landing * branch.distance(), Math.abs(path.along));
      boolean passes = ahead > 0 && length > ahead;
      if (length > plain
          && length <= Math.min(path.control().longest(), 3 * BRANCH_REACH)
          && (passable || !passes)
          && Math.abs(length - ahead) + height > doubt + settings.shortestStep()) {
        Complex rest = BranchPoint.rest(root, ray(path) - path.angle, direction * length);
        if (branch.reaches(rest, settings.tolerance())) {
          if (passes && nearAxis) {
            passNearAxis(lane, path);
          }
          if (path.recorder != null) {
            path.recorder.stepAtBranch(branch, ray(path) - path.angle);
          }
          path.aimAt(path.along + direction * length, ray(path), rest.arg());
          branch.weigh(rest, laneWeights);
          useWeights(lane);
          return true;
        }
      }
    }
    return false;
  }

  private void passNearAxis(int lane, LanePath path) {
    // A partner sets out from the point at which its path was about to pass.
    if (path.singularityAtSplit != null && path.steps() == 1) {
      path.singularity = path.singularityAtSplit;
    } else if (findsEps) {
      path.singularity = new NearbySingularity(equations.point(lane), branch.distance());
    }
    if (path.role == LanePath.Role.BOTH) {
      newPaths.accept(path.split());
    }
  }
}
