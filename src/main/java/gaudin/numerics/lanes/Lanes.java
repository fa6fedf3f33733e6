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
  }

  public static Row[] rows(int count, int lanes) {
    Row[] rows = new Row[count];
    Arrays.setAll(rows, k -> Row.of(lanes));
    return rows;
  }

  public static Row[][] grid(int outer, int inner, int lanes) {
    Row[][] grid = new Row[outer][];
    Arrays.setAll(grid, k -> rows(inner, lanes));
    return grid;
  }

  public static void clear(int n, Row out) {
    Arrays.fill(out.re, 0, n, 0);
    Arrays.fill(out.im, 0, n, 0);
  }

  public static void copy(int n, Row out, Row a) {
    System.arraycopy(a.re, 0, out.re, 0, n);
    System.arraycopy(a.im, 0, out.im, 0, n);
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

  /** Sets out += conj(a) b. */
  public static void addConjugateProduct(int n, Row out, Row a, Row b) {
    LaneProduct.ADD_CONJUGATE.apply(n, out, a, b);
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
    double[] re = out.re, im = out.im, ar = a.re, ai = a.im;
    for (int i = 0; i < n; i++) {
      re[i] = c * ar[i];
      im[i] = c * ai[i];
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

  /** Sets out = h out + a: one step of Horner's rule, for a real h in each lane. */
  public static void horner(int n, Row out, double[] h, Row a) {
    double[] re = out.re, im = out.im, ar = a.re, ai = a.im;
    for (int i = 0; i < n; i++) {
      double step = h[i];
      re[i] = step * re[i] + ar[i];
      im[i] = step * im[i] + ai[i];
    }
  }

  /** Sets a = 1 / a. */
  public static void invert(int n, Row a) {
    double[] re = a.re, im = a.im;
    for (int i = 0; i < n; i++) {
      double p = re[i], q = im[i], scale = 1 / (p * p + q * q);
      re[i] = p * scale;
      im[i] = 0 - q * scale;
    }
  }

  /** Sets out += |a|². */
  public static void addSquare(int n, double[] out, Row a) {
    double[] ar = a.re, ai = a.im;
    for (int i = 0; i < n; i++) {
      out[i] += ar[i] * ar[i] + ai[i] * ai[i];
    }
  }

  /** Sets out = |rows|², summed over the rows. */
  public static void squaredNorm(int n, double[] out, Row[] rows) {
    Arrays.fill(out, 0, n, 0);
    for (Row row : rows) {
      addSquare(n, out, row);
    }
  }

  /** Sets out += Σ_k weights[k] rows[k], four rows a pass to save loads and stores. */
  public static void addCombination(int n, Row out, double[] weights, Row[] rows) {
    int k = 0;
    for (; k + 4 <= weights.length; k += 4) {
      Row a = rows[k], b = rows[k + 1], c = rows[k + 2], d = rows[k + 3];
      addFour(n, out.re, weights, k, a.re, b.re, c.re, d.re);
      addFour(n, out.im, weights, k, a.im, b.im, c.im, d.im);
    }
    for (; k < weights.length; k++) {
      addMultiple(n, out, weights[k], rows[k]);
    }
  }

  private static void addFour(
      int n,
      double[] out,
      double[] weights,
      int k,
      double[] a,
      double[] b,
      double[] c,
      double[] d) {
    double wa = weights[k], wb = weights[k + 1], wc = weights[k + 2], wd = weights[k + 3];
    for (int i = 0; i < n; i++) {
      out[i] += wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
    }
  }
}
