package gaudin.numerics;

import java.util.stream.IntStream;

/** A k-d tree that finds the two nearest neighbours of each of its points. */
public final class PlaneIndex {
  private static final int LEAF = 8;

  private final double[][] axes;

  /** Each range of points has its median in the middle, along the axis that is noted there. */
  private final int[] order;

  private final byte[] splitAxis;

  public PlaneIndex(double[] x, double[] y) {
    axes = new double[][] {x, y};
    order = IntStream.range(0, x.length).toArray();
    splitAxis = new byte[x.length];
    build(0, x.length);
  }

  private void build(int from, int to) {
    if (to - from > LEAF) {
      int axis = extent(axes[0], from, to) >= extent(axes[1], from, to) ? 0 : 1,
          middle = (from + to) >>> 1;
      select(axes[axis], from, to - 1, middle);
      splitAxis[middle] = (byte) axis;
      build(from, middle);
      build(middle + 1, to);
    }
  }

  private double extent(double[] values, int from, int to) {
    double least = values[order[from]], most = least;
    for (int i = from; i < to; i++) {
      least = Math.min(least, values[order[i]]);
      most = Math.max(most, values[order[i]]);
    }
    return most - least;
  }

  /** Hoare's selection, which halves a run of equal values too. */
  private void select(double[] values, int first, int last, int rank) {
    for (int low = first, high = last; low < high; ) {
      double pivot = values[order[rank]];
      int i = low, k = high;
      while (i <= k) {
        while (values[order[i]] < pivot) {
          i++;
        }
        while (values[order[k]] > pivot) {
          k--;
        }
        if (i <= k) {
          int held = order[i];
          order[i++] = order[k];
          order[k--] = held;
        }
      }
      low = k < rank ? i : low;
      high = rank < i ? k : high;
    }
  }

  /** Returns the nearest other point and the second nearest. There must be three points. */
  public int[] twoNearest(int point) {
    int[] found = {-1, -1};
    search(
        point,
        0,
        order.length,
        found,
        new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY});
    return found;
  }

  private void search(int point, int from, int to, int[] found, double[] squares) {
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        offer(point, order[i], found, squares);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double[] values = axes[splitAxis[middle]];
    double offset = values[point] - values[order[middle]];
    offer(point, order[middle], found, squares);
    search(point, offset < 0 ? from : middle + 1, offset < 0 ? middle : to, found, squares);
    if (offset * offset < squares[1]) {
      search(point, offset < 0 ? middle + 1 : from, offset < 0 ? to : middle, found, squares);
    }
  }

  private void offer(int point, int other, int[] found, double[] squares) {
    double dx = axes[0][other] - axes[0][point],
        dy = axes[1][other] - axes[1][point],
        square = dx * dx + dy * dy;
    if (other != point && square < squares[1]) {
      int rank = square < squares[0] ? 0 : 1;
      found[1] = found[0];
      squares[1] = squares[0];
      found[rank] = other;
      squares[rank] = square;
    }
  }
}
