package gaudin.solver.slowest;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A state at g = 0: the total spin and its projection for each group of equal levels, by rising
 * level. Both are doubled, to be whole. Immutable.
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
    total = Arrays.stream(projections).sum();
    code = IntStream.range(0, spins.length).mapToLong(k -> code(k, spins[k], projections[k])).sum();
  }

  /** Returns one group's part of a {@link #code()}. */
  static long code(int group, int spin, int projection) {
    return new SplittableRandom(((long) group << 42) + ((long) spin << 21) + projection).nextLong();
  }

  /**
   * Returns 64 bits that stand for the pattern, so that a neighbour is known without being made.
   */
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

  double sz() {
    return 0.5 * total;
  }

  Pattern with(int group, int spin, int projection) {
    int[] newSpins = spins.clone(), newProjections = projections.clone();
    newSpins[group] = spin;
    newProjections[group] = projection;
    return new Pattern(newSpins, newProjections);
  }
}
