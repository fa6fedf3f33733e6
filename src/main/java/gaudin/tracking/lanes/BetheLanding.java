package gaudin.tracking.lanes;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.BetheLanes;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.states.Block;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import gaudin.tracking.RealEp;
import gaudin.tracking.SlotColumns;
import gaudin.tracking.StateCheck;
import gaudin.tracking.Way;
import gaudin.tracking.curves.LegCurves;
import gaudin.tracking.scalar.Arrival;
import gaudin.tracking.scalar.Method;
import gaudin.tracking.scalar.RapidityPoint;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** Collects the paths that have arrived, and turns them into checked states a batch at a time. */
final class BetheLanding {
  /** A last correction above this is no rounding: the path has not converged. */
  private static final double LAST_CORRECTION = 1e-7;

  /** The rounding of one equation, in units of ε times the root of its summed squared terms. */
  private static final double ROUNDING = 3 * DoubleArithmetic.EPSILON;

  private final LaneJob job;
  private final Block block;
  private final Sites sites;
  private final BetheLanes equations;
  private final StateCheck check;
  private final BethePath[] paths;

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

  /** The parts of q_j / (2g s_j) that hold no rapidity, and the size of their terms. */
  private final double[] chargeShifts;

  private final double[] shiftSizes;
  private int count;

