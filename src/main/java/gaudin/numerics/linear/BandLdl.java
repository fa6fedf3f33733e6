package gaudin.numerics.linear;

import gaudin.numerics.lanes.Lanes.Row;
import java.util.Arrays;

/** L D Lᵀ of a complex symmetric band matrix. It does not pivot, so it suits a preconditioner. */
public final class BandLdl {
  private final int size;
  private final int width;

  /** Row r holds the columns r − width … r: L left of the diagonal, and 1 / D on it. */
  private final double[] re;

  private final double[] im;

  public BandLdl(int size, int halfWidth) {
    this.size = size;
    width = halfWidth;
    re = new double[(size + 1) * (width + 1)];
    im = new double[re.length];
  }

  public int halfWidth() {
    return width;
  }

  /** Sets all entries to zero, for another matrix. */
  public void clear() {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
  }

  /** Returns where column 0 of a row would stand. */
  private int start(int row) {
    return (row + 1) * width;
  }

  /** Adds to an entry on or below the diagonal, before {@link #factor}. */
  public void add(int row, int column, double real, double imaginary) {
    re[start(row) + column] += real;
    im[start(row) + column] += imaginary;
  }

  public void factor() {
    for (int r = 0; r < size; r++) {
      int own = start(r), first = Math.max(0, r - width);
      for (int c = first; c < r; c++) {
        subtractDot(start(c), first, c, re, im, own);
      }
      double p = re[own + r], q = im[own + r];
      for (int c = first; c < r; c++) {
        double x = re[own + c], y = im[own + c], u = re[start(c) + c], v = im[start(c) + c];
        re[own + c] = x * u - y * v;
        im[own + c] = x * v + y * u;
        p -= re[own + c] * x - im[own + c] * y;
        q -= re[own + c] * y + im[own + c] * x;
      }
      re[own + r] = p / (p * p + q * q);
      im[own + r] = -q / (p * p + q * q);
    }
  }

  /** Takes a row's dot product with the entries of a vector before {@code to} off that entry. */
  private void subtractDot(int row, int from, int to, double[] xr, double[] xi, int offset) {
    double p = 0, q = 0;
    for (int k = from; k < to; k++) {
      p += re[row + k] * xr[offset + k] - im[row + k] * xi[offset + k];
      q += re[row + k] * xi[offset + k] + im[row + k] * xr[offset + k];
    }
    xr[offset + to] -= p;
    xi[offset + to] -= q;
  }

  public Row solve(Row right) {
    Row x = right.copy();
    double[] xr = x.re(), xi = x.im();
    for (int r = 0; r < size; r++) {
      subtractDot(start(r), Math.max(0, r - width), r, xr, xi, 0);
    }
    for (int r = 0; r < size; r++) {
      double u = re[start(r) + r], v = im[start(r) + r];
      x.set(r, xr[r] * u - xi[r] * v, xr[r] * v + xi[r] * u);
    }
    for (int r = size - 1; r > 0; r--) {
      double p = xr[r], q = xi[r];
      for (int c = Math.max(0, r - width), own = start(r); c < r; c++) {
        xr[c] -= re[own + c] * p - im[own + c] * q;
        xi[c] -= re[own + c] * q + im[own + c] * p;
      }
    }
    return x;
  }
}
