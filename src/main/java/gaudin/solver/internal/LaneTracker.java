package gaudin.solver.internal;

import static java.util.Objects.requireNonNull;

import gaudin.numerics.Cancellation;
import gaudin.numerics.Lanes;
import gaudin.numerics.Lanes.Row;
import gaudin.solver.internal.LanePath.Status;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.apache.commons.numbers.complex.Complex;

/**
 * Tracks many spin-1 states along the axis at once, each in a vector lane with its own coupling and
 * step. A lane that ends takes the next path. A path that is lost leaves its slot unsolved.
 */
final class LaneTracker {
  private static final int ORDER = 8;

  /** For a slider step, where a short series reaches the target. */
  private static final int SHORT_ORDER = 5;

  private static final double SHORT_DISTANCE = 0.03;

  /** For placing exceptional points to rounding. */
  private static final int LONG_ORDER = 11;

  /** The series and matrices of all lanes should stay in the second-level cache. */
  private static final int CACHE_BYTES = 800_000;

  private static final double START_WEAKNESS = 0.1;
  private static final double SETTLED = 1e-9;
  private static final int MAX_STEPS = 400;
  private static final int MAX_REJECTIONS = 4;

  private final LaneJob job;
  private final LaneQueue queue;
  private final Sites sites;
  private final int size;
  private final LaneEquations equations;
  private final LanePredictor predictor;
  private final LaneReader reader;
  private final Deque<LanePath> spawned = new ArrayDeque<>();
  private final LanePath[] paths;

  /** ψ and then χ, at the current point and at the last confirmed one. */
  private final Row[] point;

  private final Row[] confirmed;
  private final double[] firstSquares;
  private final double[] secondSquares;

  /** τ |g|. */
  private final Complex phase;

  private int count;

  LaneTracker(LaneJob job, LaneQueue queue) {
    this.job = job;
    this.queue = queue;
    sites = queue.sites();
    size = sites.size();
    SolvedSpectrum nearby = job.nearby();
    boolean close =
        nearby != null
            && Math.abs(Math.log(Math.abs(nearby.model().g()) / job.target())) < SHORT_DISTANCE;
    int order = close ? SHORT_ORDER : job.findsCrossings() ? LONG_ORDER : ORDER;
    int fitting = CACHE_BYTES / (16 * size * (size + 2 * order + 10));
    int lanes =
        Math.min(
            Math.max(size > 20 ? 16 : 128, Math.min(256, fitting / 32 * 32)),
            2 * queue.jobs().length);
    equations = new LaneEquations(sites, lanes, order);
    predictor = new LanePredictor(equations, sites, job, spawned, lanes);
    reader = new LaneReader(equations, sites, job.results(), job.g(), lanes);
    paths = new LanePath[lanes];
    point = Arrays.copyOf(equations.psi[0], 2 * size);
    System.arraycopy(equations.chi[0], 0, point, size, size);
    confirmed = Lanes.rows(2 * size, lanes);
    firstSquares = new double[lanes];
    secondSquares = new double[lanes];
    phase = job.g().conj().divide(job.target());
  }

  void run() {
    for (refill(); count > 0; refill()) {
      Cancellation.check();
      int moving = correct();
      // After a slider step nearly all lanes arrive together, and the rest can wait for company.
      boolean wait = job.nearby() != null && 2 * moving < count && !queue.isEmpty();
      if (moving > 0 && !wait) {
        predictor.advance(count, paths);
        applyPredictions();
      }
      compact();
    }
  }

  private void refill() {
    while (count < paths.length && !spawned.isEmpty()) {
      LanePath path = spawned.remove();
      place(count, path);
      applyPrediction(count++, path);
    }
    if (!queue.isEmpty()) {
      int free = paths.length - count;
      int first = queue.next().getAndAdd(free);
      for (int i = first; i < Math.min(first + free, queue.jobs().length); i++) {
        int slot = queue.jobs()[i];
        if (slot < 0) {
          start(count++, ~slot);
        } else {
          resume(count++, slot, requireNonNull(job.nearby()));
        }
      }
    }
  }

  private void place(int lane, LanePath path) {
    paths[lane] = path;
    equations.sz[lane] = path.block.sz();
    equations.tau.set(lane, phase.real() / path.g, phase.imag() / path.g);
  }

