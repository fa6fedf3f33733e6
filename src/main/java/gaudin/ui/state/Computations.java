package gaudin.ui.state;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.dynamics.Dynamics;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.SharedResults;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.WindowWorkbench;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.cache.StatePair;
import gaudin.explorer.cache.Subject;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.explorer.pages.spectrum.SelectionMarks;
import gaudin.explorer.pages.spectrum.SlowView;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.explorer.selection.ExceptionalPointSteps;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.LevelEdits;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps results in step with the session's view. The latest request always wins. */
public final class Computations {
  public static final String WAITING =
      "The view from your last visit takes a while to solve, so it has not been started.";

  /** How long a solve for a slider position that has been passed may still take. */
  private static final double DRAG_GRACE_MILLIS = 2500;

  /** A pair whose exceptional points are wanted, with the range of its trails if they are drawn. */
  public record PairRequest(Setup setup, StatePair pair, Optional<Sweep> range) {}

  private final Session session;
  private final SharedResults shared = new SharedResults();
  private final WindowWorkbench bench = new WindowWorkbench(shared);
  private final Outcome<Requests.OfSpectrum, PlaneResult> plane;
  private final Outcome<View, ViewFigure> page;
  private final Outcome<Requests.OfState, Selection> selection;
  private final Outcome<PlaneResult.States, ExceptionalPointList> points;
  private final MovingExceptionalPoints movingPoints;
  private final Outcome<PairRequest, List<Double>> ownPoints;
  private final Outcome<Model, DenseCheck> dense;
  private final Outcome<Model, SpectrumProof.Report> proof;
  private final Previews previews;
  private final SlowSearch search;
  private final StringProperty label = new SimpleStringProperty("");
  private final AtomicReference<View> newest = new AtomicReference<>();
  private final BooleanProperty exportWaits = new SimpleBooleanProperty();

  /** While a level is dragged, only what moves with it is kept in step. */
  private boolean movingLevel;

  /** Takes whether the first view was asked for. If not, a long solve waits until it is. */
  public Computations(Session session, boolean asked) {
    this.session = session;
    Clock clock = session.clock();
    plane = new Outcome<>(clock, result -> !result.awaitsSearch(), PlaneResult::isChecked);
    page = new Outcome<>(clock);
    selection = new Outcome<>(clock);
    points = new Outcome<>(clock);
    movingPoints = new MovingExceptionalPoints(clock);
    ownPoints = new Outcome<>(clock);
    dense = new Outcome<>(clock);
    proof = new Outcome<>(clock);
    previews = new Previews(session, bench, () -> solvePlane(movingLevel ? DRAG_GRACE_MILLIS : 0));
    search = new SlowSearch(session, bench);
    plane
        .value()
        .addListener(
            (property, before, now) -> {
              // The axes of the single modes that stood in for a first search are not worth
              // holding.
              if (before != null
                  && before.spectrum() == null
                  && now != null
                  && now.spectrum() != null) {
                Platform.runLater(session::refit);
              }
              followPlane();
            });
    previews.outcome().value().addListener((property, before, now) -> followPreview());
    for (ObservableValue<Boolean> cause :
        List.of(previews.sweeping().busy(), session.dragging(), exportWaits)) {
      cause.addListener(
          (property, before, now) ->
              points.meter().setPaused(previews.needCores() && !exportWaits.get()));
    }
    session
        .dragging()
        .addListener(
            (property, before, now) -> {
              if (!now && movingLevel) {
                movingLevel = false;
                followPlane();
              }
            });
    // Rings, trails and what a search found are drawn as soon as they are known.
    for (Outcome<?, ?> extra : List.of(points, dense, ownPoints, search.outcome())) {
      extra.value().addListener((property, before, now) -> redrawPlane(now != null));
    }

    session.viewProperty().addListener((property, before, now) -> follow(before, now));
    View first = session.view();
    if (asked || (first.page().isQuick(first) && Pages.SPECTRUM.isQuick(first))) {
      refresh();
    } else {
      List.of(plane, page).forEach(outcome -> outcome.postpone(WAITING));
    }
  }

  public Outcome<Requests.OfSpectrum, PlaneResult> plane() {
    return plane;
  }

