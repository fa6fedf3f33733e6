package gaudin.tracking.lanes;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.LaneEquations;
import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Route;
import gaudin.tracking.PathEnd;
import gaudin.tracking.StepControl;
import gaudin.tracking.TrackingFailure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * The batch tracker. It follows the states of one sector along their route, each in a lane with its
 * own coupling and step size. When a path ends, its lane takes the next state.
 */
public final class LaneFollower {
  /** What becomes of a lane after its corrections. */
  private enum Fate {
    MOVES,
    STEPS_BACK,

    ENDS
  }

  private final LaneJob job;
  private final LaneJob.Plan plan;
  private final Complex targetTau;

  private final Deque<LanePath> waiting = new ArrayDeque<>();
  private final List<LanePath> arrived = new ArrayList<>();
  private final LaneEquations equations;

  /** Holds the points of finished paths, until there are enough to be checked as one batch. */
  private final LaneEquations ends;

  private final LaneSteps steps;
  private final LanePath[] paths;
  private final Fate[] fates;
  private final double[] firstSquares;
  private final double[] lastSquares;
  private int count;

  private LaneFollower(LaneJob job, List<LanePath> first) {
    this.job = job;
    plan = job.plan();
    targetTau = Route.tau(new DoubleArithmetic(), plan.route().target());
    waiting.addAll(first);
    // Each path may split in two, when its PT partner needs a path of its own.
    int lanes = Math.min(plan.lanes(), 2 * first.size());
    equations = plan.equations().create(plan.settings().order(), lanes);
    ends = plan.singleStep() ? equations : plan.equations().create(1, lanes);
    steps = new LaneSteps(equations, lanes, job, waiting::add);
    paths = new LanePath[lanes];
    fates = new Fate[lanes];
    firstSquares = new double[lanes];
    lastSquares = new double[lanes];
  }

  /** Follows all paths that the job hands out. */
  public static void follow(LaneJob job) {
    List<LanePath> first = job.claim(job.plan().lanes());
    if (!first.isEmpty()) {
      new LaneFollower(job, first).run();
    }
  }

  private void run() {
    while (count > 0 || !waiting.isEmpty()) {
      Cancellation.check();
      fill();
      step();
      if (count + waiting.size() < paths.length) {
        waiting.addAll(job.claim(paths.length - count - waiting.size()));
      }
    }
    handOver();
  }

  private void fill() {
    while (count < paths.length && !waiting.isEmpty()) {
      enter(waiting.remove());
    }
  }

  private void enter(LanePath path) {
    Route route = plan.route();
    if (path.point.length == 0) {
      path.aimAt(Math.log(route.startShare(plan.rules().sites())), route.angle(), 0);
      path.confirm();
      path.point = equations.guess(job.occupations(path), tau(path));
    }
    if (path.control == null) {
      path.control =
          new StepControl(plan.settings(), plan.rules().guard(() -> job.occupations(path)));
    }
    equations.load(count, path.point);
    place(count++, path);
  }

  private Complex tau(LanePath path) {
    double size = Math.exp(-path.along), angle = path.angle;
    boolean tiny = Math.abs(angle) < 1e-8;
    double cosine = tiny ? size : size * Math.cos(angle),
        sine = size * (tiny ? angle : Math.sin(angle));
    double p = targetTau.real(), q = targetTau.imag();
    return ofCartesian(p * cosine + q * sine, q * cosine - p * sine);
  }

  private void place(int lane, LanePath path) {
    paths[lane] = path;
    Complex tau = tau(path);
    equations.setTau(lane, tau.real(), tau.imag());
  }

  private void step() {
    // A single step starts from an exact solution, and the check corrects its end.
    if (plan.singleStep()) {
      equations.linearize(count, true);
    } else {
      equations.newton(count, false, firstSquares);
      equations.newton(count, true, lastSquares);
    }
    steps.expand(count);
    judgeAll();
    steps.advance(count);
    compact();
    if (plan.singleStep()) {
      arrived.addAll(Arrays.asList(paths).subList(0, count));
      count = 0;
      handOver();
    }
  }

  private void judgeAll() {
    for (int lane = 0; lane < count; lane++) {
      try {
        fates[lane] = judge(lane, paths[lane]);
      } catch (TrackingFailure lost) {
        job.lose(paths[lane], lost.end());
        fates[lane] = Fate.ENDS;
      }
    }
  }

  /** Moves the paths that go on into the first lanes. */
  private void compact() {
    int kept = 0;
    for (int lane = 0; lane < count; lane++) {
      LanePath path = paths[lane];
      if (fates[lane] == Fate.STEPS_BACK) {
        equations.load(kept, path.point);
        place(kept++, path);
      } else if (fates[lane] == Fate.MOVES) {
        equations.copyLane(lane, kept);
        place(kept++, path);
      }
    }
    count = kept;
  }

  private void arrive(LanePath path) {
    ends.load(arrived.size(), path.point);
    ends.setTau(arrived.size(), targetTau.real(), targetTau.imag());
    arrived.add(path);
    if (arrived.size() == paths.length) {
      handOver();
    }
  }

  private void handOver() {
    if (!arrived.isEmpty()) {
      job.arrive(arrived, ends);
      arrived.clear();
    }
  }

  /** Judges a lane by its corrections, and plans its next step or ends its path. */
  private Fate judge(int lane, LanePath path) throws TrackingFailure {
    StepControl control = path.control();
    control.countStep();
    double first = Math.sqrt(firstSquares[lane]), last = Math.sqrt(lastSquares[lane]);
    boolean converges = control.isNear(first) && control.contracts(first, last);
    PathRecorder recorder = path.recorder;
    Row series = recorder == null ? null : equations.excessSeries(lane);
    if (!converges
        || (recorder != null && series != null && recorder.refuses(path.along, series))
        || !control.confirms(
            path.stepLength(), () -> equations.determinant(lane), path.branchTurn)) {
      control.rejectStep(path.stepLength(), converges);
      path.rejectStep();
      return Fate.STEPS_BACK;
    }
    if (recorder != null && series != null) {
      recorder.reach(path.along, series);
    }
    control.limitByCorrection(path.stepLength(), first);
    path.lastCorrection = last;
    path.confirm();
    if (!plan.singleStep()) {
      save(lane, path);
      if (path.isAtTarget() && last <= plan.settings().settled()) {
        arrive(path);
        return Fate.ENDS;
      }
    }
    steps.plan(lane, path);
    if (plan.singleStep() && !path.isAtTarget()) {
      throw control.lost(PathEnd.Reason.TOO_MANY_STEPS);
    }
    if (plan.route().isHermitian() && path.onArc && path.pointAngle != 0 && !path.isAtTarget()) {
      job.finishIndividually(path, equations.point(lane));
      return Fate.ENDS;
    }
    return Fate.MOVES;
  }

  private void save(int lane, LanePath path) {
    int columns = equations.columns().length;
    path.point =
        equations.save(lane, path.point.length < columns ? new double[columns] : path.point);
  }
}
