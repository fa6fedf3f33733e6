package gaudin.analysis.proofsearch;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Census;
import gaudin.analysis.trusted.TotalSpins;
import gaudin.analysis.trusted.Verdict;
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
 * Has the rows of a spectrum proved. Their rapidities are followed afresh, whichever equations gave
 * the values, and are dropped as soon as their block is counted.
 */
final class SpectrumProver {
  /**
   * Blocks are taken about this many states at a time, so that small ones keep all threads busy.
   */
  private static final int WAVE = 40_000;

  /** For states that look alike: the bits to follow them with again, and those of the proof. */
  private static final int[][] REPAIRS = {{53, 220}, {106, 950}, {220, 950}};

  private static final int VERDICT_BYTES = 115;
  private static final int ENCLOSURE_BYTES = 420;
  private static final int CHARGE_BYTES = 44;

  private record Alike(BlockProof proof, int slot) {}

  private final SolvedSpectrum spectrum;
  private final Solver solver;
  private final Census census;

  /** The row of the table that shows each slot, or −1 if none does. */
  private final int[] rowOfSlot;

  private final Map<Multiplet, TotalSpins> spins = new HashMap<>();
  private final Map<Block, Block> images = new HashMap<>();
  private final AtomicLong done = new AtomicLong();

  SpectrumProver(SolvedSpectrum spectrum, Solver solver) {
    this.spectrum = spectrum;
    this.solver = solver;
    census = new Census(spectrum.model(), spectrum.states());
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
            + Math.min(rows, 2 * (largest + WAVE))
                * (ENCLOSURE_BYTES + CHARGE_BYTES * model.size()),
        "This proof at L = " + model.size(),
        ", or one sector");
  }

  /** Returns the count after every row has been judged. */
  Census run() {
    List<BlockProof> wave = new ArrayList<>();
    int size = 0;
    for (Block block : spectrum.layout().solvedBlocks()) {
      TotalSpins own =
          spins.computeIfAbsent(
              block.multiplet(), each -> RootSearch.spinsOf(spectrum.model(), each));
      wave.add(new BlockProof(spectrum, block, own, this::advance));
      size += block.size();
      if (size >= WAVE) {
        prove(wave);
        wave.clear();
        size = 0;
      }
    }
    prove(wave);
    return census;
  }

  private void prove(List<BlockProof> wave) {
    Workers.run(solver.threads(), () -> wave.forEach(BlockProof::work));
    count(wave);
    for (int[] bits : REPAIRS) {
      List<Alike> alike =
          wave.stream()
              .flatMap(
                  proof ->
                      proof
                          .slots()
                          .filter(slot -> looksLikeAnother(proof.block, slot))
                          .mapToObj(slot -> new Alike(proof, slot)))
              .toList();
      Workers.forEach(
          solver.threads(),
          alike.size(),
          i -> alike.get(i).proof.proveAlone(alike.get(i).slot, bits[0], bits[1]));
      count(alike.stream().map(Alike::proof).distinct().toList());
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
    return row >= 0 && census.verdict(row).cause() == Cause.NOT_DISTINCT;
  }

  private void count(List<BlockProof> proofs) {
    Workers.forEach(
        solver.threads(),
        2 * proofs.size(),
        i -> {
          BlockProof proof = proofs.get(i / 2);
          Block shown = i % 2 == 0 ? proof.block : images.get(proof.block);
          if (shown != null) {
            proof.count(shown, census, rowOfSlot);
          }
        });
  }

  private void advance() {
    int total = spectrum.layout().solvedSize();
    solver.progress().update(Math.min(done.incrementAndGet(), total), total);
  }
}