  public Previews previews() {
    return previews;
  }

  /** Returns the search for the slowest modes. */
  public Outcome<?, ?> search() {
    return search.outcome();
  }

  /** Returns the figure of the current page, unless that is the plane. */
  public Outcome<View, ViewFigure> page() {
    return page;
  }

  /** Returns the signal whose figure was drawn last, with the view that it belongs to. */
  public Optional<Result<View, Dynamics>> signal() {
    return page.result()
        .filter(result -> result.request().page().equals(Pages.DYNAMICS))
        .flatMap(
            result ->
                bench
                    .remembered(Pages.DYNAMICS, result.request())
                    .map(dynamics -> result.map(figure -> dynamics)));
  }

  public Outcome<Requests.OfState, Selection> selection() {
    return selection;
  }

  /**
   * Returns the selected state's label, even where it is selected as the leading mode; or nothing.
   */
  public ReadOnlyStringProperty label() {
    return label;
  }

  public Outcome<PlaneResult.States, ExceptionalPointList> points() {
    return points;
  }

  public MovingExceptionalPoints movingPoints() {
    return movingPoints;
  }

  /** Returns the couplings at which the selected state meets an exceptional point. */
  public Outcome<PairRequest, List<Double>> ownPoints() {
    return ownPoints;
  }

  /** Returns the proof of the spectrum that is shown. */
  public Outcome<Model, SpectrumProof.Report> proof() {
    return proof;
  }

  public Outcome<Model, DenseCheck> dense() {
    return dense;
  }

  /** Checks the spectrum that is shown against dense matrices, and rings its points with theirs. */
  public void verify() {
    Model model = session.view().model();
    session.edit(view -> view.withPage(Pages.SPECTRUM));
    dense.clear();
    dense.request(model, solver -> bench.verify(model, solver));
  }

  /** Returns the exceptional points of the current model, as far as they are known. */
  public ExceptionalPointList exceptionalPointList() {
    ExceptionalPointList known = points.get();
    Setup setup = session.view().setup();
    return known != null && known.setup().equals(setup)
        ? known
        : ExceptionalPointList.of(setup, List.of());
  }

  /** Returns the newest figure of the open tab, which may be a preview or out of date. */
  public Optional<Result<?, ViewFigure>> figure() {
    View view = session.view();
    if (!view.page().equals(Pages.SPECTRUM)) {
      return page.result()
          .filter(result -> result.request().page().equals(view.page()))
          .map(result -> result);
    }
    return previews
        .result()
        .or(() -> plane.result().map(result -> result.map(PlaneResult::figure)))
        .map(result -> result);
  }

  /** Returns whether the inspector's state is that of the present view. */
  public boolean isSelectionCurrent() {
    return session.requests().state().flatMap(selection::answerTo).isPresent();
  }

  /** Returns whether a level is being dragged, during which slow work is put off. */
  public boolean isMovingLevel() {
    return movingLevel;
  }

  SharedResults shared() {
    return shared;
  }

  /** Returns whether an export waits for the window, whose background work then never pauses. */
  BooleanProperty exportWaits() {
    return exportWaits;
  }

  /**
   * Returns the progress of a running job whose result the file of a view will need, if there is
   * one.
   */
  Optional<Meter> workFor(View view) {
    List<Outcome<?, ?>> needed = new ArrayList<>();
    boolean spectrum = view.page().equals(Pages.SPECTRUM);
    if (view.key().equals(session.view().key())) {
      needed.addAll(spectrum ? List.of(plane, search.outcome()) : List.of(page));
    }
    Subject subject = SlowView.subject(view);
    if (spectrum
        && subject.slowest().isEmpty()
        && (view.on(Pages.SPECTRUM).shows(Plane.Layer.EXCEPTIONAL) || !view.selected().isEmpty())
        && subject.equals(session.requests().subject())) {
      needed.add(points);
    }
    return needed.stream().filter(outcome -> outcome.busy().get()).findFirst().map(Outcome::meter);
  }

  /** Returns the work that follows one state alone. */
  Function<Solver, Eigenstate> stateOf(Model model, String name) {
    return solver -> bench.state(model, name).eigenstate();
  }

