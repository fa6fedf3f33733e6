package gaudin.tracking.lanes;

import gaudin.equations.ChargeLanes;
import gaudin.equations.Corrector;
import gaudin.numerics.Cancellation;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Sites;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.tracking.PathEnd;
import gaudin.tracking.SlotColumns;
import gaudin.tracking.Way;
import gaudin.tracking.lanes.ChargePath.Status;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Tracks many spin-1 states of the Hermitian model along its axis, where rapidities collide and
 * charges do not. Each is in a vector lane with its own coupling and step. A lane that ends takes
 * the next path. A path that is lost leaves its slot unsolved.
 */
public final class ChargeTracker {
  private static final int ORDER = 8;

  /** For a slider step, where a short series reaches the target. */
  private static final int SHORT_ORDER = 5;

  private static final double SHORT_DISTANCE = 0.03;

  /** The series and matrices of all lanes should stay in the second-level cache. */
  private static final int CACHE_BYTES = 800_000;

  private static final double START_WEAKNESS = 0.1;
  private static final double SETTLED = 1e-9;
  private static final double WIDEST_LEVELS = 100;
  private static final int MAX_STEPS = 400;
  private static final int MAX_REJECTIONS = 4;

  private final LaneJob job;
  private final LaneQueue queue;
  private final Sites sites;
  private final int size;
  private final ChargeLanes equations;
  private final ChargeStepper predictor;
  private final ChargeLanding reader;

  private final ChargePath[] paths;

  /** ψ and then χ, at the current point, the last confirmed one, and the one before that. */
  private final Row[] point;

  private final Row[] confirmed;
  private final Row[] earlier;
  private final double[] firstSquares;
  private final double[] secondSquares;

  /** τ |g|. */
  private final Complex phase;

  private int count;

  public ChargeTracker(LaneJob job, LaneQueue queue) {
    this.job = job;
    this.queue = queue;
    sites = queue.block().sites();
    size = sites.size();
    SolvedSpectrum nearby = job.nearby();
    boolean close =
        nearby != null
            && Math.abs(Math.log(Math.abs(nearby.model().g()) / job.target())) < SHORT_DISTANCE;
    int order = close ? SHORT_ORDER : ORDER;
    int fitting = CACHE_BYTES / (16 * size * (size + 2 * order + 10));
    int lanes =
        Math.min(
            Math.max(size > 20 ? 16 : 128, Math.min(256, fitting / 32 * 32)), queue.slots().length);
    equations = new ChargeLanes(sites, lanes, order);
    predictor = new ChargeStepper(equations, job, lanes);
    reader = new ChargeLanding(equations, queue.block(), job, lanes);
    paths = new ChargePath[lanes];
    point = Arrays.copyOf(equations.psi[0], 2 * size);
    System.arraycopy(equations.chi[0], 0, point, size, size);
    confirmed = Lanes.rows(2 * size, lanes);
    earlier = Lanes.rows(2 * size, lanes);
    firstSquares = new double[lanes];
    secondSquares = new double[lanes];
    phase = job.g().conj().divide(job.target());
  }

  /** Levels that span decades have avoided crossings so narrow that only rapidities feel them. */
  public static boolean suits(Sites sites) {
    DoubleSummaryStatistics levels =
        IntStream.range(0, sites.size()).mapToDouble(sites::level).summaryStatistics();
    return sites.family().hasPole()
        && !sites.hasSpin(0.5)
        && sites.largestSpin() == 1
        && levels.getMax() <= WIDEST_LEVELS * levels.getMin();
  }

  public void run() {
    for (refill(); count > 0; refill()) {
      Cancellation.check();
      int moving = correct();
      // After a slider step nearly all lanes arrive together, and the rest can wait for company.
      boolean wait = job.nearby() != null && 2 * moving < count && !queue.isEmpty();
      if (moving > 0 && !wait) {
        predictor.advance(count, paths);
        restoreRejected();
      }
      compact();
    }
  }

  private void refill() {
    if (!queue.isEmpty()) {
      int free = paths.length - count;
      int first = queue.next().getAndAdd(free);
      SolvedSpectrum nearby = job.nearby();
      for (int i = first; i < Math.min(first + free, queue.slots().length); i++) {
        int slot = queue.slots()[i];
        if (nearby != null
            && nearby.results().isSolved(slot)
            && nearby.results().way(slot) == Way.CHARGE_LANES) {
          resume(count++, slot, nearby);
        } else {
          start(count++, slot);
        }
      }
    }
  }

  private void place(int lane, ChargePath path) {
    paths[lane] = path;
    equations.sz[lane] = queue.block().sz();
    equations.tau.set(lane, phase.real() / path.g, phase.imag() / path.g);
  }

  private void start(int lane, int slot) {
    ChargePath path =
        new ChargePath(slot, Math.min(job.target(), START_WEAKNESS / sites.stiffness()));
    place(lane, path);
    int[] occupations = queue.block().state(slot).occupations();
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
    SlotColumns source = nearby.results();
    ChargePath path = new ChargePath(slot, Math.abs(nearby.model().g()));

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
      ChargePath path = paths[lane];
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
      Lanes.copy(count, earlier[j], confirmed[j]);
      Lanes.copy(count, confirmed[j], point[j]);
    }
    job.solved().accept(solved);
    return moving;
  }

  private void judge(int lane, ChargePath path, double first, double second) {
    double scale = 1 + 1 / path.g;
    double limit =
        path.status == Status.STARTING ? Corrector.START_LIMIT : 30 * ChargeStepper.TOLERANCE;
    boolean settled = second <= SETTLED * scale;
    if (++path.steps > MAX_STEPS) {
      path.lose(PathEnd.Reason.TOO_MANY_STEPS, job.results());
    } else if (first <= limit * scale && (settled || second <= 0.05 * first)) {
      boolean retrying = path.status == Status.REJECTED;
      path.rejections = retrying ? path.rejections : 0;
      path.stepLimit = retrying ? path.stepLimit : Double.POSITIVE_INFINITY;
      path.earlierG = path.confirmedG;
      path.confirmedG = path.g;
      path.status = settled && path.g == job.target() ? Status.ARRIVED : Status.MOVING;
    } else if (++path.rejections > MAX_REJECTIONS
        || Double.isNaN(path.confirmedG)
        || path.g == path.confirmedG) {
      path.lose(PathEnd.Reason.NO_CONVERGENCE, job.results());
    } else {
      path.stepLimit = 0.4 * Math.abs(Math.log(path.g / path.confirmedG));
      path.g = path.confirmedG;
      path.lastStep = 0;

      path.status = Status.REJECTED;
      copyLane(confirmed, lane, point, lane);
    }
  }

  private void restoreRejected() {
    for (int lane = 0; lane < count; lane++) {
      ChargePath path = paths[lane];
      if (path.status == Status.RETREATING) {
        copyLane(earlier, lane, confirmed, lane);
        path.g = path.confirmedG = path.earlierG;
        path.stepLimit = 0.4 * path.lastStep;
        path.lastStep = 0;
        path.status = Status.REJECTED;
      }
      if (path.status == Status.REJECTED) {
        copyLane(confirmed, lane, point, lane);
      }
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
