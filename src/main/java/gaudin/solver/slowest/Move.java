package gaudin.solver.slowest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** A change of a name: some groups, in rising order, get new spins and projections. */
final class Move {
  private final int[] groups;
  private final int[] spins;
  private final int[] projections;

  /** The same move at twice the length, where it has one. */
  private Supplier<Optional<Move>> longer = Optional::empty;

  /** Takes over the arrays, which have an entry for each group that changes. */
  Move(int[] groups, int[] spins, int[] projections) {
    this.groups = groups;
    this.spins = spins;
    this.projections = projections;
  }

  /**
   * Returns the move that copies groups from a donor, unless that changes nothing.
   *
   * @param source for each group from the first up to the end, the donor's group that it copies
   */
  static Optional<Move> copying(
      Pattern from, int first, int end, Pattern donor, IntUnaryOperator source) {
    int[] groups = new int[end - first];
    int count = 0;
    for (int k = first; k < end; k++) {
      if (!from.matches(k, donor, source.applyAsInt(k))) {
        groups[count++] = k;
      }
    }
    Move move = new Move(Arrays.copyOf(groups, count), new int[count], new int[count]);
    for (int i = 0; i < count; i++) {
      move.spins[i] = donor.spin(source.applyAsInt(groups[i]));
      move.projections[i] = donor.projection(source.applyAsInt(groups[i]));
    }
    return count == 0 ? Optional.empty() : Optional.of(move);
  }

  /** Gives the move one of twice the length, which is worth a trial if this one lowers the rate. */
  Move leadingTo(Supplier<Optional<Move>> next) {
    longer = next;
    return this;
  }

  Optional<Move> longer() {
    return longer.get();
  }

  int first() {
    return groups[0];
  }

  int last() {
    return groups[groups.length - 1];
  }

  /** Returns which of so many groups lie within a margin of one that changes. */
  BitSet near(int margin, int size) {
    BitSet near = new BitSet(size);
    for (int group : groups) {
      near.set(Math.max(0, group - margin), Math.min(size, group + margin + 1));
    }
    return near;
  }

  /** Returns whether every group can have its new spin. */
  boolean fits(PatternSpace space) {
    for (int i = 0; i < groups.length; i++) {
      if (!space.allows(groups[i], spins[i])) {
        return false;
      }
    }
    return true;
  }

  boolean keepsSz(Pattern from) {
    int gain = 0;
    for (int i = 0; i < groups.length; i++) {
      gain += projections[i] - from.projection(groups[i]);
    }
    return gain == 0;
  }

  Pattern apply(Pattern from) {
    int[] newSpins = from.spins(), newProjections = from.projections();
    for (int i = 0; i < groups.length; i++) {
      newSpins[groups[i]] = spins[i];
      newProjections[groups[i]] = projections[i];
    }
    return new Pattern(newSpins, newProjections);
  }

  /** Returns what the move adds to the code of a name. */
  long change(Pattern from) {
    long change = 0;
    for (int i = 0; i < groups.length; i++) {
      int k = groups[i];
      change +=
          Pattern.code(k, spins[i], projections[i])
              - Pattern.code(k, from.spin(k), from.projection(k));
    }
    return change;
  }

  /**
   * Returns a hash of this change and its surroundings: the groups beside those that change, and
   * the bonds that reach them. Moves of one kind change the rate by about the same.
   */
  long kind(Pattern from, int[] bonds) {
    long kind = change(from) + Pattern.code(-1, bonds[first()], bonds[last() + 1]);
    // What a change of S^z costs depends above all on the sector that it starts from.
    kind += keepsSz(from) ? 0 : Pattern.code(-3, 0, (int) (2 * from.sz()));
    for (int group : groups) {
      for (int k = Math.max(0, group - 1); k <= Math.min(from.size() - 1, group + 1); k++) {
        kind += 31 * Pattern.code(k, from.spin(k), from.projection(k));
      }
    }
    return kind;
  }
}
