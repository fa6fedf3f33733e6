package gaudin.solver.spectra;

import static java.util.Objects.requireNonNull;

import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.physics.Solution;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Precision;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.TrackedState;
import gaudin.states.Block;
import gaudin.tracking.TrackingFailure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Solves the states of a job. The batch tracker follows them in lanes, and any state on which it
 * fails is retried individually.
 */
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
    return job.purpose.isForced() && !results.failures.isEmpty();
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
    follow(open, job::lanes);
  }

  /** Follows the unsolved states of some blocks, in each block's lanes and then individually. */
  void follow(List<Block> blocks, Function<Block, List<Formulation>> lanes) {
    Map<Block, List<Formulation>> attempts =
        blocks.stream().collect(Collectors.toMap(block -> block, lanes));
    int rounds = attempts.values().stream().mapToInt(List::size).max().orElse(0);
    for (int round = 0; round < rounds; round++) {
      List<LaneWork.Queue> queues = new ArrayList<>();
      for (Block block : blocks) {
        List<Formulation> own = requireNonNull(attempts.get(block));
        if (round < own.size()) {
          queues.add(
              new LaneWork.Queue(
                  block, own.get(round), open(block, own, round), new AtomicInteger()));
        }
      }
      followInLanes(queues);
    }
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
            followIndividually(left[i], job.tracker(left[i]), earlier);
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

  private void followInLanes(List<LaneWork.Queue> queues) {
    Workers.run(
        queues.stream().allMatch(LaneWork.Queue::isEmpty) ? 1 : threads,
        () -> {
          for (LaneWork.Queue queue : queues) {
            if (!queue.isEmpty()) {
              new LaneWork(this, queue).run();
            }
          }
        });
  }

  /**
   * Returns the slots that an attempt in lanes has to follow. Of two PT partners only the first is
   * listed, because its path leads to both.
   */
  private int[] open(Block block, List<Formulation> lanes, int attempt) {
    int[] slots = new int[block.size()];
    int count = 0;
    for (int slot = block.first(); slot < block.end() && slot <= block.partner(slot); slot++) {
      boolean solved = results.isSolved(slot) && results.isSolved(block.partner(slot));
      if (!solved && !failedNearby(slot, lanes, attempt)) {
        slots[count++] = slot;
      }
    }
    return Arrays.copyOf(slots, count);
  }

  /**
   * Returns whether this attempt failed for the state at a nearby coupling, where a later one in
   * doubles succeeded. It is then skipped.
   */
  private boolean failedNearby(int slot, List<Formulation> lanes, int attempt) {
    if (job.nearby == null) {
      return false;
    }
    Formulation earlier = job.nearby.formulation(slot);
    return earlier.precision() == Precision.DOUBLE
        && (earlier.isIndividual() || lanes.indexOf(earlier) > attempt);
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
