package gaudin.numerics.precision;

import org.apache.commons.numbers.complex.Complex;

/** A dense complex matrix in the precision of an {@link Arithmetic}. */
public interface Matrix<T> {
  void set(int row, int column, T value);

  /** Adds a multiple of the same row of another matrix of this precision and width. */
  void addRow(int row, T factor, Matrix<T> other);

  /** Returns the sum of the sizes of a row's entries. */
  double rowSize(int row);

  /** Returns Σ_k A_jk (x_k − x_j) for each row j of a square matrix. Close x_k cancel exactly. */
  T[] multiplyDifferences(T[] vector);

  /** Factors this matrix in place, by LU with row pivoting on rows weighted by the given scales. */
  Factors<T> factor(double[] rowScales);

  /** The factors of a square matrix, or of one with a row too many. */
  interface Factors<T> {
    /**
     * Solves for a consistent right side. On a singular matrix the answer is not finite, or it
     * throws {@link ArithmeticException}.
     */
    T[] solve(T[] right);

    /** Returns the weights under which the rows of a tall matrix add up to zero. */
    T[] normal();

    /**
     * Returns the logarithm of the determinant. For a tall matrix, the determinant times the {@link
     * #normal} gives the signed minors, which do not depend on the pivots.
     */
    Complex logDeterminant();
  }
}