  /** Returns the exceptional points of the selected state, as far as they are known. */
  public List<ExceptionalPointPath> ownExceptionalPoints() {
    PlaneResult solved = plane.get();
    StatePair pair =
        solved == null || !solved.figure().view().selected().equals(session.view().selected())
            ? null
            : solved.pair();
    String own = pair == null ? session.view().selected() : pair.own().digits();
    List<ExceptionalPointPath> found =
        exceptionalPointList().all().stream()
            .map(ExceptionalPointPath::of)
            .filter(point -> point.holds(own))
            .toList();
    List<Double> couplings = ownPoints.get();
    Label partner = pair == null ? null : pair.partner();
    return !found.isEmpty() || couplings == null || partner == null
        ? found
        : couplings.stream()
            .map(g -> new ExceptionalPointPath(g, partner, new Label(own)))
            .toList();
  }

  public List<Outcome<?, ?>> all() {
    return List.of(
        plane,
        page,
        selection,
        points,
        movingPoints.outcome(),
        ownPoints,
        dense,
        search.outcome(),
        proof,
        previews.sweeping(),
        previews.levelSweeping(),
        previews.outcome());
  }

  public void cancel() {
    all().forEach(Outcome::cancel);
  }

  /** Starts again whatever was cancelled, postponed or failed. */
  public void refresh() {
    points.allowRetry();
    ownPoints.allowRetry();
    search.reset();
    previews.reset();
    solvePlane(0);
    solvePage(0);
  }

  private void follow(View before, View now) {
    boolean newSetup = !before.setup().equals(now.setup());
    Requests old = Requests.of(before), wanted = Requests.of(now);
    if (!old.subject().equals(wanted.subject())) {
      followSubject(before, now);
    }
    search.follow(before, now);
    if (newSetup || !before.selected().equals(now.selected())) {
      ownPoints.clear();

      if (!movingLevel) {
        selection.clear();
        label.set("");
      }
    }
    if (!before.model().equals(now.model())) {
      dense.clear();
      proof.clear();
    }
    double grace = session.dragging().get() ? DRAG_GRACE_MILLIS : 0;
    if (!old.spectrum().equals(wanted.spectrum())) {
      movePlane(now, grace);
    } else if (!before.zooms().equals(now.zooms()) && previews.figure().isPresent()) {
      previews.redraw(now);
    }
    if (!old.page().equals(wanted.page())) {
      solvePage(grace);
    }
  }

  private void followSubject(View before, View now) {
    movingLevel =
        session.dragging().get() && LevelEdits.differInOneLevel(before.model(), now.model());
    ExceptionalPointList known = points.get();
    if (!movingLevel) {
      movingPoints.stop();
    } else if (known != null) {
      movingPoints.start(
          before.setup(),
          known.all().stream()
              .map(ExceptionalPointPath::of)
              .filter(point -> point.holds(before.selected()))
              .toList(),
          ExceptionalPointSteps.inSight(before, known));
    }
    points.clear();

    if (!movingLevel) {
      previews.reset();
      return;
    }
    previews.followLevel();
    if (!previews.awaitLevel()) {
      movingPoints.follow(now, movingPace());
    }
  }

  private MovingExceptionalPoints.Pace movingPace() {
    return previews.levelSweeping().busy().get()
        ? MovingExceptionalPoints.Pace.PREPARING
        : MovingExceptionalPoints.Pace.MOVING;
  }

  private void movePlane(View view, double grace) {
    PlaneResult solved = plane.get();
    if (movingLevel && previews.awaitLevel()) {
      previews.checkSoon();
    } else if ((solved != null
            && solved.model().equals(view.model())
            && previews.figure().isEmpty())
        || !previews.show(view)) {
      solvePlane(grace);
    } else if (session.dragging().get()) {
      plane.overtake();
    }
  }

  private void redrawPlane(boolean wanted) {
    if (wanted && previews.isAwaitingRest()) {
      previews.redraw(session.view());
    } else if (wanted && plane.problem().get().isEmpty()) {
      solvePlane(DRAG_GRACE_MILLIS);
    }
  }

  private void solvePlane(double grace) {
    View view = session.view();
    PlaneResult earlier = plane.get();
    plane.compute(
        session.requests().spectrum(),
        view.model(),
        grace,
        solver -> PlaneResult.compute(bench, view, solver).after(earlier));
  }

