package gaudin.analysis.proving;

import gaudin.analysis.proof.Cause;
import gaudin.analysis.proof.Census;
import gaudin.analysis.proof.Enclosure;
import gaudin.analysis.proof.TotalSpins;
import gaudin.analysis.proof.Unproved;
import gaudin.analysis.proof.Verdict;
import gaudin.physics.Operator;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.states.Block;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is proved so far about the states of one solved block. Threads take different slots. */
final class BlockProof {
  final Block block;
  final RootSearch search;
  private final SolvedSpectrum spectrum;
  private final @Nullable Enclosure[] found;
  private final @Nullable Cause[] causes;

  BlockProof(SolvedSpectrum spectrum, Block block, TotalSpins spins) {
    this.spectrum = spectrum;
    this.block = block;
    search =
        new RootSearch(
            spectrum.model(), spins, Operator.of(spectrum.model()).route(block.sector()));
    found = new Enclosure[block.size()];
    causes = new Cause[block.size()];
  }

  boolean isDiagonal() {
    return search.spins().isDiagonal(block.sz());
  }

  IntStream slots() {
    return IntStream.range(block.first(), block.end());
  }

  boolean isOpen(int slot) {
    return found[slot - block.first()] == null;
  }

  /** Keeps a state, unless it is not that of the slot's row. */
  void offer(int slot, Enclosure state) {
    if (state.judge(claim(block, slot)).isProved()) {
      found[slot - block.first()] = state;
    }
  }

  /** Proves one state by itself. If that fails, what was proved of it before still stands. */
  void proveAlone(int slot, int followBits, int proofBits) {
    try {
      if (Double.isNaN(spectrum.re(slot))) {
        throw new Unproved(Cause.UNCHECKED);
      }
      found[slot - block.first()] =
          isDiagonal()
              ? Enclosure.ofProductState(search.spins(), block.state(slot).occupations())
              : search.alone(block.state(slot), claim(block, slot), followBits, proofBits);
    } catch (Unproved unproved) {
      causes[slot - block.first()] = unproved.why();
    }
  }

  /** Writes the verdicts, by slot, of this block or of its mirror image. */
  void count(Block shown, Census census, Verdict[] verdicts) {
    UnaryOperator<Enclosure> image = shown.source() == null ? state -> state : Enclosure::mirrored;
    List<Integer> known =
        IntStream.range(0, found.length).filter(i -> found[i] != null).boxed().toList();
    Verdict[] counted =
        census.count(
            known.stream().map(i -> image.apply(Objects.requireNonNull(found[i]))).toList(),
            known.stream().map(i -> claim(shown, shown.first() + i)).toList());
    for (int i = 0, next = 0; i < found.length; i++) {
      verdicts[shown.first() + i] =
          found[i] != null ? counted[next++] : Verdict.failed(Objects.requireNonNull(causes[i]));
    }
  }

  private Enclosure.Claim claim(Block shown, int slot) {
    return new Enclosure.Claim(
        shown.sz(), shown.multiplet().multiplicity(), spectrum.re(slot), spectrum.im(slot));
  }
}
