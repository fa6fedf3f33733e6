package gaudin.analysis.proofsearch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Census;
import gaudin.analysis.trusted.Enclosure;
import gaudin.analysis.trusted.TotalSpins;
import gaudin.analysis.trusted.Unproved;
import gaudin.analysis.trusted.Verdict;
import gaudin.numerics.Cancellation;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.states.Block;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** What is proved so far about the states of one solved block. Threads take different slots. */
final class BlockProof {
  /**
   * Rapidities can be singular on the way where the state is not. A ray at a wider angle passes
   * such a point with no more digits, and mostly ends on the same state.
   */
  private static final double[] TILTS = {1e-4, 5e-3, 0.1};

  final Block block;
  final RootSearch search;
  private final SolvedSpectrum spectrum;
  private final Runnable progress;
  private final @Nullable Enclosure[] found;
  private final @Nullable Cause[] causes;

  /** Of a state and its PT partner, the first. */
  private final int[] leaders;

  private final AtomicInteger next = new AtomicInteger();

  /** Tells the progress of each state that is done. */
  BlockProof(SolvedSpectrum spectrum, Block block, TotalSpins spins, Runnable progress) {
    this.spectrum = spectrum;
    this.block = block;
    this.progress = progress;
    search =
        new RootSearch(
            spectrum.model(), spins, Operator.of(spectrum.model()).route(block.sector()));
    found = new Enclosure[block.size()];
    causes = new Cause[block.size()];
    leaders = slots().filter(slot -> slot <= block.partner(slot)).toArray();
  }

  IntStream slots() {
    return IntStream.range(block.first(), block.end());
  }

  boolean isOpen(int slot) {
    return found[slot - block.first()] == null && causes[slot - block.first()] == null;
  }

  /** Does one thread's share: in lanes, in lanes on wider rays, and then alone. */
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
    Route own = search.route();
    int[] left = RootLanes.follow(this, own, leaders, next);
    for (double tilt : TILTS) {
      if (tilt > Math.abs(own.angle())) {
        Route wider = new Route(own.target(), Complex.ofCis(Math.copySign(tilt, own.angle())));
        left = RootLanes.follow(this, wider, left, new AtomicInteger());
      }
    }
    Arrays.stream(left)
        .flatMap(slot -> IntStream.of(slot, block.partner(slot)).distinct())
        .filter(this::isOpen)
        .forEach(slot -> proveAlone(slot, RootSearch.DOUBLES, RootSearch.DOUBLES));
  }

  /** Keeps a state, unless it is not that of the slot's row. */
  void offer(int slot, Enclosure state) {
    if (isOpen(slot) && state.judge(claim(slot)).isProved()) {
      found[slot - block.first()] = state;
      progress.run();
    }
  }

  /** Proves one state by itself. If that fails, what was proved of it before still stands. */
  void proveAlone(int slot, int followBits, int proofBits) {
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
  void proveNearby(int slot, int followBits, int proofBits, Cause cause) {
    try {
      found[slot - block.first()] =
          NearbyCoupling.enclose(
              search, block.state(slot), claim(slot), followBits, proofBits, cause);
    } catch (Unproved unproved) {
      causes[slot - block.first()] = unproved.why();
    }
    progress.run();
  }

  /** Submits the enclosures for the rows that show this block, or its mirror image. */
  void count(Block shown, Census census, int[] rowOfSlot) {
    IntStream.Builder rows = IntStream.builder();
    List<Enclosure> states = new ArrayList<>();
    for (int i = 0; i < found.length; i++) {
      int row = rowOfSlot[shown.first() + i];
      Enclosure state = found[i];
      if (row >= 0 && state == null) {
        census.leaveUnproved(row, requireNonNull(causes[i]));
      } else if (row >= 0 && state != null) {
        rows.add(row);
        states.add(shown.source() == null ? state : state.mirrored());
      }
    }
    census.count(rows.build().toArray(), states);
  }

  private Enclosure.Claim claim(int slot) {
    return new Enclosure.Claim(
        block.sz(), block.multiplet().multiplicity(), spectrum.re(slot), spectrum.im(slot));
  }
}
