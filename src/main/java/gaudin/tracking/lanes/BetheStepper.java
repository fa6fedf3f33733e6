package gaudin.tracking.lanes;

import static java.util.Objects.requireNonNull;

import gaudin.equations.BetheLanes;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.tracking.BranchPoint;
import gaudin.tracking.BranchSighting;
import java.util.Deque;
import org.apache.commons.numbers.complex.Complex;

/** Chooses each lane's next step along the route from its Taylor series, and makes it. */
final class BetheStepper {
  /** The error allowed in a prediction, as a share of the distances between rapidities. */
  static final double TOLERANCE = 2e-2;

  private static final double RADIUS_SHARE = 0.65;
  private static final double LONGEST_STEP = 2.5;

  /** Nearer to a singularity than this, a state is followed alone. */
  private static final double SHORTEST_STEP = 1e-7;

  /** A fork within this many tilts of the axis may lie between a route and its mirror image. */
  private static final double NEAR_AXIS = 30;

  /** Forks are looked for where plain steps get shorter than this. */
  private static final double FORK_REACH = 0.1;

  /** Where to land, in distances of the fork beyond it; the longest step that is safe is taken. */
  private static final double[] LANDINGS = {100, 30, 10, 4, 1, -0.01, -0.04, -0.15};

  private final BetheLanes equations;
  private final LaneJob job;
  private final Deque<BethePath> waiting;
  private final int order;
  private final double tilt;
  private final double[][] tailSquares;
  private final Row[] weights;
  private final Row laneWeights;
  private final Row[] laneTerms;
  private final BranchPoint fork;

  BetheStepper(BetheLanes equations, LaneJob job, Deque<BethePath> waiting, int lanes) {
    this.equations = equations;
    this.job = job;
    this.waiting = waiting;
    order = equations.order;
    tilt = Math.abs(job.rayAngle());
    tailSquares = new double[3][lanes];
    weights = Lanes.rows(order + 1, lanes);
    laneWeights = Row.of(order + 1);
    laneTerms = Lanes.rows(order + 1, equations.count);
    fork = new BranchPoint(order);
  }

  /** Expands all lanes. This must come before any is planned. */
  void expand(int n) {
    equations.taylor(n);
    for (int back = 0; back < tailSquares.length; back++) {
      equations.squaredSize(n, equations.moves[order - back], tailSquares[back]);
    }
  }

  /** Makes the planned steps. The points of lanes with no plan are spoiled. */
  void advance(int n) {
    equations.advance(n, weights);
  }

  /** Plans a single step to the target, and returns whether the series reaches that far. */
  boolean planHop(int lane, BethePath path) {
    planPlain(lane, path, 0, 0);
    return path.stepLength() < reach(lane, TOLERANCE * TOLERANCE);
  }

