package gaudin.ui.chart;

import gaudin.figure.Panel;
import gaudin.figure.draw.Box;
import gaudin.figure.draw.PanelRaster;
import gaudin.figure.draw.Picker;
import gaudin.figure.draw.Viewport;
import gaudin.ui.state.Latest;
import io.fair_acc.chartfx.XYChart;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** One panel on the screen. Its axes change in the same pulse as its picture, never before. */
public final class PanelChart extends StackPane {
  private static final double PICK_RADIUS = 7;

  private final TickAxis xAxis;
  private final TickAxis yAxis;
  private final Canvas plot;
  private final double fontSize;
  private final ReadOnlyBooleanProperty dark;
  private final ImageView picture = new ImageView();
  private final PanelRaster raster = new PanelRaster();
  private final Latest drawing = new Latest();
  private final Latest picking = new Latest();
  private @Nullable PixelBuffer<IntBuffer> buffer;
  private @Nullable Panel wanted;
  private @Nullable Panel shown;

  public PanelChart(double fontSize, ReadOnlyBooleanProperty dark) {
    this.fontSize = fontSize;
    this.dark = dark;
    xAxis = new TickAxis(true, fontSize);
    yAxis = new TickAxis(false, fontSize);
    XYChart chart = new XYChart(xAxis, yAxis);
    chart.getRenderers().clear();
    chart.setLegendVisible(false);
    chart.setAnimated(false);
    chart.getMenuPane().setTop(null);
    chart.getMenuPane().setFocusTraversable(false);
    chart.getPlotArea().setFocusTraversable(false);
    chart.getGridRenderer().setDrawOnTop(false);
    // ChartFX hides a tick label that would stick out of this pane.
    chart.getAxesAndCanvasPane().setPadding(new Insets(8, 16, 0, 0));
    plot = chart.getCanvas();
    plot.setCache(false);
    picture.setManaged(false);
    picture.setSmooth(false);
    picture.fitWidthProperty().bind(plot.widthProperty());
    picture.fitHeightProperty().bind(plot.heightProperty());
    chart.getCanvasForeground().getChildren().add(picture);
    getChildren().add(chart);
    getStyleClass().add("panel");
    setMinSize(0, 0);
    List.of(plot.widthProperty(), plot.heightProperty(), dark)
        .forEach(property -> property.addListener((source, before, now) -> draw()));
    sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::renderScaleXProperty)
        .addListener((source, before, now) -> draw());
  }

  public void show(Panel panel) {
    wanted = panel;
    draw();
  }

  /** Returns the newest panel asked for, which may not be on the screen yet. */
  public @Nullable Panel panel() {
    return wanted;
  }

  /** Returns the area inside the axes. */
  public Node plotArea() {
    return plot;
  }

  private void draw() {
    Panel panel = wanted;
    if (panel == null
        || getScene() == null
        || getScene().getWindow() == null
        || plot.getWidth() < 2
        || plot.getHeight() < 2) {
      return;
    }
    double scale = getScene().getWindow().getRenderScaleX();
    PanelRaster.Target target =
        new PanelRaster.Target(
            panel.x(),
            panel.y(),
            (int) Math.round(plot.getWidth() * scale),
            (int) Math.round(plot.getHeight() * scale),
            scale,
            fontSize,
            dark.get());
    drawing.submit(
        "",
        0,
        () -> raster.draw(panel, target),
        pixels -> present(panel, target, pixels),
        problem -> picture.setImage(null));
  }

  private void present(Panel panel, PanelRaster.Target target, int[] pixels) {
    if (buffer == null
        || buffer.getWidth() != target.width()
        || buffer.getHeight() != target.height()
        || picture.getImage() == null) {
      buffer =
          new PixelBuffer<>(
              target.width(),
              target.height(),
              IntBuffer.allocate(pixels.length),
              PixelFormat.getIntArgbPreInstance());
      picture.setImage(new WritableImage(buffer));
    }
    buffer.updateBuffer(
        updated -> {
          updated.getBuffer().put(0, pixels);
          return null;
        });
    shown = panel;
    xAxis.show(panel.x());
    yAxis.show(panel.y());
  }

  /** Returns where an event lies in the plot area, from (0, 0) at bottom left to (1, 1). */
  Point2D share(double sceneX, double sceneY) {
    Point2D local = plot.sceneToLocal(sceneX, sceneY);
    return new Point2D(local.getX() / plot.getWidth(), 1 - local.getY() / plot.getHeight());
  }

  /** Finds the states drawn near a place, off the FX thread. */
  void pick(Point2D share, boolean hover, Consumer<List<Picker.Hit>> done) {
    Panel panel = shown;
    if (panel == null || (hover && picking.busy().get())) {
      return;
    }
    Box box = new Box(0, 0, plot.getWidth(), plot.getHeight());
    picking.submit(
        "",
        0,
        () ->
            Picker.near(
                panel,
                new Viewport(panel.x(), panel.y(), box),
                share.getX() * box.width(),
                (1 - share.getY()) * box.height(),
                PICK_RADIUS),
        done,
        problem -> done.accept(List.of()));
  }
}
