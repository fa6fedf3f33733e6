package gaudin.tracking.lanes;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.LaneEquations;
import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Route;
import gaudin.tracking.DeterminantGuard;
import gaudin.tracking.LostPath;
import gaudin.tracking.StepControl;
import gaudin.tracking.curves.CurveWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.numbers.complex.Complex;

/**
 * The loop for lanes: it follows the states of one sector along their route, each with its own
 * coupling and step. A lane whose path ends takes the next one.
 */
public final class LaneFollower {
  /** What becomes of a lane after its corrections. */
  private enum Fate {
    MOVES,
    RETREATS,
    ENDS
  }

  private final LaneJob job;
  private final LaneJob.Plan plan;
  private final Complex targetTau;
  private final double rayAngle;
  private final Deque<LanePath> waiting = new ArrayDeque<>();
  private final LanePath[] paths;
  private final Fate[] fates;
  private final double[] firstSquares;
  private final double[] secondSquares;
  private int count;

  public LaneFollower(LaneJob job) {
    this.job = job;
    plan = job.plan();
    targetTau = Route.tau(new DoubleArithmetic(), plan.route().target());
    rayAngle = plan.route().angle();
    paths = new LanePath[plan.lanes()];
    fates = new Fate[plan.lanes()];
    firstSquares = new double[plan.lanes()];
    secondSquares = new double[plan.lanes()];
  }

  public void run() {
    if (job.hops()) {
      hopAll();
    }
    waiting.addAll(job.claim(paths.length));
    if (waiting.isEmpty()) {
      return;
    }
    LaneEquations equations = plan.equations().create(plan.settings().order(), paths.length);
    LaneSteps steps = new LaneSteps(equations, job, plan.settings(), waiting::add);
    while (count > 0 || !waiting.isEmpty()) {
      Cancellation.check();
      while (count < paths.length && !waiting.isEmpty()) {
        enter(equations, waiting.remove(), plan.settings());
      }
      job.pulse();
      step(equations, steps);
      if (count + waiting.size() < paths.length) {
        waiting.addAll(job.claim(paths.length - count - waiting.size()));
      }
    }
  }

  private void enter(LaneEquations equations, LanePath path, StepControl.Settings settings) {
    if (path.point.length == 0) {
      path.aimAt(Math.log(plan.route().startShare(plan.rules().sites())), rayAngle, 0);
      path.confirm();
      path.point = equations.guess(job.occupations(path), tau(path));
    }
    if (path.control == null) {
      // Off the labels' routes any branch will do, and a guard would double the steps.
      DeterminantGuard guard =
          plan.route().isLabelled() ? plan.rules().guard(() -> job.occupations(path)) : null;
      path.control = new StepControl(settings, guard);
    }
    equations.load(count, path.point);
    place(equations, count++, path);
  }

  private Complex tau(LanePath path) {
    double size = Math.exp(-path.along), angle = path.angle;
    boolean tiny = Math.abs(angle) < 1e-8;
    double cosine = tiny ? size : size * Math.cos(angle),
        sine = size * (tiny ? angle : Math.sin(angle));
    double p = targetTau.real(), q = targetTau.imag();
    return ofCartesian(p * cosine + q * sine, q * cosine - p * sine);
  }

  private void place(LaneEquations equations, int lane, LanePath path) {
    paths[lane] = path;
    Complex tau = tau(path);
    equations.setTau(lane, tau.real(), tau.imag());
  }

  private void step(LaneEquations equations, LaneSteps steps) {
    equations.newton(count, false, firstSquares);
    equations.newton(count, true, secondSquares);
    steps.expand(count);
    for (int lane = 0; lane < count; lane++) {
      try {
        fates[lane] = judge(equations, steps, lane, paths[lane]);
      } catch (LostPath lost) {
        job.lose(paths[lane], lost.end());
        fates[lane] = Fate.ENDS;
      }
    }
    steps.advance(count);
    int kept = 0;
    for (int lane = 0; lane < count; lane++) {
      if (fates[lane] == Fate.RETREATS) {
        equations.load(kept, paths[lane].point);
      } else if (fates[lane] == Fate.MOVES && lane != kept) {
        equations.copyLane(lane, kept);
      }
      if (fates[lane] != Fate.ENDS) {
        place(equations, kept++, paths[lane]);
      }
    }
    count = kept;
  }

