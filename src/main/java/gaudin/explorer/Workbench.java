package gaudin.explorer;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.gap.SlowOverview;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.SharedResults.PathKey;
import gaudin.explorer.SharedResults.StateKey;
import gaudin.explorer.SharedResults.TrajectoryKey;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.cache.GapCache;
import gaudin.explorer.cache.Memo;
import gaudin.explorer.cache.SlowCache;
import gaudin.explorer.cache.SlowModesInRange;
import gaudin.explorer.cache.Slowest;
import gaudin.explorer.cache.SpectrumCache;
import gaudin.explorer.cache.StatePair;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.SpectrumPart;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.FollowedState;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Computes what views need, and remembers a bounded amount of that work. All pages draw from one: a
 * {@link WindowWorkbench} gives them what is known so far, and a {@link FileWorkbench} gives them
 * complete and checked results.
 */
public abstract sealed class Workbench permits WindowWorkbench, FileWorkbench {
  /** Exceptional points are searched this far, and at least this many times the usual range. */
  private static final double SEARCHED_G = 1e4;

  private static final double SEARCHED_RANGES = 100;

  /** The states of L = 12: the most that the window solves whole. */
  public static final double MOST_LIVE_STATES = 531_441;

  /** A generous count of bytes for each state in the window, with its caches. */
  private static final int LIVE_BYTES_PER_STATE = 1400;

  /** Beyond this many states, only S^z = 0 is searched for exceptional points. */
  static final double MOST_STATES_SEARCHED = 20_000;

  /** The leading mode's label stops changing once it has passed its exceptional point. */
  private static final double STRONG_COUPLING = 2;

  final SharedResults shared;
  private final SpectrumCache spectra;
  private final Sweeps sweeps = new Sweeps(this);
  private final Memo<StateKey, AtomicReference<FollowedState>> followed = new Memo<>(3);

  Workbench(SharedResults shared) {
    this.shared = shared;
    spectra = new SpectrumCache(shared.spectrum);
  }

  /** Returns the figure of the view's page. */
  public ViewFigure figure(View view, Solver solver) {
    return figure(view.page(), view, solver, partial -> {});
  }

  /** Hands the listener each partial result, as a function that draws it for a view. */
  @SuppressWarnings("unchecked") // A page's memo holds only that page's data.
  <K extends Record, D> ViewFigure figure(
      Page<?, K, D> page, View view, Solver solver, Consumer<Function<View, ViewFigure>> listener) {
    BiFunction<View, D, ViewFigure> draw =
        (shown, data) ->
            new ViewFigure(shown, page.figure(shown, data, this, solver), page.isPreview(data));
    K key = page.key(view);
    Supplier<Object> data =
        () ->
            page.compute(
                key, this, solver, partial -> listener.accept(shown -> draw.apply(shown, partial)));
    return draw.apply(
        view,
        (D)
            (page.has(Page.Trait.SHARED_DATA)
                ? data.get()
                : shared.pages.computeIfAbsent(page, each -> new Memo<>(1)).get(key, data)));
  }

  /**
   * Returns what a page has computed for a view, if that is still remembered. It never computes.
   */
  @SuppressWarnings("unchecked") // A page's memo holds only that page's data.
  public <K extends Record, D> Optional<D> remembered(Page<?, K, D> page, View view) {
    return Optional.ofNullable(shared.pages.get(page)).map(memo -> (D) memo.peek(page.key(view)));
  }

  /** Returns whether the whole spectrum is drawn, and not just single modes. */
  public abstract boolean solvesWhole(Model model);

  public static boolean fitsWindow(Model model) {
    double rows = Limits.rows(model);
    return rows <= MOST_LIVE_STATES
        && model.size() <= Limits.MAX_LABEL_SIZE
        && rows * LIVE_BYTES_PER_STATE < Runtime.getRuntime().maxMemory();
  }

  /** Returns the sectors that are solved where the whole spectrum is asked for. */
  abstract SpectrumPart part(Model model);

  public SolvedSpectrum spectrum(Model model, Solver solver) {
    return spectra.get(model, part(model), solver);
  }

  /** Returns a pinned spectrum. It is kept apart, as the other caches follow the present model. */
  public SolvedSpectrum reference(Model model, Optional<Slowest> slowest, Solver solver) {
    SpectrumPart part = part(model).withoutCharges();
    return shared.references.get(
        new SharedResults.ReferenceKey(model, slowest, part),
        () ->
            slowest
                .map(asked -> SlowOverview.of(model, asked.count(), asked.sz(), solver))
                .orElseGet(
                    () ->
                        SpectrumJob.of(model, part)
                            .run(solver.threads(), solver.progress()::update))
                .requireChecked());
  }

