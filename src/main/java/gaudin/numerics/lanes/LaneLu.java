package gaudin.numerics.lanes;

import gaudin.numerics.lanes.Lanes.Row;

/**
 * L U of one real or complex matrix a lane. It does not pivot, so all lanes run the same
 * instructions: a small pivot costs that lane digits, and a zero one gives it NaN.
 */
public final class LaneLu {
  /** L left of the diagonal, U right of it, and 1 over U's on it. */
  private final Row[][] rows;

  /** The same entries by column. */
  private final Row[][] columns;

  public LaneLu(int size, int lanes, boolean real) {
    rows = new Row[size][];
    columns = new Row[size][size];
    for (int r = 0; r < size; r++) {
      rows[r] = Lanes.rows(size, lanes, real);
      for (int c = 0; c < size; c++) {
        columns[c][r] = rows[r][c];
      }
    }
  }

  /** Returns an entry to fill before {@link #factor}. After it, the diagonal holds 1 / pivot. */
  public Row entry(int row, int column) {
    return rows[row][column];
  }

  public void factor(int n) {
    for (int r = 0; r < rows.length; r++) {
      factorRow(n, r);
    }
  }

  private void factorRow(int n, int r) {
    Row[] row = rows[r];
    for (int c = 0; c < row.length; c++) {
      Lanes.subtractDot(n, row[c], row, columns[c], 0, Math.min(r, c));
      if (c < r) {
        Lanes.multiply(n, row[c], row[c], rows[c][c]);
      }
    }
    Lanes.invert(n, row[r]);
  }

  /** Overwrites the right side with the solution. */
  public void solve(int n, Row[] vector) {
    for (int r = 1; r < rows.length; r++) {
      Lanes.subtractDot(n, vector[r], rows[r], vector, 0, r);
    }
    for (int r = rows.length - 1; r >= 0; r--) {
      Lanes.subtractDot(n, vector[r], rows[r], vector, r + 1, rows.length);
      Lanes.multiply(n, vector[r], vector[r], rows[r][r]);
    }
  }

  /** Writes the solution of the transposed equations, for one real right side in all lanes. */
  public void solveTransposed(int n, double[] right, Row[] out) {
    for (int c = 0; c < rows.length; c++) {
      Lanes.fill(n, out[c], right[c]);
      Lanes.subtractDot(n, out[c], columns[c], out, 0, c);
      Lanes.multiply(n, out[c], out[c], rows[c][c]);
    }
    for (int c = rows.length - 2; c >= 0; c--) {
      Lanes.subtractDot(n, out[c], columns[c], out, c + 1, rows.length);
    }
  }
}
