package gaudin.ui.state;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.internal.ExceptionalPointSearch;
import gaudin.analysis.internal.LeadingMode;
import gaudin.analysis.internal.StateDetails;
import gaudin.analysis.internal.Trajectory;
import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.figure.Figure;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.internal.Setup;
import gaudin.solver.internal.Crossing;
import gaudin.solver.internal.Multiplet;
import java.util.List;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Keeps results in step with the session's view. The latest request always wins. */
public final class Computations {
  /** How long a solve for a slider position that has been passed may still take. */
  private static final double DRAG_GRACE_MILLIS = 2500;

  /**
   * The selected state.
   *
   * @param label its name by the product's convention; not known for the leading mode at large L
   */
  public record Selection(View view, StateDetails details, @Nullable Label label) {}

  /** The exceptional points of a model. */
  public record Points(Setup setup, List<ExceptionalPoint> all) {}

  /** The couplings at which one state meets an exceptional point. */
  public record OwnPoints(Setup setup, String label, List<Double> couplings) {}

  private final Session session;
  private final Workbench studio = new Workbench(Workbench.Purpose.WINDOW);
  private final Outcome<PlaneResult> plane = new Outcome<>();
  private final Outcome<Figure> page = new Outcome<>();
  private final Outcome<Selection> selection = new Outcome<>();
  private final Outcome<Points> points = new Outcome<>();
  private final Outcome<OwnPoints> ownPoints = new Outcome<>();
  private final Outcome<DenseCheck> dense = new Outcome<>();
  private List<Object> pointsAskedFor = List.of();
  private List<Object> trailAskedFor = List.of();

  public Computations(Session session) {
    this.session = session;
    plane.value().addListener((property, before, now) -> followPlane());
    // Rings and the trail are drawn as soon as they are known.
    points.value().addListener((property, before, now) -> redrawPlane(now != null));
    dense.value().addListener((property, before, now) -> redrawPlane(now != null));
    ownPoints.value().addListener((property, before, now) -> redrawPlane(now != null));
    session.viewProperty().addListener((property, before, now) -> follow(before, now));
    refresh();
  }

  public Outcome<PlaneResult> plane() {
    return plane;
  }

  /** Returns the figure of the current page, unless that is the plane. */
  public Outcome<Figure> page() {
    return page;
  }

  public Outcome<Selection> selection() {
    return selection;
  }

  public Outcome<Points> points() {
    return points;
  }

  public Outcome<DenseCheck> dense() {
    return dense;
  }

  /** Checks the spectrum that is shown against dense matrices, and rings its points with theirs. */
  public void verify() {
    Model model = session.view().model();
    session.edit(view -> view.withPage(Page.SPECTRUM));
    dense.clear();
    dense.compute(model, 0, solver -> studio.verify(model, solver));
  }

  public Outcome<OwnPoints> ownPoints() {
    return ownPoints;
  }

  /** Returns the exceptional points of the current model, as far as they are known. */
  public List<ExceptionalPoint> exceptionalPoints() {
    Points known = points.get();
    return known != null && known.setup.equals(session.view().setup()) ? known.all : List.of();
  }

  public List<Outcome<?>> all() {
    return List.of(plane, page, selection, points, ownPoints, dense);
  }

  public void cancel() {
    all().forEach(Outcome::cancel);
  }

  /** Starts again whatever was cancelled or failed. */
  public void refresh() {
    pointsAskedFor = List.of();
    trailAskedFor = List.of();
    solvePlane(0);
    solvePage(0);
  }

  private void follow(View before, View now) {
    if (!before.setup().equals(now.setup())) {
      points.clear();
      pointsAskedFor = List.of();
    }
    if (!before.setup().equals(now.setup()) || !before.selected().equals(now.selected())) {
      selection.clear();
      ownPoints.clear();
      trailAskedFor = List.of();
    }
    if (!before.model().equals(now.model())) {
      dense.clear();
    }
    double grace = session.dragging().get() ? DRAG_GRACE_MILLIS : 0;
    if (!planeInputs(before).equals(planeInputs(now))) {
      solvePlane(grace);
    }
    if (!before.withZooms(now.zooms().stream()).withTitle(now.title()).equals(now)) {
      solvePage(grace);
    }
  }

