package gaudin.tracking.lanes;

import gaudin.equations.ChargeLanes;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.tracking.PathEnd;
import gaudin.tracking.lanes.ChargePath.Status;

/** Chooses each lane's next step from its Taylor series, and predicts the point there. */
final class ChargeStepper {
  /** The error allowed in a prediction, as a share of the distance between solutions. */
  static final double TOLERANCE = 2e-4;

  private static final double RADIUS_SHARE = 0.65;
  private static final double LONGEST_STEP = 3;

  /**
   * A path on the axis has the label of the ray beside it only if no singularity lies between the
   * two. So it gives up unless it can step this many times their angle.
   */
  private static final double CLEAR_TILTS = 2;

  /** A reach that falls faster than this shows a singularity that the last step may have jumped. */
  private static final double LEAST_SHRINKING = 0.2;

  private final ChargeLanes equations;

  private final LaneJob job;

  private final double[][] tailSquares;
  private final double[] steps;
  private final Row sum;

  ChargeStepper(ChargeLanes equations, LaneJob job, int lanes) {
    this.equations = equations;
    this.job = job;
    tailSquares = new double[4][lanes];
    steps = new double[lanes];
    sum = Row.of(lanes);
  }

  /** Moves the point and the coupling of every moving lane. Other lanes' points are spoiled. */
  void advance(int n, ChargePath[] paths) {
    equations.taylor(n);
    for (int back = 0; back < tailSquares.length; back++) {
      Lanes.squaredNorm(n, tailSquares[back], equations.psi[equations.order - back]);
    }
    for (int lane = 0; lane < n; lane++) {
      steps[lane] = paths[lane].status == Status.MOVING ? choose(lane, paths[lane]) : 0;
    }
    evaluate(n, equations.psi);
    evaluate(n, equations.chi);
  }

  private void evaluate(int n, Row[][] series) {
    for (int j = 0; j < equations.size; j++) {
      Lanes.copy(n, sum, series[equations.order][j]);
      for (int k = equations.order - 1; k >= 0; k--) {
        Lanes.horner(n, sum, steps, series[k][j]);
      }
      Lanes.copy(n, series[0][j], sum);
    }
  }

  private double choose(int lane, ChargePath path) {
    double rest = Math.log(job.target() / path.g);
    double clear = CLEAR_TILTS * Math.abs(job.rayAngle());
    double wanted = Math.max(Math.max(Math.abs(rest), clear), path.lastStep);
    double reach = reach(lane, 1 + 1 / path.g, wanted);
    if (!(reach >= clear)) {
      path.lose(PathEnd.Reason.SINGULARITY, job.results());
      return 0;
    }
    if (reach < LEAST_SHRINKING * path.lastStep) {
      path.status = Status.RETREATING;
      return 0;
    }
    path.lastStep = Math.min(Math.min(reach, path.stepLimit), Math.abs(rest));
    double step = Math.copySign(path.lastStep, rest);
    path.g = step == rest ? job.target() : path.g * Math.exp(step);
    return step;
  }

  private double reach(int lane, double scale, double wanted) {
    int order = equations.order;
    double allowed = TOLERANCE * scale * TOLERANCE * scale;
    double noise = 1e-24 * scale * scale;
    double reach = LONGEST_STEP;
    for (int back = 0; back < 2; back++) {
      double ratio = (tailSquares[back + 2][lane] + noise) / tailSquares[back][lane];
      reach = Math.min(reach, RADIUS_SHARE * Math.sqrt(Math.sqrt(ratio)));
    }
    for (int back = 0; back < 2; back++) {
      // The root is costly, and not needed when the step in hand is already accurate.
      double step = Math.min(reach, wanted);
      double error = tailSquares[back][lane];
      for (int k = back; k < order; k++) {
        error *= step * step;
      }
      if (!(error <= allowed)) {
        reach = Math.min(reach, Math.pow(allowed / tailSquares[back][lane], 0.5 / (order - back)));
      }
    }
    return reach;
  }
}