  /**
   * Returns the whole spectrum or the slowest modes, or nothing where only single modes can be had.
   */
  public Optional<SolvedSpectrum> spectrumToDraw(
      Model model, Optional<Slowest> slowest, Solver solver) {
    if (slowest.isPresent()) {
      return slowestToDraw(model, slowest.get(), solver);
    }
    return solvesWhole(model) ? Optional.of(spectrum(model, solver)) : Optional.empty();
  }

  abstract Optional<SolvedSpectrum> slowestToDraw(Model model, Slowest slowest, Solver solver);

  public SlowCache slow() {
    return shared.slow;
  }

  public GapCache gaps() {
    return shared.gaps;
  }

  public Sweeps sweeps() {
    return sweeps;
  }

  static Model widest(Setup setup) {
    return setup.model(
        Math.min(1e8, Math.max(SEARCHED_G, SEARCHED_RANGES * Sweep.fitting(setup.model(0)).to())));
  }

  /** Returns the modes of a large system that are slow somewhere in a range of couplings. */
  public SlowModesInRange slowInRange() {
    return shared.slowInRange;
  }

  /** Returns the exceptional points of a whole model, far beyond the slider's usual range. */
  public ExceptionalPointList exceptionalPointList(Setup setup, Solver solver) {
    Model widest = widest(setup);
    return shared.pointsOfModels.get(
        setup,
        () ->
            Limits.rows(widest) > MOST_STATES_SEARCHED
                ? ExceptionalPointList.central(setup, widest.g(), solver)
                : ExceptionalPointList.of(
                    setup, ExceptionalPointSearch.find(widest, null, solver)));
  }

  /** Returns the couplings at which one state meets another. */
  public List<Double> exceptionalPoints(Setup setup, Label label) {
    return shared.pointsOfStates.get(
        new StateKey(setup.model(0), label.digits()),
        () -> ExceptionalPointSearch.couplingsOf(widest(setup), label));
  }

  public List<ExceptionalPointPath.Place> places(Setup setup, ExceptionalPointPath point) {
    return shared.places.get(new PathKey(setup, point), () -> point.places(setup));
  }

  /** Returns the exceptional points that the figure of a view marks. */
  public abstract ExceptionalPointList exceptionalPointsToDraw(View view, Solver solver);

  /** Checks a spectrum against dense matrices. */
  public DenseCheck verify(Model model, Solver solver) {
    List<Double> sectors = DenseCheck.requireSectors(model, part(model).sz());
    return shared.denseChecks.get(
        model, () -> DenseCheck.of(spectrum(model, solver), sectors, solver));
  }

  /** Returns the check whose eigenvalues the figure of a view rings, if it rings any. */
  public abstract Optional<DenseCheck> denseCheckToDraw(Model model, Solver solver);

  /**
   * Returns the label that a selection stands for. The leading mode has the one that it has at
   * strong coupling, and none where L is too large to find that.
   */
  public Optional<Label> label(Setup setup, String selected) {
    if (!selected.equals(View.LEADING)) {
      return selected.isEmpty() ? Optional.empty() : Optional.of(new Label(selected));
    }
    LeadingMode.requireThePapers(setup.model(0));
    return setup.size() > Trajectory.MAX_SIZE
        ? Optional.empty()
        : Optional.of(
            shared.leadingLabels.get(setup, () -> LeadingMode.label(setup.model(STRONG_COUPLING))));
  }

  /** Returns the selected state and its partner, if the selection has a label. */
  public Optional<StatePair> pair(View view, Solver solver) {
    return label(view.setup(), view.selected())
        .map(label -> exceptionalPointsToDraw(view, solver).pair(label, view.g()));
  }

  /** Returns a label or the leading mode along its ray, going on from where it was last. */
  public FollowedState state(Model model, String name) {
    AtomicReference<FollowedState> last =
        followed.get(
            new StateKey(model.withCoupling(0), name),
            () ->
                new AtomicReference<>(
                    name.equals(View.LEADING)
                        ? LeadingMode.of(model)
                        : FollowedState.of(model, new Label(name))));
    FollowedState before = requireNonNull(last.get());
    FollowedState state = before.model().equals(model) ? before : before.at(model.g());
    last.set(state);
    return state;
  }

  public Trajectory trajectory(Setup setup, Label label, Sweep sweep) {
    return shared.trajectories.get(
        new TrajectoryKey(setup, label, sweep), () -> Trajectory.of(setup.model(0), label, sweep));
  }

  /** Returns the trail that a figure draws for a state, if it draws one. */
  public abstract Optional<Trajectory> trajectoryToDraw(Setup setup, Label label, Sweep sweep);
}
