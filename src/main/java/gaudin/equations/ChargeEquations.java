package gaudin.equations;

import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.Matrix;
import gaudin.physics.Sites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The eigenvalue-based equations for any spins, in any precision.
 *
 * <p>Around each level, φ(u)/g = Σ_m f_m x^m with x = (u − ω) / W. Orders m = 0 … 2s − 1 of the
 * equation for φ are quadratic in f_0 … f_(2s−1):
 *
 * <pre>
 * (f ∗ f)_m + [m = 0] (1/g − 2i d M)² + 2 (m + 1 − 2s) f_(m+1) + Σ_n P_mn f_n + Σ_k U_mk f_0^k = 0
 * </pre>
 *
 * <p>All f_m stay unknowns. Eliminating them first would give the paper's cubics, on which Newton's
 * method has a far smaller basin when levels are close. Vectors hold site after site.
 */
public final class ChargeEquations<T> {
  private final Arithmetic<T> math;
  private final Sites sites;
  private final double sz;
  private final double slope;
  private final int size;
  private final int[] starts;

  /** U by order: 4 s_k times the Taylor term of W(u) / (u − ω_k). Empty if it is not stored. */
  private final List<Matrix<T>> couplings = new ArrayList<>();

  /** The row sums of U, in the layout of a vector. */
  private final T[] couplingSums;

  private final double[] couplingSizes;

  private final int mostOrders;

  /** Equations that do not store U work it out for each residual, and cannot be linearised. */
  public ChargeEquations(Arithmetic<T> math, Sites sites, double sz, boolean stored) {
    this.math = math;
    this.sites = sites;
    this.sz = sz;
    slope = sites.family().slope();
    size = sites.size();
    starts = new int[size + 1];
    for (int j = 0; j < size; j++) {
      starts[j + 1] = starts[j] + sites.capacity(j);
    }
    mostOrders = IntStream.range(0, size).map(this::orders).max().orElse(0);
    while (stored && couplings.size() < mostOrders) {
      couplings.add(math.matrix(size, size));
    }
    couplingSums = math.zeros(length());
    couplingSizes = new double[length()];
    for (int j = 0; j < size; j++) {
      List<T[]> rows = couplingRows(j);
      for (int m = 0; m < rows.size(); m++) {
        couplingSums[starts[j] + m] = math.sum(rows.get(m));
        for (int k = 0; k < size; k++) {
          couplingSizes[starts[j] + m] += math.size(rows.get(m)[k]);
          if (stored) {
            couplings.get(m).set(j, k, rows.get(m)[k]);
          }
        }
      }
    }
  }

  /** Returns row j of U, by order. */
  private List<T[]> couplingRows(int j) {
    List<T[]> rows = Stream.generate(() -> math.zeros(size)).limit(orders(j)).toList();
    T level = math.of(sites.level(j)), own = math.of(sites.weight(j));
    for (int k = 0; k < size; k++) {
      if (k != j) {
        T ratio = math.divide(own, math.subtract(math.of(sites.level(k)), level));
        T weight = math.of(-4 * sites.spin(k));
        rows.get(0)[k] = math.multiply(weight, ratio);
        T tail = math.divide(math.multiply(rows.get(0)[k], math.of(sites.weight(k))), own);
        for (int m = 1; m < orders(j); m++) {
          tail = math.multiply(tail, ratio);
          rows.get(m)[k] = tail;
        }
      }
    }
    return rows;
  }

  /** Returns the same equations in another precision. */
  public <U> ChargeEquations<U> in(Arithmetic<U> other, boolean stored) {
    return new ChargeEquations<>(other, sites, sz, stored);
  }

  public Arithmetic<T> math() {
    return math;
  }

  public double sz() {
    return sz;
  }

  public Sites sites() {
    return sites;
  }

  int length() {
    return starts[size];
  }

  private int orders(int j) {
    return starts[j + 1] - starts[j];
  }

  /** Returns the f_0 of all sites, which are y_j / g. */
  public T[] values(T[] vector) {
    T[] values = math.zeros(size);
    Arrays.setAll(values, j -> vector[starts[j]]);
    return values;
  }

  /** Returns q_j / g = s (f_0 − d s − 2a). */
  public T scaledCharge(T[] f, int j) {
    T shift =
        math.addProduct(math.of(slope * sites.spin(j)), math.of(0.5), couplingSums[starts[j]]);
    return math.multiply(math.of(sites.spin(j)), math.subtract(f[starts[j]], shift));
  }

  /** Returns the size of the terms that cancel in {@link #scaledCharge}. */
  public double chargeTerms(T[] f, int j) {
    return sites.spin(j) * (math.size(f[starts[j]]) + 0.5 * couplingSizes[starts[j]]);
  }