  /** Judges a lane by its two corrections, and plans its next step or ends its path. */
  private Fate judge(LaneEquations equations, LaneSteps steps, int lane, LanePath path)
      throws LostPath {
    StepControl control = path.control();
    control.countStep();
    double first = Math.sqrt(firstSquares[lane]), second = Math.sqrt(secondSquares[lane]);
    boolean converges = control.isNear(first) && control.contracts(first, second);
    CurveWriter curve = path.curve;
    Row series = curve == null ? null : equations.excessSeries(lane);
    if (!converges
        || (curve != null && series != null && curve.refuses(path.along, series))
        || !control.confirms(
            path.stepLength(), () -> equations.determinant(lane), path.branchTurn)) {
      control.retreat(path.stepLength(), converges);
      path.retreat();
      return Fate.RETREATS;
    }
    if (curve != null && series != null) {
      curve.reach(path.along, series);
    }
    control.heed(path.stepLength(), first);
    path.lastCorrection = second;
    save(equations, lane, path);
    if (path.isAtTarget() && second <= plan.settings().settled()) {
      job.arrive(path);
      return Fate.ENDS;
    }
    steps.plan(lane, path);
    if (plan.route().isHermitian() && path.onArc && path.pointAngle != 0 && !path.isAtTarget()) {
      job.strand(path, equations.point(lane));
      return Fate.ENDS;
    }
    return Fate.MOVES;
  }

  private static void save(LaneEquations equations, int lane, LanePath path) {
    if (path.point.length < equations.columns().length) {
      path.point = new double[equations.columns().length];
    }
    equations.save(lane, path.point);
    path.confirm();
  }

  /**
   * Tries to reach the target in one step with half the corrections. What fails is left waiting.
   */
  private void hopAll() {
    StepControl.Settings settings = plan.settings().forHop();
    LaneEquations equations = plan.equations().create(settings.order(), paths.length);
    LaneSteps steps = new LaneSteps(equations, job, settings, waiting::add);
    Deque<LanePath> line = new ArrayDeque<>(job.claim(paths.length));
    while (!line.isEmpty()) {
      Cancellation.check();
      while (count < paths.length && !line.isEmpty()) {
        LanePath path = line.remove();
        if (path.point.length == 0) {
          waiting.add(path);
        } else {
          enter(equations, path, settings);
        }
      }
      hop(equations, steps);
      line.addAll(job.claim(Math.max(1, paths.length - line.size())));
    }
  }

  private void hop(LaneEquations equations, LaneSteps steps) {
    equations.newton(count, true, firstSquares);
    steps.expand(count);
    for (int lane = 0; lane < count; lane++) {
      int own = lane;
      paths[lane].control().confirms(0, () -> equations.determinant(own), 0);
      fates[lane] = steps.planHop(lane, paths[lane]) ? Fate.MOVES : Fate.RETREATS;
      place(equations, lane, paths[lane]);
    }
    steps.advance(count);
    equations.newton(count, false, firstSquares);
    for (int lane = 0; lane < count; lane++) {
      int own = lane;
      LanePath path = paths[lane];
      if (fates[lane] == Fate.MOVES
          && path.control().isNear(Math.sqrt(firstSquares[lane]))
          && path.control().confirms(path.stepLength(), () -> equations.determinant(own), 0)) {
        save(equations, lane, path);
        job.arrive(path);
      } else {
        path.retreat();
        path.control = null;
        waiting.add(path);
      }
    }
    count = 0;
  }
}
