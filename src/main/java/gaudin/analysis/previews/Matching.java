package gaudin.analysis.previews;

import gaudin.numerics.Cancellation;
import gaudin.numerics.IndexSort;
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
    double[][] wanted = scaled(expected, scales), offered = scaled(found, scales);
    int[] matches = new int[expected.length];
    int[] open = byFirstCoordinate(wanted), free = byFirstCoordinate(offered);
    while (open.length > 0) {
      Cancellation.check();
      int[] nearestFree = nearest(wanted, open, offered, free),
          nearestOpen = nearest(offered, free, wanted, open);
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

  private static double[][] scaled(double[][] points, double[] scales) {
    double[][] scaled = new double[points.length][points[0].length];
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < points[i].length; j++) {
        scaled[i][j] = points[i][j] * scales[j / 2];
      }
    }
    return scaled;
  }

  private static int[] byFirstCoordinate(double[][] points) {
    return IndexSort.byKey(points.length, i -> points[i][0]);
  }

  /**
   * Returns for each of some points its nearest among the others. Both lists rise in the first
   * coordinate.
   */
  private static int[] nearest(double[][] points, int[] some, double[][] others, int[] among) {
    int[] nearest = new int[some.length];
    for (int i = 0, start = 0; i < some.length; i++) {
      double[] point = points[some[i]];
      while (start < among.length - 1 && others[among[start]][0] < point[0]) {
        start++;
      }
      nearest[i] = nearest(point, others, among, start);
    }
    return nearest;
  }

  /**
   * Looks to both sides in turn, until the first coordinate alone is too far off. Of equally near
   * points it takes the first, so that some two are always each other's nearest.
   */
  private static int nearest(double[] point, double[][] others, int[] among, int start) {
    int best = start;
    double least = Double.POSITIVE_INFINITY;
    for (int below = start - 1, above = start; below >= 0 || above < among.length; ) {
      boolean up =
          below < 0
              || (above < among.length
                  && others[among[above]][0] - point[0] < point[0] - others[among[below]][0]);
      int k = up ? above++ : below--;
      double[] other = others[among[k]];
      if ((other[0] - point[0]) * (other[0] - point[0]) > least) {
        break;
      }
      double distance = distance(point, other, least);
      if (distance < least || (distance == least && k < best)) {
        least = distance;
        best = k;
      }
    }
    return best;
  }

  /** Returns the square of the distance, or any larger number once it has passed a limit. */
  private static double distance(double[] a, double[] b, double limit) {
    double sum = 0;
    for (int j = 0; j < a.length && sum <= limit; j += 2) {
      double re = a[j] - b[j], im = a[j + 1] - b[j + 1];
      sum += re * re + im * im;
    }
    return sum;
  }

  private static double[] scales(double[][] points) {
    return IntStream.range(0, points[0].length / 2)
        .mapToDouble(j -> variance(points, 2 * j) + variance(points, 2 * j + 1))
        .map(variance -> variance > 1e-200 ? 1 / Math.sqrt(variance) : 0)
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
