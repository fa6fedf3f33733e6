package gaudin.solver.spectra;

import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.physics.Solution;
import gaudin.solver.Progress;
import gaudin.solver.checks.BlockCheck;
import gaudin.solver.limits.Limits;
import gaudin.states.Block;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import gaudin.tracking.SlotColumns;
import gaudin.tracking.Way;
import gaudin.tracking.curves.LegCurves;
import gaudin.tracking.lanes.BetheTracker;
import gaudin.tracking.lanes.ChargeTracker;
import gaudin.tracking.lanes.LaneJob;
import gaudin.tracking.lanes.LaneQueue;
import gaudin.tracking.scalar.Method;
import gaudin.tracking.scalar.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Solves one spectrum: lanes first, careful methods for what they leave, and then the checks. */
public final class SpectrumJob {

  /** Beyond this distance in log g, a nearby spectrum is no better a start than g = 0. */
  private static final double FARTHEST_START = 2.5;

  private final Model model;
  private final SlotLayout layout;
  private final SlotColumns results;
  private final int threads;
  private final Complex g;
  private final @Nullable SolvedSpectrum nearby;
  private final Progress progress;
  private final AtomicLong solved = new AtomicLong();
  private boolean findsEps;
  private @Nullable LegCurves curves;

  private SpectrumJob(
      Model model,
      SlotLayout layout,
      SlotColumns results,
      @Nullable SolvedSpectrum nearby,
      int threads,
      Progress progress) {
    this.model = model;
    this.layout = layout;
    this.results = results;
    this.nearby = nearby;
    this.threads = threads;
    this.progress = progress;
    g = Operator.of(model).coupling();
  }

  private static SpectrumJob of(
      Model model,
      SpectrumPart scope,
      int threads,
      Progress progress,
      @Nullable SolvedSpectrum earlier) {
    Limits.requireSpectrum(model, scope);
    SolvedSpectrum alike = earlier != null && earlier.layout().fits(model, scope) ? earlier : null;
    SlotLayout layout = alike != null ? alike.layout() : new SlotLayout(model, scope);
    boolean near =
        alike != null
            && scope.charges()
            && Math.abs(Math.log(model.g() / alike.model().g())) < FARTHEST_START;
    return new SpectrumJob(
        model,
        layout,
        new SlotColumns(layout, model.size(), scope.charges(), scope.charges()),
        near ? alike : null,
        threads,
        progress);
  }

  /** Solves a spectrum, going on from an earlier one if that has the same levels and is near. */
  public static SolvedSpectrum solve(
      Model model,
      SpectrumPart scope,
      int threads,
      Progress progress,
      @Nullable SolvedSpectrum earlier) {
    return of(model, scope, threads, progress, earlier).run();
  }

  /** Solves a spectrum from g = 0, and notes every real exceptional point on the way. */
  public static SolvedSpectrum solveWithEps(
      Model model, SpectrumPart scope, int threads, Progress progress) {
    SpectrumJob job = of(model, scope, threads, progress, null);
    job.findsEps = true;
    return job.run();
  }

  /**
   * Moves a spectrum that kept its rapidities, and writes the curves of the states that stay in
   * lanes.
   */
  public static SolvedSpectrum sweep(
      SolvedSpectrum start, double g, LegCurves curves, int threads, Progress progress) {
    Model model = start.model().withCoupling(g);
    SpectrumJob job =
        new SpectrumJob(
            model,
            start.layout(),
            new SlotColumns(start.layout(), model.size(), false, true),
            start,
            threads,
            progress);
    job.curves = curves;
    return job.run();
  }

  /**
   * Solves some slots at Ω = g₀ = 0, with the checks of single states. The other slots mean
   * nothing.
   */
  public static void solveSome(
      Model model, SlotLayout layout, SlotColumns results, int[] slots, int threads) {
    Arrays.fill(results.error, 0);
    results.tracks.clear();
    for (int slot : slots) {
      results.error[slot] =
          results.error[layout.blockAt(slot).partner(slot)] = Double.POSITIVE_INFINITY;
    }
    new SpectrumJob(model, layout, results, null, threads, Progress.NONE).solveUnsolved();
  }

  /** Follows again the states of a block that ended on one another, as a whole run does. */
  static void separate(
      Model model, SlotLayout layout, SlotColumns results, Block block, int threads) {
    new SpectrumJob(model, layout, results, null, threads, Progress.NONE).separate(block);
  }

