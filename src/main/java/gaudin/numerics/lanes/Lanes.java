package gaudin.numerics.lanes;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * Element-wise kernels over the first n entries of their arrays.
 *
 * <p>The JIT turns a loop into vector instructions only if it is short and every array uses the
 * loop's own index, so each kernel does one small thing. Java's arithmetic is strict, so a lane's
 * result does not depend on its place or on its neighbours.
 */
public final class Lanes {
  private Lanes() {}

  /**
   * One number a lane, with the parts in separate arrays. A real row has no imaginary parts, and
   * the rows of one call are all real or all complex.
   */
  public record Row(double[] re, double[] im) {
    public static Row of(int lanes) {
      return of(lanes, false);
    }

    public static Row of(int lanes, boolean real) {
      return new Row(new double[lanes], new double[real ? 0 : lanes]);
    }

    public static Row of(Complex[] values) {
      Row row = of(values.length);
      for (int i = 0; i < values.length; i++) {
        row.set(i, values[i]);
      }
      return row;
    }

    public boolean isReal() {
      return im.length == 0;
    }

    public int length() {
      return re.length;
    }

    public double imaginary(int lane) {
      return isReal() ? 0 : im[lane];
    }

    public Complex get(int lane) {
      return ofCartesian(re[lane], imaginary(lane));
    }

    public void set(int lane, double real, double imaginary) {
      re[lane] = real;
      if (!isReal()) {
        im[lane] = imaginary;
      }
    }

    public void set(int lane, Complex value) {
      set(lane, value.real(), value.imag());
    }

    public Row copy() {
      return new Row(re.clone(), im.clone());
    }

    public Complex[] toArray() {
      Complex[] values = new Complex[re.length];
      Arrays.setAll(values, this::get);
      return values;
    }

    /** Returns |re| + |im|, which is within √2 of the modulus and far cheaper. */
    public double size(int lane) {
      return Math.abs(re[lane]) + Math.abs(imaginary(lane));
    }

    /** Returns the largest {@link #size}. */
    public double largest() {
      double largest = 0;
      for (int i = 0; i < re.length; i++) {
        largest = Math.max(largest, size(i));
      }
      return largest;
    }
  }

  public static Row[] rows(int count, int lanes) {
    return rows(count, lanes, false);
  }

  public static Row[] rows(int count, int lanes, boolean real) {
    Row[] rows = new Row[count];
    Arrays.setAll(rows, k -> Row.of(lanes, real));
    return rows;
  }

  public static Row[][] grid(int outer, int inner, int lanes) {
    Row[][] grid = new Row[outer][];
    Arrays.setAll(grid, k -> rows(inner, lanes));
    return grid;
  }

  public static void clear(int n, Row out) {
    fill(n, out, 0);
  }

  public static void fill(int n, Row out, double value) {
    Arrays.fill(out.re, 0, n, value);
    Arrays.fill(out.im, 0, out.isReal() ? 0 : n, 0);
  }

  public static void copy(int n, Row out, Row a) {
    System.arraycopy(a.re, 0, out.re, 0, n);
    System.arraycopy(a.im, 0, out.im, 0, out.isReal() ? 0 : n);
  }

  /** Sets out = a b. The output may be one of the inputs. */
  public static void multiply(int n, Row out, Row a, Row b) {
    LaneProduct.SET.apply(n, out, a, b);
  }

  /** Sets out += a b. */
  public static void addProduct(int n, Row out, Row a, Row b) {
    LaneProduct.ADD.apply(n, out, a, b);
  }

  /** Sets out −= a b. */
  public static void subtractProduct(int n, Row out, Row a, Row b) {
    LaneProduct.SUBTRACT.apply(n, out, a, b);
  }

  /** Sets out −= Σ a_k b_k, for k from the first up to the end. */
  public static void subtractDot(int n, Row out, Row[] a, Row[] b, int first, int end) {
    subtractProducts(n, out, a, b, first, end, 0, 1);
  }

  /** Sets out −= Σ a_k b_(order − k), for k from the first up to the end. */
  public static void subtractConvolution(
      int n, Row out, Row[] a, Row[] b, int first, int end, int order) {
    subtractProducts(n, out, a, b, first, end, order, -1);
  }

  /**
   * Real products go three to a pass, which saves loads and stores. Complex ones gain nothing so.
   */
  private static void subtractProducts(
      int n, Row out, Row[] a, Row[] b, int first, int end, int offset, int step) {
    int k = first;
    for (; out.isReal() && k + 3 <= end; k += 3) {
      subtractThree(n, out.re, a, k, b, offset + step * k, step);
    }
    for (; k < end; k++) {
      subtractProduct(n, out, a[k], b[offset + step * k]);
    }
  }

  private static void subtractThree(
      int n, double[] out, Row[] a, int k, Row[] b, int at, int step) {
    double[] a0 = a[k].re, a1 = a[k + 1].re, a2 = a[k + 2].re;
    double[] b0 = b[at].re, b1 = b[at + step].re, b2 = b[at + 2 * step].re;
    for (int i = 0; i < n; i++) {
      out[i] -= a0[i] * b0[i] + a1[i] * b1[i] + a2[i] * b2[i];
    }
  }

  /** Sets out += c a, for one complex c. */
  public static void addMultiple(int n, Row out, double cr, double ci, Row a) {
    double[] re = out.re, im = out.im, ar = a.re, ai = a.im;
    for (int i = 0; i < n; i++) {
      double p = ar[i], q = ai[i];
      re[i] += cr * p - ci * q;
      im[i] += cr * q + ci * p;
    }
  }

