package gaudin.numerics.lanes;

import gaudin.numerics.lanes.Lanes.Row;
import java.util.Arrays;

/**
 * Householder QR of one tall complex matrix a lane. Unlike LU it needs no pivoting, so all lanes
 * run the same instructions. A singular lane gives infinities or NaN, and leaves the others alone.
 */
public final class LaneQr {
  /** Keeps the phase of a pivot defined when the pivot is exactly zero. */
  private static final double NUDGE = 1e-150;

  private final int height;
  private final int width;

  /** By column: the reflectors on and below the diagonal, and R above it. */
  private final Row[][] columns;

  private final Row[] inverseDiagonal;
  private final double[][] reflectorScale;
  private final double[] norm;
  private final double[] pivot;
  private final Row dot;

  public LaneQr(int height, int width, int lanes) {
    this.height = height;
    this.width = width;
    columns = Lanes.grid(width, height, lanes);
    inverseDiagonal = Lanes.rows(width, lanes);
    reflectorScale = new double[width][lanes];
    norm = new double[lanes];
    pivot = new double[lanes];
    dot = Row.of(lanes);
  }

  /** Returns an entry to fill before {@link #factor}. */
  public Row entry(int row, int column) {
    return columns[column][row];
  }

  public void factor(int n) {
    for (int k = 0; k < width; k++) {
      makeReflector(n, k);
      for (int c = k + 1; c < width; c++) {
        reflect(n, k, columns[c]);
      }
    }
  }

  private void makeReflector(int n, int k) {
    Row head = columns[k][k];
    Arrays.fill(norm, 0, n, 0);
    for (int r = k; r < height; r++) {
      Lanes.addSquare(n, norm, columns[k][r]);
    }
    roots(n, head.re(), head.im(), norm, pivot);
    invertDiagonal(n, head, inverseDiagonal[k]);
    finishReflector(n, head.re(), head.im(), reflectorScale[k]);
  }

  private static void roots(int n, double[] re, double[] im, double[] norm, double[] pivot) {
    for (int i = 0; i < n; i++) {
      double real = re[i] + NUDGE;
      re[i] = real;
      pivot[i] = Math.sqrt(real * real + im[i] * im[i]);
      norm[i] = Math.sqrt(norm[i]);
    }
  }

  /** R's diagonal entry is −norm times the phase of the head. */
  private void invertDiagonal(int n, Row head, Row out) {
    double[] re = head.re(), im = head.im(), outRe = out.re(), outIm = out.im();
    double[] norms = norm, pivots = pivot;
    for (int i = 0; i < n; i++) {
      double factor = 1 / (norms[i] * pivots[i]);
      outRe[i] = -factor * re[i];
      outIm[i] = factor * im[i];
    }
  }

  private void finishReflector(int n, double[] re, double[] im, double[] scale) {
    double[] norms = norm, pivots = pivot;
    for (int i = 0; i < n; i++) {
      double sum = norms[i] + pivots[i];
      double stretch = sum / pivots[i];
      scale[i] = 1 / (norms[i] * sum);
      re[i] *= stretch;
      im[i] *= stretch;
    }
  }

  private void reflect(int n, int k, Row[] vector) {
    Row[] reflector = columns[k];
    Lanes.clear(n, dot);
    for (int r = k; r < height; r++) {
      Lanes.addConjugateProduct(n, dot, reflector[r], vector[r]);
    }
    Lanes.scale(n, dot, reflectorScale[k], dot);
    for (int r = k; r < height; r++) {
      Lanes.subtractProduct(n, vector[r], reflector[r], dot);
    }
  }

  /** Overwrites the first rows of the right side with the least-squares solution. */
  public void solve(int n, Row[] vector) {
    for (int k = 0; k < width; k++) {
      reflect(n, k, vector);
    }
    for (int k = width - 1; k >= 0; k--) {
      for (int c = k + 1; c < width; c++) {
        Lanes.subtractProduct(n, vector[k], columns[c][k], vector[c]);
      }
      Lanes.multiply(n, vector[k], vector[k], inverseDiagonal[k]);
    }
  }

  /** Writes z such that weights · x = z^H b whenever x solves the system for b. */
  public void sensitivity(int n, double[] weights, Row[] out) {
    for (int k = 0; k < width; k++) {
      Arrays.fill(dot.re(), 0, n, -weights[k]);
      Arrays.fill(dot.im(), 0, n, 0);
      for (int r = 0; r < k; r++) {
        Lanes.addConjugateProduct(n, dot, columns[k][r], out[r]);
      }
      Lanes.scale(n, dot, -1, dot);
      Lanes.clear(n, out[k]);
      Lanes.addConjugateProduct(n, out[k], inverseDiagonal[k], dot);
    }
    for (int r = width; r < height; r++) {
      Lanes.clear(n, out[r]);
    }
    for (int k = width - 1; k >= 0; k--) {
      reflect(n, k, out);
    }
  }
}
