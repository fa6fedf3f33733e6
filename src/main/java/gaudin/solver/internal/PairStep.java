package gaudin.solver.internal;

import gaudin.numerics.Lanes.Row;

/**
 * Steps a conjugate pair of states towards and across its exceptional point, on the real axis.
 *
 * <p>Before the point, at t*, a state is B(t) + i A(t) √(1 − t/t*) with A and B real and regular.
 * So the real and imaginary parts of one Taylor series give t*, A and B, and with them both real
 * states beyond. Passing below the point turns i √(1 − t/t*) into −√(t/t* − 1).
 */
final class PairStep {
  private static final int ROOT_ITERATIONS = 8;

  /** The rounding of a double limits A and B to about this many times t*. */
  private static final double LONGEST_RATIO = 8;

  private final LaneEquations equations;
  private final int order;
  private final double[] separation;
  private final double[] inverseRoot;
  private int lane;
  private double root;
  private double reach;

  PairStep(LaneEquations equations) {
    this.equations = equations;
    order = equations.order;
    separation = new double[order + 1];
    inverseRoot = new double[order + 1];
  }

  /** Returns whether an exceptional point of this lane lies ahead, within the given distance. */
  boolean analyse(int lane, double within, double tolerance, double scale) {
    this.lane = lane;
    separation[0] = imaginaryDot(0, 0);
    separation[1] = 2 * imaginaryDot(0, 1);
    root = -separation[0] / separation[1];
    if (!(root > 0 && root < within)) {
      return false;
    }
    for (int k = 2; k <= order; k++) {
      double sum = k % 2 == 0 ? imaginaryDot(k / 2, k / 2) : 0;
      for (int i = 0; 2 * i < k; i++) {
        sum += 2 * imaginaryDot(i, k - i);
      }
      separation[k] = sum;
    }
    if (!polishRoot()) {
      return false;
    }
    inverseRoot[0] = 1;
    for (int k = 1; k <= order; k++) {
      inverseRoot[k] = inverseRoot[k - 1] * (k - 0.5) / (k * root);
    }
    double allowed = tolerance * Math.min(scale, 3 * Math.sqrt(separation[0]));
    reach = LONGEST_RATIO * root;
    for (int k = order - 1; k <= order; k++) {
      reach = Math.min(reach, Math.pow(allowed / termSize(k), 1.0 / k));
    }
    return true;
  }

  /** Returns t*. */
  double root() {
    return root;
  }

  /** Returns whether t* lies so far inside the reach that truncation no longer affects it. */
  boolean isExact() {
    return reach == LONGEST_RATIO * root;
  }

  /** Returns how far A and B can be trusted. */
  double reach() {
    return reach;
  }

  private double imaginaryDot(int a, int b) {
    Row[] left = equations.psi[a], right = equations.psi[b];
    double sum = 0;
    for (int j = 0; j < left.length; j++) {
      sum += left[j].im()[lane] * right[j].im()[lane];
    }
    return sum;
  }

  /** Newton's method on |Im ψ|², which has a simple zero at t*. */
  private boolean polishRoot() {
    for (int iteration = 0; iteration < ROOT_ITERATIONS; iteration++) {
      double value = 0, slope = 0;
      for (int k = order; k >= 0; k--) {
        slope = slope * root + value;
        value = value * root + separation[k];
      }
      double step = value / slope;
      root -= step;
      if (Math.abs(step) < 1e-9 * root) {
        return true;
      }
    }
    return false;
  }

  private double amplitude(Row[][] series, int k, int j) {
    double sum = 0;
    for (int i = 0; i <= k; i++) {
      sum += series[i][j].im()[lane] * inverseRoot[k - i];
    }
    return sum;
  }

  private double termSize(int k) {
    double sum = 0;
    for (int j = 0; j < equations.size; j++) {
      double real = equations.psi[k][j].re()[lane], amplitude = amplitude(equations.psi, k, j);
      sum += real * real + amplitude * amplitude;
    }
    return Math.sqrt(sum);
  }

  /**
   * Returns B(t) for each ψ_j and then each χ_j, followed by A(t) √|1 − t/t*| in the same order.
   */
  double[] evaluate(double t) {
    // Summing A's series over k first leaves one weight for each imaginary part.
    double[] weights = new double[order + 1];
    double[] powers = new double[order + 1];
    double partial = 0;
    for (int k = 0; k <= order; k++) {
      powers[k] = k == 0 ? 1 : powers[k - 1] * t;
      partial += inverseRoot[k] * powers[k];
      weights[order - k] = partial * Math.sqrt(Math.abs(1 - t / root));
    }
    int size = equations.size;
    double[] values = new double[4 * size];
    for (int k = order; k >= 0; k--) {
      for (int j = 0; j < 2 * size; j++) {
        Row term = j < size ? equations.psi[k][j] : equations.chi[k][j - size];
        values[j] += powers[k] * term.re()[lane];
        values[2 * size + j] += powers[k] * weights[k] * term.im()[lane];
      }
    }
    return values;
  }
}
