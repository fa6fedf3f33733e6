package gaudin.solver.spectra;

import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.TrackedState;
import gaudin.states.Block;
import gaudin.tracking.PathEnd;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/** Follows the states of a block that fails its {@link BlockCheck} again, in later formulations. */
final class BlockRepair {
  private final SpectrumWork work;
  private final SlotColumns results;
  private final Complex g;

  BlockRepair(SpectrumWork work) {
    this.work = work;
    results = work.results;
    g = Operator.of(work.job.model).coupling();
  }

  /** Returns what is still wrong, one line for each block. */
  List<String> checkAll() {
    List<Block> blocks = work.job.layout.solvedBlocks();
    List<Boolean> passed = Workers.map(work.threads, blocks, this::passes);
    List<String> problems = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (!passed.get(i)) {
        // A picture of a drag cannot wait for more digits, so its preview fails instead.
        if (work.job.purpose != Purpose.PREVIEW) {
          repair(blocks.get(i));
        }
        BlockCheck.enforce(blocks.get(i), results, g).ifPresent(problems::add);
      }
    }
    return List.copyOf(problems);
  }

  private boolean passes(Block block) {
    return BlockCheck.unsolved(block, results) == 0
        && BlockCheck.duplicates(block, results).isEmpty()
        && BlockCheck.tracesAgree(block, results, g);
  }

  /** Follows states that ended on the same solution again, until no formulation is left to try. */
  void separate(Block block) {
    while (followAgain(BlockCheck.duplicates(block, results), PathEnd.Reason.DUPLICATE)) {
      acceptTwins(block);
    }
  }

  /**
   * If the traces are wrong although no state appears twice, some state is a false solution of the
   * eigenvalue-based equations. It could be any, so the whole block is followed again. Lanes of
   * rapidities come first, unless they have been tried.
   */
  private void repair(Block block) {
    separate(block);
    if (BlockCheck.unsolved(block, results) == 0 && !BlockCheck.tracesAgree(block, results, g)) {
      boolean charges =
          block
              .slots()
              .anyMatch(slot -> results.formulation(slot).equals(Formulation.CHARGE_LANES));
      block.slots().forEach(slot -> withdraw(slot, PathEnd.Reason.TRACES));
      work.follow(
          List.of(block),
          each ->
              charges
                  ? work.job.lanes(each).stream().filter(lanes -> !lanes.usesCharges()).toList()
                  : List.of());
      separate(block);
    }
  }

  /** Two states may agree in every digit of a double, and still differ. */
  private void acceptTwins(Block block) {
    Map<Integer, Boolean> distinct = new HashMap<>();
    BlockCheck.forEachDuplicate(
        block,
        results,
        (a, b) -> {
          TrackedState first = results.trackedStates.get(a), second = results.trackedStates.get(b);
          distinct.merge(
              a, first != null && second != null && first.differsFrom(second), Boolean::logicalAnd);
        });
    distinct.keySet().stream().filter(distinct::get).forEach(results.coalesced::add);
  }

  /** Returns whether any of the slots had a formulation left to try. */
  private boolean followAgain(List<Integer> slots, PathEnd.Reason reason) {
    return Workers.map(work.threads, slots, slot -> followAgain(slot, reason)).contains(true);
  }

  private boolean followAgain(int slot, PathEnd.Reason reason) {
    FallbackTracker tracker = work.job.tracker(slot).after(results.formulation(slot));
    if (tracker.formulations().isEmpty()) {
      return false;
    }
    withdraw(slot, reason);
    work.followIndividually(slot, tracker, null);
    return true;
  }

  private void withdraw(int slot, PathEnd.Reason reason) {
    results.noteHandover(reason);
    results.forget(slot);
    if (work.job.recording != null) {
      work.job.recording.forget(slot);
    }
  }
}
