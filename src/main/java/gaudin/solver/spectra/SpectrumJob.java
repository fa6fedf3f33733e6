package gaudin.solver.spectra;

import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.limits.Limits;
import gaudin.solver.policy.Method;
import gaudin.solver.single.FallbackTracker;
import gaudin.states.Block;
import gaudin.states.SlotLayout;
import gaudin.tracking.lanes.Recording;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Says which states to solve, and how. Each goes along the route of its label. */
public final class SpectrumJob {
  /** Beyond this distance in log g, a nearby spectrum is no better a start than g = 0. */
  private static final double FARTHEST_START = 2.5;

  final Model model;
  final SlotLayout layout;
  Method method = Method.AUTO;
  boolean findsEps;
  @Nullable SolvedSpectrum nearby;
  @Nullable Recording recording;
  BiFunction<Integer, FallbackTracker, FallbackTracker> firstTry = (slot, tracker) -> tracker;
  private boolean keepsCharges;
  private boolean keepsPoints;

  public SpectrumJob(Model model, SlotLayout layout) {
    this.model = model;
    this.layout = layout;
    keepsCharges = keepsPoints = layout.scope().charges();
  }

  /** Refuses a spectrum that is past the limits. */
  public static SpectrumJob of(Model model, SpectrumPart scope) {
    Limits.requireSpectrum(model, scope);
    return new SpectrumJob(model, new SlotLayout(model, scope));
  }

  /** Solves a spectrum, going on from an earlier one if that has the same levels and is near. */
  public static SolvedSpectrum solve(
      Model model,
      SpectrumPart scope,
      int threads,
      ProgressListener progress,
      @Nullable SolvedSpectrum earlier) {
    if (earlier == null || !earlier.layout().fits(model, scope)) {
      return of(model, scope).run(threads, progress);
    }
    Limits.requireSpectrum(model, scope);
    return new SpectrumJob(model, earlier.layout()).from(earlier).run(threads, progress);
  }

  public SpectrumJob by(Method equations) {
    method = equations;
    return this;
  }

  /** Goes on from the same slots at other g, Ω or g₀, if they are near and kept their points. */
  public SpectrumJob from(SolvedSpectrum earlier) {
    boolean near = Math.abs(Math.log(model.g() / earlier.model().g())) < FARTHEST_START;
    nearby = near && earlier.results().points.areKept() ? earlier : null;
    return this;
  }

  /** Lets the caller change the ladder on which a slot first goes alone. */
  public SpectrumJob tryingFirst(BiFunction<Integer, FallbackTracker, FallbackTracker> change) {
    firstTry = change;
    return this;
  }

  /** Notes every real exceptional point on the way. */
  public SpectrumJob findingEps() {
    findsEps = true;
    return by(Method.RAPIDITIES_FIRST);
  }

  /** Keeps what it takes to go on to another coupling, and no charges. */
  public SpectrumJob keepingOnlyPoints() {
    keepsCharges = false;
    keepsPoints = true;
    return this;
  }

  public SpectrumJob recordedBy(Recording paths) {
    recording = paths;
    return this;
  }

  public SolvedSpectrum run(int threads, ProgressListener progress) {
    SlotColumns results = new SlotColumns(layout, model.size(), keepsCharges, keepsPoints);
    SpectrumWork work = new SpectrumWork(this, results, threads, progress);
    work.solveUnsolved();
    List<String> problems = new BlockRepair(work).checkAll();
    if (!keepsPoints) {
      results.trackedStates.clear();
    }
    return SolvedSpectrum.completing(model, layout, results, problems);
  }

  /**
   * Solves some slots at Ω = g₀ = 0, with the check of single states. The other slots mean nothing.
   */
  public void runSome(int[] slots, SlotColumns results, int threads) {
    Arrays.fill(results.error, 0);
    results.trackedStates.clear();
    for (int slot : slots) {
      results.error[slot] =
          results.error[layout.blockAt(slot).partner(slot)] = Double.POSITIVE_INFINITY;
    }
    new SpectrumWork(this, results, threads, ProgressListener.NONE).solveUnsolved();
  }

  Route route(Block block) {
    return Operator.of(model).route(block.sector());
  }

  FallbackTracker tracker(int slot) {
    Block block = layout.blockAt(slot);
    return FallbackTracker.of(block.state(slot), route(block), method).findingEps(findsEps);
  }
}
