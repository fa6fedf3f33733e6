package gaudin.explorer;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.internal.Dynamics;
import gaudin.analysis.internal.ExceptionalPointSearch;
import gaudin.analysis.internal.Flow;
import gaudin.analysis.internal.LeadingMode;
import gaudin.analysis.internal.Trajectory;
import gaudin.explorer.pages.charges.ChargesFigure;
import gaudin.explorer.pages.dynamics.DynamicsFigure;
import gaudin.explorer.pages.flow.FlowFigure;
import gaudin.explorer.pages.gap.GapFigure;
import gaudin.explorer.pages.gap.GapScan;
import gaudin.explorer.pages.spectrum.Plane.Layer;
import gaudin.explorer.pages.spectrum.SpectrumFigure;
import gaudin.figure.Figure;
import gaudin.figure.Panel;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.internal.FollowedState;
import gaudin.solver.internal.Limits;
import gaudin.solver.internal.Multiplet;
import gaudin.solver.internal.SolvedSpectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes what a view needs and makes its figure. It remembers a bounded amount of that work. */
public final class Workbench {
  /** The states of L = 12: the most that the window solves whole. */
  private static final double MOST_LIVE_STATES = 531_441;

  /** A generous count of bytes for each state in the window, with its caches. */
  private static final int LIVE_BYTES_PER_STATE = 900;

  /** Beyond this many states, only S^z = 0 is searched for the slider's ticks. */
  private static final double MOST_STATES_SEARCHED = 20_000;

  public static final double LARGEST_EXCEPTIONAL_G = 1e4;

  /** The leading mode's label stops changing once it has passed its exceptional point. */
  private static final double STRONG_COUPLING = 2;

  /** What a studio is for. */
  public enum Purpose {
    /** A spectrum does not wait for its rings and trail, and may be shown with its failures. */
    WINDOW,
    /** Figures are complete and checked, or not made at all. */
    FILE,
    /** The same, with single modes in place of the whole spectrum. */
    FILE_OF_SINGLE_MODES
  }

  private final Purpose purpose;
  private final boolean live;
  private final SpectrumCache spectra = new SpectrumCache();
  private final Memo<Model, List<ExceptionalPoint>> exceptionalPoints = new Memo<>(2);
  private final Memo<List<Object>, Trajectory> trajectories = new Memo<>(4);
  private final Memo<Model, DenseCheck> denseChecks = new Memo<>(1);
  private final Memo<Model, Label> leadingLabels = new Memo<>(1);
  private final Memo<List<Object>, FlowFigure> flows = new Memo<>(1);
  private final Memo<List<Object>, GapScan> gaps = new Memo<>(1);
  private final Memo<List<Object>, Dynamics> dynamics = new Memo<>(1);
  private final Memo<List<Object>, AtomicReference<FollowedState>> followed = new Memo<>(2);

  public Workbench(Purpose purpose) {
    this.purpose = purpose;
    live = purpose == Purpose.WINDOW;
  }

  /** Returns whether the whole spectrum is drawn, and not just single modes. */
  public boolean solvesWhole(Model model) {
    if (!live) {
      return purpose == Purpose.FILE;
    }
    double rows = Limits.rows(model);
    return rows <= MOST_LIVE_STATES
        && model.size() <= Limits.MAX_LABEL_SIZE
        && rows * LIVE_BYTES_PER_STATE < Runtime.getRuntime().maxMemory();
  }

  public SolvedSpectrum spectrum(Model model, Solver solver) {
    SolvedSpectrum spectrum = spectra.get(model, solver);
    return live ? spectrum : spectrum.requireChecked();
  }

  /** Returns the exceptional points for the whole range of the slider. */
  public List<ExceptionalPoint> exceptionalPoints(Model model, Solver solver) {
    Model widest = model.withCoupling(LARGEST_EXCEPTIONAL_G);
    return exceptionalPoints.get(
        widest,
        () ->
            ExceptionalPointSearch.find(
                widest, Limits.rows(model) > MOST_STATES_SEARCHED ? 0 : null, solver));
  }

  /** Checks a spectrum against dense matrices. Its figures show their eigenvalues from then on. */
  public DenseCheck verify(Model model, Solver solver) {
    List<Integer> sectors = DenseCheck.requireSectors(model, null);
    return denseChecks.get(model, () -> DenseCheck.of(spectrum(model, solver), sectors, solver));
  }

