package gaudin.solver.spectra;

import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.physics.Solution;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.Ladder;
import gaudin.solver.single.Track;
import gaudin.solver.ways.Method;
import gaudin.solver.ways.Way;
import gaudin.states.Block;
import gaudin.states.SlotLayout;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import gaudin.tracking.curves.LegCurves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Solves one spectrum: in lanes, then alone what those leave, and then the checks of each block.
 */
public final class SpectrumJob {
  /** Beyond this distance in log g, a nearby spectrum is no better a start than g = 0. */
  private static final double FARTHEST_START = 2.5;

  /** Slow modes take far fewer steps over trees. Fast ones can take hundreds, and then a matrix. */
  private static final int TRIAL_STEPS = 80;

  final Model model;
  final SlotColumns results;

  /** A spectrum with the same slots at another coupling, to go on from. */
  @Nullable SolvedSpectrum nearby;

  /** Where to write the way from there, if that is wanted. */
  @Nullable LegCurves curves;

  boolean findsEps;

  private final SlotLayout layout;
  private final Operator operator;
  private final int threads;
  private final Complex g;
  private final AtomicLong solved = new AtomicLong();
  private Tally tally = Tally.NONE;
  private Method method = Method.AUTO;
  private @Nullable Route commonRoute;
  private IntPredicate trials = slot -> false;

  private SpectrumJob(Model model, SlotLayout layout, SlotColumns results, int threads) {
    this.model = model;
    this.layout = layout;
    this.results = results;
    this.threads = threads;
    operator = Operator.of(model);
    g = operator.coupling();
  }

  private static SpectrumJob of(
      Model model, SpectrumPart scope, int threads, Tally tally, @Nullable SolvedSpectrum earlier) {
    Limits.requireSpectrum(model, scope);
    SolvedSpectrum alike = earlier != null && earlier.layout().fits(model, scope) ? earlier : null;
    SlotLayout layout = alike != null ? alike.layout() : new SlotLayout(model, scope);
    return of(model, layout, threads, tally, alike);
  }

  private static SpectrumJob of(
      Model model, SlotLayout layout, int threads, Tally tally, @Nullable SolvedSpectrum alike) {
    boolean charges = layout.scope().charges();
    SpectrumJob job =
        new SpectrumJob(
            model, layout, new SlotColumns(layout, model.size(), charges, charges), threads);
    job.tally = tally;
    if (alike != null
        && charges
        && Math.abs(Math.log(model.g() / alike.model().g())) < FARTHEST_START) {
      job.nearby = alike;
    }
    return job;
  }

  /** Solves a spectrum, going on from an earlier one if that has the same levels and is near. */
  public static SolvedSpectrum solve(
      Model model, SpectrumPart scope, int threads, Tally tally, @Nullable SolvedSpectrum earlier) {
    return of(model, scope, threads, tally, earlier).run();
  }

  /** Solves the states of a spectrum again, for a model with other g, Ω or g₀. */
  public static SolvedSpectrum move(SolvedSpectrum from, Model model, int threads, Tally tally) {
    return of(model, from.layout(), threads, tally, from).run();
  }

  /** Solves a spectrum from g = 0, in the equations that a method chooses. */
  public static SolvedSpectrum solveBy(
      Method method, Model model, SlotLayout layout, int threads, Tally tally) {
    SpectrumJob job = of(model, layout, threads, tally, null);
    job.method = method;
    return job.run();
  }

  /**
   * Solves states along another route than their labels', which then only name their starts.
   *
   * @param trials the slots that are not worth a long path over trees
   */
  public static SolvedSpectrum solveAlong(
      Route route, Model model, SlotLayout layout, IntPredicate trials, int threads, Tally tally) {
    SpectrumJob job = of(model, layout, threads, tally, null);
    job.commonRoute = route;
    job.trials = trials;
    return job.run();
  }

  public static SolvedSpectrum solveBy(
      Method method, Model model, SpectrumPart scope, int threads, Tally tally) {
    Limits.requireSpectrum(model, scope);
    return solveBy(method, model, new SlotLayout(model, scope), threads, tally);
  }

  /** Solves a spectrum from g = 0, and notes every real exceptional point on the way. */
  public static SolvedSpectrum solveWithEps(
      Model model, SlotLayout layout, int threads, Tally tally) {
    SpectrumJob job = of(model, layout, threads, tally, null);
    job.method = Method.RAPIDITIES_FIRST;
    job.findsEps = true;
    return job.run();
  }

