package gaudin.solver.spectra;

import static java.util.Objects.requireNonNullElse;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Operator;
import gaudin.physics.Shift;
import gaudin.solver.checks.StateCheck;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.FollowedState;
import gaudin.states.Block;
import gaudin.states.SlotLayout;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;

/** Puts a spectrum together from the states of its shards, and checks it as a whole. */
public final class Assembly {
  private final Model model;
  private final Operator operator;
  private final SlotLayout layout;
  private final SlotColumns given;

  public Assembly(Model model, SpectrumPart scope) {
    this.model = model;
    operator = Operator.of(model);
    requireHeap(model, scope);
    layout = new SlotLayout(model, scope);
    given = new SlotColumns(layout, model.size(), scope.charges(), false);
  }

  /** The checks need a second copy of the columns. */
  static double bytesPerRow(Model model, SpectrumPart scope) {
    return (model.isHermitian() || scope.sz() != null ? 140 : 112)
        + (scope.charges() ? 16.0 * model.size() : 0);
  }

  public static void requireHeap(Model model, SpectrumPart scope) {
    Limits.requireHeap(model, scope, bytesPerRow(model, scope), "Merging this spectrum");
  }

  /**
   * Adds a state, with its {@link SolvedSpectrum#fingerprint}.
   *
   * @return false if the state does not belong here or is already there
   */
  public boolean add(Eigenstate state, double[] fingerprint) {
    int slot = layout.slotOf(state.label());
    if (slot < 0 || given.isSolved(slot)) {
      return false;
    }
    Block block = layout.blockAt(slot);
    int solved = block.solvedSlot(slot);
    if (solved == slot || layout.firstShown() > 0) {
      if (given.keepsCharges()) {
        Complex[] grouped = block.multiplet().chargesByGroup(state.charges());
        for (int j = 0; j < grouped.length; j++) {
          Complex bare = operator.decays() ? grouped[j] : grouped[j].multiplyImaginary(1);
          grouped[j] = solved == slot ? bare : bare.conj();
        }
        given.storeCharges(solved, Row.of(grouped));
      }
      given.fingerprintRe[solved] = fingerprint[0];
      given.fingerprintIm[solved] = fingerprint[1];
      given.fingerprintError[solved] = fingerprint[2];
    }
    Eigenstate accurate =
        hasAccurateRate(state) ? state : FollowedState.of(model, state.label()).eigenstate();
    given.re[slot] = accurate.eigenvalue().real();
    given.im[slot] = accurate.eigenvalue().imag();
    given.error[slot] = accurate.error();
    given.rateError[slot] = accurate.reError();
    return true;
  }

  /** A shard with no errors of its rates may hold slow ones that have to be solved again. */
  private boolean hasAccurateRate(Eigenstate state) {
    return !operator.decays()
        || state.reError() <= 10 * StateCheck.RATE_GOAL * Math.abs(state.eigenvalue().real());
  }

  /** Returns how many states one of the shards has in some sectors. */
  public int size(int shard, int shards, SpectrumPart.Band band) {
    SlotLayout part = new SlotLayout(model, layout.scope().inShard(shard, shards).inBand(band));
    return part.size() - part.firstShown();
  }

  /** Returns the spectrum, with a problem for each sector that is not whole. */
  public SolvedSpectrum finish(int threads) {
    SlotColumns bare =
        new SlotColumns(
            new SlotLayout(model, layout.scope().withoutCharges()), model.size(), false, false);
    Set<String> problems = new LinkedHashSet<>();
    for (Block block : layout.blocks()) {
      if (block.first() >= layout.firstShown()) {
        check(block, bare, threads).ifPresent(problems::add);
      }
    }
    return new SolvedSpectrum(model, layout, given, List.copyOf(problems));
  }

  /** A mirror image is reflected back into the slots of its source, and checked there. */
  private Optional<String> check(Block block, SlotColumns bare, int threads) {
    Shift shift = operator.shift(block.sz());
    bare.trackedStates.clear();
    bare.coalesced.clear();
    for (int slot = block.first(); slot < block.end(); slot++) {
      int solved = block.solvedSlot(slot);
      Complex eigenvalue = shift.undo(ofCartesian(given.re[slot], given.im[slot]));
      bare.re[solved] = eigenvalue.real();
      bare.im[solved] = solved == slot ? eigenvalue.imag() : -eigenvalue.imag();
      bare.error[solved] = given.error[slot];
      bare.rateError[solved] = given.rateError[slot];
      bare.fingerprintRe[solved] = given.fingerprintRe[solved];
      bare.fingerprintIm[solved] = given.fingerprintIm[solved];
      bare.fingerprintError[solved] = given.fingerprintError[solved];
      if (given.fingerprintError[solved] == 0) {
        bare.coalesced.add(solved);
      }
    }
    Block source = requireNonNullElse(block.source(), block);
    // No shard can see that one of its paths has ended on a state of another shard.
    new BlockRepair(
            new SpectrumWork(new SpectrumJob(model, layout), bare, threads, ProgressListener.NONE))
        .separate(source);
    bare.trackedStates.forEach(
        (solved, tracked) -> {
          int slot = solved - source.first() + block.first();
          SolvedSpectrum.complete(block, slot, shift, bare, given);
          given.storeCharges(solved, tracked.solution().charges());
        });
    return BlockCheck.enforce(source, bare, operator.coupling());
  }
}
