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
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A plot in the inspector, with a zoom of its own and a menu to export it. */
final class SmallPlot extends StackPane {
  private static final double FONT_SIZE = 11;
  static final double HEIGHT = 180;

  private final PanelChart chart;
  private @Nullable Panel fitted;
  private @Nullable Axis zoomX;
  private @Nullable Axis zoomY;
  private Consumer<List<Picker.Hit>> onPick = hits -> {};
  private Runnable onZoom = () -> {};

  SmallPlot(Session session, String id, String name, Consumer<SmallPlot> export) {
    chart = new PanelChart(FONT_SIZE, session.dark());
    chart.setId(id);
    chart.setAccessibleText(name);
    chart.getStyleClass().add("small");
    getChildren().add(chart);
    setMinHeight(Region.USE_PREF_SIZE);
    setPrefSize(0, HEIGHT);

    session.watch(
        view -> List.of(view.setup(), view.selected()),
        key -> {
          zoomX = null;
          zoomY = null;
        });
    Gestures.install(
        chart,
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
                Controls.item("plot-export", "Export…", () -> export.accept(SmallPlot.this)));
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
    chart.show(zoomX != null && zoomY != null ? panel.withAxes(zoomX, zoomY) : panel);
  }

  /** Returns the panel as it is zoomed. */
  Panel panel() {
    return requireNonNull(chart.panel());
  }
}
