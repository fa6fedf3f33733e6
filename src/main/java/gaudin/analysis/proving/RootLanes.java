package gaudin.analysis.proving;

import gaudin.analysis.proof.Enclosure;
import gaudin.analysis.proof.Unproved;
import gaudin.equations.LaneEquations;
import gaudin.equations.StatePoint;
import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.solver.single.Ladder;
import gaudin.solver.ways.Method;
import gaudin.solver.ways.Way;
import gaudin.states.Block;
import gaudin.tracking.DeterminantGuard;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import gaudin.tracking.lanes.LaneFollower;
import gaudin.tracking.lanes.LaneJob;
import gaudin.tracking.lanes.LanePath;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * One thread's share of a block: it follows the rapidities in lanes, and has each root proved as it
 * arrives. A state that is lost here stays open, to be followed alone.
 */
final class RootLanes implements LaneJob {
  private static final Way WAY = Way.RAPIDITY_LANES;
  private static final int LANES = 96;
  private static final int MOST_PAIRS = 100_000;

  /**
   * The paths still to follow in one block.
   *
   * @param slots of a state and its PT partner, only the first
   */
  record Queue(BlockProof proof, int[] slots, AtomicInteger next) {
    static Queue of(BlockProof proof) {
      int[] slots = proof.slots().filter(slot -> slot <= proof.block.partner(slot)).toArray();
      return new Queue(proof, slots, new AtomicInteger());
    }

    void work(IntConsumer done) {
      if (next.get() < slots.length) {
        RootLanes lanes = new RootLanes(this, done);
        new LaneFollower(lanes).run();
        lanes.proveArrived();
      }
    }
  }

  private final Queue queue;
  private final BlockProof proof;
  private final Block block;
  private final IntConsumer done;
  private final Plan plan;
  private final LaneEquations polish;
  private final List<LanePath> arrived = new ArrayList<>();

  private RootLanes(Queue queue, IntConsumer done) {
    this.queue = queue;
    this.done = done;
    proof = queue.proof;
    block = proof.block;
    Sector sector = block.sector();
    Route route = proof.search.route();
    int fitting = Math.max(1, MOST_PAIRS / (sector.excitations() * sector.excitations()));
    plan =
        new Plan(
            route,
            WAY.laneEquations(sector, route),
            WAY.settings(),
            DeterminantGuard.Rules.of(sector, route, true),
            Math.min(Math.min(LANES, fitting), queue.slots.length + 1),
            false,
            false);
    polish = plan.equations().create(1, plan.lanes());
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public List<LanePath> claim(int wanted) {
    int size = queue.slots.length;
    int first = queue.next.get() >= size ? size : queue.next.getAndAdd(wanted);
    return IntStream.range(first, Math.min(first + wanted, size))
        .map(i -> queue.slots[i])
        .mapToObj(
            slot ->
                new LanePath(
                    slot, block.partner(slot) == slot ? LanePath.Role.OWN : LanePath.Role.BOTH))
        .toList();
  }

  @Override
  public int[] occupations(LanePath path) {
    return block.state(path.slot).occupations();
  }

  @Override
  public void arrive(LanePath path) {
    arrived.add(path);
    if (arrived.size() == plan.lanes()) {
      proveArrived();
    }
  }

  private void proveArrived() {
    Complex tau = Route.tau(new DoubleArithmetic(), plan.route().target());
    for (int lane = 0; lane < arrived.size(); lane++) {
      polish.load(lane, arrived.get(lane).point);
      polish.setTau(lane, tau.real(), tau.imag());
    }
    polish.newton(arrived.size(), false, new double[plan.lanes()]);
    for (int lane = 0; lane < arrived.size(); lane++) {
      prove(arrived.get(lane), polish.point(lane));
    }
    arrived.clear();
  }

  private void prove(LanePath path, StatePoint<?> point) {
    try {
      Enclosure state = proof.search.at(point, RootSearch.DOUBLES);
      if (path.role != LanePath.Role.PARTNER) {
        proof.offer(path.slot, state);
      }
      if (path.role != LanePath.Role.OWN) {
        proof.offer(block.partner(path.slot), state.mirrored());
      }
      done.accept(path.role == LanePath.Role.BOTH ? 2 : 1);
    } catch (Unproved left) {
      Cancellation.check();
    }
  }

  @Override
  public void strand(LanePath path, StatePoint<?> corner) {
    Ladder ladder = Ladder.of(block.state(path.slot), plan.route(), Method.RAPIDITIES);
    try {
      prove(path, proof.search.toTarget(ladder.follower(Way.RAPIDITIES_53), corner));
    } catch (LostPath | Unproved | ArithmeticException left) {
      Cancellation.check();
    }
  }

  @Override
  public void lose(LanePath path, PathEnd end) {}
}
