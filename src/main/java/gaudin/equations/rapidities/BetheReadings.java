package gaudin.equations.rapidities;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import java.util.Arrays;

/** Reads γ / g and the charges off {@link BetheLanes}, with what rounding can do to them. */
final class BetheReadings {
  /** A correction above this is no rounding: the point is no solution. */
  private static final double LAST_CORRECTION = 1e-7;

  /** The rounding of one equation, over the root of its summed squared terms. */
  private static final double ROUNDING = 3 * DoubleArithmetic.EPSILON;

  private final BetheLanes equations;
  private final Sites sites;

  /** How Σv responds to each residual. */
  private final Row[] response;

  /** How the rapidities respond to rounding of a fixed, generic phase. */
  private final Row[] probe;

  private final double[][] rounding;
  private final double[] lastSquares;
  private final double[] probeSquares;

  /** Σ_a 1 / (v_a − ω_j) and the sum of the squared moduli, by site. */
  private final Row[] siteSums;

  private final double[][] siteSquares;
  private final Row inverse;
  private final Row phases;

  /** The parts of q_j / (2g s_j) that hold no rapidity and no τ, and the size of their terms. */
  private final double[] chargeShifts;

  private final double[] shiftSizes;

  BetheReadings(BetheLanes equations, int lanes) {
    this.equations = equations;
    sites = equations.sector.sites();
    response = Lanes.rows(equations.count, lanes);
    probe = Lanes.rows(equations.count, lanes);
    rounding = new double[equations.count][lanes];
    lastSquares = new double[lanes];
    probeSquares = new double[lanes];
    siteSums = Lanes.rows(sites.size(), lanes);
    siteSquares = new double[sites.size()][lanes];
    inverse = Row.of(lanes);
    phases = Row.of(equations.count);
    for (int a = 0; a < equations.count; a++) {
      phases.set(a, StrictMath.cos(1 + 2.3 * a * a), StrictMath.sin(1 + 2.3 * a * a));
    }
    chargeShifts = new double[sites.size()];
    shiftSizes = new double[sites.size()];
    for (int j = 0; j < sites.size(); j++) {
      chargeShifts[j] = -sites.family().slope() * (equations.sector.sz() + 0.5 * sites.spin(j));
      shiftSizes[j] = Math.abs(chargeShifts[j]);
      for (int k = 0; k < sites.size(); k++) {
        double term = k == j ? 0 : sites.spin(k) * sites.ratio(j, k);
        chargeShifts[j] -= term;
        shiftSizes[j] += Math.abs(term);
      }
    }
  }

  void prepare(int n) {
    equations.newton(n, false, lastSquares);
    for (int a = 0; a < equations.count; a++) {
      prepareResponses(n, a);
    }
    equations.jacobian.solve(n, response);
    equations.jacobian.solve(n, probe);
    equations.squaredSize(n, probe, probeSquares);
    for (int j = 0; j < sites.size(); j++) {
      Lanes.clear(n, siteSums[j]);
      Arrays.fill(siteSquares[j], 0, n, 0);
      for (int a = 0; a < equations.count; a++) {
        equations.inverseDistance(n, a, equations.levels[j], inverse, siteSquares[j]);
        Lanes.addMultiple(n, siteSums[j], 1, inverse);
      }
    }
  }

  private void prepareResponses(int n, int a) {
    for (int lane = 0; lane < n; lane++) {
      double pull = equations.kappa.size(lane) + 0.2 * equations.tau.size(lane);
      double size =
          ROUNDING
              * (sites.largestSpin() * Math.sqrt(equations.crowding[a][lane])
                  + pull * equations.inverses[0][a].size(lane));
      rounding[a][lane] = size;
      response[a].set(lane, 1, 0);
      probe[a].set(lane, size * phases.re()[a], size * phases.im()[a]);
    }
  }

  Solution read(int lane) {
    double last = Math.sqrt(lastSquares[lane]), tauRe = equations.tau.re()[lane];
    double tauIm = equations.tau.im()[lane];
    double moved = 2 * Math.sqrt(probeSquares[lane]) + Math.min(last, 100 * last * last);
    Row charges = Row.of(sites.size());
    double chargeError = 0;
    for (int j = 0; j < sites.size(); j++) {
      double weight = sites.weight(j) / equations.unit, spin = sites.spin(j);
      double p = chargeShifts[j] - weight * siteSums[j].re()[lane];
      double q = -weight * siteSums[j].im()[lane];
      charges.set(j, spin * (2 * p - tauRe), spin * (2 * q - tauIm));
      double terms = weight * Math.sqrt(siteSquares[j][lane]);
      double error =
          terms * (moved + ROUNDING) + ROUNDING * (shiftSizes[j] + equations.tau.size(lane));
      chargeError = Math.max(chargeError, 2 * spin * error);
    }
    // The sum of the rapidities carries what each addition drops, and that is rounded in its turn.
    double carried = 2 * equations.count * DoubleArithmetic.EPSILON;
    double imaginary = 0, doubt = last < LAST_CORRECTION ? 0 : Double.POSITIVE_INFINITY;
    for (int a = 0; a < equations.count; a++) {
      imaginary += equations.rest[a].im()[lane];
      doubt +=
          DoubleArithmetic.EPSILON
                  * (equations.rest[a].size(lane) + carried * Math.abs(equations.lead[a][lane]))
              + response[a].size(lane)
                  * (rounding[a][lane] + last * last * Math.sqrt(equations.crowding[a][lane]));
    }
    double x = equations.realExcess(lane), y = equations.unit * imaginary;
    double p = sites.family().slope() + tauRe, size = Math.sqrt(p * p + tauIm * tauIm);
    double shift = sites.family().rapidityShift(equations.sector.sz());
    double shared = size * equations.unit * doubt + ROUNDING * Math.abs(shift);
    return new Solution(
        ofCartesian(p * x - tauIm * y + shift, p * y + tauIm * x),
        shared + ROUNDING * (Math.abs(tauRe) + size) * (Math.abs(x) + Math.abs(y)),
        shared + ROUNDING * (Math.abs(p * x) + Math.abs(tauIm * y)),
        charges,
        chargeError);
  }
}
