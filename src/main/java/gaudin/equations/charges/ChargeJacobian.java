package gaudin.equations.charges;

import gaudin.equations.Determinant;
import gaudin.equations.Jacobian;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.Matrix;
import gaudin.physics.Sites;

/**
 * The Jacobian of a {@link ChargePoint}. One sum of each site's equations holds only the changes of
 * the f_0. Those sums and the sum rule make a matrix of L + 1 rows and L columns.
 */
final class ChargeJacobian<T> implements Jacobian<T> {
  private final Couplings<T> couplings;
  private final Arithmetic<T> math;
  private final Sites sites;
  private final int[] starts;
  private final T[] f;

  /** Of each equation in its site's sum. */
  private final T[] weights;

  private final Matrix.Factors<T> factors;

  ChargeJacobian(Couplings<T> couplings, T[] f) {
    this.couplings = couplings;
    this.f = f;
    math = couplings.math;
    sites = couplings.sites;
    starts = couplings.starts;
    weights = math.zeros(f.length);
    int size = sites.size();
    Matrix<T> matrix = math.matrix(size + 1, size);
    double[] pivotScales = new double[size + 1];
    for (int j = 0; j < size; j++) {
      reduce(j, matrix);
      matrix.set(size, j, math.of(sites.spin(j)));
      pivotScales[j] = 1 / matrix.rowSize(j);
    }
    // Outweighing every other entry makes the sum rule the first pivot, so it is never dropped.
    pivotScales[size] = 2;
    factors = matrix.factor(pivotScales);
  }

  private T derivative(int j, int m, int n) {
    return math.add(couplings.linear(j, m, n), f[starts[j] + m - n]);
  }

  private void reduce(int j, Matrix<T> matrix) {
    int at = starts[j], orders = sites.capacity(j);
    weights[at + orders - 1] = math.of(couplings.rowScale(j));
    for (int n = orders - 1; n >= 0; n--) {
      T sum = math.of(0);
      for (int m = n; m < orders; m++) {
        sum = math.addProduct(sum, weights[at + m], derivative(j, m, n));
      }
      matrix.addRow(j, weights[at + n], couplings.matrices.get(n));
      if (n > 0) {
        weights[at + n - 1] = math.divide(sum, math.of(orders - n));
      } else {
        matrix.set(j, j, sum);
      }
    }
  }

  private T[] rightSide(T[] residual) {
    T[] right = math.zeros(sites.size() + 1);
    for (int j = 0; j < sites.size(); j++) {
      for (int i = starts[j]; i < starts[j + 1]; i++) {
        right[j] = math.subtract(right[j], math.multiply(weights[i], residual[i]));
      }
    }
    right[sites.size()] = math.subtract(math.of(0), residual[f.length]);
    return right;
  }

  @Override
  public T[] cancel(T[] residual) {
    T[] values = factors.solve(rightSide(residual));
    T[] coupled = couplings.times(values, couplings.mostOrders - 1);
    T[] change = math.zeros(f.length);
    for (int j = 0; j < sites.size(); j++) {
      int at = starts[j], orders = sites.capacity(j);
      change[at] = values[j];
      for (int m = 0; m + 1 < orders; m++) {
        T sum = math.addProduct(math.add(residual[at + m], coupled[at + m]), f[at + m], values[j]);
        for (int n = 1; n <= m; n++) {
          sum = math.addProduct(sum, derivative(j, m, n), change[at + n]);
        }
        change[at + m + 1] = math.divide(sum, math.of(orders - m - 1));
      }
    }
    return change;
  }

  @Override
  public double leftOver(T[] residual, double[] terms) {
    T[] normal = factors.normal(), right = rightSide(residual);
    double scale = math.size(normal[sites.size()]) * terms[f.length];
    for (int j = 0; j < sites.size(); j++) {
      for (int i = starts[j]; i < starts[j + 1]; i++) {
        scale += math.size(math.multiply(normal[j], weights[i])) * terms[i];
      }
    }
    T left = math.sum(math.vector(right.length, i -> math.multiply(normal[i], right[i])));
    return math.size(math.divide(left, math.of(scale)));
  }

  @Override
  public Determinant determinant() {
    return Determinant.of(math.round(factors.normal()), factors.logDeterminant());
  }
}
