package gaudin.explorer.pages.gap;

import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the gap view shows.
 *
 * @param leadingOnly whether to follow just the paper's mode 2020…, with no search
 * @param asymptote whether to draw the picket fence's law
 * @param localSlope whether to add a panel of the slope between neighbouring sizes
 */
public record GapRange(
    List<Double> couplings,
    int largestSize,
    boolean leadingOnly,
    boolean asymptote,
    boolean localSlope) {
  public static final GapRange DEFAULT = new GapRange(List.of(0.25, 2.0), 100, false);
  private static final int MAX_COUPLINGS = 6;

  public GapRange {
    couplings = couplings.stream().distinct().toList();
    if (couplings.isEmpty()
        || couplings.size() > MAX_COUPLINGS
        || couplings.stream().anyMatch(g -> !(g > 0 && g <= 1e8))) {
      throw new InvalidInputException(
          "The gap is drawn for 1 to "
              + MAX_COUPLINGS
              + " couplings, each above 0 and at most 1e8.");
    }
    if (largestSize < 4 || largestSize > Levels.MAX_SIZE) {
      throw new InvalidInputException(
          "The largest L is " + largestSize + "; give 4 to " + Levels.MAX_SIZE + ".");
    }
  }

  public GapRange(List<Double> couplings, int largestSize, boolean leadingOnly) {
    this(couplings, largestSize, leadingOnly, false, false);
  }

  public GapRange withScan(List<Double> newCouplings, int size, boolean leading) {
    return new GapRange(newCouplings, size, leading, asymptote, localSlope);
  }

  public GapRange withLayers(boolean law, boolean slope) {
    return new GapRange(couplings, largestSize, leadingOnly, law, slope);
  }

  public int[] sizes() {
    return sizesUpTo(largestSize);
  }

  /** Returns even sizes, about evenly spaced in log L, and ending at the largest. */
  static int[] sizesUpTo(int largestSize) {
    IntStream steps =
        IntStream.of(
            4, 6, 8, 10, 12, 14, 16, 20, 24, 30, 40, 50, 70, 100, 140, 200, 300, 500, 700, 1000,
            1400, 2000, 3000, 5000, 7000);
    return IntStream.concat(steps.filter(size -> size < largestSize), IntStream.of(largestSize))
        .toArray();
  }
}
