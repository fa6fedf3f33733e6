package gaudin.numerics.precision;

import java.util.function.UnaryOperator;

/** A dense complex matrix in the precision of an {@link Arithmetic}. */
public interface Matrix<T> {
  void set(int row, int column, T value);

  /** Adds a multiple of the same row of another matrix of this precision and width. */
  void addRow(int row, T factor, Matrix<T> other);

  /** Returns the sum of the sizes of a row's entries. */
  double rowSize(int row);

  /** Returns Σ_k A_jk (x_k − x_j) for each row j of a square matrix. Close x_k cancel exactly. */
  T[] multiplyDifferences(T[] vector);

  /**
   * Factors this matrix in place, by LU with row pivoting on rows weighted by the given scales.
   *
   * @return a solver for consistent right sides; on a singular matrix its answers are not finite,
   *     or it throws {@link ArithmeticException}
   */
  UnaryOperator<T[]> factor(double[] rowScales);

  /** Returns the phase of the determinant of a square matrix, once it is factored. */
  double determinantPhase();
}