  /**
   * Moves a spectrum that kept its points, and writes the curves of the states that stay in lanes.
   */
  public static SolvedSpectrum sweep(
      SolvedSpectrum start, double g, LegCurves curves, int threads, Tally tally) {
    SpectrumJob job = keepingPoints(start.model().withCoupling(g), start.layout(), threads);
    job.nearby = start;
    if (job.outgrows(start)) {
      SpectrumJob again = keepingPoints(start.model(), start.layout(), threads);
      again.method = Method.RAPIDITIES_FIRST;
      job.nearby = again.run();
    }
    job.curves = curves;
    job.tally = tally;
    return job.run();
  }

  private static SpectrumJob keepingPoints(Model model, SlotLayout layout, int threads) {
    return new SpectrumJob(
        model, layout, new SlotColumns(layout, model.size(), false, true), threads);
  }

  /** Returns whether a spectrum's lanes are in equations that do not serve this coupling. */
  private boolean outgrows(SolvedSpectrum start) {
    return layout.solvedBlocks().stream()
        .anyMatch(
            block -> {
              Way used = start.results().way(block.first());
              return used.isInLanes()
                  && !method.inLanes(block.sites(), route(block)).contains(used);
            });
  }

  /**
   * Solves some slots at Ω = g₀ = 0, with the check of single states. The other slots mean nothing.
   */
  public static void solveSome(
      Model model, SlotLayout layout, SlotColumns results, int[] slots, int threads) {
    Arrays.fill(results.error, 0);
    results.tracks.clear();
    for (int slot : slots) {
      results.error[slot] =
          results.error[layout.blockAt(slot).partner(slot)] = Double.POSITIVE_INFINITY;
    }
    new SpectrumJob(model, layout, results, threads).solveUnsolved();
  }

  /** Follows again the states of a block that ended on one another, as a whole run does. */
  static void separate(
      Model model, SlotLayout layout, SlotColumns results, Block block, int threads) {
    new SpectrumJob(model, layout, results, threads).separate(block);
  }

  Route route(Block block) {
    return commonRoute != null ? commonRoute : operator.route(block.sector());
  }

  Ladder ladder(int slot) {
    Block block = layout.blockAt(slot);
    return Ladder.of(block.state(slot), route(block), method).findingEps(findsEps);
  }

  /** A user who forces a method wants a verdict on it, so its first failure ends the work. */
  boolean hasGivenUp() {
    return method.isForced() && !results.failures.isEmpty();
  }

  void count(int more) {
    tally.update(Math.min(solved.addAndGet(more), layout.solvedSize()), layout.solvedSize());
  }