  /** Sets out += c a, for one real c. */
  public static void addMultiple(int n, Row out, double c, Row a) {
    if (out.isReal()) {
      addMultiple(n, out.re, c, a.re);
      return;
    }
    double[] re = out.re, im = out.im, ar = a.re, ai = a.im;
    for (int i = 0; i < n; i++) {
      re[i] += c * ar[i];
      im[i] += c * ai[i];
    }
  }

  public static void addMultiple(int n, double[] out, double c, double[] a) {
    for (int i = 0; i < n; i++) {
      out[i] += c * a[i];
    }
  }

  /** Sets out = c a, for one real c. */
  public static void scale(int n, Row out, double c, Row a) {
    if (c != 1 || out.re != a.re) {
      combine(n, out, c, a, 0, a, 0);
    }
  }

  /** Sets out = p a + q b + constant. */
  public static void combine(int n, Row out, double p, Row a, double q, Row b, double constant) {
    combine(n, out.re, p, a.re, q, b.re, constant);
    combine(out.isReal() ? 0 : n, out.im, p, a.im, q, b.im, 0);
  }

  private static void combine(
      int n, double[] out, double p, double[] a, double q, double[] b, double constant) {
    for (int i = 0; i < n; i++) {
      out[i] = p * a[i] + q * b[i] + constant;
    }
  }

  /** Sets out = c a, for a real c in each lane. */
  public static void scale(int n, Row out, double[] c, Row a) {
    double[] re = out.re, im = out.im, ar = a.re, ai = a.im;
    for (int i = 0; i < n; i++) {
      double factor = c[i];
      re[i] = factor * ar[i];
      im[i] = factor * ai[i];
    }
  }

  /** Sets a = 1 / a. */
  public static void invert(int n, Row a) {
    double[] re = a.re, im = a.im;
    if (a.isReal()) {
      for (int i = 0; i < n; i++) {
        re[i] = 1 / re[i];
      }
      return;
    }
    for (int i = 0; i < n; i++) {
      double p = re[i], q = im[i], scale = 1 / (p * p + q * q);
      re[i] = p * scale;
      im[i] = 0 - q * scale;
    }
  }

  /** Adds one number in the lanes where a mask of zeros and ones is zero. */
  public static void addWhereZero(int n, Row out, double[] mask, double re, double im) {
    addWhereZero(n, out.re, mask, re);
    addWhereZero(out.isReal() ? 0 : n, out.im, mask, im);
  }

  private static void addWhereZero(int n, double[] out, double[] mask, double c) {
    for (int i = 0; i < n; i++) {
      out[i] += c - c * mask[i];
    }
  }

  /** Sets out += c a in those lanes. */
  public static void addWhereZero(int n, Row out, double[] mask, double c, Row a) {
    addWhereZero(n, out.re, mask, c, a.re);
    addWhereZero(out.isReal() ? 0 : n, out.im, mask, c, a.im);
  }

  private static void addWhereZero(int n, double[] out, double[] mask, double c, double[] a) {
    for (int i = 0; i < n; i++) {
      out[i] += (c - c * mask[i]) * a[i];
    }
  }

  public static void conjugate(int n, Row a) {
    combine(a.isReal() ? 0 : n, a.im, -1, a.im, 0, a.im, 0);
  }

  /** Sets a real row to the {@link Row#size}s of a row of either kind. */
  public static void size(int n, Row out, Row a) {
    double[] sizes = out.re, re = a.re, im = a.isReal() ? a.re : a.im;
    double share = a.isReal() ? 0 : 1;
    for (int i = 0; i < n; i++) {
      sizes[i] = Math.abs(re[i]) + share * Math.abs(im[i]);
    }
  }

  /** Sets out += |a|². */
  public static void addSquare(int n, double[] out, Row a) {
    addSquare(n, out, a.re);
    addSquare(a.isReal() ? 0 : n, out, a.im);
  }

  private static void addSquare(int n, double[] out, double[] a) {
    for (int i = 0; i < n; i++) {
      out[i] += a[i] * a[i];
    }
  }

  /** Sets out += Σ_k weights[k] (rows[k] − own), over the other rows, three to a pass. */
  public static void addDifferences(int n, Row out, double[] weights, Row[] rows, int own) {
    for (int k = 0; k < rows.length - 1; k += 3) {
      int a = other(k, own, rows.length), b = other(k + 1, own, rows.length);
      int c = other(k + 2, own, rows.length);
      double p = weights[a], q = weights[b], r = weights[c];
      addThree(n, out.re, rows[own].re, p, rows[a].re, q, rows[b].re, r, rows[c].re);
      if (!out.isReal()) {
        addThree(n, out.im, rows[own].im, p, rows[a].im, q, rows[b].im, r, rows[c].im);
      }
    }
  }

  /** Past the last row, the own one stands in, and adds nothing. */
  private static int other(int k, int own, int count) {
    return k < own ? k : k + 1 < count ? k + 1 : own;
  }

  private static void addThree(
      int n,
      double[] out,
      double[] own,
      double p,
      double[] a,
      double q,
      double[] b,
      double r,
      double[] c) {
    for (int i = 0; i < n; i++) {
      double x = own[i];
      out[i] += p * (a[i] - x) + q * (b[i] - x) + r * (c[i] - x);
    }
  }

  /** Sets a real row to the {@link Row#size}s of a − b. */
  public static void distance(int n, Row out, Row a, Row b) {
    double[] sizes = out.re,
        ar = a.re,
        br = b.re,
        ai = a.isReal() ? ar : a.im,
        bi = a.isReal() ? ar : b.im;
    for (int i = 0; i < n; i++) {
      sizes[i] = Math.abs(ar[i] - br[i]) + Math.abs(ai[i] - bi[i]);
    }
  }
}
