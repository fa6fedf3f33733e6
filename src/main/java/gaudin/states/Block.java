package gaudin.states;

import gaudin.physics.Sector;
import gaudin.physics.Sites;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The states of one multiplet and one S^z, or every stride-th of them in a shard.
 *
 * <p>They fill consecutive slots of a spectrum. In a {@link #paired} block the PT partner of the
 * i-th slot from the front is the i-th from the back, so a shard never parts the two.
 */
public final class Block {
  private final Multiplet multiplet;
  private final Numbering basis;
  private final double sz;
  private final boolean paired;
  private final int first;
  private final int offset;
  private final int stride;
  private final int leaders;
  private final int size;
  private final @Nullable Block source;

  Block(
      Multiplet multiplet,
      Numbering basis,
      double sz,
      boolean paired,
      int first,
      int offset,
      int stride) {
    this.multiplet = multiplet;
    this.basis = basis;
    this.sz = sz;
    this.paired = paired;
    this.first = first;
    this.offset = offset;
    this.stride = stride;
    source = null;
    int units = units();
    leaders = offset >= units ? 0 : (units - offset - 1) / stride + 1;
    boolean holdsMiddle =
        basis.count(sz) % 2 == 1 && leaders > 0 && offset + (leaders - 1) * stride == units - 1;
    size = paired ? 2 * leaders - (holdsMiddle ? 1 : 0) : leaders;
  }

  /** Makes the block of opposite S^z, whose states are the conjugates of the source's. */
  Block(Block source, int first) {
    multiplet = source.multiplet;
    basis = source.basis;
    sz = -source.sz;
    paired = false;
    this.first = first;
    offset = source.offset;
    stride = source.stride;
    leaders = 0;
    size = source.size;
    this.source = source;
  }

  /** Returns how many paths the whole block needs at weak coupling. */
  int units() {
    return paired ? (basis.count(sz) + 1) / 2 : basis.count(sz);
  }

  public Multiplet multiplet() {
    return multiplet;
  }

  public Sites sites() {
    return multiplet.sites();
  }

  public double sz() {
    return sz;
  }

  public Sector sector() {
    return new Sector(sites(), sz);
  }

  public int first() {
    return first;
  }

  public int size() {
    return size;
  }

  public int end() {
    return first + size;
  }

  boolean paired() {
    return paired;
  }

  /** Returns the block that this one mirrors, if it is not solved itself. */
  public @Nullable Block source() {
    return source;
  }

  /** Returns the slot that was solved to get this one: itself, or its mirror image. */
  public int solvedSlot(int slot) {
    return source == null ? slot : slot - first + source.first;
  }

  public IntStream slots() {
    return IntStream.range(first, end());
  }

  /** Returns whether these are chosen states, and neither a whole sector nor a shard of one. */
  public boolean isListed() {
    return !basis.isWhole();
  }

  public boolean isWhole() {
    return basis.isWhole() && size == basis.count(sz);
  }

  /** Returns the slot of the mirror image within a paired block, and the slot itself elsewhere. */
  public int partner(int slot) {
    return paired ? first + end() - 1 - slot : slot;
  }

  public Multiplet.State state(int slot) {
    return new Multiplet.State(multiplet, basis.occupations(sz, rank(slot)));
  }

  private int rank(int slot) {
    int last = basis.count(sz) - 1;
    if (source != null) {
      return last - (offset + (slot - first) * stride);
    }
    return slot - first < leaders ? offset + (slot - first) * stride : last - rank(partner(slot));
  }

  /**
   * Returns the slot of these occupations, or −1 if they lie in another shard or are not listed.
   */
  int slotOf(int[] occupations) {
    int rank = basis.rank(occupations);
    boolean mirrored = source != null || rank >= units();
    int lead = (mirrored ? basis.count(sz) - 1 - rank : rank) - offset;
    if (rank < 0 || lead < 0 || lead % stride != 0) {
      return -1;
    }
    return mirrored ? partner(first + lead / stride) : first + lead / stride;
  }
}
