package gaudin.tracking.lanes;

import static java.util.Objects.requireNonNull;

import gaudin.equations.BetheLanes;
import gaudin.equations.StartRoots;
import gaudin.numerics.Cancellation;
import gaudin.physics.Sites;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.states.Block;
import gaudin.tracking.PathEnd;
import gaudin.tracking.PhaseGuard;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Tracks the states of one block along their route, each in a vector lane with its own coupling and
 * step. A lane that ends takes the next path. A path that is lost leaves its slot unsolved.
 */
public final class BetheTracker {
  private static final int ORDER = 5;

  /** For a slider step, where a short series reaches the target. */
  private static final int HOP_ORDER = 4;

  private static final double LONGEST_HOP = 0.05;

  /** The series and matrices of all lanes should stay in the second-level cache. */
  private static final int LANES = 64;

  /** Large spins mean many rapidities, and then fewer lanes keep the memory within bounds. */
  private static final int MOST_PAIRS = 100_000;

  private static final double START_WEAKNESS = 0.1;

  /** Bounds on Newton's corrections: the first of a start and of a step, and the last of a path. */
  private static final double START_LIMIT = 0.5;

  private static final double STEP_LIMIT = 5 * BetheStepper.TOLERANCE;
  private static final double SETTLED = 1e-5;

  /** A correction this small is rounding, and need not shrink. */
  private static final double NOISE = 1e-8;

  private static final int MAX_STEPS = 1000;
  private static final int MAX_FAILURES = 6;

  private final LaneJob job;
  private final LaneQueue queue;
  private final Block block;
  private final int lanes;
  private final boolean rootsFork;
  private final boolean reflected;
  private final BetheLanding landing;
  private final Deque<BethePath> waiting = new ArrayDeque<>();
  private final BethePath[] paths;
  private final double[] firstSquares;
  private final double[] secondSquares;
  private int count;

  public BetheTracker(LaneJob job, LaneQueue queue) {
    this.job = job;
    this.queue = queue;
    block = queue.block();
    reflected = block.sz() == 0 && !job.isHermitian() && block.sites().isReflected();
    rootsFork = block.sites().hasSpin(0.5);
    int rapidities = block.sites().excitations(block.sz());
    int fitting = Math.max(1, Math.min(LANES, MOST_PAIRS / (rapidities * rapidities)));
    lanes = Math.min(fitting, queue.slots().length + 1);
    landing = new BetheLanding(job, block, lanes);
    paths = new BethePath[lanes];
    firstSquares = new double[lanes];
    secondSquares = new double[lanes];
  }

  public void run() {
    if (job.nearby() != null
        && job.curves() == null
        && !job.isHermitian()
        && Math.abs(job.nearbyAlong()) < LONGEST_HOP) {
      hopAll();
    }
    if (!waiting.isEmpty() || !queue.isEmpty()) {
      trackAll();
    }
    landing.flush();
  }

  /** Takes the next paths from the queue into the waiting line. */
  private void claim(Deque<BethePath> line, int wanted, BetheLanes equations) {
    int first = queue.next().getAndAdd(wanted);
    for (int i = first; i < Math.min(first + wanted, queue.slots().length); i++) {
      int slot = queue.slots()[i];
      SolvedSpectrum nearby = job.nearby();
      List<BethePath> resumed =
          nearby == null || job.isHermitian()
              ? List.of()
              : nearby.results().points.resume(block, slot);
      for (BethePath path : resumed) {
        path.along = path.pointAlong = job.nearbyAlong();
        path.curve = job.curves() == null ? null : job.curves().writer(block);
        line.add(path);
      }
      if (resumed.isEmpty()) {
        waiting.add(start(slot, equations));
      }
    }
  }

