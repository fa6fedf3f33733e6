package gaudin.ui.inspector;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.exceptional.CouplingPlane;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.explorer.selection.InspectorPanels;
import gaudin.figure.Axis;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Outcome;
import gaudin.ui.state.Session;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The selected state's exceptional points in the complex g plane, and a loop round one of them. */
final class CouplingMap extends VBox {
  private static final double SECONDS_PER_TURN = 2.5;

  /** The search stops this far in towards the origin, as a share of the region's far corner. */
  private static final double INNERMOST = 0.01;

  /** A state of a model, and the region in which its exceptional points are sought. */
  private record Region(Setup setup, String label, Axis x, Axis y) {}

  private record Found(CouplingPlane plane, List<CouplingPlane.Point> points) {}

  private final Session session;
  private final Computations computations;
  private final ObservableValue<Boolean> active;
  private final Outcome<Region, Found> search;
  private final Outcome<CouplingPlane.Point, CouplingPlane.Loop> loop;
  private final SmallPlot map;
  private final SmallPlot swap;
  private final Label status = Controls.note("muted");
  private final Button encircle =
      Controls.button(
          "encircle",
          "Encircle",
          "Take g twice round the ringed point. The two eigenvalues swap after one turn, and return"
              + " after two.",
          this::encircle);
  private final Button next =
      Controls.button(
          "next-point",
          "Next point",
          "Ring the next exceptional point. You can also click one.",
          this::chooseNext);
  private final Turning turning = new Turning();
  private int chosen;
  private int frame;

  private final ObservableValue<String> label;

  CouplingMap(
      Session session,
      Computations computations,
      ObservableValue<Boolean> active,
      PlotActions actions) {
    this.session = session;
    this.computations = computations;
    label = computations.label();
    this.active = active;
    search = new Outcome<>(session.clock());
    loop = new Outcome<>(session.clock());
    map =
        new SmallPlot(
            session, "coupling-map", "Exceptional points in the complex g plane", actions);
    swap = new SmallPlot(session, "swap-plot", "The two eigenvalues along the loop", actions);
    status.setId("map-status");
    setSpacing(6);
    setPadding(new Insets(6, 0, 0, 0));
    // Two lines, so that the plots stay put as the text changes.
    status.setMinHeight(36);
    status.setAlignment(Pos.TOP_LEFT);
    getChildren().addAll(Controls.row(encircle, next), status, map, swap);
    map.setOnZoom(this::follow);
    map.setOnPick(hits -> choose(Integer.parseInt(hits.get(0).name())));
    search
        .value()
        .addListener(
            (property, before, now) ->
                choose(
                    now == null
                        ? 0
                        : Math.max(
                            0,
                            now.points.stream()
                                .map(CouplingPlane.Point::isReal)
                                .toList()
                                .indexOf(true))));
    search.onChange(this::draw);
    loop.onChange(this::draw);
    loop.value().addListener((property, before, now) -> turning.restart(now != null));
    List.of(label, active, session.dragging(), session.viewProperty())
        .forEach(cause -> cause.addListener((property, before, now) -> follow()));
  }

  private void chooseNext() {
    choose(chosen + 1);
  }

  Outcome<?, ?> outcome() {
    return search;
  }

  void close() {
    search.clear();
    loop.clear();
  }

  /** Drops the points of another model or state, and searches the region that is in sight. */
  private void follow() {
    Setup setup = session.view().setup();
    String name = label.getValue();
    if (!active.getValue()
        || search
            .requested()
            .filter(last -> !last.setup.equals(setup) || !last.label.equals(name))
            .isPresent()) {
      close();
    }
    draw();
    if (active.getValue() && !name.isEmpty() && !computations.isMovingLevel()) {
      Region region = new Region(setup, name, map.panel().x(), map.panel().y());
      search.request(region, solver -> pointsIn(region));
    }
  }

  private static Found pointsIn(Region region) {
    Axis x = region.x, y = region.y;
    double outer = Math.min(1e6, Math.hypot(Math.max(x.max(), 0), Math.max(-y.min(), y.max())));
    double nearest = Math.hypot(Math.max(0, x.min()), Math.max(0, Math.max(y.min(), -y.max())));
    CouplingPlane plane =
        new CouplingPlane(region.setup.model(0), new gaudin.model.Label(region.label));
    return new Found(
        plane,
        plane
            .search(Math.max(1e-20, Math.min(outer, Math.max(nearest, INNERMOST * outer))), outer)
            .stream()
            .filter(point -> isVisible(x, point.g().real()) && isVisible(y, point.g().imag()))
            .toList());
  }

