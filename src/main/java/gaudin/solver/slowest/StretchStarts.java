package gaudin.solver.slowest;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Names made of a few long stretches, which ignore the distances between the levels. Weakly damped
 * levels at either end point all down or all up, as in 000222. Between those ends, neighbours share
 * their signs evenly or unevenly, as in 1111 and 2020.
 */
final class StretchStarts implements Starts {
  /** How the middle of a name is filled. */
  private enum Middle {
    PAIRS,
    EVEN,
    EVEN_THEN_PAIRS,
    ALIGNED,
    ANY
  }

  private final PatternSpace space;

  StretchStarts(PatternSpace space) {
    this.space = space;
  }

  @Override
  public List<Pattern> batch(int index, int count, SplittableRandom random) {
    if (index == 0 && space.model().isHermitian()) {
      return space.fermiSeas();
    }
    Middle middle = Middle.values()[index % Middle.values().length];
    return IntStream.range(0, count)
        .mapToObj(i -> space.inSector(name(middle, i, random), i < 2 || random.nextBoolean()))
        .toList();
  }

  /** The first two names of a batch have at most one level at an end that points down. */
  private Pattern name(Middle middle, int serial, SplittableRandom random) {
    int[] spins = space.leastSpins(), projections = new int[spins.length];
    int size = spins.length;
    boolean plain = serial < 2, bothEnds = !plain && random.nextInt(3) > 0 && isFlat();
    int longest = middle == Middle.ALIGNED ? size : (size + 2) / 3;
    int head =
        plain ? Math.min(serial, size - 1) : align(spins, projections, 0, 1, longest, random);
    if (plain && head == 1) {
      projections[0] = -spins[0];
    }
    int tail = bothEnds ? align(spins, projections, size - 1, -1, longest, random) : 0;
    int end = Math.max(head, size - tail), wall = head + length(end - head, random);
    switch (middle) {
      case PAIRS -> bind(spins, projections, head, end, 1);
      case EVEN -> bind(spins, projections, head, end, 0.5);
      case ALIGNED -> {
        bind(spins, projections, head, end, 1);
        align(spins, projections, Math.min(head, size - 1), 1, end - head, random);
      }
      case EVEN_THEN_PAIRS -> {
        wall += (end - wall) % 2;
        bind(spins, projections, head, wall, 0.5);
        bind(spins, projections, wall, end, 1);
      }
      case ANY -> {
        bind(spins, projections, head, wall, random.nextDouble());
        bind(spins, projections, wall, end, random.nextDouble());
      }
    }
    // The last level of the middle may close its bonds, or leave a sign unbound.
    if (end > head && random.nextBoolean()) {
      projections[end - 1] = -spins[end - 1];
    }
    return new Pattern(spins, projections);
  }

  /** Returns whether the highest levels are damped not much more strongly than the middle ones. */
  private boolean isFlat() {
    return space.weight(space.size() - 1) < 4 * space.weight(0);
  }

  /** Returns a length from 0 to the longest, with short and long ones equally likely in log. */
  private static int length(int longest, SplittableRandom random) {
    return (int) Math.pow(longest + 2, random.nextDouble()) - 1;
  }

  /** Writes two stretches of opposite spins from one end on, and returns their total length. */
  private static int align(
      int[] spins,
      int[] projections,
      int start,
      int direction,
      int longest,
      SplittableRandom random) {
    int total = Math.min(spins.length - (direction > 0 ? start : 0), length(longest, random));
    int turn = random.nextInt(total + 1), sign = random.nextBoolean() ? 1 : -1;
    for (int i = 0, k = start; i < total; i++, k += direction) {
      projections[k] = (i < turn ? sign : -sign) * spins[k];
    }
    return total;
  }

  /**
   * Lets each group bind all plus signs of the one before, as far as it can.
   *
   * @param share of the first group's signs, those that are plus
   */
  private static void bind(int[] spins, int[] projections, int first, int end, double share) {
    int open = -1;
    for (int k = first; k < end; k++) {
      if (spins[k] > 0) {
        open = open < 0 ? (int) Math.round(share * spins[k]) : Math.max(0, spins[k] - open);
      }
      projections[k] = spins[k] > 0 ? 2 * open - spins[k] : 0;
    }
  }
}