  private SolvedSpectrum run() {
    solveUnsolved();
    List<Block> blocks = layout.solvedBlocks();
    List<Boolean> passed = Workers.map(threads, blocks, this::passes);
    List<String> problems = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (!passed.get(i)) {
        repair(blocks.get(i));
        BlockCheck.enforce(blocks.get(i), results, g).ifPresent(problems::add);
      }
    }
    if (!results.keepsCharges() && curves == null) {
      results.tracks.clear();
    }
    return SolvedSpectrum.completing(model, layout, results, List.copyOf(problems));
  }

  private void solveUnsolved() {
    List<Block> open = new ArrayList<>();
    for (Block block : layout.solvedBlocks()) {
      if (block.sites().hasClosedForm(block.sz(), model.g())) {
        solveClosedForm(block);
      } else {
        open.add(block);
      }
    }
    followInLanes(open, Way.CHARGE_LANES);
    followInLanes(open, Way.RAPIDITY_LANES);
    int[] left =
        IntStream.range(0, layout.solvedSize()).filter(slot -> !results.isSolved(slot)).toArray();
    Workers.forEach(
        threads,
        left.length,
        i -> {
          if (!hasGivenUp()) {
            follow(
                left[i],
                ladder(left[i]),
                nearby == null ? null : nearby.results().tracks.get(left[i]));
            count(1);
          }
        });
  }

  private void solveClosedForm(Block block) {
    Workers.forEach(
        block.size() > 1000 ? threads : 1,
        block.size(),
        i -> {
          int slot = block.first() + i;
          Solution solution = block.sites().firstOrder(block.state(slot).occupations(), g);
          results.store(slot, solution, Way.CLOSED_FORM, List.of());
        });
    count(block.size());
  }

  private void followInLanes(List<Block> blocks, Way way) {
    List<LaneWork.Queue> queues =
        blocks.stream()
            .filter(block -> method.inLanes(block.sites(), route(block)).contains(way))
            .map(block -> new LaneWork.Queue(block, way, open(block, way), new AtomicInteger()))
            .filter(queue -> !queue.isEmpty())
            .toList();
    Workers.run(
        queues.isEmpty() ? 1 : threads,
        () -> {
          for (LaneWork.Queue queue : queues) {
            if (!queue.isEmpty()) {
              new LaneWork(this, queue).run();
            }
          }
        });
  }

  /** Returns the unsolved slots, of partners the first. */
  private int[] open(Block block, Way way) {
    int[] slots = new int[block.size()];
    int count = 0;
    for (int slot = block.first(); slot < block.end() && slot <= block.partner(slot); slot++) {
      // A state that left these lanes goes on where it is, unless that takes more digits.
      Way earlier = nearby == null ? way : nearby.results().way(slot);
      boolean left = earlier.compareTo(way) > 0 && earlier.bits() == way.bits();
      if (!left && !(results.isSolved(slot) && results.isSolved(block.partner(slot)))) {
        slots[count++] = slot;
      }
    }
    return Arrays.copyOf(slots, count);
  }

  private void follow(int slot, Ladder ladder, @Nullable Track earlier) {
    results.points.forget(layout.blockAt(slot), slot);
    results.failures.remove(slot);
    try {
      boolean brief = trials.test(slot) && ladder.ways().indexOf(Way.TREE) == 0;
      Track track = brief ? ladder.followWithin(TRIAL_STEPS) : ladder.followFrom(earlier);
      results.eps.remove(slot);
      results.store(slot, track.solution(), track.way(), track.eps());
      results.tracks.put(slot, track);
      if (track.coalesced()) {
        results.coalesced.add(slot);
      }
    } catch (LostPath lost) {
      results.discard(slot, lost.end());
    }
  }

  private boolean passes(Block block) {
    return BlockCheck.unsolved(block, results) == 0
        && BlockCheck.duplicates(block, results).isEmpty()
        && (!block.isWhole() || BlockCheck.tracesAgree(block, results, g));
  }

  /** Follows doubled states again, each time in a dearer way, until none is left to try. */
  private void separate(Block block) {
    while (followAgain(BlockCheck.duplicates(block, results), PathEnd.Reason.DUPLICATE)) {
      acceptTwins(block);
    }
  }

  /** Where separating doubled states is not enough, the whole block is followed again. */
  private void repair(Block block) {
    separate(block);
    if (BlockCheck.unsolved(block, results) == 0
        && block.isWhole()
        && !BlockCheck.tracesAgree(block, results, g)) {
      followAgain(
          IntStream.range(block.first(), block.end()).boxed().toList(), PathEnd.Reason.TRACES);
    }
  }

  /** Two states may agree in every digit of a double, and still differ. */
  private void acceptTwins(Block block) {
    Map<Integer, Boolean> distinct = new HashMap<>();
    BlockCheck.forEachDuplicate(
        block,
        results,
        (a, b) -> {
          Track first = results.tracks.get(a), second = results.tracks.get(b);
          distinct.merge(
              a, first != null && second != null && first.differsFrom(second), Boolean::logicalAnd);
        });
    distinct.keySet().stream().filter(distinct::get).forEach(results.coalesced::add);
  }

  /** Returns whether any of the slots had a dearer way left. */
  private boolean followAgain(List<Integer> slots, PathEnd.Reason reason) {
    return Workers.map(threads, slots, slot -> followAgain(slot, reason)).contains(true);
  }

  private boolean followAgain(int slot, PathEnd.Reason reason) {
    Ladder ladder = ladder(slot).only(way -> way.compareTo(results.way(slot)) > 0);
    if (ladder.ways().isEmpty()) {
      return false;
    }
    results.noteHandover(reason);
    if (curves != null) {
      curves.keep(slot, null, false);
    }
    follow(slot, ladder, null);
    return true;
  }
}