  private void start(int lane, int slot) {
    Block block = job.layout().blockAt(slot);
    LanePath path =
        new LanePath(block, slot, Math.min(job.target(), START_WEAKNESS / sites.stiffness()));
    path.conjugatePair = block.partner(slot) != slot;
    place(lane, path);
    int[] occupations = block.state(slot).occupations();
    for (int j = 0; j < size; j++) {
      double m = (occupations[j] - 1) / path.g;
      point[j].set(
          lane,
          equations.shift[j] + sites.chargeSlope(j, occupations) - m * phase.imag(),
          m * phase.real());
    }
    equations.completeLane(lane);
  }

  private void resume(int lane, int slot, SolvedSpectrum nearby) {
    Block block = job.layout().blockAt(slot);
    Results source = nearby.results();
    LanePath path = new LanePath(block, slot, Math.abs(nearby.model().g()));
    path.turnedReal = source.turnedReal[slot];
    path.conjugatePair = block.partner(slot) != slot && path.turnedReal == 0;
    place(lane, path);
    double tauRe = phase.real() / path.g, tauIm = phase.imag() / path.g;
    for (int j = 0; j < size; j++) {
      double re = source.charges[slot * source.stride + 2 * j],
          im = source.charges[slot * source.stride + 2 * j + 1];
      point[j].set(lane, equations.shift[j] + re * tauRe - im * tauIm, re * tauIm + im * tauRe);
    }
    equations.completeLane(lane);
  }

  /** Makes two Newton steps, judges every lane by them, and returns how many are to move on. */
  private int correct() {
    equations.newton(count);
    Lanes.squaredNorm(count, firstSquares, equations.correction);
    equations.newton(count);
    Lanes.squaredNorm(count, secondSquares, equations.correction);
    int moving = 0;
    int solved = 0;
    boolean prepared = false;
    for (int lane = 0; lane < count; lane++) {
      LanePath path = paths[lane];
      double first = Math.sqrt(firstSquares[lane]), second = Math.sqrt(secondSquares[lane]);
      judge(lane, path, first, second);
      if (path.status == Status.ARRIVED) {
        if (!prepared) {
          reader.prepare(count);
          prepared = true;
        }
        solved += reader.read(lane, path, second < first ? second / first : 1);
      }
      moving += path.status == Status.MOVING ? 1 : 0;
    }
    for (int j = 0; j < point.length; j++) {
      Lanes.copy(count, confirmed[j], point[j]);
    }
    job.solved().accept(solved);
    return moving;
  }

  private void judge(int lane, LanePath path, double first, double second) {
    double scale = 1 + 1 / path.g;
    double limit =
        path.status == Status.STARTING ? Corrector.START_LIMIT : 30 * LanePredictor.TOLERANCE;
    boolean settled = second <= SETTLED * scale;
    if (++path.steps > MAX_STEPS) {
      path.status = Status.LOST;
    } else if (first <= limit * scale && (settled || second <= 0.05 * first)) {
      boolean retrying = path.status == Status.REJECTED;
      path.rejections = retrying ? path.rejections : 0;
      path.stepLimit = retrying ? path.stepLimit : Double.POSITIVE_INFINITY;
      path.confirmedG = path.g;
      path.status = settled && path.g == job.target() ? Status.ARRIVED : Status.MOVING;
    } else if (++path.rejections > MAX_REJECTIONS
        || Double.isNaN(path.confirmedG)
        || path.g == path.confirmedG) {
      path.status = Status.LOST;
    } else {
      path.stepLimit = 0.4 * Math.abs(Math.log(path.g / path.confirmedG));
      path.g = path.confirmedG;

      path.status = Status.REJECTED;
      copyLane(confirmed, lane, point, lane);
    }
  }

  private void applyPredictions() {
    for (int lane = 0; lane < count; lane++) {
      if (paths[lane].status == Status.REJECTED) {
        copyLane(confirmed, lane, point, lane);
      }
      applyPrediction(lane, paths[lane]);
    }
  }

  private void applyPrediction(int lane, LanePath path) {
    double[] values = path.prediction;
    if (values != null) {
      for (int j = 0; j < point.length; j++) {
        point[j].set(lane, values[j], values[point.length + j]);
      }
      path.prediction = null;
    }
  }

  /** Fills the places of ended lanes from the back. */
  private void compact() {
    for (int lane = count - 1; lane >= 0; lane--) {
      if (paths[lane].isOver() && lane < --count) {
        copyLane(point, count, point, lane);
        copyLane(confirmed, count, confirmed, lane);
        paths[lane] = paths[count];
      }
      if (lane < count) {
        place(lane, paths[lane]);
      }
    }
  }

  private static void copyLane(Row[] source, int from, Row[] target, int to) {
    for (int j = 0; j < source.length; j++) {
      target[j].set(to, source[j].re()[from], source[j].im()[from]);
    }
  }
}
