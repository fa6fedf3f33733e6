package gaudin.ui.chart;

import static java.util.Objects.requireNonNull;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Panel;
import gaudin.figure.draw.Picker;
import gaudin.ui.state.Session;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** The panels of the current page, stacked. During a drag their axes hold still. */
public final class FigurePane extends Pane {
  private static final double FONT_SIZE = 13;

  /** The part of a panel's height that its x axis takes. */
  private static final double AXIS_HEIGHT = 52;

  private final Session session;
  private final StringProperty hover = new SimpleStringProperty("");
  private final List<PanelChart> charts = new ArrayList<>();
  private @Nullable Figure figure;

  public FigurePane(Session session) {
    this.session = session;
    setMinSize(0, 0);
    getStyleClass().add("figure");
    session.dragging().addListener((property, before, now) -> update(false));
    session.watch(View::zooms, zooms -> update(false));
  }

  public ReadOnlyStringProperty hover() {
    return hover;
  }

  /** Returns the figure on the screen, as zoomed. */
  public @Nullable Figure figure() {
    return figure == null ? null : figure.framedLike(session.view());
  }

  @SuppressWarnings("ReferenceEquality") // Two figures can hold millions of equal numbers.
  public void show(@Nullable Figure shown) {
    if (shown != figure) {
      boolean samePage =
          figure != null && shown != null && figure.view().page() == shown.view().page();
      figure = shown;
      update(samePage && session.dragging().get());
    }
  }

  private void update(boolean hold) {
    Figure framed = figure();
    List<Panel> panels = framed == null ? List.of() : framed.panels();
    while (charts.size() < panels.size()) {
      charts.add(chart(charts.size()));
    }
    if (getChildren().size() != panels.size()) {
      getChildren().setAll(charts.subList(0, panels.size()));
    }
    requestLayout();
    for (int i = 0; i < panels.size(); i++) {
      PanelChart chart = charts.get(i);
      Panel panel = panels.get(i), before = chart.panel();

      chart.setAccessibleText(panel.y().label() + " against " + panel.x().label());
      chart.show(
          hold && before != null
              ? panel.withAxes(held(before.x(), panel.x()), held(before.y(), panel.y()))
              : panel);
    }
  }

  @Override
  protected void layoutChildren() {
    List<PanelChart> shown = charts.subList(0, getChildren().size());
    double perWeight =
        Math.max(0, getHeight() - AXIS_HEIGHT * shown.size())
            / shown.stream().mapToDouble(FigurePane::weight).sum();
    double top = 0;
    for (PanelChart chart : shown) {
      double height = snapSpaceY(AXIS_HEIGHT + perWeight * weight(chart));
      chart.resizeRelocate(0, top, getWidth(), height);
      top += height;
    }
  }

  private static double weight(PanelChart chart) {
    return requireNonNull(chart.panel()).weight();
  }

  private static Axis held(Axis before, Axis now) {
    return now.withRange(before.min(), before.max());
  }

  private PanelChart chart(int index) {
    PanelChart chart = new PanelChart(FONT_SIZE, session.dark());
    chart.setId("panel-" + index);
    Gestures.install(
        chart,
        new Gestures.Listener() {
          @Override
          public void zoom(Axis x, Axis y) {
            session.nudge(view -> zoomed(view, index, x, y));
          }

          @Override
          public void fit() {
            session.edit(View::withoutZoom);
          }

          @Override
          public void pick(List<Picker.Hit> hits) {
            select(hits);
          }

          @Override
          public void hover(String text) {
            hover.set(text);
          }
        });
    return chart;
  }

  /** Panels with a common x axis keep it in common. */
  private View zoomed(View view, int index, Axis x, Axis y) {
    if (figure == null || figure.view().page() != view.page()) {
      return view;
    }
    View zoomed = view;
    List<Panel> panels = figure.framedLike(view).panels();
    for (int i = 0; i < panels.size(); i++) {
      if (i == index
          || (view.page() != Page.SPECTRUM && panels.get(i).x().label().equals(x.label()))) {
        Axis own = i == index ? y : panels.get(i).y();
        zoomed = zoomed.withZoom(new Zoom(view.page(), i, x.min(), x.max(), own.min(), own.max()));
      }
    }
    return zoomed;
  }

  /** Clicking again steps through states that overlap. */
  private void select(List<Picker.Hit> hits) {
    if (figure != null && figure.view().setup().equals(session.view().setup())) {
      List<String> names = hits.stream().map(Picker.Hit::name).toList();
      session.select(names.get((names.indexOf(session.view().selected()) + 1) % names.size()));
    }
  }
}
