package gaudin.ui.chart;

import gaudin.explorer.pages.spectrum.PlaneTolerance;
import gaudin.figure.Axis;
import gaudin.figure.Panel;
import gaudin.figure.render.Box;
import gaudin.figure.render.PanelRaster;
import gaudin.figure.render.Picker;
import gaudin.figure.render.Viewport;
import gaudin.ui.state.Latest;
import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.plugins.Zoomer;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** One panel on the screen. Its axes change in the same pulse as its picture, never before. */
public final class PanelChart extends StackPane {
  private static final double PICK_RADIUS = 7;

  /** One notch of a mouse wheel scrolls this far, and scales the axes by this factor. */
  private static final double PIXELS_PER_NOTCH = 40;

  private static final double ZOOM_PER_NOTCH = 0.9;

  private final TickAxis xAxis;
  private final TickAxis yAxis;
  private final Canvas plot;
  private final double fontSize;
  private final ReadOnlyBooleanProperty dark;
  private final MarkRenderer renderer = new MarkRenderer();
  private final NoteStrip notes;
  private final PanelRaster raster = new PanelRaster();
  private final Latest drawing = new Latest();
  private final Latest picking = new Latest();
  private BiConsumer<Axis, Axis> onZoom = (x, y) -> {};
  private boolean presenting;
  private boolean zooming;
  private @Nullable Panel wanted;
  private final ObjectProperty<@Nullable Panel> shown = new SimpleObjectProperty<>();

