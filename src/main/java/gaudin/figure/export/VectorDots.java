package gaudin.figure.export;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Leaves out dots that lie on top of each other, which would only make a vector file larger. */
final class VectorDots {
  /** The length of the line that stands for a dot: some editors drop a line of no length. */
  static final double STUB = 0.01;

  private static final double CELLS_PER_PIXEL = 16;

  private VectorDots() {}

  static int[] distinct(double[] x, double[] y, int count) {
    Set<Long> seen = new HashSet<>();
    return IntStream.range(0, count)
        .filter(
            i ->
                seen.add(
                    Math.round(x[i] * CELLS_PER_PIXEL) * 1_000_003
                        + Math.round(y[i] * CELLS_PER_PIXEL)))
        .toArray();
  }
}
