package gaudin.solver.spectra;

import static java.util.Objects.requireNonNullElse;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.Listing;
import gaudin.model.input.SpectrumPart;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Operator;
import gaudin.physics.Shift;
import gaudin.solver.checks.StateCheck;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.FollowedState;
import gaudin.states.Block;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** Puts a spectrum together from the states of its shards, and checks it as a whole. */
public final class Assembly {
  /** Two values agree if they differ by no more than this many times their estimated errors. */
  private static final double MARGIN = 10;

  /** Charges have no estimate of their errors, so they must agree to this share of the largest. */
  private static final double CHARGE_SHARE = 1e-7;

  private final Model model;
  private final Operator operator;
  private final SlotLayout layout;
  private final SlotColumns given;
  private int added;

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
   * @return false if the state does not belong here, is already there, or contradicts its label or
   *     its mirror image
   */
  public boolean add(Eigenstate state, double[] fingerprint) {
    int slot = layout.slotOf(state.label());
    if (slot < 0 || given.isSolved(slot)) {
      return false;
    }
    Block block = layout.blockAt(slot);
    int solved = block.solvedSlot(slot);
    if (state.totalSz() != block.sz()
        || !state.multiplicity().equals(block.multiplet().multiplicity())
        || (given.isSolved(solved)
            && !agree(
                state,
                ofCartesian(given.re[solved], -given.im[solved]),
                given.error[solved],
                given.rateError[solved]))) {
      return false;
    }
    added++;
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

  public int added() {
    return added;
  }

  private static boolean agree(Eigenstate state, Complex value, double error, double reError) {
    Complex difference = state.eigenvalue().subtract(value);
    return Math.abs(difference.real())
            <= MARGIN * (state.reError() + reError + Math.ulp(value.real()))
        && Math.abs(difference.imag()) <= MARGIN * (state.error() + error + Math.ulp(value.imag()));
  }

  private static boolean agree(Eigenstate state, Eigenstate again) {
    double size = again.charges().stream().mapToDouble(Complex::abs).max().orElse(0);
    return again.isChecked()
        && agree(state, again.eigenvalue(), again.error(), again.reError())
        && IntStream.range(0, state.charges().size())
            .allMatch(
                j ->
                    state.charges().get(j).subtract(again.charges().get(j)).abs()
                        <= CHARGE_SHARE * size);
  }

  /** Solves some states again, and returns the first that then differs by more than its errors. */
  public Optional<Eigenstate> firstDiffering(List<Eigenstate> states, int threads) {
    if (states.isEmpty()) {
      return Optional.empty();
    }
    List<Multiplet.State> named =
        states.stream().map(state -> Multiplet.stateOf(model, state.label())).toList();
    SpectrumPart scope =
        given.keepsCharges() ? SpectrumPart.WHOLE : SpectrumPart.WHOLE.withoutCharges();
    SlotLayout listed =
        SlotLayout.of(
            model, scope, named, Listing.ofSlowest(named.size(), Certainty.UPPER_BOUND, 0));
    SolvedSpectrum again = new SpectrumJob(model, listed).run(threads, ProgressListener.NONE);
    // A path among many may go astray, so a state that differs is followed once more by itself.
    return IntStream.range(0, states.size())
        .filter(i -> !agree(states.get(i), again.state(listed.slotOf(named.get(i)))))
        .mapToObj(states::get)
        .filter(state -> !agree(state, FollowedState.of(model, state.label()).eigenstate()))
        .findFirst();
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
