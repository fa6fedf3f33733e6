package gaudin.solver.spectra;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Listing;
import gaudin.model.input.SpectrumPart;
import gaudin.physics.Operator;
import gaudin.physics.Shift;
import gaudin.solver.policy.Formulation;
import gaudin.solver.single.RealEp;
import gaudin.solver.single.TrackedState;
import gaudin.states.Block;
import gaudin.states.SlotLayout;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A spectrum in columns. A state has the same slot at every coupling. */
public final class SolvedSpectrum extends SlottedValues implements Spectrum {
  private final Model model;
  private final SlotLayout layout;
  private final SlotColumns results;
  private final List<String> problems;
  private volatile int @Nullable [] order;

  /** Takes over results that are complete as they stand. */
  SolvedSpectrum(Model model, SlotLayout layout, SlotColumns results, List<String> problems) {
    super(model, layout, results.re, results.im);
    this.model = model;
    this.layout = layout;
    this.results = results;
    this.problems = problems;
  }

  /** Takes over the solved half of the results, fills in its mirror image, and applies Ω and g₀. */
  static SolvedSpectrum completing(
      Model model, SlotLayout layout, SlotColumns results, List<String> problems) {
    List<Block> blocks = layout.blocks();
    // Mirror images come last, and must read their sources before those are shifted.
    for (int b = blocks.size() - 1; b >= 0; b--) {
      complete(model, blocks.get(b), results);
    }
    return new SolvedSpectrum(model, layout, results, problems);
  }

  private static void complete(Model model, Block block, SlotColumns results) {
    Shift shift = Operator.of(model).shift(block.sz());
    for (int slot = block.first(); slot < block.end(); slot++) {
      complete(block, slot, shift, results, results);
    }
  }

  /** Writes the shown value of a slot, from that of its solved slot at Ω = g₀ = 0. */
  static void complete(Block block, int slot, Shift shift, SlotColumns bare, SlotColumns shown) {
    int from = block.solvedSlot(slot);
    boolean solved = bare.isSolved(from);
    double re = bare.re[from], im = block.source() == null ? bare.im[from] : -bare.im[from];
    shown.rateError[slot] =
        shift.rateError(
            bare.error[from], solved ? bare.rateError[from] : Double.POSITIVE_INFINITY, re);
    shown.error[slot] = shift.error(bare.error[from], re);
    shown.re[slot] = solved ? shift.re(re, im) : Double.NaN;
    shown.im[slot] = solved ? shift.im(im) : Double.NaN;
  }

  @Override
  public List<String> problems() {
    return problems;
  }

  /** Returns this spectrum with more that is wrong with it. */
  public SolvedSpectrum withProblem(String problem) {
    return new SolvedSpectrum(
        model, layout, results, Stream.concat(problems.stream(), Stream.of(problem)).toList());
  }

  public SpectrumPart part() {
    return layout.scope();
  }

  @Override
  public boolean isComplete() {
    return listing().map(Listing::complete).orElse(true);
  }

  @Override
  public boolean searchesAgree() {
    return listing().map(Listing::agreed).orElse(true);
  }

  @Override
  public boolean isWhole() {
    return isChecked();
  }

  /**
   * Returns how many states each formulation solved, and why paths were given up, in lines of text.
   */
  public List<String> describeFormulations() {
    return statistics().describe();
  }

  /** Returns how a slot was solved. It must be no mirror image. */
  public Formulation formulation(int slot) {
    return results.formulation(slot);
  }

  /** Returns the path of a slot that was followed individually, if the spectrum kept it. */
  public Optional<TrackedState> tracked(int slot) {
    return Optional.ofNullable(results.trackedStates.get(slot));
  }

  SlotColumns results() {
    return results;
  }

  public double error(int slot) {
    return results.error[slot];
  }

  public double reError(int slot) {
    return results.rateError[slot];
  }

  /** Returns the exceptional points that each solved slot passed, if they were asked for. */
  public Map<Integer, List<RealEp>> eps() {
    return Collections.unmodifiableMap(results.eps);
  }

  public Statistics statistics() {
    return results.statistics();
  }

  /** Returns what orders equal keys from different sections of one spectrum. */
  public int precedence(int slot) {
    return layout.precedence(slot);
  }

  /** Returns the shown slots, slowest mode first. The array is shared: do not write to it. */
  public int[] order() {
    int[] sorted = order;
    if (sorted == null) {
      sorted = shownSlots();
      order = sorted;
    }
    return sorted;
  }

  /** Returns this spectrum, or throws if any check failed. */
  public SolvedSpectrum requireChecked() {
    if (!isChecked()) {
      throw new ComputationException(
          "The spectrum at g = "
              + model.g()
              + " failed its checks. "
              + String.join(" ", problems.subList(0, Math.min(5, problems.size()))));
    }
    return this;
  }

  /** Returns the sum of charges that tells states apart, as solved, and its error. */
  public double[] fingerprint(int slot) {
    int solved = layout.blockAt(slot).solvedSlot(slot);
    return new double[] {
      results.fingerprintRe[solved],
      results.fingerprintIm[solved],
      results.coalesced.contains(solved) ? 0 : results.fingerprintError[solved]
    };
  }

  public Eigenstate state(int slot) {
    Block block = layout.blockAt(slot);
    List<Complex> charges = List.of();
    if (results.keepsCharges() && results.isSolved(slot)) {
      int solved = block.solvedSlot(slot);
      int at = solved * results.stride;
      Shift shift = Operator.of(model).shift(block.sz());
      Complex[] bare = new Complex[block.sites().size()];
      Arrays.setAll(
          bare,
          j ->
              shift.charge(
                  ofCartesian(
                      results.charges[at + 2 * j],
                      (solved == slot ? 1 : -1) * results.charges[at + 2 * j + 1])));
      charges = block.multiplet().chargesBySite(bare);
    }
    return new Eigenstate(
        block.state(slot).label(),
        ofCartesian(re(slot), im(slot)),
        error(slot),
        block.multiplet().multiplicity(),
        charges,
        reError(slot),
        block.sz());
  }

  @Override
  public List<Eigenstate> states() {
    int[] slots = order();
    return new AbstractList<>() {
      @Override
      public Eigenstate get(int index) {
        return state(slots[index]);
      }

      @Override
      public int size() {
        return slots.length;
      }
    };
  }

  @Override
  public Optional<Eigenstate> find(Label label) {
    int slot = layout.slotOf(label);
    boolean shown =
        slot >= 0 && (listing().isEmpty() || Arrays.stream(order()).anyMatch(each -> each == slot));
    return !shown ? Optional.empty() : Optional.of(state(slot));
  }
}
