package gaudin.numerics.precision;

import gaudin.numerics.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** A matrix in any precision. */
public final class BoxedMatrix<T> implements Matrix<T> {
  private final Arithmetic<T> math;
  private final int width;
  private final List<T[]> rows = new ArrayList<>();

  public BoxedMatrix(Arithmetic<T> math, int height, int width) {
    this.math = math;
    this.width = width;
    for (int r = 0; r < height; r++) {
      rows.add(math.zeros(width));
    }
  }

  @Override
  public void set(int row, int column, T value) {
    rows.get(row)[column] = value;
  }

  @Override
  public void addRow(int row, T factor, Matrix<T> other) {
    T[] target = rows.get(row);
    T[] source = ((BoxedMatrix<T>) other).rows.get(row);
    for (int c = 0; c < width; c++) {
      target[c] = math.addProduct(target[c], factor, source[c]);
    }
  }

  @Override
  public double rowSize(int row) {
    return Arrays.stream(rows.get(row)).mapToDouble(math::size).sum();
  }

  @Override
  public T[] multiplyDifferences(T[] vector) {
    T[] result = math.zeros(width);
    for (int r = 0; r < width; r++) {
      for (int c = 0; c < width; c++) {
        result[r] = math.addProduct(result[r], rows.get(r)[c], math.subtract(vector[c], vector[r]));
      }
    }
    return result;
  }

  private T dot(T[] a, T[] b, int from, int to) {
    T sum = math.of(0);
    for (int c = from; c < to; c++) {
      sum = math.addProduct(sum, a[c], b[c]);
    }
    return sum;
  }

  @Override
  public Factors<T> factor(double[] rowScales) {
    Complex logarithm = Complex.ZERO;
    List<Integer> origin = new ArrayList<>(IntStream.range(0, rows.size()).boxed().toList());
    for (int k = 0; k < width; k++) {
      Cancellation.check();
      int best = k;
      double largest = 0;
      for (int r = k; r < rows.size(); r++) {
        double size = math.size(rows.get(r)[k]) * rowScales[origin.get(r)];
        if (size > largest) {
          largest = size;
          best = r;
        }
      }
      Collections.swap(rows, k, best);
      Collections.swap(origin, k, best);
      T[] pivot = rows.get(k);
      logarithm = logarithm.add(math.round(pivot[k]).log()).addImaginary(best == k ? 0 : Math.PI);
      pivot[k] = math.divide(math.of(1), pivot[k]);
      for (T[] row : rows.subList(k + 1, rows.size())) {
        row[k] = math.multiply(row[k], pivot[k]);
        for (int c = k + 1; c < width; c++) {
          row[c] = math.subtract(row[c], math.multiply(row[k], pivot[c]));
        }
      }
    }
    return new Lu(origin, logarithm);
  }

  private final class Lu implements Factors<T> {
    private final List<Integer> origin;
    private final Complex logDeterminant;

    Lu(List<Integer> origin, Complex logDeterminant) {
      this.origin = origin;
      this.logDeterminant = logDeterminant;
    }

    @Override
    public T[] solve(T[] right) {
      T[] x = math.zeros(width);
      for (int k = 0; k < width; k++) {
        x[k] = math.subtract(right[origin.get(k)], dot(rows.get(k), x, 0, k));
      }
      for (int k = width - 1; k >= 0; k--) {
        x[k] =
            math.multiply(math.subtract(x[k], dot(rows.get(k), x, k + 1, width)), rows.get(k)[k]);
      }
      return x;
    }

    @Override
    public T[] normal() {
      T[] normal = math.zeros(width + 1);
      normal[origin.get(width)] = math.of(1);
      for (int r = width; r > 0; r--) {
        T weight = normal[origin.get(r)];
        for (int k = 0; k < r; k++) {
          int at = origin.get(k);
          normal[at] = math.subtract(normal[at], math.multiply(weight, rows.get(r)[k]));
        }
      }
      return normal;
    }

    @Override
    public Complex logDeterminant() {
      return logDeterminant;
    }
  }
}