  private T linear(int j, int m, int n) {
    T sum = couplingSums[starts[j] + m - n];
    return math.subtract(math.of(m == n && m > 0 ? slope * (2 * m - 2 * orders(j)) : 0), sum);
  }

  /** Returns the weak-coupling solution, right to first order in g. */
  public T[] guess(int[] occupations, T inverseG) {
    T[] charges = math.zeros(size);
    Arrays.setAll(
        charges,
        j ->
            math.addProduct(
                math.of(sites.chargeSlope(j, occupations)),
                math.of(0, occupations[j] - sites.spin(j)),
                inverseG));
    return unknowns(charges, inverseG);
  }

  /** Returns all f_m, given the q_j / g. */
  public T[] unknowns(T[] scaledCharges, T inverseG) {
    T[] f = math.zeros(length());
    for (int j = 0; j < size; j++) {
      f[starts[j]] =
          math.divide(math.subtract(scaledCharges[j], scaledCharge(f, j)), math.of(sites.spin(j)));
    }
    for (int m = 0; m + 1 < mostOrders; m++) {
      T[] residual = residual(f, inverseG);
      for (int j = 0; j < size; j++) {
        if (m + 1 < orders(j)) {
          f[starts[j] + m + 1] =
              math.divide(residual[starts[j] + m], math.of(2 * (orders(j) - m - 1)));
        }
      }
    }
    return f;
  }

  /** Returns all residuals, with that of the sum rule last. */
  public T[] residual(T[] f, T inverseG) {
    T[] out = coupled(values(f));
    addConvolution(out, f, f, 1);
    T beta = math.add(inverseG, math.of(0, -2 * slope * sz));
    T betaSquared = math.multiply(beta, beta);
    T[] sumRule = math.zeros(size + 2);
    sumRule[size] = math.of(-sites.family().sumRule(sz, sites.totalSpin()));
    sumRule[size + 1] = math.multiply(math.of(0, -sz), inverseG);
    for (int j = 0; j < size; j++) {
      int at = starts[j];
      out[at] = math.add(out[at], betaSquared);
      for (int m = 0; m < orders(j); m++) {
        for (int n = 1; n <= m; n++) {
          out[at + m] = math.addProduct(out[at + m], linear(j, m, n), f[at + n]);
        }
        if (m + 1 < orders(j)) {
          out[at + m] =
              math.addProduct(out[at + m], math.of(2 * (m + 1 - orders(j))), f[at + m + 1]);
        }
      }
      sumRule[j] = math.multiply(math.of(sites.spin(j)), f[at]);
    }
    out[length()] = math.sum(sumRule);
    return out;
  }

  /** Returns the size of the rounding in each residual. */
  public double[] rounding(T[] f, T inverseG) {
    double[] out = new double[length() + 1];

    double beta = math.size(inverseG) + 2 * slope * Math.abs(sz);
    for (int j = 0; j < size; j++) {
      int at = starts[j];
      for (int k = 0; k < size; k++) {
        double term =
            k == j ? 0 : 4 * sites.spin(k) * math.size(math.subtract(f[starts[k]], f[at]));
        for (int m = 0; m < orders(j) && term > 0; m++) {
          term *= Math.abs(sites.ratio(j, k));
          out[at + m] += m == 0 ? term : term * sites.weight(k) / sites.weight(j);
        }
      }
      for (int m = 0; m < orders(j); m++) {
        double sum = out[at + m] + (m == 0 ? beta * beta : 0);
        for (int n = 0; n <= m; n++) {
          sum +=
              math.size(f[at + n])
                  * (math.size(f[at + m - n])
                      + (n == 0 ? 0 : couplingSizes[at + m - n] + 2 * slope * orders(j)));
        }
        out[at + m] = math.epsilon() * sum;
      }
      out[length()] += math.epsilon() * sites.spin(j) * (math.size(f[at]) + beta);
    }
    return out;
  }

  /** Returns all terms that are linear in the f_0, for the first orders. */
  private T[] coupled(T[] values, int orders) {
    T[] out = math.zeros(length() + 1);
    for (int m = 0; m < orders; m++) {
      T[] products = couplings.get(m).multiplyDifferences(values);
      for (int j = 0; j < size; j++) {
        if (m < orders(j)) {
          out[starts[j] + m] = products[j];
        }
      }
    }
    return out;
  }

