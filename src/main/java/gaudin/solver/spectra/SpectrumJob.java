package gaudin.solver.spectra;

import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.limits.Limits;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Policy;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.states.Block;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import gaudin.tracking.lanes.Recording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of states to solve, which its layout lists, and the options for doing so. Each state is
 * followed along the route that defines its label.
 */
public final class SpectrumJob {
  /** Beyond this distance in log g, a nearby spectrum is no better a start than g = 0. */
  private static final double FARTHEST_START = 2.5;

  final Model model;
  final SlotLayout layout;
  Purpose purpose;
  boolean findsEps;
  @Nullable SolvedSpectrum nearby;
  @Nullable Recording recording;

  private boolean keepsCharges;
  private boolean keepsPoints;

  public SpectrumJob(Model model, SlotLayout layout) {
    this.model = model;
    this.layout = layout;
    purpose = layout.listing().isPresent() ? Purpose.STATES : Purpose.SPECTRUM;
    keepsCharges = keepsPoints = layout.scope().charges();
  }

  /** Refuses a spectrum that is past the limits. */
  public static SpectrumJob of(Model model, SpectrumPart scope) {
    Limits.requireSpectrum(model, scope);
    return new SpectrumJob(model, new SlotLayout(model, scope));
  }

  /** Returns the job for some states, and for their mirror images, which cost little more. */
  public static SpectrumJob of(Model model, List<Multiplet.State> states) {
    return new SpectrumJob(model, SlotLayout.of(model, states));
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

  /** Replaces the usual purpose, which follows from whether the sectors are whole. */
  public SpectrumJob forPurpose(Purpose other) {
    purpose = other;
    return this;
  }

  /**
   * Starts from the same states at other values of g, Ω or g₀. That is done only if the coupling is
   * near, and if their unknowns were kept.
   */
  public SpectrumJob from(SolvedSpectrum earlier) {
    boolean near = Math.abs(Math.log(model.g() / earlier.model().g())) < FARTHEST_START;
    nearby = near && earlier.results().points.areKept() ? earlier : null;
    return this;
  }

  /** Notes every real exceptional point on the way. */
  public SpectrumJob findingEps() {
    findsEps = true;
    return forPurpose(Purpose.EXCEPTIONAL_POINTS);
  }

  /** Keeps the unknowns of each state, from which a later job can start, but not its charges. */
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

  Route route(Block block) {
    return Operator.of(model).route(block.sector());
  }

  /** Returns the formulations in which the states of a block may be followed together. */
  List<Formulation> lanes(Block block) {
    return Policy.attempts(purpose, block.sector(), route(block)).stream()
        .filter(Formulation::isInLanes)
        .toList();
  }

  FallbackTracker tracker(int slot) {
    Block block = layout.blockAt(slot);
    return FallbackTracker.of(block.state(slot), route(block), purpose).findingEps(findsEps);
  }
}