  private void solveUnsolved() {
    List<Block> blocks = layout.solvedBlocks();
    solveClosedForms(blocks);
    if (!Operator.of(model).decays()) {
      trackLanes(
          blocks.stream().filter(block -> ChargeTracker.suits(block.sites())).toList(),
          (job, queue) -> new ChargeTracker(job, queue).run());
    }
    trackLanes(blocks, (job, queue) -> new BetheTracker(job, queue).run());
    trackCarefully(
        IntStream.range(0, layout.solvedSize()).filter(slot -> !results.isSolved(slot)).toArray());
  }

  private SolvedSpectrum run() {
    solveUnsolved();
    List<Block> blocks = layout.solvedBlocks();
    List<Block> suspect = new ArrayList<>();
    List<Boolean> passed = Workers.map(threads, blocks, this::passes);
    for (int i = 0; i < blocks.size(); i++) {
      if (!passed.get(i)) {
        repair(blocks.get(i));
        suspect.add(blocks.get(i));
      }
    }
    List<String> problems =
        suspect.stream().flatMap(block -> BlockCheck.enforce(block, results, g).stream()).toList();
    if (!results.keepsCharges() && curves == null) {
      results.tracks.clear();
    }
    return SolvedSpectrum.completing(model, layout, results, problems);
  }

  private void count(int more) {
    if (more > 0) {
      progress.update(Math.min(solved.addAndGet(more), layout.solvedSize()), layout.solvedSize());
    }
  }

  private void solveClosedForms(List<Block> blocks) {
    for (Block block : blocks) {
      if (block.sites().hasClosedForm(block.sz(), model.g())) {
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
    }
  }

  private void trackLanes(List<Block> blocks, BiConsumer<LaneJob, LaneQueue> tracker) {
    List<LaneQueue> queues = blocks.stream().map(this::queue).toList();
    double along = nearby == null ? 0 : Math.log(nearby.model().g() / model.g());
    double angle = Operator.of(model).route(0).corner().divide(g).arg();
    LaneJob job =
        new LaneJob(results, g, g.abs(), angle, nearby, along, findsEps, curves, this::count);
    Workers.run(
        threads,
        () -> {
          for (LaneQueue queue : queues) {
            if (!queue.isEmpty()) {
              tracker.accept(job, queue);
            }
          }
        });
  }

  private LaneQueue queue(Block block) {
    int[] slots = new int[block.size()];
    int count = 0;
    for (int slot = block.first(); slot < block.end() && slot <= block.partner(slot); slot++) {
      if (!results.isSolved(slot)) {
        slots[count++] = slot;
      }
    }
    return new LaneQueue(block, Arrays.copyOf(slots, count), new AtomicInteger());
  }

  private void trackCarefully(int[] slots) {
    Workers.forEach(
        threads,
        slots.length,
        i -> {
          follow(
              slots[i],
              nearby == null ? null : nearby.results().tracks.get(slots[i]),
              Method.LADDER);
          count(1);
        });
  }

  private void follow(int slot, @Nullable Track earlier, List<Method> methods) {
    Block block = layout.blockAt(slot);
    Multiplet.State state = block.state(slot);
    Route route = Operator.of(model).route(state.sz());
    try {
      Track track =
          earlier != null
              ? earlier.moveTo(state, route, methods)
              : Track.follow(state, route, methods, findsEps);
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

  /** Tracks doubled states again, each time with a better method. */
  private void separate(Block block) {
    for (int round = 0; round < Method.LADDER.size(); round++) {
      List<Integer> doubled = BlockCheck.duplicates(block, results);
      if (doubled.isEmpty()) {
        return;
      }
      retrack(block, doubled, PathEnd.Reason.DUPLICATE);
      acceptTwins(block);
    }
  }

  /** Where separating doubled states is not enough, the whole block is tracked again. */
  private void repair(Block block) {
    separate(block);
    if (BlockCheck.unsolved(block, results) == 0
        && block.isWhole()
        && !BlockCheck.tracesAgree(block, results, g)) {
      retrack(
          block,
          IntStream.range(block.first(), block.end()).boxed().toList(),
          PathEnd.Reason.TRACES);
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

  private void retrack(Block block, List<Integer> slots, PathEnd.Reason reason) {
    Workers.forEach(
        threads,
        slots.size(),
        i -> {
          int slot = slots.get(i);
          Track used = results.tracks.get(slot);
          List<Method> methods = used == null ? Method.LADDER : used.method().higher();
          if (!methods.isEmpty()) {
            results.noteHandover(reason);
            results.points.forget(block, slot);
            if (curves != null) {
              curves.keep(slot, null, false);
            }
            follow(slot, null, methods);
          }
        });
  }
}
