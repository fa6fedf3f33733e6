package gaudin.solver.internal;

import gaudin.model.Model;
import gaudin.numerics.Workers;
import gaudin.solver.Progress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Solves one spectrum: lanes first, careful methods for what they leave, and then the checks. */
public final class SpectrumJob {
  /** A real state this near to its exceptional point is tracked afresh, with its partner. */
  private static final double NEAR_CROSSING = 1.002;

  /** Beyond this distance in log g, a nearby spectrum is no better a start than g = 0. */
  private static final double FARTHEST_START = 2.5;

  private final Model model;
  private final Layout layout;
  private final Results results;
  private final int threads;
  private final Complex g;
  private final @Nullable SolvedSpectrum nearby;
  private final boolean findsCrossings;
  private final Progress progress;
  private final AtomicLong solved = new AtomicLong();

  private SpectrumJob(
      Model model,
      Scope scope,
      int threads,
      Progress progress,
      @Nullable SolvedSpectrum earlier,
      boolean findsCrossings) {
    this.model = model;
    this.threads = threads;
    this.progress = progress;
    this.findsCrossings = findsCrossings;
    boolean fits = earlier != null && earlier.layout().fits(model, scope);
    layout = earlier != null && fits ? earlier.layout() : new Layout(model, scope);
    nearby =
        earlier != null
                && fits
                && scope.charges()
                && Math.abs(Math.log(model.g() / earlier.model().g())) < FARTHEST_START
            ? earlier
            : null;
    results = new Results(layout, model.size());
    g = Route.labelled(model, 0).target();
  }

  /** Solves a spectrum, going on from an earlier one if that has the same levels and is near. */
  public static SolvedSpectrum solve(
      Model model, Scope scope, int threads, Progress progress, @Nullable SolvedSpectrum earlier) {
    return new SpectrumJob(model, scope, threads, progress, earlier, false).run();
  }

  /** Solves a spectrum from g = 0, and notes every real exceptional point on the way. */
  public static SolvedSpectrum solveWithCrossings(
      Model model, Scope scope, int threads, Progress progress) {
    return new SpectrumJob(model, scope, threads, progress, null, true).run();
  }

  private SolvedSpectrum run() {
    List<Block> blocks = layout.solvedBlocks();
    solveClosedForms(blocks);
    trackLanes(blocks);
    trackCarefully(
        IntStream.range(0, layout.solvedSize()).filter(slot -> !results.isSolved(slot)).toArray());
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
    return SolvedSpectrum.completing(model, layout, results, problems);
  }

  private void count(int more) {
    if (more > 0) {
      progress.update(Math.min(solved.addAndGet(more), layout.solvedSize()), layout.solvedSize());
    }
  }

  private boolean hasClosedForm(Block block, double coupling) {
    return Math.abs(block.sz()) == block.sites().totalSpin() || block.sites().isUncoupled(coupling);
  }

  private void solveClosedForms(List<Block> blocks) {
    for (Block block : blocks) {
      if (hasClosedForm(block, model.g())) {
        Workers.forEach(
            block.size() > 1000 ? threads : 1,
            block.size(),
            i -> {
              int slot = block.first() + i;
              results.store(slot, block.sites().firstOrder(block.state(slot).occupations(), g));
            });
        count(block.size());
      }
    }
  }

  private void trackLanes(List<Block> blocks) {
    Map<Sites, IntStream.Builder> jobs = new LinkedHashMap<>();
    for (Block block : blocks) {
      if (block.sites().allSpinOne() && !hasClosedForm(block, model.g())) {
        addJobs(block, jobs.computeIfAbsent(block.sites(), sites -> IntStream.builder()));
      }
    }
    List<LaneQueue> queues = new ArrayList<>();
    jobs.forEach(
        (sites, slots) ->
            queues.add(new LaneQueue(sites, slots.build().toArray(), new AtomicInteger())));
    LaneJob job = new LaneJob(layout, results, g, nearby, findsCrossings, this::count);
    Workers.run(
        threads,
        () -> {
          for (LaneQueue queue : queues) {
            if (!queue.isEmpty()) {
              new LaneTracker(job, queue).run();
            }
          }
        });
  }

  private void addJobs(Block block, IntStream.Builder jobs) {
    SolvedSpectrum source =
        nearby == null || hasClosedForm(block, nearby.model().g()) ? null : nearby;
    for (int slot = block.first(); slot < block.end() && slot <= block.partner(slot); slot++) {
      int partner = block.partner(slot);
      if (source == null || !canResume(source, slot) || !canResume(source, partner)) {
        jobs.add(~slot);
      } else {
        jobs.add(slot);
        if (source.results().turnedReal[slot] > 0) {
          jobs.add(partner);
        }
      }
    }
  }

  private boolean canResume(SolvedSpectrum source, int slot) {
    Results earlier = source.results();
    return earlier.isSolved(slot)
        && (earlier.methods.isEmpty() || !earlier.methods.containsKey(slot))
        && earlier.turnedReal[slot] * NEAR_CROSSING
            <= Math.min(Math.abs(model.g()), Math.abs(source.model().g()));
  }

  private void trackCarefully(int[] slots) {
    Workers.forEach(
        threads,
        slots.length,
        i -> {
          int slot = slots[i];
          Track earlier = nearby == null ? null : nearby.results().tracks.get(slot);
          Multiplet.State state = layout.blockAt(slot).state(slot);
          Route route = Route.labelled(model, state.sz());
          keep(
              slot,
              earlier != null
                  ? earlier.moveTo(state, route, Method.LADDER)
                  : Track.follow(state, route, Method.LADDER, findsCrossings));
          count(1);
        });
  }

  private void keep(int slot, Optional<Track> found) {
    results.discard(slot);
    results.methods.put(slot, found.map(Track::method).orElse(Method.BITS_950));
    found.ifPresent(
        track -> {
          results.store(slot, track.solution());
          if (!track.crossings().isEmpty()) {
            results.crossings.put(slot, track.crossings());
          }
          if (results.keepsCharges()) {
            results.tracks.put(slot, track);
          }
          if (track.coalesced()) {
            results.coalesced.add(slot);
          }
        });
  }

  private boolean passes(Block block) {
    return BlockCheck.unsolved(block, results) == 0
        && BlockCheck.duplicates(block, results).isEmpty()
        && (!block.isWhole() || BlockCheck.tracesAgree(block, results, g));
  }

  /** Tracks doubled states again, each time with a better method; failing that, the whole block. */
  private void repair(Block block) {
    for (int round = 0; round < Method.LADDER.size(); round++) {
      retrack(BlockCheck.duplicates(block, results));
    }
    if (BlockCheck.unsolved(block, results) == 0
        && block.isWhole()
        && !BlockCheck.tracesAgree(block, results, g)) {
      retrack(IntStream.range(block.first(), block.end()).boxed().toList());
    }
  }

  private void retrack(List<Integer> slots) {
    Workers.forEach(
        threads,
        slots.size(),
        i -> {
          int slot = slots.get(i);
          Method used = results.methods.get(slot);
          Multiplet.State state = layout.blockAt(slot).state(slot);
          keep(
              slot,
              Track.follow(
                  state,
                  Route.labelled(model, state.sz()),
                  used == null ? Method.LADDER : used.higher(),
                  findsCrossings));
        });
  }
}