  private void solvePage(double grace) {
    View view = session.view();
    if (view.page().equals(Pages.SPECTRUM)) {
      page.clear();
    } else {
      newest.set(view);
      page.compute(
          view.unframed(),
          view.key(),
          grace,
          solver ->
              bench.figure(
                  view,
                  () -> requireNonNull(newest.get()),
                  solver,
                  partial -> Platform.runLater(() -> showPartial(partial))));
    }
  }

  private void showPartial(ViewFigure partial) {
    if (partial.view().key().equals(session.view().key()) && page.problem().get().isEmpty()) {
      page.set(new Result<>(partial.view().unframed(), partial, false, !partial.preview()));
    }
  }

  /** The inspector solves its own state, so it shows checked values during a preview too. */
  private void followPreview() {
    PlaneResult solved = plane.get();
    previews
        .figure()
        .map(ViewFigure::view)
        .filter(view -> solved != null && solved.figure().view().selected().equals(view.selected()))
        .ifPresent(view -> followSelection(view, requireNonNull(solved).pair()));
  }

  /** The extras wait for the plane, so that they never hold up the points. */
  private void followPlane() {
    PlaneResult result = plane.get();
    if (result == null
        || !(movingLevel
            || SlowView.subject(result.figure().view()).equals(SlowView.subject(session.view())))) {
      return;
    }
    View view = result.figure().view();
    if (!previews.isAwaitingRest()) {
      previews.withdraw();
    } else if (movingLevel && previews.awaitLevel()) {
      previews.dropFigure();
    }
    if (movingLevel) {
      movingPoints.follow(
          session.view(),
          previews.isAwaitingRest() ? movingPace() : MovingExceptionalPoints.Pace.RESTING);
    }
    search.follow(result);
    result
        .states()
        .filter(states -> !movingLevel)
        .ifPresent(states -> followStates(states, result));
    followSelection(view, result.pair());
  }

  private void followStates(PlaneResult.States states, PlaneResult result) {
    previews.prepare(states, result.figure().view());
    Set<Label> inHand = new HashSet<>(states.found());
    if (states.subject().slowest().isPresent() && result.pair() != null) {
      inHand.add(result.pair().own());
    }
    PlaneResult.States request = new PlaneResult.States(states.subject(), Set.copyOf(inHand));
    points.request(
        request,
        solver ->
            bench.exceptionalPointList(
                request.subject(),
                request.found(),
                solver,
                partial -> Platform.runLater(() -> showPartial(request, partial))));
  }

  private void showPartial(PlaneResult.States request, ExceptionalPointList partial) {
    if (points.requested().equals(Optional.of(request)) && points.busy().get()) {
      points.set(new Result<>(request, partial, false, true));
    }
  }

  /** Takes the view of a figure that was just drawn, which the inspector then catches up with. */
  private void followSelection(View view, @Nullable StatePair pair) {
    if (!view.selected().isEmpty() && view.selected().equals(session.view().selected())) {
      label.set(pair == null ? "" : pair.own().digits());
      View inspected =
          SpectrumPage.inspected(
              view.withPage(session.view().page())
                  .withInSecondPanel(session.view().inSecondPanel()));
      selection.compute(
          Requests.of(inspected).state().orElseThrow(),
          inspected.model(),
          DRAG_GRACE_MILLIS,
          solver -> Selection.of(bench, inspected, pair));
      if (pair != null && !movingLevel && view.setup().size() <= Trajectory.MAX_SIZE) {
        followPair(new PairRequest(view.setup(), pair, SelectionMarks.trailRange(view)));
      }
    }
  }

  private void followPair(PairRequest key) {
    if (ownPoints.requested().equals(Optional.of(key))) {
      return;
    }
    // Even the same couplings must then count as news, to have the trails drawn.
    ownPoints.clear();
    ownPoints.request(
        key,
        solver -> {
          key.range.ifPresent(
              range -> key.pair.labels().forEach(each -> bench.trajectory(key.setup, each, range)));
          return bench.exceptionalPoints(key.setup, key.pair.own());
        });
  }
}
