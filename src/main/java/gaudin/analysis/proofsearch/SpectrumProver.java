package gaudin.analysis.proofsearch;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.StateCounter;
import gaudin.analysis.trusted.TotalSpins;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.model.input.Labels;
import gaudin.model.input.SpectrumPart;
import gaudin.numerics.Workers;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.states.Block;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Finds an enclosure for each row of a spectrum. The rapidities are tracked again from weak
 * coupling, whichever equations gave the row's value. To save memory, the enclosures of a block are
 * dropped as soon as it is counted.
 */
final class SpectrumProver {
  /**
   * Blocks are taken about this many states at a time, so that small ones keep all threads busy.
   */
  private static final int BATCH_SIZE = 40_000;

  /**
   * States that cannot be told apart are proved again in more digits. Each pair gives the bits for
   * tracking and the bits for the proof.
   */
  private static final int[][] RETRY_BITS = {{53, 220}, {106, 950}, {220, 950}};

  private static final int VERDICT_BYTES = 115;
  private static final int ENCLOSURE_BYTES = 420;
  private static final int CHARGE_BYTES = 44;

  private record AmbiguousState(BlockProof proof, int slot) {}

  private final SolvedSpectrum spectrum;
  private final Solver solver;
  private final StateCounter counter;

  /** The row of the table that shows each slot, or −1 if none does. */
  private final int[] rowOfSlot;

  private final Map<Multiplet, TotalSpins> spins = new HashMap<>();
  private final Map<Block, Block> images = new HashMap<>();
  private final AtomicLong done = new AtomicLong();

  SpectrumProver(SolvedSpectrum spectrum, Solver solver) {
    this.spectrum = spectrum;
    this.solver = solver;
    counter = new StateCounter(spectrum.model(), spectrum.states());
    rowOfSlot = new int[spectrum.layout().size()];
    Arrays.fill(rowOfSlot, -1);
    int[] slots = spectrum.order();
    for (int row = 0; row < slots.length; row++) {
      rowOfSlot[slots[row]] = row;
    }
    for (Block block : spectrum.layout().blocks()) {
      if (block.source() != null) {
        images.put(block.source(), block);
      }
    }
  }

  /** Refuses a spectrum that is past the limits, or whose proof the heap cannot hold. */
  static void requireRoom(Model model, SpectrumPart scope) {
    Limits.requireSpectrum(model, scope);
    Double sz = scope.sz();
    double all = Limits.rows(model);
    double largest =
        Math.min(all, Labels.dimension(model, sz != null ? sz : model.totalSpin() % 1));
    double rows = sz == null ? all : Math.min(all, 2 * largest);
    Heap.require(
        rows * (Limits.bytesPerRow(model, scope) + VERDICT_BYTES)
            + Math.min(rows, 2 * (largest + BATCH_SIZE))
                * (ENCLOSURE_BYTES + CHARGE_BYTES * model.size()),
        "This proof at L = " + model.size(),
        ", or one sector");
  }

  /** Returns the count after every row has been judged. */
  StateCounter run() {
    List<BlockProof> batch = new ArrayList<>();
    int size = 0;
    for (Block block : spectrum.layout().solvedBlocks()) {
      TotalSpins own =
          spins.computeIfAbsent(
              block.multiplet(), each -> RootSearch.spinsOf(spectrum.model(), each));
      batch.add(new BlockProof(spectrum, block, own, this::advance));
      size += block.size();
      if (size >= BATCH_SIZE) {
        prove(batch);
        batch.clear();
        size = 0;
      }
    }
    prove(batch);
    return counter;
  }

  private void prove(List<BlockProof> batch) {
    Workers.run(solver.threads(), () -> batch.forEach(BlockProof::work));
    count(batch);
    for (int[] bits : RETRY_BITS) {
      List<AmbiguousState> ambiguous =
          batch.stream()
              .flatMap(
                  proof ->
                      proof
                          .slots()
                          .filter(slot -> looksLikeAnother(proof.block, slot))
                          .mapToObj(slot -> new AmbiguousState(proof, slot)))
              .toList();
      Workers.forEach(
          solver.threads(),
          ambiguous.size(),
          i -> ambiguous.get(i).proof.proveIndividually(ambiguous.get(i).slot, bits[0], bits[1]));
      count(ambiguous.stream().map(AmbiguousState::proof).distinct().toList());
    }
  }

  /** The table may show the state itself, its mirror image, or both. */
  private boolean looksLikeAnother(Block block, int slot) {
    Block image = images.get(block);
    return isNotDistinct(slot)
        || (image != null && isNotDistinct(image.first() + slot - block.first()));
  }

  private boolean isNotDistinct(int slot) {
    int row = rowOfSlot[slot];
    return row >= 0 && counter.verdict(row).cause() == Cause.NOT_DISTINCT;
  }

  private void count(List<BlockProof> proofs) {
    Workers.forEach(
        solver.threads(),
        2 * proofs.size(),
        i -> {
          BlockProof proof = proofs.get(i / 2);
          Block shown = i % 2 == 0 ? proof.block : images.get(proof.block);
          if (shown != null) {
            proof.count(shown, counter, rowOfSlot);
          }
        });
  }

  private void advance() {
    int total = spectrum.layout().solvedSize();
    solver.progress().update(Math.min(done.incrementAndGet(), total), total);
  }
}
