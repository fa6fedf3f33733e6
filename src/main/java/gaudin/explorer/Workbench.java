package gaudin.explorer;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.cache.GapCache;
import gaudin.explorer.cache.Memo;
import gaudin.explorer.cache.SlowCache;
import gaudin.explorer.cache.Slowest;
import gaudin.explorer.cache.SpectrumCache;
import gaudin.explorer.cache.StatePair;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.FollowedState;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Computes what views need, and remembers a bounded amount of that work. All pages share it. */
public final class Workbench {
  /** Exceptional points are searched this far, and at least this many times the usual range. */
  private static final double SEARCHED_G = 1e4;

  private static final double SEARCHED_RANGES = 100;

  private static final double NEAR_COUPLINGS = 1.1;

  /** The states of L = 12: the most that the window solves whole. */
  public static final double MOST_LIVE_STATES = 531_441;

  /** A generous count of bytes for each state in the window, with its caches. */
  private static final int LIVE_BYTES_PER_STATE = 1400;

  /** Beyond this many states, only S^z = 0 is searched for exceptional points. */
  private static final double MOST_STATES_SEARCHED = 20_000;

  /** The leading mode's label stops changing once it has passed its exceptional point. */
  private static final double STRONG_COUPLING = 2;

  /** What a workbench is for. */
  public enum Purpose {
    /** A spectrum does not wait for its rings and trails, and may be shown with its failures. */
    WINDOW,
    /** Figures are complete and checked, or not made at all. */
    FILE,
    /** The same, with single modes in place of the whole spectrum. */
    FILE_OF_SINGLE_MODES
  }

  private record StateKey(Model uncoupled, String name) {}

  private record PassageKey(Setup setup, ExceptionalPointPath passage) {}

  private record TrajectoryKey(Setup setup, Label label, Sweep sweep) {}

  private final Purpose purpose;
  private final boolean live;
  private final SpectrumCache spectra = new SpectrumCache();
  private final SlowCache slow = new SlowCache();
  private final GapCache gaps = new GapCache();
  private final Sweeps sweeps = new Sweeps(this);
  private final Map<Page<?, ?, ?>, Memo<Record, Object>> pages = new ConcurrentHashMap<>();
  private final Memo<Setup, ExceptionalPointList> exceptionalPointList = new Memo<>(2);
  private final Memo<SolvedSpectrum, ExceptionalPointList> collisionsOfSearches = new Memo<>(2);
  private final Memo<TrajectoryKey, Trajectory> trajectories = new Memo<>(6);
  private final Memo<StateKey, List<Double>> exceptionalPoints = new Memo<>(4);
  private final Memo<PassageKey, List<ExceptionalPointPath.Place>> passages = new Memo<>(2);
  private final Memo<Model, DenseCheck> denseChecks = new Memo<>(1);
  private final Memo<Setup, Label> leadingLabels = new Memo<>(1);
  private final Memo<StateKey, AtomicReference<FollowedState>> followed = new Memo<>(3);

  /** Those that the window last asked for. */
  private volatile @Nullable ExceptionalPointList known;

  public Workbench(Purpose purpose) {
    this.purpose = purpose;
    live = purpose == Purpose.WINDOW;
  }

  /** Returns the figure of the view's page, and shows the listener any partial ones. */
  public ViewFigure figure(View view, Solver solver, Consumer<ViewFigure> listener) {
    return figure(view.page(), view, () -> view, solver, listener);
  }

  /** Draws the partial figures for the newest view, as long as that has the same key. */
  public ViewFigure figure(
      View view, Supplier<View> newest, Solver solver, Consumer<ViewFigure> listener) {
    return figure(view.page(), view, newest, solver, listener);
  }

  @SuppressWarnings("unchecked") // A page's memo holds only that page's data.
  private <K extends Record, D> ViewFigure figure(
      Page<?, K, D> page,
      View view,
      Supplier<View> newest,
      Solver solver,
      Consumer<ViewFigure> listener) {
    BiFunction<View, D, ViewFigure> draw =
        (shown, data) ->
            new ViewFigure(shown, page.figure(shown, data, this, solver), page.isPreview(data));
    K key = page.key(view);
    AtomicLong due = new AtomicLong(System.nanoTime());
    Consumer<D> partials =
        partial -> {
          long start = System.nanoTime();
          if (live && start - due.get() >= 0) {
            View now = newest.get();
            listener.accept(draw.apply(now.key().equals(key) ? now : view, partial));
            // Drawing takes at most a third of the time.
            due.set(start + 3 * (System.nanoTime() - start));
          }
        };
    Supplier<Object> data = () -> page.compute(key, this, solver, partials);
    return draw.apply(
        view,
        (D)
            (page.has(Page.Trait.SHARED_DATA)
                ? data.get()
                : pages.computeIfAbsent(page, each -> new Memo<>(1)).get(key, data)));
  }

  /** Returns whether the whole spectrum is drawn, and not just single modes. */
  public boolean solvesWhole(Model model) {
    return live ? fitsWindow(model) : purpose == Purpose.FILE;
  }

  public static boolean fitsWindow(Model model) {
    double rows = Limits.rows(model);
    return rows <= MOST_LIVE_STATES
        && model.size() <= Limits.MAX_LABEL_SIZE
        && rows * LIVE_BYTES_PER_STATE < Runtime.getRuntime().maxMemory();
  }

