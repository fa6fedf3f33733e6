package gaudin.numerics.lanes;

import gaudin.numerics.lanes.Lanes.Row;

/** Fused kernels for sums of reciprocal distances. See {@link Lanes} for the rules they obey. */
public final class LaneKernels {
  private LaneKernels() {}

  /** Sets out = 1 / (lead − pole + rest), and sum += |out|². */
  public static void invertOffset(
      int n, Row out, double[] lead, double pole, Row rest, double[] sum) {
    double[] re = out.re(), im = out.im(), ar = rest.re(), ai = rest.im();
    for (int i = 0; i < n; i++) {
      double p = lead[i] - pole + ar[i], q = ai[i];
      double square = 1 / (p * p + q * q);
      re[i] = p * square;
      im[i] = 0 - q * square;
      sum[i] += square;
    }
  }

  /** Sets power = weight a, and sum += power. */
  public static void startPowers(int n, Row power, double weight, Row a, Row sum) {
    double[] re = power.re(), im = power.im(), ar = a.re(), ai = a.im();
    double[] sumRe = sum.re(), sumIm = sum.im();
    for (int i = 0; i < n; i++) {
      double p = weight * ar[i], q = weight * ai[i];
      re[i] = p;
      im[i] = q;
      sumRe[i] += p;
      sumIm[i] += q;
    }
  }

  /** Sets power *= a, and sum += power. */
  public static void nextPower(int n, Row power, Row a, Row sum) {
    double[] re = power.re(), im = power.im(), ar = a.re(), ai = a.im();
    double[] sumRe = sum.re(), sumIm = sum.im();
    for (int i = 0; i < n; i++) {
      double p = re[i], q = im[i], u = ar[i], v = ai[i];
      double real = p * u - q * v, imaginary = p * v + q * u;
      re[i] = real;
      im[i] = imaginary;
      sumRe[i] += real;
      sumIm[i] += imaginary;
    }
  }

  /** Sets out = a − b. */
  public static void difference(int n, Row out, Row a, Row b) {
    double[] re = out.re(), im = out.im(), ar = a.re(), ai = a.im(), br = b.re(), bi = b.im();
    for (int i = 0; i < n; i++) {
      re[i] = ar[i] - br[i];
      im[i] = ai[i] - bi[i];
    }
  }

  /** Sets out = a − b. */
  public static void difference(int n, double[] out, double[] a, double[] b) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  /** Sets first += value, and second += sign value. */
  public static void share(int n, double[] value, double[] first, double sign, double[] second) {
    for (int i = 0; i < n; i++) {
      double term = value[i];
      first[i] += term;
      second[i] += sign * term;
    }
  }

  /** Moves all that fits of rest into lead, and keeps their sum exactly (Knuth's two-sum). */
  public static void carry(int n, double[] lead, double[] rest) {
    for (int i = 0; i < n; i++) {
      double a = lead[i], b = rest[i], sum = a + b, taken = sum - a;
      lead[i] = sum;
      rest[i] = (a - (sum - taken)) + (b - taken);
    }
  }

  /** Sets out += weight |a|². */
  public static void addWeightedSquare(int n, double[] out, double[] weight, Row a) {
    double[] ar = a.re(), ai = a.im();
    for (int i = 0; i < n; i++) {
      out[i] += weight[i] * (ar[i] * ar[i] + ai[i] * ai[i]);
    }
  }
}
