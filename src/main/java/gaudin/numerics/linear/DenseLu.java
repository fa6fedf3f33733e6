package gaudin.numerics.linear;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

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
  private final boolean real;
  private int swaps;

  private DenseLu(Row[] rows, int width) {
    this.rows = rows;
    this.width = width;
    origin = new int[rows.length];
    Arrays.setAll(origin, r -> r);
    real = Arrays.stream(rows).allMatch(row -> Arrays.stream(row.im()).allMatch(x -> x == 0));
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
        if (real) {
          Lanes.addMultiple(rest, row.re(), -row.re()[column], rows[step].re());
        } else {
          Lanes.addMultiple(rest, row, -row.re()[column], -row.im()[column], rows[step]);
        }
      }
    }
  }

  /** Returns the logarithm of the determinant of the rows that were kept, with all swaps' signs. */
  public Complex logDeterminant() {
    // The columns were taken last to first, which is width / 2 more swaps.
    double re = (swaps + width / 2) % 2 == 0 ? 1 : -1, im = 0, logSize = 0;
    for (int step = 0; step < width; step++) {
      int column = width - 1 - step;
      double p = rows[step].re()[column], q = -rows[step].im()[column];
      double size = Math.sqrt(p * p + q * q), next = (re * p - im * q) / size;
      im = (re * q + im * p) / size;
      re = next;
      logSize -= Math.log(size);
    }
    return ofCartesian(logSize, Math.atan2(im, re));
  }

  /** Returns the weights under which the rows add up to zero, if there is one row too many. */
  public Row normal() {
    Row byColumn = Row.of(width), normal = Row.of(width + 1);
    for (int step = width; step >= 0; step--) {
      Complex weight = step == width ? Complex.ONE : byColumn.get(width - 1 - step);
      normal.set(origin[step], weight);
      Lanes.addMultiple(width, byColumn, -weight.real(), -weight.imag(), rows[step]);
    }
    return normal;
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
