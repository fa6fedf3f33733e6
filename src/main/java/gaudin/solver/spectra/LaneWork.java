package gaudin.solver.spectra;

import gaudin.equations.LaneEquations;
import gaudin.equations.StatePoint;
import gaudin.physics.Sector;
import gaudin.physics.Solution;
import gaudin.solver.checks.StateCheck;
import gaudin.solver.policy.Formulation;
import gaudin.solver.single.RealEp;
import gaudin.solver.single.RealEps;
import gaudin.solver.single.TrackedState;
import gaudin.states.Block;
import gaudin.tracking.PathEnd;
import gaudin.tracking.TrackingFailure;
import gaudin.tracking.lanes.LaneFollower;
import gaudin.tracking.lanes.LaneJob;
import gaudin.tracking.lanes.LanePath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One thread's work on a block. It gives paths to the batch tracker, and checks and stores those
 * that arrive.
 */
final class LaneWork implements LaneJob {
  /** Within this distance in log g, most states are one short step away. */
  private static final double LONGEST_SINGLE_STEP = 0.05;

  /**
   * The paths still to follow in one block. Threads claim them a few at a time.
   *
   * @param slots of a state and its PT partner, only the first
   */
  record Queue(Block block, Formulation formulation, int[] slots, AtomicInteger next) {
    boolean isEmpty() {
      return next.get() >= slots.length;
    }
  }

  private final SpectrumWork work;
  private final SpectrumJob job;
  private final SlotColumns results;
  private final Queue queue;
  private final Block block;

  private final double nearbyAlong;
  private final StateCheck check;
  private final RealEps realEps = new RealEps();

  /** The paths that a single step did not take to the target. */
  private final Deque<LanePath> missed = new ArrayDeque<>();

  private Plan plan;

  LaneWork(SpectrumWork work, Queue queue) {
    this.work = work;
    this.queue = queue;
    job = work.job;
    results = work.results;
    block = queue.block;
    Sector sector = block.sector();
    nearbyAlong = job.nearby == null ? 0 : Math.log(job.nearby.model().g() / job.model.g());
    plan = queue.formulation.plan(sector, job.route(block), queue.slots.length);
    check = new StateCheck(sector, plan.route().target());
  }

  void run() {
    Plan stepping = plan;
    if (job.nearby != null
        && job.recording == null
        && Math.abs(nearbyAlong) < LONGEST_SINGLE_STEP) {
      plan = stepping.withSingleStep(Math.abs(nearbyAlong));
      LaneFollower.follow(this);
      plan = stepping;
    }
    LaneFollower.follow(this);
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public boolean findsEps() {
    return job.findsEps;
  }

  @Override
  public List<LanePath> claim(int wanted) {
    // A listener may want to hold the work, and long paths can run for seconds without ending.
    work.count(0);
    List<LanePath> paths = new ArrayList<>();
    while (!plan.singleStep() && paths.size() < wanted && !missed.isEmpty()) {
      paths.add(missed.remove());
    }
    while (paths.size() < wanted && !queue.isEmpty() && !work.hasGivenUp()) {
      int more = wanted - paths.size(), first = queue.next.getAndAdd(more);
      for (int i = first; i < Math.min(first + more, queue.slots.length); i++) {
        start(queue.slots[i], paths);
      }
    }
    return paths;
  }

  private void start(int slot, List<LanePath> paths) {
    List<LanePath> resumed = resume(slot);
    for (LanePath path : resumed) {
      path.recorder = job.recording == null ? null : job.recording.start(block.sector());
      paths.add(path);
    }
    if (resumed.isEmpty()) {
      (plan.singleStep() ? missed : paths).add(new LanePath(slot, block.partner(slot)));
    }
  }

  private List<LanePath> resume(int slot) {
    SlotColumns earlier = job.nearby == null ? null : job.nearby.results();
    return earlier != null
            && earlier.formulation(slot).equals(queue.formulation)
            && earlier.formulation(block.partner(slot)).equals(queue.formulation)
        ? earlier.points.resume(block, slot, nearbyAlong)
        : List.of();
  }

  @Override
  public int[] occupations(LanePath path) {
    return block.state(path.slot).occupations();
  }

  @Override
  public void arrive(List<LanePath> arrived, LaneEquations checked) {
    StateCheck.Batch batch = check.pass(checked, arrived.size());
    boolean wholeSector = block.isWhole();
    int solved = 0, steps = 0;
    for (int i = 0; i < arrived.size(); i++) {
      int lane = i;
      LanePath path = arrived.get(lane);
      try {
        if (!path.confirms(batch.correction(lane), () -> checked.determinant(lane))) {
          throw new TrackingFailure(PathEnd.Reason.NO_CONVERGENCE, 0);
        }
        store(path, batch.verdict(lane, wholeSector));
        results.points.keep(block, path, checked, lane);
        solved += path.role == LanePath.Role.BOTH ? 2 : 1;
        steps += path.steps();
      } catch (TrackingFailure lost) {
        lose(path, new PathEnd(lost.end().reason(), path.steps()));
      }
    }
    results.noteLanes(steps, batch.refined());
    work.count(solved);
  }

  private void store(LanePath path, Solution solution) throws TrackingFailure {
    List<RealEp> eps =
        job.findsEps
            ? realEps.among(path.singularities, block.state(path.slot), solution)
            : List.of();
    int own = path.role == LanePath.Role.PARTNER ? -1 : path.slot;
    int partner = path.role == LanePath.Role.OWN ? -1 : block.partner(path.slot);
    if (own >= 0) {
      results.store(own, solution, queue.formulation, eps);
    }
    if (partner >= 0) {
      results.store(partner, solution.conjugate(), queue.formulation, RealEp.conjugates(eps));
    }
    if (path.recorder != null) {
      path.recorder.finish(own, partner);
    }
  }

  @Override
  public void finishIndividually(LanePath path, StatePoint<?> corner) {
    try {
      if (!work.hasGivenUp()) {
        TrackedState tracked = job.tracker(path.slot).arrive(queue.formulation, corner, List.of());
        results.store(path.slot, tracked.solution(), queue.formulation, List.of());
        results.noteLanes(path.steps(), 1);
        work.count(1);
      }
    } catch (TrackingFailure lost) {
      results.discard(path.slot, lost.end());
      lose(path, new PathEnd(lost.end().reason(), path.steps()));
    }
  }

  @Override
  public void lose(LanePath path, PathEnd end) {
    results.noteLanes(end.steps(), 0);
    if (plan.singleStep()) {
      missed.add(path.restarted());
    } else {
      results.noteHandover(end.reason());
    }
  }
}
