package gaudin.solver.internal;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.Lanes;
import gaudin.numerics.Lanes.Row;
import gaudin.solver.internal.LanePath.Status;
import java.util.Deque;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** Chooses each lane's next step from its Taylor series, and predicts the point there. */
final class LanePredictor {
  /** The error allowed in a prediction, as a share of the distance between solutions. */
  static final double TOLERANCE = 2e-4;

  private static final double RADIUS_SHARE = 0.65;
  private static final double LONGEST_STEP = 3;

  /** Nearer to a singularity than this, a state is left to the careful methods. */
  private static final double SHORTEST_STEP = 1e-7;

  /** How much of the way to an exceptional point a step may go without crossing it. */
  private static final double APPROACH = 0.85;

  private final LaneEquations equations;
  private final PairStep pairStep;
  private final LaneJob job;
  private final Sites sites;
  private final Deque<LanePath> spawned;
  private final double[][] tailSquares;
  private final double[] steps;
  private final Row sum;

  LanePredictor(
      LaneEquations equations, Sites sites, LaneJob job, Deque<LanePath> spawned, int lanes) {
    this.equations = equations;
    this.sites = sites;
    this.job = job;
    this.spawned = spawned;
    pairStep = new PairStep(equations);
    tailSquares = new double[4][lanes];
    steps = new double[lanes];
    sum = Row.of(lanes);
  }

  /** Moves the point and the coupling of every moving lane. Other lanes' points are spoiled. */
  void advance(int n, LanePath[] paths) {
    equations.taylor(n);
    for (int back = 0; back < tailSquares.length; back++) {
      Lanes.squaredNorm(n, tailSquares[back], equations.psi[equations.order - back]);
    }
    for (int lane = 0; lane < n; lane++) {
      steps[lane] = paths[lane].status == Status.MOVING ? choose(lane, paths[lane]) : 0;
    }
    evaluate(n, equations.psi);
    evaluate(n, equations.chi);
  }

  private void evaluate(int n, Row[][] series) {
    for (int j = 0; j < equations.size; j++) {
      Lanes.copy(n, sum, series[equations.order][j]);
      for (int k = equations.order - 1; k >= 0; k--) {
        Lanes.horner(n, sum, steps, series[k][j]);
      }
      Lanes.copy(n, series[0][j], sum);
    }
  }

  private double choose(int lane, LanePath path) {
    double scale = 1 + 1 / path.g;
    double rest = Math.log(job.target() / path.g);
    double reach = Math.min(path.stepLimit, reach(lane, scale, Math.abs(rest)));
    double step = Math.copySign(Math.min(reach, Math.abs(rest)), rest);

    if (path.conjugatePair
        && rest > reach
        && pairStep.analyse(lane, Math.min(0.45, 4 * reach), TOLERANCE, scale)) {
      reach = Math.max(reach, pairReach(path, rest));
      if (reach > step) {
        step = Math.min(reach, rest);
        path.prediction = pairStep.evaluate(step);
      }
    }
    if (!(reach > SHORTEST_STEP)) {
      path.status = Status.LOST;
      return 0;
    }
    double next = step == rest ? job.target() : path.g * Math.exp(step);
    if (path.prediction != null && step > pairStep.root()) {
      split(path, path.prediction, next);
    }
    path.g = next;
    return step;
  }

  private double reach(int lane, double scale, double wanted) {
    int order = equations.order;
    double allowed = TOLERANCE * scale * TOLERANCE * scale;
    double noise = 1e-24 * scale * scale;
    double reach = LONGEST_STEP;
    for (int back = 0; back < 2; back++) {
      double ratio = (tailSquares[back + 2][lane] + noise) / tailSquares[back][lane];
      reach = Math.min(reach, RADIUS_SHARE * Math.sqrt(Math.sqrt(ratio)));
    }
    for (int back = 0; back < 2; back++) {
      // The root is costly, and not needed when the step in hand is already accurate.
      double step = Math.min(reach, Math.max(wanted, 2 * SHORTEST_STEP));
      double error = tailSquares[back][lane];
      for (int k = back; k < order; k++) {
        error *= step * step;
      }
      if (!(error <= allowed)) {
        reach = Math.min(reach, Math.pow(allowed / tailSquares[back][lane], 0.5 / (order - back)));
      }
    }
    return reach;
  }

  /** Never lands close to the exceptional point, unless coming from close by. */
  private double pairReach(LanePath path, double rest) {
    double root = pairStep.root();
    double reach = Math.min(pairStep.reach(), path.stepLimit);
    boolean located = !job.findsCrossings() || pairStep.isExact();
    if (located && Math.min(reach, rest) > (2 - APPROACH) * root) {
      return reach;
    }

    return Math.min(reach, APPROACH * root);
  }

  /** Makes this lane one of the two real states beyond the point, and queues the other. */
  private void split(LanePath path, double[] values, double next) {
    double coupling = path.g * Math.exp(pairStep.root());
    LanePath partner = new LanePath(path.block, path.block.partner(path.slot), next);
    if (job.findsCrossings()) {
      List<Crossing> crossing = List.of(crossing(coupling));
      job.results().crossings.put(path.slot, crossing);
      job.results().crossings.put(partner.slot, crossing);
    }
    int half = values.length / 2;
    double[] other = new double[values.length];
    for (int j = 0; j < half; j++) {
      other[j] = values[j] + values[half + j];
      values[j] -= values[half + j];
      values[half + j] = 0;
    }
    partner.prediction = other;
    partner.status = Status.MOVING;
    partner.turnedReal = coupling;
    spawned.add(partner);
    path.turnedReal = coupling;
    path.conjugatePair = false;
    path.confirmedG = Double.NaN;
  }

  private Crossing crossing(double coupling) {
    double[] values = pairStep.evaluate(pairStep.root());
    Complex[] charges = new Complex[sites.size()];
    double eigenvalue = 0;
    for (int j = 0; j < charges.length; j++) {
      charges[j] = ofCartesian(coupling * (values[j] - equations.shift[j]), 0);
      eigenvalue += sites.level(j) * (charges[j].real() - 2 * coupling);
    }
    return new Crossing(coupling, ofCartesian(eigenvalue, 0), charges);
  }
}