  private T[] coupled(T[] values) {
    if (!couplings.isEmpty()) {
      return coupled(values, mostOrders);
    }
    T[] out = math.zeros(length() + 1);
    for (int j = 0; j < size; j++) {
      List<T[]> rows = couplingRows(j);
      for (int k = 0; k < size; k++) {
        T difference = math.subtract(values[k], values[j]);
        for (int m = 0; m < rows.size(); m++) {
          out[starts[j] + m] = math.addProduct(out[starts[j] + m], rows.get(m)[k], difference);
        }
      }
    }
    return out;
  }

  private void addConvolution(T[] out, T[] a, T[] b, int weight) {
    T factor = math.of(weight);
    for (int j = 0; j < size; j++) {
      int at = starts[j];
      for (int m = 0; m < orders(j); m++) {
        T sum = math.multiply(a[at], b[at + m]);
        for (int n = 1; n <= m; n++) {
          sum = math.addProduct(sum, a[at + n], b[at + m - n]);
        }
        out[at + m] = math.addProduct(out[at + m], factor, sum);
      }
    }
  }

  /** Returns what the next Taylor term in t / unit has to cancel, given all terms before it. */
  public T[] taylorResidual(List<T[]> terms, T inverseG, double unit) {
    int order = terms.size();
    T[] out = math.zeros(length() + 1);
    for (int i = 1; 2 * i <= order; i++) {
      addConvolution(out, terms.get(i), terms.get(order - i), 2 * i == order ? 1 : 2);
    }
    T drive = inverseG;
    for (int k = 1; k <= order; k++) {
      drive = math.divide(math.multiply(drive, math.of(-unit)), math.of(k));
    }
    T beta =
        math.multiply(
            drive,
            math.addProduct(
                math.of(0, -4 * slope * sz), math.of(Math.scalb(1.0, order)), inverseG));
    for (int j = 0; j < size; j++) {
      out[starts[j]] = math.add(out[starts[j]], beta);
    }
    out[length()] = math.multiply(math.of(0, -sz), drive);
    return out;
  }

  /** Factors the Jacobian at f. The result maps a residual to the change in f that cancels it. */
  public UnaryOperator<T[]> linearize(T[] f) {
    Matrix<T> matrix = math.matrix(size + 1, size);
    T[] weights = math.zeros(length());
    double[] rowScales = new double[size + 1];
    for (int j = 0; j < size; j++) {
      reduceSite(f, j, weights, matrix);
      matrix.set(size, j, math.of(sites.spin(j)));
      rowScales[j] = 1 / matrix.rowSize(j);
    }
    // Outweighing every other entry makes the sum rule the first pivot, so it is never dropped.
    rowScales[size] = 1;
    UnaryOperator<T[]> solver = matrix.factor(rowScales)::solve;
    return residual -> {
      T[] right = math.zeros(size + 1);
      for (int j = 0; j < size; j++) {
        for (int i = starts[j]; i < starts[j + 1]; i++) {
          right[j] = math.subtract(right[j], math.multiply(weights[i], residual[i]));
        }
      }
      right[size] = math.subtract(right[size], residual[length()]);
      return substitute(f, solver.apply(right), residual);
    };
  }

  private T derivative(T[] f, int j, int m, int n) {
    return math.addProduct(linear(j, m, n), math.of(2), f[starts[j] + m - n]);
  }

  /** Finds the sum of a site's equations in which only the f_0 appear, and makes it a row. */
  private void reduceSite(T[] f, int j, T[] weights, Matrix<T> matrix) {
    int at = starts[j];
    weights[at + orders(j) - 1] = math.of(1);
    for (int n = orders(j) - 1; n >= 0; n--) {
      T sum = math.of(0);
      for (int m = n; m < orders(j); m++) {
        sum = math.addProduct(sum, weights[at + m], derivative(f, j, m, n));
      }
      matrix.addRow(j, weights[at + n], couplings.get(n));
      if (n > 0) {
        weights[at + n - 1] = math.divide(sum, math.of(2 * (orders(j) - n)));
      } else {
        matrix.set(j, j, sum);
      }
    }
  }

  private T[] substitute(T[] f, T[] values, T[] residual) {
    T[] coupled = coupled(values, mostOrders - 1);
    T[] change = math.zeros(length());
    for (int j = 0; j < size; j++) {
      int at = starts[j];
      change[at] = values[j];
      for (int m = 0; m + 1 < orders(j); m++) {
        T sum = math.add(residual[at + m], coupled[at + m]);
        sum = math.addProduct(sum, math.add(f[at + m], f[at + m]), change[at]);
        for (int n = 1; n <= m; n++) {
          sum = math.addProduct(sum, derivative(f, j, m, n), change[at + n]);
        }
        change[at + m + 1] = math.divide(sum, math.of(2 * (orders(j) - m - 1)));
      }
    }
    return change;
  }
}