  public PanelChart(double fontSize, ReadOnlyBooleanProperty dark) {
    this.fontSize = fontSize;
    this.dark = dark;
    notes = new NoteStrip(fontSize);
    xAxis = new TickAxis(true, fontSize);
    yAxis = new TickAxis(false, fontSize);
    XYChart chart = new XYChart(xAxis, yAxis);
    chart.getRenderers().setAll(List.of(renderer));
    chart.getPlugins().add(zoomer());
    addEventFilter(ScrollEvent.SCROLL, this::scroll);
    Stream.of(xAxis, yAxis)
        .flatMap(axis -> Stream.of(axis.minProperty(), axis.maxProperty()))
        .forEach(end -> end.addListener((source, before, now) -> noteZoom()));
    chart.setLegendVisible(false);
    chart.setAnimated(false);
    // ChartFX puts its toolbar back whenever the style changes, and its empty frame is a grey arc.
    chart.getToolBar().setOpacity(0);
    chart.getToolBar().setMouseTransparent(true);
    chart.getMenuPane().setTriggerDistance(0);
    chart.getMenuPane().setTop(null);
    chart.getMenuPane().setFocusTraversable(false);
    chart.getPlotArea().setFocusTraversable(false);
    chart.getGridRenderer().setDrawOnTop(false);
    // ChartFX hides a tick label that would stick out of this pane.
    chart.getAxesAndCanvasPane().setPadding(new Insets(notes.room(), 16, 0, 0));
    plot = chart.getCanvas();
    plot.setCache(false);

    chart.getPlotArea().setMinSize(0, 0);
    getChildren().addAll(chart, notes);
    getStyleClass().add("panel");
    setMinSize(0, 0);
    List.of(plot.widthProperty(), plot.heightProperty(), dark)
        .forEach(property -> property.addListener((source, before, now) -> draw()));
    sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::renderScaleXProperty)
        .addListener((source, before, now) -> draw());
  }

  /** The view has its own history, so the plug-in's way back is switched off. */
  private Zoomer zoomer() {
    Zoomer zoomer = new Zoomer();
    zoomer.setAddButtonsToToolBar(false);
    zoomer.setSliderVisible(false);
    zoomer.setZoomOutMouseFilter(event -> false);
    zoomer.setZoomOriginMouseFilter(event -> false);
    zoomer.setPanMouseFilter(
        event ->
            event.isMiddleButtonDown() || (event.isPrimaryButtonDown() && event.isShiftDown()));
    zoomer.setZoomScrollFilter(event -> false);
    addEventFilter(MouseEvent.MOUSE_PRESSED, event -> zoomer.clear());
    return zoomer;
  }

  /**
   * Zooms round the pointer by as much as was scrolled. ChartFX would take a whole step for each of
   * a trackpad's many small events. Alt keeps the zoom to the x axis, and Ctrl to the y axis.
   */
  private void scroll(ScrollEvent event) {
    Point2D at = share(event.getSceneX(), event.getSceneY());
    if (wanted == null || !plot.contains(plot.sceneToLocal(event.getSceneX(), event.getSceneY()))) {
      return;
    }
    event.consume();
    if (event.getDeltaY() != 0) {
      double factor = Math.pow(ZOOM_PER_NOTCH, event.getDeltaY() / PIXELS_PER_NOTCH);
      onZoom.accept(
          event.isControlDown() && !event.isAltDown()
              ? wanted.x()
              : scaled(wanted.x(), at.getX(), factor),
          event.isAltDown() ? wanted.y() : scaled(wanted.y(), at.getY(), factor));
    }
  }

  private static Axis scaled(Axis axis, double fixedShare, double factor) {
    return axis.withRange(
        axis.valueAt(fixedShare * (1 - factor)),
        axis.valueAt(fixedShare + (1 - fixedShare) * factor));
  }

  void setOnZoom(BiConsumer<Axis, Axis> listener) {
    onZoom = listener;
  }

  /** A plug-in sets the four ends one by one, and they are reported together. */
  private void noteZoom() {
    if (!presenting && !zooming) {
      zooming = true;
      Platform.runLater(
          () -> {
            zooming = false;
            onZoom.accept(xAxis.range(), yAxis.range());
            draw();
          });
    }
  }

  public void show(Panel panel) {
    // The picture of another quantity must not be stretched over the new axes meanwhile.
    if (wanted != null
        && !(wanted.x().label().equals(panel.x().label())
            && wanted.y().label().equals(panel.y().label()))) {
      renderer.clear();
    }
    wanted = panel;
    draw();
  }

  /** Returns the newest panel asked for, which may not be on the screen yet. */
  public @Nullable Panel panel() {
    return wanted;
  }

  /** Returns the panel whose pixels are on the screen. */
  public ReadOnlyObjectProperty<@Nullable Panel> shownProperty() {
    return shown;
  }

  /** Returns the area inside the axes. */
  public Node plotArea() {
    return plot;
  }

  Optional<PlaneTolerance.Pixels> pixels() {
    return Optional.ofNullable(getScene())
        .map(Scene::getWindow)
        .filter(window -> plot.getWidth() > 2)
        .map(
            window ->
                new PlaneTolerance.Pixels(
                    plot.getWidth() * window.getRenderScaleX(),
                    plot.getHeight() * window.getRenderScaleX()));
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
        drawn -> present(panel, target, drawn),
        problem -> renderer.clear());
  }

  private void present(Panel panel, PanelRaster.Target target, PanelRaster.Drawn drawn) {
    renderer.show(target, drawn.pixels());
    notes.show(drawn.outside(), target.dark());
    Point2D corner = sceneToLocal(plot.localToScene(0, 0));
    notes.resizeRelocate(
        corner.getX(), corner.getY() - notes.room(), plot.getWidth(), notes.room());
    shown.set(panel);
    // A picture that a zoom has overtaken must not pull the axes back.
    if (!zooming
        && wanted != null
        && wanted.x().equals(panel.x())
        && wanted.y().equals(panel.y())) {
      presenting = true;
      xAxis.show(panel.x());
      yAxis.show(panel.y());
      presenting = false;
    }
  }

  /** Returns where an event lies in the plot area, from (0, 0) at bottom left to (1, 1). */
  Point2D share(double sceneX, double sceneY) {
    Point2D local = plot.sceneToLocal(sceneX, sceneY);
    return new Point2D(local.getX() / plot.getWidth(), 1 - local.getY() / plot.getHeight());
  }

  /** Finds the states drawn near a place, off the FX thread. */
  void pick(Point2D share, boolean hover, Consumer<List<Picker.Hit>> done) {
    Panel panel = shown.get();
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
