package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Ball;
import gaudin.numerics.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Approximates the inverse of a symmetric matrix of balls from their centres. Krawczyk's test is
 * valid for any matrix, so a poor result can only make the proof fail.
 */
final class ApproximateInverse {
  private ApproximateInverse() {}

  /** Uses Doolittle's LU factorization with scaled partial pivoting. */
  static Ball[][] of(Ball[][] matrix, double[] scales, Ball zero) {
    int n = matrix.length;
    int[] rows = IntStream.range(0, n).toArray();
    // Both factors are kept negated, and the rows of the upper one from right to left.
    Ball[][] lower = new Ball[n][n], upper = new Ball[n][n];
    Ball[] column = new Ball[n], pivots = new Ball[n];
    for (int k = 0; k < n; k++) {
      Cancellation.check();
      int best = k;
      for (int i = 0; i < n; i++) {
        column[i] = matrix[rows[i]][k].plusDot(lower[rows[i]], column, Math.min(i, k)).centre();
        if (i < k) {
          upper[i][n - 1 - k] = column[i].negate();
        } else if (column[i].upper() * scales[rows[i]]
            > column[best].upper() * scales[rows[best]]) {
          best = i;
        }
      }
      pivots[k] = column[best].inverse().centre();
      for (int i = k; i < n; i++) {
        lower[rows[i]][k] = column[i].times(pivots[k]).negate().centre();
      }
      int row = rows[best];
      rows[best] = rows[k];
      rows[k] = row;
    }
    Ball[][] inverse = new Ball[n][n];
    Ball[] backwards = new Ball[n];
    for (int a = 0; a < n; a++) {
      Cancellation.check();
      for (int i = 0; i < n; i++) {
        column[i] = zero.exact(rows[i] == a ? 1 : 0, 0).plusDot(lower[rows[i]], column, i).centre();
      }
      for (int i = n - 1; i >= 0; i--) {
        backwards[n - 1 - i] =
            column[i].plusDot(upper[i], backwards, n - 1 - i).times(pivots[i]).centre();
      }
      Arrays.setAll(inverse[a], i -> backwards[n - 1 - i]);
    }
    return inverse;
  }
}
