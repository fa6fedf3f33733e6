package gaudin.solver.slowest;

import java.util.Arrays;

/**
 * The name of a trial state: its total spin and projection at g = 0 for each group of equal levels,
 * by rising level. Both are doubled, to be whole numbers. Immutable.
 *
 * <p>A name can be read as a diagram of singlet bonds. Write a group as s − m minus signs followed
 * by s + m plus signs, and let each plus sign bind the next free minus sign to its right. For spins
 * 1, the name 2020 is a chain of singlet pairs, and 1111 has one bond between all neighbours.
 */
final class Pattern {
  private final int[] spins;
  private final int[] projections;
  private final int total;
  private final long code;

  /** Takes over the arrays. */
  Pattern(int[] spins, int[] projections) {
    this.spins = spins;
    this.projections = projections;
    int sum = 0;
    long hash = 0;
    for (int k = 0; k < spins.length; k++) {
      sum += projections[k];
      hash += code(k, spins[k], projections[k]);
    }
    total = sum;
    code = hash;
  }

  /** Returns one group's part of a {@link #code()}, by the mixing function of SplitMix64. */
  static long code(int group, int spin, int projection) {
    long bits = (((long) group << 42) + ((long) spin << 21) + projection + 1) * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Returns a hash of the name. It is a sum over the groups, so a move can update it. */
  long code() {
    return code;
  }

  int size() {
    return spins.length;
  }

  int spin(int group) {
    return spins[group];
  }

  int projection(int group) {
    return projections[group];
  }

  /** Returns a copy of the spins. */
  int[] spins() {
    return spins.clone();
  }

  /** Returns a copy of the projections. */
  int[] projections() {
    return projections.clone();
  }

  int plusSigns(int group) {
    return (spins[group] + projections[group]) / 2;
  }

  int minusSigns(int group) {
    return (spins[group] - projections[group]) / 2;
  }

  double sz() {
    return 0.5 * total;
  }

  /** Returns whether a group has the same spin and projection as one of another name. */
  boolean matches(int group, Pattern other, int otherGroup) {
    return spins[group] == other.spins[otherGroup]
        && projections[group] == other.projections[otherGroup];
  }

  /** Returns the number of bonds that pass on the left of each group, and a last 0. */
  int[] bonds() {
    int[] bonds = new int[size() + 1];
    for (int k = 0; k < size(); k++) {
      bonds[k + 1] = Math.max(0, bonds[k] - minusSigns(k)) + plusSigns(k);
    }
    for (int k = size(), wanted = 0; k > 0; k--) {
      bonds[k] = Math.min(bonds[k], wanted);
      wanted = Math.max(0, wanted - plusSigns(k - 1)) + minusSigns(k - 1);
    }
    return bonds;
  }

  /** Returns the name with every spin turned over. */
  Pattern reversed() {
    return new Pattern(spins, Arrays.stream(projections).map(projection -> -projection).toArray());
  }

  /** Returns the name of the groups from the first up to the end. */
  Pattern part(int first, int end) {
    return new Pattern(
        Arrays.copyOfRange(spins, first, end), Arrays.copyOfRange(projections, first, end));
  }
}
