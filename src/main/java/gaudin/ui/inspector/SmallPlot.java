package gaudin.ui.inspector;

import static java.util.Objects.requireNonNull;

import gaudin.figure.Axis;
import gaudin.figure.Panel;
import gaudin.figure.render.Picker;
import gaudin.ui.chart.Gestures;
import gaudin.ui.chart.PanelChart;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Session;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A plot in the inspector, with a zoom of its own. It can be enlarged and exported. */
final class SmallPlot extends StackPane {
  private static final double FONT_SIZE = 11, LARGE_FONT_SIZE = 13;
  static final double HEIGHT = 180;

  private final Session session;
  private final PlotActions actions;
  private final PanelChart chart;
  private @Nullable PanelChart large;
  private @Nullable Panel fitted;
  private @Nullable Axis zoomX;
  private @Nullable Axis zoomY;
  private Consumer<List<Picker.Hit>> onPick = hits -> {};
  private Runnable onZoom = () -> {};

  SmallPlot(Session session, String id, String name, PlotActions actions) {
    this.session = session;
    this.actions = actions;
    chart = new PanelChart(FONT_SIZE, session.dark());
    chart.setId(id);
    chart.setAccessibleText(name);
    chart.getStyleClass().add("small");
    Button enlarge =
        Controls.button(
            id + "-enlarge",
            "Enlarge",
            "Show this plot in place of the main one.",
            () -> actions.enlarge().accept(this));
    enlarge.getStyleClass().add("enlarge");
    // It stays out of sight until the pointer or the keyboard comes near.
    enlarge
        .opacityProperty()
        .bind(Bindings.when(hoverProperty().or(enlarge.focusedProperty())).then(1).otherwise(0));
    setAlignment(enlarge, Pos.BOTTOM_LEFT);
    getChildren().addAll(chart, enlarge);
    setMinHeight(Region.USE_PREF_SIZE);
    setPrefSize(0, HEIGHT);

    session.watch(
        view -> List.of(view.setup(), view.selected()),
        key -> {
          zoomX = null;
          zoomY = null;
        });
    installGestures(chart);
  }

  String name() {
    return chart.getAccessibleText();
  }

  /** Returns a second chart that shows the same, until {@link #shrink} is called. */
  PanelChart enlarge() {
    PanelChart copy = new PanelChart(LARGE_FONT_SIZE, session.dark());
    copy.setId("enlarged-plot");
    copy.setAccessibleText(name());
    installGestures(copy);
    copy.show(panel());
    large = copy;
    return copy;
  }

  void shrink() {
    large = null;
  }

  private void installGestures(PanelChart target) {
    Gestures.install(
        target,
        new Gestures.Listener() {
          @Override
          public void zoom(Axis x, Axis y) {
            setZoom(x, y);
          }

          @Override
          public void fit() {
            setZoom(null, null);
          }

          @Override
          public void pick(List<Picker.Hit> hits) {
            onPick.accept(hits);
          }

          @Override
          public void hover(String text) {}

          @Override
          public List<MenuItem> figureItems() {
            return List.of(
                Controls.item(
                    "plot-enlarge", "Enlarge", () -> actions.enlarge().accept(SmallPlot.this)),
                Controls.item(
                    "plot-export", "Export…", () -> actions.export().accept(SmallPlot.this)));
          }
        });
  }

  void setOnPick(Consumer<List<Picker.Hit>> listener) {
    onPick = listener;
  }

  void setOnZoom(Runnable listener) {
    onZoom = listener;
  }

  private void setZoom(@Nullable Axis x, @Nullable Axis y) {
    zoomX = x;
    zoomY = y;
    if (fitted != null) {
      show(fitted);
      onZoom.run();
    }
  }

  void show(Panel panel) {
    fitted = panel;
    Panel zoomed = zoomX != null && zoomY != null ? panel.withAxes(zoomX, zoomY) : panel;
    chart.show(zoomed);
    if (large != null) {
      large.show(zoomed);
    }
  }

  /** Returns the panel as it is zoomed. */
  Panel panel() {
    return requireNonNull(chart.panel());
  }
}
