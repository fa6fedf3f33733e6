package gaudin.solver.spectra;

import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.physics.Solution;
import gaudin.solver.policy.Formulation;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.TrackedState;
import gaudin.states.Block;
import gaudin.tracking.TrackingFailure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Solves the states of a job: in lanes, and then alone what those leave. */
final class SpectrumWork {
  final SpectrumJob job;
  final SlotColumns results;
  final int threads;
  private final ProgressListener progress;
  private final AtomicLong solved = new AtomicLong();

  SpectrumWork(SpectrumJob job, SlotColumns results, int threads, ProgressListener progress) {
    this.job = job;
    this.results = results;
    this.threads = threads;
    this.progress = progress;
  }

  /** A user who forces a method wants a verdict on it, so its first failure ends the work. */
  boolean hasGivenUp() {
    return job.method.isForced() && !results.failures.isEmpty();
  }

  void count(int more) {
    int total = job.layout.solvedSize();
    progress.update(Math.min(solved.addAndGet(more), total), total);
  }

  void solveUnsolved() {
    List<Block> open = new ArrayList<>();
    for (Block block : job.layout.solvedBlocks()) {
      if (block.sites().hasClosedForm(block.sz(), job.model.g())) {
        solveClosedForm(block);
      } else {
        open.add(block);
      }
    }
    follow(open, List.of(Formulation.CHARGE_LANES, Formulation.RAPIDITY_LANES));
  }

  /** Follows the unsolved states of some blocks in these lanes, and then alone. */
  void follow(List<Block> blocks, List<Formulation> lanes) {
    lanes.forEach(formulation -> followInLanes(blocks, formulation));
    int[] left =
        blocks.stream()
            .flatMapToInt(Block::slots)
            .filter(slot -> !results.isSolved(slot))
            .toArray();
    Workers.forEach(
        threads,
        left.length,
        i -> {
          if (!hasGivenUp()) {
            TrackedState earlier =
                job.nearby == null ? null : job.nearby.results().trackedStates.get(left[i]);
            followIndividually(left[i], job.firstTry.apply(left[i], job.tracker(left[i])), earlier);
            count(1);
          }
        });
  }

  private void solveClosedForm(Block block) {
    Complex g = Operator.of(job.model).coupling();
    Workers.forEach(
        block.size() > 1000 ? threads : 1,
        block.size(),
        i -> {
          int slot = block.first() + i;
          Solution solution = block.sites().firstOrder(block.state(slot).occupations(), g);
          results.store(slot, solution, Formulation.CLOSED_FORM, List.of());
        });
    count(block.size());
  }

  private void followInLanes(List<Block> blocks, Formulation formulation) {
    List<LaneWork.Queue> queues =
        blocks.stream()
            .filter(
                block ->
                    job.method
                        .inLanes(block.sites(), job.route(block), block.isListed())
                        .contains(formulation))
            .map(
                block ->
                    new LaneWork.Queue(
                        block, formulation, open(block, formulation), new AtomicInteger()))
            .filter(queue -> !queue.isEmpty())
            .toList();
    Workers.run(
        queues.isEmpty() ? 1 : threads,
        () -> {
          for (LaneWork.Queue queue : queues) {
            if (!queue.isEmpty()) {
              new LaneWork(this, queue).run();
            }
          }
        });
  }

  /** Returns the unsolved slots, of partners the first. */
  private int[] open(Block block, Formulation formulation) {
    int[] slots = new int[block.size()];
    int count = 0;
    for (int slot = block.first(); slot < block.end() && slot <= block.partner(slot); slot++) {
      // A state that left these lanes goes on where it is, unless that takes more digits.
      Formulation earlier =
          job.nearby == null ? formulation : job.nearby.results().formulation(slot);
      boolean left = earlier.compareTo(formulation) > 0 && earlier.bits() == formulation.bits();
      if (!left && !(results.isSolved(slot) && results.isSolved(block.partner(slot)))) {
        slots[count++] = slot;
      }
    }
    return Arrays.copyOf(slots, count);
  }

  void followIndividually(int slot, FallbackTracker tracker, @Nullable TrackedState earlier) {
    results.points.forget(job.layout.blockAt(slot), slot);
    results.failures.remove(slot);
    try {
      TrackedState tracked = tracker.followFrom(earlier);
      results.eps.remove(slot);
      results.store(slot, tracked.solution(), tracked.formulation(), tracked.eps());
      results.trackedStates.put(slot, tracked);
      if (tracked.coalesced()) {
        results.coalesced.add(slot);
      }
    } catch (TrackingFailure lost) {
      results.discard(slot, lost.end());
    }
  }
}
