package gaudin.analysis.proofsearch;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Enclosure;
import gaudin.analysis.trusted.StateCounter;
import gaudin.analysis.trusted.TotalSpins;
import gaudin.analysis.trusted.Unproved;
import gaudin.numerics.Cancellation;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.states.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The enclosures found so far for the states of one block. A slot is the index of a state in the
 * solved spectrum, and no two threads work on the same slot.
 */
final class BlockProof {
  final Block block;
  final RootSearch search;
  private final SolvedSpectrum spectrum;
  private final Runnable progress;
  private final @Nullable Enclosure[] found;
  private final @Nullable Cause[] causes;

  /** The slots to track. Of a state and its PT partner, only the first is tracked. */
  private final int[] trackedSlots;

  private final AtomicInteger next = new AtomicInteger();

  /** Takes a callback that is run whenever a state is finished. */
  BlockProof(SolvedSpectrum spectrum, Block block, TotalSpins spins, Runnable progress) {
    this.spectrum = spectrum;
    this.block = block;
    this.progress = progress;
    search =
        new RootSearch(
            spectrum.model(), spins, Operator.of(spectrum.model()).route(block.sector()));
    found = new Enclosure[block.size()];
    causes = new Cause[block.size()];
    trackedSlots = slots().filter(slot -> slot <= block.partner(slot)).toArray();
  }

  IntStream slots() {
    return IntStream.range(block.first(), block.end());
  }

  boolean isOpen(int slot) {
    return found[slot - block.first()] == null && causes[slot - block.first()] == null;
  }

  /**
   * Does one thread's part of the work. States are tracked in batches along the block's own ray,
   * then along wider rays, and those that remain are tracked individually.
   */
  void work() {
    if (search.spins().isDiagonal(block.sz())) {
      for (int i = next.getAndIncrement(); i < found.length; i = next.getAndIncrement()) {
        Cancellation.check();
        int[] occupations = block.state(block.first() + i).occupations();
        found[i] = Enclosure.ofProductState(search.spins(), occupations);
        progress.run();
      }
      return;
    }
    List<Route> rays = Rays.startingWith(search.route(), Rays.NARROWEST_IN_BATCHES);
    int[] left = RootLanes.follow(this, rays.get(0), trackedSlots, next);
    for (Route wider : rays.subList(1, rays.size())) {
      left = RootLanes.follow(this, wider, left, new AtomicInteger());
    }
    Arrays.stream(left)
        .flatMap(slot -> IntStream.of(slot, block.partner(slot)).distinct())
        .filter(this::isOpen)
        .forEach(slot -> proveIndividually(slot, RootSearch.DOUBLES, RootSearch.DOUBLES));
  }

  /** Keeps an enclosure if the slot has none yet and the enclosure proves the slot's row. */
  void offer(int slot, Enclosure state) {
    if (isOpen(slot) && state.judge(claim(slot)).isProved()) {
      found[slot - block.first()] = state;
      progress.run();
    }
  }

  /** Tracks and proves one state individually. If that fails, any earlier enclosure is kept. */
  void proveIndividually(int slot, int followBits, int proofBits) {
    try {
      found[slot - block.first()] =
          search.alone(block.state(slot), claim(slot), followBits, proofBits);
      progress.run();
    } catch (Unproved unproved) {
      proveNearby(slot, followBits, proofBits, unproved.why());
    }
  }

  /** Gives up on the model's own coupling for a state, which leaves only a nearby one to try. */
  void giveUp(int slot, Cause cause) {
    proveNearby(slot, RootSearch.DOUBLES, RootSearch.DOUBLES, cause);
  }

  /** Proves one state from a nearby coupling, or else keeps the cause and any earlier enclosure. */
  private void proveNearby(int slot, int followBits, int proofBits, Cause cause) {
    try {
      found[slot - block.first()] =
          new NearbyCoupling(search, block.state(slot), proofBits)
              .enclose(claim(slot), followBits, cause);
    } catch (Unproved unproved) {
      causes[slot - block.first()] = unproved.why();
    }
    progress.run();
  }

  /** Submits the enclosures for the rows that show this block, or its mirror image. */
  void count(Block shown, StateCounter counter, int[] rowOfSlot) {
    IntStream.Builder rows = IntStream.builder();
    List<Enclosure> states = new ArrayList<>();
    for (int i = 0; i < found.length; i++) {
      int row = rowOfSlot[shown.first() + i];
      Enclosure state = found[i];
      if (row >= 0 && state == null) {
        counter.leaveUnproved(row, requireNonNull(causes[i]));
      } else if (row >= 0 && state != null) {
        rows.add(row);
        states.add(shown.source() == null ? state : state.mirrored());
      }
    }
    counter.count(rows.build().toArray(), states);
  }

  private Enclosure.Claim claim(int slot) {
    return new Enclosure.Claim(
        block.sz(), block.multiplet().multiplicity(), spectrum.re(slot), spectrum.im(slot));
  }
}