  private static boolean isVisible(Axis axis, double value) {
    return value >= axis.min() && value <= axis.max();
  }

  private List<CouplingPlane.Point> points() {
    Found found = search.get();
    return found == null ? List.of() : found.points;
  }

  private void choose(int index) {
    chosen = points().isEmpty() ? 0 : index % points().size();
    loop.clear();
    draw();
  }

  private void encircle() {
    Found found = requireNonNull(search.get());
    CouplingPlane.Point point = found.points.get(chosen);
    loop.clear();
    loop.request(point, solver -> found.plane.encircle(point));
  }

  private void draw() {
    encircle.setDisable(points().isEmpty());
    next.setDisable(points().size() < 2);
    if (!active.getValue()) {
      return;
    }
    List<CouplingPlane.Point> points = points();
    CouplingPlane.Loop shown = loop.get();
    Complex g = ofCartesian(SpectrumPage.inspected(session.view()).g(), 0);
    double reach = Sweep.reachOfExceptionalPoints(session.view().model(), label.getValue());
    map.show(
        InspectorPanels.couplings(
            Axis.linear("Re g", -0.02 * reach, reach),
            Axis.linear("Im g", -0.3 * reach, 0.3 * reach),
            g,
            points,
            chosen < points.size() ? chosen : -1,
            shown,
            frame));
    Controls.setShown(swap, shown != null);
    // Both plots and their caption have to fit a small window.
    List.of(map, swap)
        .forEach(
            plot -> plot.setPrefHeight(shown == null ? SmallPlot.HEIGHT : 0.7 * SmallPlot.HEIGHT));
    if (shown != null) {
      swap.show(InspectorPanels.loop(shown, frame));
    }

    status.setText(describe(points, shown));
  }

  private String describe(List<CouplingPlane.Point> points, CouplingPlane.@Nullable Loop shown) {
    String problem = search.problem().get() + loop.problem().get();
    if (label.getValue().isEmpty() || !problem.isEmpty() || search.busy().get()) {
      return !problem.isEmpty()
          ? problem
          : search.busy().get()
              ? "Searching…"
              : "This map needs the state's label, and the system is too large to find the leading"
                  + " mode's label.";
    }
    if (search.get() == null) {
      return "The search starts when you let go of the level.";
    }
    if (chosen >= points.size()) {
      return "No exceptional point of this state was found here. Scroll to zoom out.";
    }
    CouplingPlane.Point point = points.get(chosen);
    String place =
        "g = "
            + (point.isReal()
                ? Numbers.rounded(point.g().real(), 8)
                : Numbers.rounded(point.g(), 6));
    if (shown == null) {
      return "This region holds "
          + points.size()
          + (points.size() == 1 ? " exceptional point" : " exceptional points")
          + ". The ringed one is at "
          + place
          + ".";
    }
    String partner = shown.partner() == null ? "its partner" : shown.partner().digits();
    int turns = frame / CouplingPlane.FRAMES_PER_TURN;
    return "Circling "
        + place
        + ", with "
        + partner
        + ". "
        + (turns == 0
            ? "First turn…"
            : turns == 1
                ? "Swapped after one turn. Second turn…"
                : "Swapped after one turn, and back after two.");
  }

  /** Plays the frames, with a short rest after the first turn so that the swap can be seen. */
  private final class Turning extends AnimationTimer {
    private static final double REST = 0.3;
    private long start;

    void restart(boolean run) {
      frame = 0;
      start = 0;
      if (run) {
        start();
      } else {
        stop();
      }
    }

    @Override
    public void handle(long now) {
      start = start == 0 ? now : start;
      double turns = (now - start) / 1e9 / SECONDS_PER_TURN;
      turns = Math.min(2, turns < 1 ? turns : Math.max(1, turns - REST));
      frame = (int) (turns * CouplingPlane.FRAMES_PER_TURN);
      draw();
      if (turns == 2) {
        stop();
      }
    }
  }
}
