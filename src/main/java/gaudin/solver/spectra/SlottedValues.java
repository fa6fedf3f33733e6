package gaudin.solver.spectra;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Listing;
import gaudin.model.traits.Ability;
import gaudin.numerics.IndexSort;
import gaudin.states.SlotLayout;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** An eigenvalue for each slot of a spectrum: what it takes to draw one. */
public abstract class SlottedValues {
  private final Model model;
  private final SlotLayout layout;
  private final double[] re;
  private final double[] im;

  protected SlottedValues(Model model, SlotLayout layout, double[] re, double[] im) {
    this.model = model;
    this.layout = layout;
    this.re = re;
    this.im = im;
  }

  /**
   * Consecutive slots of one sector and one multiplet.
   *
   * @param steady whether these are steady states of the real spins, which their gap leaves out
   */
  public record Run(double sz, int first, int end, BigInteger multiplicity, boolean steady) {}

  public Model model() {
    return model;
  }

  public SlotLayout layout() {
    return layout;
  }

  /** Returns nothing for a whole spectrum. */
  public Optional<Listing> listing() {
    return layout.listing();
  }

  /** Returns the decay rate, or the energy. */
  public double sortKey(int slot) {
    return model.isHermitian() ? re(slot) : -re(slot);
  }

  /** Returns the slots to show, slowest first. A list leaves out most of its states' partners. */
  public int[] shownSlots() {
    int first = firstSlot();
    int[] slots = IndexSort.byKey(size(), i -> sortKey(first + i));
    Arrays.setAll(slots, i -> slots[i] + first);
    return listing()
        .map(
            listing ->
                IntStream.range(0, slots.length)
                    .filter(
                        rank ->
                            rank < listing.count() || listing.extras().contains(label(slots[rank])))
                    .map(rank -> slots[rank])
                    .toArray())
        .orElse(slots);
  }

  public List<Run> runs() {
    return layout.blocks().stream()
        .filter(block -> block.first() >= firstSlot())
        .map(
            block ->
                new Run(
                    block.sz(),
                    block.first(),
                    block.end(),
                    block.multiplet().multiplicity(),
                    isSteady(block.first())))
        .toList();
  }

  /** Returns whether a slot holds a state of the real spins that is steady at every coupling. */
  public boolean isSteady(int slot) {
    return Ability.SUBSETS.of(model) && layout.blockAt(slot).sites().size() == 0;
  }

  /** Returns the first slot that is shown. The others follow it. */
  public int firstSlot() {
    return layout.firstShown();
  }

  /** Returns the number of states shown. */
  public int size() {
    return layout.size() - layout.firstShown();
  }

  public Label label(int slot) {
    return layout.label(slot);
  }

  public double sz(int slot) {
    return layout.blockAt(slot).sz();
  }

  public BigInteger multiplicity(int slot) {
    return layout.blockAt(slot).multiplet().multiplicity();
  }

  /** Returns the slot of a label, or −1 if it is not in this part. */
  public int slotOf(Label label) {
    return layout.slotOf(label);
  }

  /** Returns the real part, which is NaN if the state failed. */
  public double re(int slot) {
    return re[slot];
  }

  public double im(int slot) {
    return im[slot];
  }

  public Complex eigenvalue(int slot) {
    return ofCartesian(re[slot], im[slot]);
  }

  /** Returns the real parts by slot. The array is shared: do not write to it. */
  public double[] reColumn() {
    return re;
  }

  /** Returns the imaginary parts by slot. The array is shared: do not write to it. */
  public double[] imColumn() {
    return im;
  }

  /** Returns whether every state has a value. */
  public abstract boolean isWhole();
}