  BetheLanding(LaneJob job, Block block, int lanes) {
    this.job = job;
    this.block = block;
    sites = block.sites();
    equations = new BetheLanes(sites, block.sz(), 1, lanes);
    check = new StateCheck(sites, block.sz(), job.g());
    paths = new BethePath[lanes];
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
      chargeShifts[j] = -sites.family().slope() * (block.sz() + 0.5 * sites.spin(j));
      shiftSizes[j] = Math.abs(chargeShifts[j]);
      for (int k = 0; k < sites.size(); k++) {
        double term = k == j ? 0 : sites.spin(k) * sites.ratio(j, k);
        chargeShifts[j] -= term;
        shiftSizes[j] += Math.abs(term);
      }
    }
  }

  void add(BethePath path) {
    equations.load(count, path.point, 0);
    equations.setCoupling(count, job.g().real(), job.g().imag());
    paths[count++] = path;
    if (count == paths.length) {
      flush();
    }
  }

  /** Ends a path whose rapidities collide or escape at the target, from the corner of its route. */
  void addByCharges(BethePath path, RapidityPoint corner) {
    try {
      Arrival arrival = Arrival.byCharges(corner, job.g(), Method.RAPIDITIES, check, path.steps);
      job.results().store(path.slot, arrival.solution(), Way.LANES_THEN_CHARGES, List.of());
      job.results().noteLaneSteps(path.steps);
      job.solved().accept(1);
    } catch (LostPath lost) {
      job.results().noteLanePath(lost.end());
    }
  }

  void flush() {
    equations.newton(count, false);
    equations.squaredSize(count, equations.correction, lastSquares);
    for (int a = 0; a < equations.count; a++) {
      prepareResponses(a);
    }
    equations.jacobian.solve(count, response);
    equations.jacobian.solve(count, probe);
    equations.squaredSize(count, probe, probeSquares);
    for (int j = 0; j < sites.size(); j++) {
      sumAtSite(j);
    }
    int solved = 0;
    for (int lane = 0; lane < count; lane++) {
      solved += land(lane, paths[lane]);
    }
    job.solved().accept(solved);
    count = 0;
  }

  private void prepareResponses(int a) {
    for (int lane = 0; lane < count; lane++) {
      double size =
          ROUNDING
              * (sites.largestSpin() * Math.sqrt(equations.crowding[a][lane])
                  + equations.kappa.size(lane) * equations.inverses[0][a].size(lane));
      rounding[a][lane] = size;
      response[a].set(lane, 1, 0);
      probe[a].set(lane, size * phases.re()[a], size * phases.im()[a]);
    }
  }

  private void sumAtSite(int j) {
    Lanes.clear(count, siteSums[j]);
    Arrays.fill(siteSquares[j], 0, count, 0);
    for (int a = 0; a < equations.count; a++) {
      equations.inverseDistance(count, a, equations.levels[j], inverse, siteSquares[j]);
      Lanes.addMultiple(count, siteSums[j], 1, inverse);
    }
  }

  /** Stores what a lane stands for, and returns how many states that is. */
  private int land(int lane, BethePath path) {
    SlotColumns results = job.results();
    try {
      double last = Math.sqrt(lastSquares[lane]);
      if (!(last < LAST_CORRECTION)) {
        throw new LostPath(PathEnd.Reason.NO_CONVERGENCE, path.steps);
      }
      Solution solution = read(lane, last);
      Way way = check.meetsGoal(solution) ? Way.LANES : Way.LANES_REFINED;
      if (way == Way.LANES_REFINED) {
        solution = check.refine(equations.point(lane, job.g()), path.steps);
      }
      solution = check.accept(solution, path.steps);
      List<RealEp> crossings =
          job.findsEps()
              ? RealEp.of(path.sightings, block.state(path.slot), solution, path.steps)
              : List.of();
      equations.save(lane, path.point, 0);
      if (path.role != BethePath.Role.PARTNER) {
        results.store(path.slot, solution, way, crossings);
      }
      if (path.role != BethePath.Role.OWN) {
        results.store(
            block.partner(path.slot), solution.conjugate(), way, RealEp.conjugates(crossings));
      }
      results.points.keep(block, path);
      keepCurve(path);
      results.noteLaneSteps(path.steps);
      return path.role == BethePath.Role.BOTH ? 2 : 1;
    } catch (LostPath lost) {
      results.noteLanePath(lost.end());
      return 0;
    }
  }

  private void keepCurve(BethePath path) {
    LegCurves curves = job.curves();
    if (curves != null && path.curve != null) {
      int[] curve = path.curve.finish();
      if (path.role != BethePath.Role.PARTNER) {
        curves.keep(path.slot, curve, false);
      }
      if (path.role != BethePath.Role.OWN) {
        curves.keep(block.partner(path.slot), curve, true);
      }
    }
  }

  /** Returns γ and the charges, with their errors. */
  private Solution read(int lane, double last) {

    double imaginary = 0, imaginarySize = 0, doubt = 0;
    for (int a = 0; a < equations.count; a++) {

      imaginary += equations.rest[a].im()[lane];
      imaginarySize += Math.abs(equations.rest[a].im()[lane]);
      doubt +=
          response[a].size(lane)
              * (rounding[a][lane] + last * last * Math.sqrt(equations.crowding[a][lane]));
    }

    Complex g = job.g();
    double magnitude = job.target();
    double moved = 2 * Math.sqrt(probeSquares[lane]) + Math.min(last, 100 * last * last);
    Complex[] charges = new Complex[sites.size()];
    double chargeError = 0;
    for (int j = 0; j < charges.length; j++) {
      double weight = sites.weight(j) / equations.unit, twice = 2 * sites.spin(j);
      double p = chargeShifts[j] - weight * siteSums[j].re()[lane];
      double q = -weight * siteSums[j].im()[lane];
      charges[j] =
          ofCartesian(
              twice * (g.real() * p - g.imag() * q), twice * (g.real() * q + g.imag() * p - 0.5));
      double terms = weight * Math.sqrt(siteSquares[j][lane]);
      double error = terms * (moved + ROUNDING) + ROUNDING * shiftSizes[j];
      chargeError = Math.max(chargeError, twice * (magnitude * error + ROUNDING));
    }
    return sites.fromExcess(
        block.sz(),
        g,
        ofCartesian(equations.realExcess(lane), equations.unit * imaginary),
        equations.unit * (doubt + DoubleArithmetic.EPSILON * imaginarySize),
        charges,
        chargeError);
  }
}