  private BethePath start(int slot, BetheLanes equations) {
    Sites sites = block.sites();
    BethePath.Role role = block.partner(slot) == slot ? BethePath.Role.OWN : BethePath.Role.BOTH;
    BethePath path = new BethePath(slot, role, new double[equations.savedLength()]);
    double weak = START_WEAKNESS / (sites.stiffness() * sites.largestSpin());
    // On the Hermitian axis all first-order shifts are real, and add up.
    weak *= job.isHermitian() ? 0.3 : 1;
    path.along = path.pointAlong = Math.min(0, Math.log(weak / job.target()));
    path.angle = path.pointAngle = job.rayAngle();
    Complex g = job.coupling(path);
    int[] occupations = block.state(slot).occupations();
    int at = 0;
    for (int j = 0; j < occupations.length; j++) {
      double weight = sites.weight(j) / equations.unit;
      for (Complex offset : StartRoots.offsets(occupations[j], sites.capacity(j), g)) {
        path.point[at++] = equations.levels[j];
        path.point[at++] = weight * offset.real();
        path.point[at++] = weight * offset.imag();
      }
    }
    return path;
  }

  private void place(BetheLanes equations, int lane, BethePath path) {
    paths[lane] = path;
    Complex g = job.coupling(path);
    equations.setCoupling(lane, g.real(), g.imag());
  }

  private void fill(BetheLanes equations, Deque<BethePath> line) {
    for (; count < lanes && !line.isEmpty(); count++) {
      BethePath path = line.remove();
      equations.load(count, path.point, 0);
      place(equations, count, path);
    }
  }

  /** Tries to reach the target from the nearby spectrum in one step. What fails is left waiting. */
  private void hopAll() {
    BetheLanes equations = new BetheLanes(block.sites(), block.sz(), HOP_ORDER, lanes);
    BetheStepper stepper = new BetheStepper(equations, job, waiting, lanes);
    Deque<BethePath> line = new ArrayDeque<>();
    while (!queue.isEmpty() || !line.isEmpty()) {
      Cancellation.check();
      claim(line, Math.max(0, lanes - line.size()), equations);
      fill(equations, line);
      equations.newton(count, true);
      stepper.expand(count);
      for (int lane = 0; lane < count; lane++) {
        BethePath path = paths[lane];
        path.guard = guard(path, equations.phase(lane));
        path.confirmed = stepper.planHop(lane, path);
        place(equations, lane, path);
      }
      stepper.advance(count);
      equations.newton(count, false);
      equations.squaredSize(count, equations.correction, firstSquares);
      for (int lane = 0; lane < count; lane++) {
        finishHop(equations, lane, paths[lane]);
      }
      count = 0;
    }
  }

  private void finishHop(BetheLanes equations, int lane, BethePath path) {
    path.steps++;
    // One correction leaves about its own square.
    if (path.confirmed
        && firstSquares[lane] < SETTLED * SETTLED * 100
        && requireNonNull(path.guard).accepts(path.stepLength(), equations.phase(lane), 0)) {
      equations.save(lane, path.point, 0);
      landing.add(path);
    } else {
      path.aimAt(path.pointAlong, path.pointAngle, 0);
      waiting.add(path);
    }
  }

  private void trackAll() {
    BetheLanes equations = new BetheLanes(block.sites(), block.sz(), ORDER, lanes);
    BetheStepper stepper = new BetheStepper(equations, job, waiting, lanes);
    while (count > 0 || !waiting.isEmpty() || !queue.isEmpty()) {
      Cancellation.check();
      if (!queue.isEmpty()) {
        claim(waiting, Math.max(0, lanes - count - waiting.size()), equations);
      }
      fill(equations, waiting);
      step(equations, stepper);
    }
  }

  private void step(BetheLanes equations, BetheStepper stepper) {
    equations.newton(count, false);
    equations.squaredSize(count, equations.correction, firstSquares);
    equations.newton(count, true);
    equations.squaredSize(count, equations.correction, secondSquares);
    stepper.expand(count);
    boolean[] ended = new boolean[count];
    for (int lane = 0; lane < count; lane++) {
      ended[lane] = !goesOn(equations, stepper, lane, paths[lane]);
    }
    stepper.advance(count);
    int kept = 0;
    for (int lane = 0; lane < ended.length; lane++) {
      if (!ended[lane]) {
        keep(equations, lane, kept++);
      }
    }
    count = kept;
  }

