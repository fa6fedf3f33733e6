package gaudin.analysis.proofsearch;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Enclosure;
import gaudin.analysis.trusted.Unproved;
import gaudin.equations.LaneEquations;
import gaudin.equations.StatePoint;
import gaudin.numerics.Cancellation;
import gaudin.physics.Route;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Precision;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.states.Block;
import gaudin.tracking.TrackingFailure;
import gaudin.tracking.lanes.LaneFollower;
import gaudin.tracking.lanes.LaneJob;
import gaudin.tracking.lanes.LanePath;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** One thread's lanes: they follow rapidities, and have each root proved as it arrives. */
final class RootLanes implements LaneJob {
  private static final Formulation FORMULATION = Formulation.RAPIDITY_LANES;

  private final BlockProof proof;
  private final Block block;
  private final int[] slots;
  private final AtomicInteger next;
  private final Plan plan;

  private final IntStream.Builder claimed = IntStream.builder();

  private RootLanes(BlockProof proof, Route route, int[] slots, AtomicInteger next) {
    this.proof = proof;
    this.slots = slots;
    this.next = next;
    block = proof.block;
    plan = FORMULATION.plan(block.sector(), route, slots.length);
  }

  /**
   * Follows slots until none is left, and returns those of this thread that stay open.
   *
   * @param slots of a state and its PT partner, only the first
   * @param next the first of them that no thread has claimed
   */
  static int[] follow(BlockProof proof, Route route, int[] slots, AtomicInteger next) {
    if (next.get() >= slots.length) {
      return new int[0];
    }
    RootLanes lanes = new RootLanes(proof, route, slots, next);
    LaneFollower.follow(lanes);

    return lanes
        .claimed
        .build()
        .filter(slot -> proof.isOpen(slot) || proof.isOpen(proof.block.partner(slot)))
        .toArray();
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public List<LanePath> claim(int wanted) {
    List<LanePath> paths = new ArrayList<>();
    int first = next.get() >= slots.length ? slots.length : next.getAndAdd(wanted);
    for (int i = first; i < Math.min(first + wanted, slots.length); i++) {
      int slot = slots[i];
      claimed.add(slot);
      paths.add(new LanePath(slot, block.partner(slot)));
    }
    return paths;
  }

  @Override
  public int[] occupations(LanePath path) {
    return block.state(path.slot).occupations();
  }

  @Override
  public void arrive(List<LanePath> paths, LaneEquations ends) {
    ends.newton(paths.size(), false, new double[paths.size()]);
    for (int lane = 0; lane < paths.size(); lane++) {
      prove(paths.get(lane), ends.point(lane));
    }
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
    } catch (Unproved left) {
      Cancellation.check();
    }
  }

  @Override
  public void finishIndividually(LanePath path, StatePoint<?> corner) {
    FallbackTracker tracker =
        FallbackTracker.of(block.state(path.slot), plan.route(), Purpose.PROOF);
    try {
      prove(
          path,
          proof.search.toTarget(
              tracker.follower(Formulation.rapidities(Precision.DOUBLE)), corner));
    } catch (Unproved unproved) {
      if (unproved.why() == Cause.WHOLE_INVERSE_COUPLING) {
        proof.giveUp(path.slot, unproved.why());
      }
    } catch (TrackingFailure | ArithmeticException left) {
      Cancellation.check();
    }
  }
}
