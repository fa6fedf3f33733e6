package gaudin.solver.sweep;

import gaudin.numerics.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Pairs each of some points with one of as many others, the mutually nearest first. */
final class Matching {
  private Matching() {}

  /**
   * Returns the index of the found point for each expected one. Coordinates come as real and
   * imaginary parts in turn, and each such number is measured against its scatter over the found
   * points.
   */
  static int[] of(double[][] expected, double[][] found) {
    double[] scales = scales(found);
    int[] matches = new int[expected.length];
    int[] open = IntStream.range(0, expected.length).toArray(), free = open.clone();
    while (open.length > 0) {
      Cancellation.check();
      int[] nearestFree = new int[open.length], nearestOpen = new int[open.length];
      double[] toFree = new double[open.length], toOpen = new double[open.length];
      Arrays.fill(toFree, Double.POSITIVE_INFINITY);
      Arrays.fill(toOpen, Double.POSITIVE_INFINITY);
      for (int i = 0; i < open.length; i++) {
        for (int k = 0; k < free.length; k++) {
          double distance =
              distance(expected[open[i]], found[free[k]], scales, Math.max(toFree[i], toOpen[k]));
          if (distance < toFree[i]) {
            toFree[i] = distance;
            nearestFree[i] = k;
          }
          if (distance < toOpen[k]) {
            toOpen[k] = distance;
            nearestOpen[k] = i;
          }
        }
      }
      for (int i = 0; i < open.length; i++) {
        if (nearestOpen[nearestFree[i]] == i) {
          matches[open[i]] = free[nearestFree[i]];
          open[i] = free[nearestFree[i]] = -1;
        }
      }
      open = Arrays.stream(open).filter(index -> index >= 0).toArray();
      free = Arrays.stream(free).filter(index -> index >= 0).toArray();
    }
    return matches;
  }

  /** Returns the square of the distance, or any larger number once it has passed a limit. */
  private static double distance(double[] a, double[] b, double[] scales, double limit) {
    double sum = 0;
    for (int j = 0; j < a.length && sum < limit; j += 2) {
      double re = a[j] - b[j], im = a[j + 1] - b[j + 1];
      sum += (re * re + im * im) * scales[j / 2];
    }
    return sum;
  }

  private static double[] scales(double[][] points) {
    return IntStream.range(0, points[0].length / 2)
        .mapToDouble(j -> variance(points, 2 * j) + variance(points, 2 * j + 1))
        .map(variance -> variance > 1e-200 ? 1 / variance : 0)
        .toArray();
  }

  private static double variance(double[][] points, int j) {
    double mean = Arrays.stream(points).mapToDouble(point -> point[j]).average().orElseThrow();
    return Arrays.stream(points)
        .mapToDouble(point -> (point[j] - mean) * (point[j] - mean))
        .average()
        .orElseThrow();
  }
}