  private static List<Object> planeInputs(View view) {
    return List.of(view.setup(), view.g(), view.plane(), view.selected(), view.sweep());
  }

  private void redrawPlane(boolean wanted) {
    if (wanted && plane.problem().get().isEmpty()) {
      solvePlane(DRAG_GRACE_MILLIS);
    }
  }

  private void solvePlane(double grace) {
    View view = session.view();
    PlaneResult earlier = plane.get();
    plane.compute(
        view.model(), grace, solver -> PlaneResult.compute(studio, view, solver).after(earlier));
  }

  private void solvePage(double grace) {
    View view = session.view();
    if (view.page() == Page.SPECTRUM) {
      page.clear();
      return;
    }
    page.compute(
        pageInputs(view),
        grace,
        solver ->
            studio.figure(
                view,
                solver,
                partial ->
                    Platform.runLater(
                        () -> {
                          if (pageInputs(view).equals(pageInputs(session.view()))
                              && page.problem().get().isEmpty()) {
                            page.set(partial);
                          }
                        })));
  }

  /** Returns what the costly part of a page depends on. */
  public static List<Object> pageInputs(View view) {
    return switch (view.page()) {
      case SPECTRUM -> List.of(view.page(), view.model());
      case FLOW -> List.of(view.page(), view.setup(), view.sector(), view.sweep());
      case CHARGES -> List.of(view.page(), view.setup(), view.selected(), view.sweep());
      case GAP -> List.of(view.page(), view.setup(), view.gapRange());
      case DYNAMICS -> List.of(view.page(), view.model(), view.signal());
    };
  }

  /** The extras wait for the plane, so that they never hold up the points. */
  private void followPlane() {
    PlaneResult result = plane.get();
    View now = session.view();
    if (result == null || !result.figure().view().setup().equals(now.setup())) {
      return;
    }
    View view = now.withG(result.figure().view().g());
    Model model = view.model();
    if (result.spectrum() != null && !pointsAskedFor.equals(List.of(view.setup()))) {
      pointsAskedFor = List.of(view.setup());
      points.compute(
          view.setup(),
          0,
          solver -> new Points(view.setup(), studio.exceptionalPoints(model, solver)));
    }
    if (!view.selected().isEmpty()) {
      selection.compute(model, DRAG_GRACE_MILLIS, solver -> select(view));
    }
    List<Object> trail =
        List.of(view.setup(), view.selected(), view.sweep(), Workbench.hasTrail(view));
    if (view.selectsLabel()
        && model.size() <= Trajectory.MAX_SIZE
        && !trailAskedFor.equals(trail)) {
      trailAskedFor = trail;
      ownPoints.clear();
      ownPoints.compute(trail, 0, solver -> followState(view));
    }
  }

  private Selection select(View view) {
    Model model = view.model();
    StateDetails details = StateDetails.of(studio.state(model, view.selected()));
    if (view.selectsLabel()) {
      return new Selection(view, details, details.eigenstate().label());
    }
    return new Selection(
        view, details, model.size() <= Trajectory.MAX_SIZE ? LeadingMode.label(model) : null);
  }

  private OwnPoints followState(View view) {
    if (Workbench.hasTrail(view)) {
      studio.trajectory(view);
    }
    Model widest = view.setup().model(Workbench.LARGEST_EXCEPTIONAL_G);
    List<Crossing> crossings =
        ExceptionalPointSearch.ofState(
            widest, Multiplet.stateOf(widest, new Label(view.selected())));
    return new OwnPoints(
        view.setup(), view.selected(), crossings.stream().map(Crossing::g).toList());
  }
}
