package gaudin.equations.charges;

import gaudin.equations.StatePoint;
import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.numerics.precision.Matrix;
import gaudin.physics.Sites;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The constants of the eigenvalue-based equations. With r = W_j / (ω_k − ω_j), V_0jk = −2 s_k r and
 * V_mjk = V_0jk r^m W_k / W_j. Vectors hold the 2 s_j orders of one site after those of another.
 */
final class Couplings<T> {
  final Arithmetic<T> math;
  final Sites sites;

  /** Where each site's orders start, and at the end their number. */
  final int[] starts;

  /** Σ_k V_mjk and Σ_k |V_mjk|. */
  final T[] sums;

  final double[] sizes;

  /** V by order. Empty where it would be too large, and is worked out for each residual. */
  final List<Matrix<T>> matrices = new ArrayList<>();

  final int mostOrders;

  Couplings(Arithmetic<T> math, Sites sites) {
    this.math = math;
    this.sites = sites;
    int size = sites.size();
    starts = new int[size + 1];
    for (int j = 0; j < size; j++) {
      starts[j + 1] = starts[j] + sites.capacity(j);
    }
    mostOrders = IntStream.range(0, size).map(sites::capacity).max().orElse(0);
    boolean stored = size <= StatePoint.LARGEST_PRECISE_MATRIX || math instanceof DoubleArithmetic;
    while (stored && matrices.size() < mostOrders) {
      matrices.add(math.matrix(size, size));
    }
    sums = math.zeros(length());
    sizes = new double[length()];
    for (int j = 0; j < size; j++) {
      List<T[]> rows = rows(j);
      for (int m = 0; m < rows.size(); m++) {
        sums[starts[j] + m] = math.sum(rows.get(m));
        for (int k = 0; k < size; k++) {
          sizes[starts[j] + m] += math.size(rows.get(m)[k]);
          if (stored) {
            matrices.get(m).set(j, k, rows.get(m)[k]);
          }
        }
      }
    }
  }

  int length() {
    return starts[sites.size()];
  }

  /** Returns row j of V, by order. */
  List<T[]> rows(int j) {
    Cancellation.check();
    List<T[]> rows = new ArrayList<>();
    while (rows.size() < sites.capacity(j)) {
      rows.add(math.zeros(sites.size()));
    }
    for (int k = 0; k < sites.size(); k++) {
      if (k != j) {
        couple(j, k, rows);
      }
    }
    return rows;
  }

  private void couple(int j, int k, List<T[]> rows) {
    T own = math.of(sites.weight(j));
    T ratio = math.divide(own, math.subtract(math.of(sites.level(k)), math.of(sites.level(j))));
    T term = math.multiply(math.of(-sites.capacity(k)), ratio);
    rows.get(0)[k] = term;
    for (int m = 1; m < rows.size(); m++) {
      term = m > 1 ? term : math.divide(math.multiply(term, math.of(sites.weight(k))), own);
      term = math.multiply(term, ratio);
      rows.get(m)[k] = term;
    }
  }

  /** Returns Σ_k V_mjk (f_k − f_j) for the first orders, and room for the sum rule. */
  T[] times(T[] values, int orders) {
    T[] out = math.zeros(length() + 1);
    for (int m = 0; m < Math.min(orders, matrices.size()); m++) {
      T[] products = matrices.get(m).multiplyDifferences(values);
      for (int j = 0; j < sites.size(); j++) {
        if (m < sites.capacity(j)) {
          out[starts[j] + m] = products[j];
        }
      }
    }
    for (int j = 0; j < sites.size() && matrices.isEmpty(); j++) {
      List<T[]> rows = rows(j);
      for (int k = 0; k < sites.size(); k++) {
        T difference = math.subtract(values[k], values[j]);
        for (int m = 0; m < rows.size(); m++) {
          out[starts[j] + m] = math.addProduct(out[starts[j] + m], rows.get(m)[k], difference);
        }
      }
    }
    return out;
  }

  /** Returns the constant that f_n has as a factor in the equation of order m, for 0 < n ≤ m. */
  T linear(int j, int m, int n) {
    double own = m == n && m > 0 ? sites.family().slope() * (m - sites.capacity(j)) : 0;
    return math.subtract(math.of(own), sums[starts[j] + m - n]);
  }

  /** Returns about 1 over the size of a site's row in the reduced Jacobian, for any state. */
  double rowScale(int j) {
    int orders = sites.capacity(j);
    double first = sizes[starts[j]] + sites.family().slope() * orders, size = first;
    for (int n = 1; n < orders; n++) {
      size *= first * (1.0 / n + 0.5 / sites.largestSpin());
    }
    return 1 / size;
  }
}
