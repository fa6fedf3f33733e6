package gaudin.solver.internal;

import gaudin.numerics.DoubleArithmetic;
import gaudin.numerics.Lanes;
import gaudin.numerics.Lanes.Row;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** Turns converged lanes into eigenvalues and charges with errors. */
final class LaneReader {
  private final LaneEquations equations;
  private final Results results;
  private final Complex g;
  private final double magnitude;
  private final double goal;
  private final double[] levels;
  private final Row[] eigenvalueResponse;
  private final Row[] printResponse;
  private final double[] rounding;
  private final double[] parts;

  LaneReader(LaneEquations equations, Sites sites, Results results, Complex g, int lanes) {
    this.equations = equations;
    this.results = results;
    this.g = g;
    int size = sites.size();
    magnitude = g.abs();
    goal = Solution.EIGENVALUE_GOAL * sites.eigenvalueScale(g);
    levels = IntStream.range(0, size).mapToDouble(sites::level).toArray();
    eigenvalueResponse = Lanes.rows(size + 1, lanes);
    printResponse = Lanes.rows(size + 1, lanes);
    rounding = new double[size + 1];
    parts = new double[2 * size];
  }

  /** Must follow the last Newton step, before any lane is read. */
  void prepare(int n) {
    equations.sensitivity(n, levels, eigenvalueResponse);
    equations.sensitivity(n, results.printWeights, printResponse);
  }

  /**
   * Stores a lane's state, and its conjugate if it stands for that too.
   *
   * @param remainder the share of the last correction that may be left
   * @return how many states were stored; none if rounding keeps them from the accuracy goal
   */
  int read(int lane, LanePath path, double remainder) {
    equations.rounding(lane, rounding);
    double error = 0, chargeError = 0;
    for (int j = 0; j < rounding.length; j++) {
      error += rounding[j] * eigenvalueResponse[j].size(lane);
      chargeError += rounding[j] * printResponse[j].size(lane);
    }
    double re = 0, im = 0, leftRe = 0, leftIm = 0, largest = 1 + magnitude;
    for (int j = 0; j < levels.length; j++) {
      double p = equations.psi[0][j].re()[lane] - equations.shift[j],
          q = equations.psi[0][j].im()[lane];
      parts[2 * j] = g.real() * p - g.imag() * q;
      parts[2 * j + 1] = g.real() * q + g.imag() * p;
      largest = Math.max(largest, magnitude * (Math.abs(p) + Math.abs(q)));
      re += levels[j] * (p - 2);
      im += levels[j] * q;
      Row last = equations.correction[j];
      leftRe += levels[j] * last.re()[lane];
      leftIm += levels[j] * last.im()[lane];
      double cancelled = DoubleArithmetic.EPSILON * equations.chargeTerms(lane, j);
      error += levels[j] * cancelled;
      chargeError += cancelled + remainder * last.size(lane);
    }
    error = magnitude * (error + remainder * (Math.abs(leftRe) + Math.abs(leftIm)));
    chargeError *= magnitude;
    if (!(error <= goal && chargeError <= Solution.CHARGE_GOAL * largest)) {
      return 0;
    }
    double real = g.real() * re - g.imag() * im, imaginary = g.real() * im + g.imag() * re;
    results.store(path.slot, real, imaginary, error, parts, chargeError);
    if (results.keepsCharges()) {
      results.turnedReal[path.slot] = path.turnedReal;
    }
    if (!path.conjugatePair) {
      return 1;
    }
    for (int j = 1; j < parts.length; j += 2) {
      parts[j] = -parts[j];
    }
    results.store(path.block.partner(path.slot), real, -imaginary, error, parts, chargeError);
    return 2;
  }
}