  private void keep(BetheLanes equations, int from, int to) {
    BethePath path = paths[from];
    if (!path.confirmed) {
      equations.load(to, path.point, 0);
    } else if (from != to) {
      equations.copyLane(from, to);
    }
    place(equations, to, path);
  }

  /** Judges a lane by its two Newton steps, and plans its next step or ends its path. */
  private boolean goesOn(BetheLanes equations, BetheStepper stepper, int lane, BethePath path) {
    if (++path.steps > MAX_STEPS) {
      return lose(path, PathEnd.Reason.TOO_MANY_STEPS);
    }
    double first = Math.sqrt(firstSquares[lane]), second = Math.sqrt(secondSquares[lane]);
    PhaseGuard guard = path.guard;
    boolean converges =
        first <= (guard == null ? START_LIMIT : STEP_LIMIT)
            && (second <= NOISE || second <= (guard == null ? 0.3 : 0.1) * first);
    if (guard == null) {
      if (!converges) {
        return lose(path, PathEnd.Reason.NO_START);
      }
      path.guard = guard(path, equations.phase(lane));
    } else if (!converges
        || isTooCoarse(equations, lane, path)
        || !isSmooth(guard, path, equations.phase(lane))) {
      return retreat(path, guard, converges);
    }
    path.lastCorrection = second;
    confirm(equations, lane, path);
    if (path.isAtTarget() && second <= SETTLED) {
      landing.add(path);
      return false;
    }
    boolean planned = stepper.plan(lane, path);
    if (job.isHermitian() && path.pointAlong == 0 && path.pointAngle != 0 && !path.isAtTarget()) {
      landing.addByCharges(path, equations.point(lane, job.confirmedCoupling(path)));
      return false;
    }
    return planned || lose(path, PathEnd.Reason.SINGULARITY);
  }

  private boolean isTooCoarse(BetheLanes equations, int lane, BethePath path) {
    return path.curve != null
        && path.curve.refuses(
            Math.abs(path.along - job.nearbyAlong()), equations.excessSeries(lane));
  }

  private PhaseGuard guard(BethePath path, double phase) {
    return new PhaseGuard(
        phase, reflected && block.sites().isSelfReflected(block.state(path.slot).occupations()));
  }

  /**
   * A fork is mostly an exceptional point. Two rapidities that collide on a spin 1/2 leave the
   * phase alone, and two states that merge into a symmetric third turn it twice as far.
   */
  private boolean isSmooth(PhaseGuard guard, BethePath path, double phase) {
    double length = path.stepLength(), turn = path.forkTurn;
    return guard.accepts(length, phase, turn)
        || (turn != 0 && rootsFork && guard.accepts(length, phase, 0))
        || (turn != 0 && reflected && guard.accepts(length, phase, 2 * turn));
  }

  private void confirm(BetheLanes equations, int lane, BethePath path) {
    equations.save(lane, path.point, 0);
    if (path.curve != null) {
      path.curve.reach(Math.abs(path.along - job.nearbyAlong()), equations.excessSeries(lane));
    }
    path.confirmed = true;
    path.failures = path.stepLength() > 0 ? 0 : path.failures;
    path.pointAlong = path.along;
    path.pointAngle = path.angle;
    path.onArc |= path.along == 0;
    if (path.sighting != null) {
      path.sightings = Stream.concat(path.sightings.stream(), Stream.of(path.sighting)).toList();
      path.sighting = null;
    }
  }

  private boolean retreat(BethePath path, PhaseGuard guard, boolean converged) {
    if (path.stepLength() == 0 || (!converged && ++path.failures > MAX_FAILURES)) {
      return lose(path, PathEnd.Reason.NO_CONVERGENCE);
    }

    guard.shorten(path.stepLength());
    path.aimAt(path.pointAlong, path.pointAngle, 0);
    path.confirmed = false;
    path.sighting = null;
    return true;
  }

  private boolean lose(BethePath path, PathEnd.Reason reason) {
    job.results().noteLanePath(new PathEnd(reason, path.steps));
    return false;
  }
}
