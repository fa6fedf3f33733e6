package gaudin.numerics.linear;

import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import java.util.Arrays;

/**
 * Row-pivoted LU of a complex matrix with at least as many rows as columns. The rows that are never
 * chosen as pivots are dropped, which is exact for a consistent system.
 */
public final class DenseLu {
  /** Columns eliminated together, so that a large matrix passes through the cache once a panel. */
  private static final int PANEL = 32;

  private final int width;

  /** Columns are stored last to first, so the part still to be updated starts at index 0. */
  private final Row[] rows;

  private final int[] origin;
  private int swaps;

  private DenseLu(Row[] rows, int width) {
    this.rows = rows;
    this.width = width;
    origin = new int[rows.length];
    Arrays.setAll(origin, r -> r);
  }

  /** Factors the rows in place. A singular matrix gives solutions that are not finite. */
  public static DenseLu factor(Row[] rows) {
    DenseLu lu = new DenseLu(rows, rows[0].re().length);
    for (int first = 0; first < lu.width; first += PANEL) {
      Cancellation.check();
      int end = Math.min(first + PANEL, lu.width);
      for (int step = first; step < end; step++) {
        lu.eliminateInPanel(step, lu.width - end);
      }
      lu.updateRest(first, end);
    }
    return lu;
  }

  private void eliminateInPanel(int step, int panelStart) {
    int column = width - 1 - step;
    int best = step;
    for (int r = step + 1; r < rows.length; r++) {
      if (rows[r].size(column) > rows[best].size(column)) {
        best = r;
      }
    }
    swaps += best == step ? 0 : 1;
    Row pivot = rows[best];
    rows[best] = rows[step];
    rows[step] = pivot;
    int pivotOrigin = origin[best];
    origin[best] = origin[step];
    origin[step] = pivotOrigin;

    double[] pr = pivot.re(), pi = pivot.im();
    double scale = 1 / (pr[column] * pr[column] + pi[column] * pi[column]);
    double inverseRe = pr[column] * scale, inverseIm = -pi[column] * scale;
    pivot.set(column, inverseRe, inverseIm);
    for (int r = step + 1; r < rows.length; r++) {
      double[] re = rows[r].re(), im = rows[r].im();
      double fr = re[column] * inverseRe - im[column] * inverseIm;
      double fi = re[column] * inverseIm + im[column] * inverseRe;
      re[column] = fr;
      im[column] = fi;
      for (int c = panelStart; c < column; c++) {
        re[c] -= fr * pr[c] - fi * pi[c];
        im[c] -= fr * pi[c] + fi * pr[c];
      }
    }
  }

  private void updateRest(int first, int end) {
    int rest = width - end;
    for (int r = first + 1; r < rows.length && rest > 0; r++) {
      Row row = rows[r];
      for (int step = first; step < Math.min(r, end); step++) {
        int column = width - 1 - step;
        Lanes.addMultiple(rest, row, -row.re()[column], -row.im()[column], rows[step]);
      }
    }
  }

  /** Returns the phase of the determinant of a square matrix. */
  public double determinantPhase() {
    // The columns were taken last to first, which is width / 2 more swaps.
    double re = (swaps + width / 2) % 2 == 0 ? 1 : -1, im = 0;
    for (int step = 0; step < width; step++) {
      int column = width - 1 - step;
      double size = rows[step].size(column);
      double p = rows[step].re()[column] / size, q = -rows[step].im()[column] / size;
      double next = re * p - im * q, norm = Math.abs(re) + Math.abs(im);
      im = (re * q + im * p) / norm;
      re = next / norm;
    }
    return Math.atan2(im, re);
  }

  /** Returns the solution for one right side, which has an entry for every row. */
  public Row solve(Row right) {
    Row x = Row.of(width);
    for (int step = 0; step < width; step++) {
      int column = width - 1 - step;
      x.set(column, right.re()[origin[step]], right.im()[origin[step]]);
      subtractDot(rows[step], x, column + 1, width, column);
    }
    for (int column = 0; column < width; column++) {
      Row row = rows[width - 1 - column];
      subtractDot(row, x, 0, column, column);
      double re = x.re()[column], im = x.im()[column];
      double ur = row.re()[column], ui = row.im()[column];
      x.set(column, re * ur - im * ui, re * ui + im * ur);
    }
    return x;
  }

  private static void subtractDot(Row row, Row x, int from, int to, int target) {
    double[] ar = row.re(), ai = row.im(), xr = x.re(), xi = x.im();
    double re = 0, im = 0;
    for (int c = from; c < to; c++) {
      re += ar[c] * xr[c] - ai[c] * xi[c];
      im += ar[c] * xi[c] + ai[c] * xr[c];
    }
    xr[target] -= re;
    xi[target] -= im;
  }
}
