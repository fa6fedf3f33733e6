package gaudin.numerics.lanes;

import gaudin.numerics.lanes.Lanes.Row;
import java.util.Arrays;

/**
 * L D Lᵀ of one complex symmetric matrix a lane. It does not pivot, so all lanes run the same
 * instructions: a small pivot costs that lane digits, and a zero one gives it NaN.
 */
public final class LaneLdl {
  /** By row: L left of the diagonal, and 1 / D on it. */
  private final Row[][] rows;

  private final Row scaled;

  public LaneLdl(int size, int lanes) {
    rows = new Row[size][];
    Arrays.setAll(rows, r -> Lanes.rows(r + 1, lanes));
    scaled = Row.of(lanes);
  }

  /** Returns an entry on or below the diagonal, to fill before {@link #factor}. */
  public Row entry(int row, int column) {
    return rows[row][column];
  }

  /** Returns the reciprocal of a pivot, after {@link #factor}. */
  public Row inversePivot(int k) {
    return rows[k][k];
  }

  public void factor(int n) {
    for (int r = 0; r < rows.length; r++) {
      factorRow(n, r);
    }
  }

  private void factorRow(int n, int r) {
    Row[] row = rows[r];
    for (int c = 1; c < r; c++) {
      Lanes.subtractDot(n, row[c], row, rows[c], 0, c);
    }
    for (int c = 0; c < r; c++) {
      Lanes.multiply(n, scaled, row[c], rows[c][c]);
      Lanes.subtractProduct(n, row[r], scaled, row[c]);
      Lanes.copy(n, row[c], scaled);
    }
    Lanes.invert(n, row[r]);
  }

  /** Overwrites the right side with the solution. */
  public void solve(int n, Row[] vector) {
    for (int r = 1; r < rows.length; r++) {
      Lanes.subtractDot(n, vector[r], rows[r], vector, 0, r);
    }
    for (int r = rows.length - 1; r >= 0; r--) {
      Lanes.multiply(n, vector[r], vector[r], rows[r][r]);
      for (int below = r + 1; below < rows.length; below++) {
        Lanes.subtractProduct(n, vector[r], rows[below][r], vector[below]);
      }
    }
  }
}
