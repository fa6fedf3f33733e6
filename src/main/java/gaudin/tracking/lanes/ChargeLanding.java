package gaudin.tracking.lanes;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.ChargeLanes;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.states.Block;
import gaudin.tracking.LostPath;
import gaudin.tracking.SlotColumns;
import gaudin.tracking.StateCheck;
import gaudin.tracking.Way;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** Turns converged lanes into eigenvalues and charges with errors. */
final class ChargeLanding {
  private final ChargeLanes equations;
  private final SlotColumns results;
  private final Complex g;
  private final double magnitude;
  private final StateCheck check;
  private final double[] levels;
  private final Row[] eigenvalueResponse;
  private final Row[] printResponse;
  private final double[] rounding;

  ChargeLanding(ChargeLanes equations, Block block, LaneJob job, int lanes) {
    this.equations = equations;
    results = job.results();
    g = job.g();
    Sites sites = block.sites();
    int size = sites.size();
    magnitude = g.abs();
    check = new StateCheck(sites, block.sz(), g);
    levels = IntStream.range(0, size).mapToDouble(sites::level).toArray();
    eigenvalueResponse = Lanes.rows(size + 1, lanes);
    printResponse = Lanes.rows(size + 1, lanes);
    rounding = new double[size + 1];
  }

  /** Must follow the last Newton step, before any lane is read. */
  void prepare(int n) {
    equations.sensitivity(n, levels, eigenvalueResponse);
    equations.sensitivity(n, results.fingerprintWeights, printResponse);
  }

  /**
   * Stores a lane's state.
   *
   * @param remainder the share of the last correction that may be left
   * @return how many states were stored; none if rounding keeps them from the accuracy goal
   */
  int read(int lane, ChargePath path, double remainder) {
    equations.rounding(lane, rounding);
    double error = 0, chargeError = 0;
    for (int j = 0; j < rounding.length; j++) {
      error += rounding[j] * eigenvalueResponse[j].size(lane);
      chargeError += rounding[j] * printResponse[j].size(lane);
    }
    double re = 0, im = 0, leftRe = 0, leftIm = 0;
    Complex[] charges = new Complex[levels.length];
    for (int j = 0; j < levels.length; j++) {
      double p = equations.psi[0][j].re()[lane] - equations.shift[j],
          q = equations.psi[0][j].im()[lane];
      charges[j] = ofCartesian(g.real() * p - g.imag() * q, g.real() * q + g.imag() * p);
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
    Solution solution =
        new Solution(
            g.multiply(ofCartesian(re, im)), error, error, charges, magnitude * chargeError);
    try {
      results.store(path.slot, check.accept(solution, path.steps), Way.CHARGE_LANES, List.of());
      results.noteLaneSteps(path.steps);
      return 1;
    } catch (LostPath lost) {
      results.noteLanePath(lost.end());
      return 0;
    }
  }
}