  /** Returns a label or the leading mode, going on from where it was last. */
  public FollowedState state(Model model, String selected) {
    AtomicReference<FollowedState> last =
        followed.get(
            List.of(model.withCoupling(0), selected),
            () ->
                new AtomicReference<>(
                    selected.equals(View.LEADING)
                        ? LeadingMode.of(model)
                        : FollowedState.of(model, new Label(selected))));
    FollowedState before = requireNonNull(last.get());
    FollowedState state = before.model().equals(model) ? before : before.at(model.g());
    last.set(state);
    return state;
  }

  /** Returns the selected state against g, or the leading mode if there is none. */
  public Trajectory trajectory(View view) {
    return trajectory(view, label(view));
  }

  private Trajectory trajectory(View view, Label label) {
    return trajectories.get(
        trajectoryKey(view, label), () -> Trajectory.of(view.model(), label, view.sweep()));
  }

  private static List<Object> trajectoryKey(View view, Label label) {
    return List.of(view.setup(), label, view.sweep());
  }

  private Label label(View view) {
    if (view.selectsLabel()) {
      return new Label(view.selected());
    }
    Model strong = view.setup().model(STRONG_COUPLING);
    Trajectory.requireSize(strong);
    return leadingLabels.get(strong, () -> LeadingMode.label(strong));
  }

  /** Returns the figure of the view's page. The gap also shows the listener its partial figures. */
  public Figure figure(View view, Solver solver, Consumer<Figure> listener) {
    Model model = view.model();
    return switch (view.page()) {
      case SPECTRUM -> plane(view, solver);
      case FLOW ->
          flows
              .get(
                  List.of(view.setup(), view.sector(), view.sweep()),
                  () -> new FlowFigure(Flow.of(model, view.sector(), view.sweep(), solver), model))
              .figure(view, view.selected().isEmpty() ? null : trajectory(view));
      case CHARGES ->
          ChargesFigure.of(
              view,
              trajectory(view),
              trajectory(view, Multiplet.stateOf(model, label(view)).mirror().label()));
      case GAP ->
          GapFigure.of(
              view,
              gaps.get(
                  List.of(view.setup().withSize(1), view.gapRange()),
                  () ->
                      GapScan.of(
                          view.setup(),
                          view.gapRange(),
                          solver,
                          scan -> listener.accept(GapFigure.of(view, scan)))));
      case DYNAMICS ->
          DynamicsFigure.of(
              view,
              dynamics.get(
                  List.of(model, view.signal().initial(), view.signal().observable()),
                  () -> Dynamics.of(model, view.signal(), solver)));
    };
  }

  private Figure plane(View view, Solver solver) {
    List<Panel> panels = new ArrayList<>(List.of(panel(view, view.model(), solver)));
    Double second = view.plane().secondG();
    if (second != null) {
      panels.add(panel(view, view.setup().model(second), solver));
    }
    return SpectrumFigure.assemble(view, panels);
  }

  private Panel panel(View view, Model model, Solver solver) {
    String name = view.selected();
    boolean whole = solvesWhole(model);
    Eigenstate selected = null;
    SpectrumFigure figure = new SpectrumFigure(view, model);
    if (!whole) {
      Eigenstate leading = state(model, View.LEADING).eigenstate();
      selected = name.isEmpty() ? null : state(model, name).eigenstate();
      return figure.singleModes(
          Stream.concat(Stream.of(leading), Stream.ofNullable(selected)).distinct().toList(),
          selected,
          trail(view));
    }
    SolvedSpectrum spectrum = spectrum(model, solver);
    if (!name.isEmpty()) {
      selected =
          name.equals(View.LEADING)
              ? state(model, name).eigenstate()
              : spectrum.find(new Label(name)).orElse(null);
    }
    Optional.ofNullable(denseChecks.peek(model)).ifPresent(figure::addDense);
    return figure.whole(
        spectrum,
        view.plane().shows(Layer.EXCEPTIONAL) ? nearbyPoints(model, solver) : List.of(),
        selected,
        trail(view));
  }

  private List<ExceptionalPoint> nearbyPoints(Model model, Solver solver) {
    if (live) {
      return Objects.requireNonNullElse(
          exceptionalPoints.peek(model.withCoupling(LARGEST_EXCEPTIONAL_G)), List.of());
    }
    return exceptionalPoints(model, solver.withProgress(Progress.NONE));
  }

  private @Nullable Trajectory trail(View view) {
    if (!hasTrail(view)) {
      return null;
    }
    return live ? trajectories.peek(trajectoryKey(view, label(view))) : trajectory(view);
  }

  public static boolean hasTrail(View view) {
    return view.selectsLabel()
        && view.plane().shows(Layer.TRAIL)
        && view.setup().size() <= Trajectory.MAX_SIZE;
  }
}