  /** Plans a lane's step, and returns false if the path is too near a singularity for that. */
  boolean plan(int lane, BethePath path) {
    double longest = requireNonNull(path.guard).longest();
    double reach = Math.min(longest, reach(lane, TOLERANCE));
    if (!(reach > SHORTEST_STEP)) {
      return false;
    }
    reach = path.curve == null ? reach : path.curve.limit(reach);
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
      boolean forked = reach < FORK_REACH && locateFork(lane);
      // The first terms of a square root make it look further than it is.
      double plain = forked ? Math.min(reach, RADIUS_SHARE * fork.root().abs()) : reach;
      if (!forked || !planAtFork(lane, path, plain, longest)) {
        planPlain(lane, path, along - Math.copySign(plain, along), ray);
      }
    }
    return true;
  }

  private double ray(BethePath path) {
    return path.role == BethePath.Role.PARTNER ? -job.rayAngle() : job.rayAngle();
  }

  /** Two orders are used, since every other one can vanish. */
  private double reach(int lane, double tolerance) {
    double last = tailSquares[0][lane], before = tailSquares[1][lane];
    double radius = Math.sqrt(Math.sqrt((tailSquares[2][lane] + 1e-24) / last));
    double reach = Math.min(LONGEST_STEP, RADIUS_SHARE * radius);
    double error = Math.max(last, RADIUS_SHARE * RADIUS_SHARE * before / (radius * radius));
    for (int k = 0; k < order; k++) {
      error *= reach * reach;
    }
    return error <= tolerance * tolerance
        ? reach
        : reach * Math.pow(tolerance * tolerance / error, 0.5 / order);
  }

  private void planPlain(int lane, BethePath path, double along, double angle) {
    if (path.curve != null) {
      path.curve.stepPlainly();
    }
    path.aimAt(along, angle, 0);
    BranchPoint.fillPowers(laneWeights, path.stepAlong, path.stepAngle);
    useWeights(lane);
  }

  private void useWeights(int lane) {
    for (int k = 1; k <= order; k++) {
      weights[k].set(lane, laneWeights.re()[k], laneWeights.im()[k]);
    }
  }

  private boolean locateFork(int lane) {
    for (int a = 0; a < equations.count; a++) {
      double scale = Math.sqrt(equations.crowding[a][lane]);
      for (int k = 1; k <= order; k++) {
        Row move = equations.moves[k][a];
        laneTerms[k].set(a, scale * move.re()[lane], scale * move.im()[lane]);
      }
    }
    return fork.locate(laneTerms);
  }

  /** Plans a step that is longer than the plain one, if a fork is all that holds that back. */
  private boolean planAtFork(int lane, BethePath path, double plain, double longest) {

    Complex root = fork.root();
    double direction = -Math.signum(path.along), distance = Math.sqrt(root.norm());
    double ahead = direction * root.real(), height = path.angle + root.imag();
    // A fork is passed only when it is clear on which side of the ray it lies, and of its mirror.
    double clearance = Math.abs(Math.abs(height) - tilt);
    // The doubt is an estimate, so a fork that is almost straight ahead is seen from closer first.
    boolean clear = Math.abs(height) < NEAR_AXIS * tilt || clearance > 0.02 * distance;
    double margin = 10 * fork.doubt() + 0.1 * tilt;
    boolean passable = clear && clearance > margin + fork.shiftBy(path.lastCorrection);
    if (!passable
        && ahead > 0
        && margin < 0.9 * tilt
        && fork.shiftBy(path.lastCorrection) > 0.1 * tilt
        && path.stepLength() > 0) {
      // Only the point is not yet good enough, and two more corrections mend that.
      planPlain(lane, path, path.along, path.angle);
      return true;
    }
    for (double landing : LANDINGS) {
      double length = Math.min(ahead + landing * distance, Math.abs(path.along));
      boolean passes = ahead > 0 && length > ahead;
      double beside = Math.abs(length - ahead) + Math.abs(height);
      if (length > plain
          && length <= Math.min(longest, 3 * FORK_REACH)
          && (passable || !passes)
          && beside > 10 * fork.doubt() + SHORTEST_STEP) {
        Complex rest = BranchPoint.rest(root, ray(path) - path.angle, direction * length);
        if (fork.reaches(rest, TOLERANCE)) {
          if (passes && Math.abs(height) < NEAR_AXIS * tilt) {
            passNearAxis(lane, path, root);
          }
          if (path.curve != null) {
            path.curve.stepAtBranch(fork, ray(path) - path.angle);
          }
          path.aimAt(path.along + direction * length, ray(path), rest.arg());
          fork.weigh(rest, laneWeights);
          useWeights(lane);
          return true;
        }
      }
    }
    return false;
  }

  private void passNearAxis(int lane, BethePath path, Complex root) {
    if (path.role == BethePath.Role.BOTH) {
      waiting.add(path.split());
    }
    if (job.findsEps()) {
      path.sighting = new BranchSighting(equations.point(lane, job.coupling(path)), root.abs());
    }
  }
}