  public SolvedSpectrum spectrum(Model model, Solver solver) {
    SolvedSpectrum spectrum = spectra.get(model, solver);
    return live ? spectrum : spectrum.requireChecked();
  }

  /**
   * Returns the whole spectrum or the slowest modes, or nothing where only single modes can be had.
   * The window does not wait for a search, and takes the modes of an earlier one until then.
   */
  public Optional<SolvedSpectrum> spectrumToDraw(
      Model model, Optional<Slowest> slowest, Solver solver) {
    if (slowest.isEmpty()) {
      return solvesWhole(model) ? Optional.of(spectrum(model, solver)) : Optional.empty();
    }
    return live
        ? slow.atHand(model, slowest.get(), solver)
        : Optional.of(slow.search(model, slowest.get(), solver).requireChecked());
  }

  public SlowCache slow() {
    return slow;
  }

  public GapCache gaps() {
    return gaps;
  }

  public Sweeps sweeps() {
    return sweeps;
  }

  private static Model widest(Setup setup) {
    return setup.model(
        Math.min(1e8, Math.max(SEARCHED_G, SEARCHED_RANGES * Sweep.fitting(setup.model(0)).to())));
  }

  /**
   * Returns the exceptional points among the states of a spectrum, far beyond the slider's usual
   * range. The window's figures have them from then on.
   */
  public ExceptionalPointList exceptionalPointList(
      Setup setup, SolvedSpectrum states, Solver solver) {
    return states.listing().isEmpty()
        ? exceptionalPointList(setup, solver)
        : noted(ExceptionalPointList.among(setup, states, widest(setup).g(), solver));
  }

  private ExceptionalPointList noted(ExceptionalPointList found) {
    known = found;
    return found;
  }

  /** Returns those of a whole model. */
  public ExceptionalPointList exceptionalPointList(Setup setup, Solver solver) {
    Model widest = widest(setup);
    return noted(
        exceptionalPointList.get(
            setup,
            () ->
                Limits.rows(widest) > MOST_STATES_SEARCHED
                    ? ExceptionalPointList.central(setup, widest.g(), solver)
                    : ExceptionalPointList.of(
                        setup, ExceptionalPointSearch.find(widest, null, solver).points())));
  }

  /** Returns the couplings at which one state meets another. */
  public List<Double> exceptionalPoints(Setup setup, Label label) {
    return exceptionalPoints.get(
        new StateKey(setup.model(0), label.digits()),
        () -> ExceptionalPointSearch.couplingsOf(widest(setup), label));
  }

  public List<ExceptionalPointPath.Place> places(Setup setup, ExceptionalPointPath passage) {
    return passages.get(new PassageKey(setup, passage), () -> passage.places(setup));
  }

  /** Returns them for a figure: the window draws without them until they are known. */
  public ExceptionalPointList collisionsToDraw(View view, Solver solver) {
    Setup setup = view.setup();
    Solver quiet = solver.withProgress(Progress.NONE);
    return (live
            ? Optional.ofNullable(known).filter(found -> found.setup().equals(setup))
            : slow.searched(view.model())
                .map(search -> collisionsOfFile(view, search, quiet))
                .or(
                    () ->
                        solvesWhole(view.model())
                            ? Optional.of(exceptionalPointList(setup, quiet))
                            : Optional.empty()))
        .orElseGet(() -> ExceptionalPointList.of(setup, List.of()));
  }

  /** Without a selection, whose partner may be met anywhere, a file needs only those near its g. */
  private ExceptionalPointList collisionsOfFile(View view, SolvedSpectrum search, Solver solver) {
    double widest = widest(view.setup()).g(),
        reach = view.selected().isEmpty() ? Math.min(widest, NEAR_COUPLINGS * view.g()) : widest;
    return collisionsOfSearches.get(
        search, () -> ExceptionalPointList.among(view.setup(), search, reach, solver));
  }

  /** Checks a spectrum against dense matrices. Its figures show their eigenvalues from then on. */
  public DenseCheck verify(Model model, Solver solver) {
    List<Double> sectors = DenseCheck.requireSectors(model, null);
    return denseChecks.get(model, () -> DenseCheck.of(spectrum(model, solver), sectors, solver));
  }

  public Optional<DenseCheck> denseCheck(Model model) {
    return Optional.ofNullable(denseChecks.peek(model));
  }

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
            leadingLabels.get(setup, () -> LeadingMode.label(setup.model(STRONG_COUPLING))));
  }

  /** Returns the selected state and its partner, if the selection has a label. */
  public Optional<StatePair> pair(View view, Solver solver) {
    return label(view.setup(), view.selected())
        .map(label -> collisionsToDraw(view, solver).pair(label, view.g()));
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
    return trajectories.get(
        new TrajectoryKey(setup, label, sweep), () -> Trajectory.of(setup.model(0), label, sweep));
  }

  /** Returns one for a figure: the window draws without it until it is known. */
  public Optional<Trajectory> trajectoryToDraw(Setup setup, Label label, Sweep sweep) {
    return live
        ? Optional.ofNullable(trajectories.peek(new TrajectoryKey(setup, label, sweep)))
        : Optional.of(trajectory(setup, label, sweep));
  }
}
