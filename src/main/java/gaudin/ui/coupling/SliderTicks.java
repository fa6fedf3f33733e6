package gaudin.ui.coupling;

import static java.util.Objects.requireNonNull;

import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.parts.SweepAxes;
import gaudin.figure.Ink;
import gaudin.figure.Ticks;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Fonts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** The slider between its scale, below, and the ticks of exceptional points, above. */
final class SliderTicks extends Region {
  private static final double HEIGHT = 48;
  private static final double MIDDLE = 23;
  private static final double SIDE_ROOM = 8;
  private static final double FONT_SIZE = 11;

  /** The ticks can be clicked above the thumb, from this many pixels to either side. */
  private static final double CLICK_HEIGHT = 14;

  private static final double CLICK_REACH = 4;

  /**
   * What to draw.
   *
   * @param negative whether the Hermitian model's G is, which turns the whole scale negative
   * @param transition whether the model has one at |G| = 1
   * @param all short and faint
   * @param inSight those that previous and next go to without a selection
   */
  record Marks(
      CouplingScale scale,
      boolean negative,
      boolean transition,
      List<ExceptionalPointPath> all,
      List<ExceptionalPointPath> inSight,
      List<ExceptionalPointPath> selected) {}

  private final Slider slider;
  private final ReadOnlyBooleanProperty dark;
  private final Canvas canvas = new Canvas();
  private final Region ticks = new Region();
  private @Nullable Marks marks;
  private boolean outdated;

  SliderTicks(Slider slider, ReadOnlyBooleanProperty dark, Consumer<ExceptionalPointPath> visit) {
    this.slider = slider;
    this.dark = dark;
    getChildren().addAll(canvas, slider, ticks);
    ticks.setId("ep-ticks");
    ticks.setPickOnBounds(true);
    Tooltip.install(
        ticks, Controls.tooltip("Each tick is an exceptional point. Click one to watch it."));
    ticks.setOnMouseMoved(
        event -> ticks.setCursor(tickAt(event.getX()).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
    ticks.setOnMouseClicked(event -> tickAt(event.getX()).ifPresent(visit));
    setMinSize(90, HEIGHT);
    setPrefSize(400, HEIGHT);
    dark.addListener((property, before, now) -> show(marks));
  }

  void show(@Nullable Marks shown) {
    marks = shown;
    ticks.setVisible(shown != null && !(shown.all.isEmpty() && shown.selected.isEmpty()));
    outdated = true;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    double height = slider.prefHeight(-1);
    slider.resizeRelocate(SIDE_ROOM, MIDDLE - height / 2, getWidth() - 2 * SIDE_ROOM, height);
    ticks.resizeRelocate(0, 0, getWidth(), CLICK_HEIGHT);
    if (marks != null && (outdated || canvas.getWidth() != getWidth())) {
      outdated = false;
      canvas.setWidth(getWidth());
      canvas.setHeight(HEIGHT);
      paint(marks);
    }
  }

  private Color colour(Ink ink, double opacity) {
    return Controls.colour(ink, dark.get(), opacity);
  }

  private double x(CouplingScale scale, double g) {
    Node thumb = slider.lookup(".thumb");
    double inset = SIDE_ROOM + (thumb == null ? 0 : thumb.prefWidth(-1) / 2);
    return inset + scale.position(g) * (getWidth() - 2 * inset);
  }

  /** Returns the nearest tick within reach: a tall one if there is any, or else a faint one. */
  private Optional<ExceptionalPointPath> tickAt(double at) {
    Marks shown = requireNonNull(marks);
    double left = x(shown.scale, 0), length = x(shown.scale, shown.scale.range().to()) - left;
    ToDoubleFunction<ExceptionalPointPath> distance =
        point -> Math.abs(left + length * shown.scale.position(point.g()) - at);
    return Stream.of(
            Stream.concat(shown.selected.stream(), shown.inSight.stream()), shown.all.stream())
        .flatMap(
            points ->
                points
                    .filter(
                        point ->
                            shown.scale.contains(point.g())
                                && distance.applyAsDouble(point) <= CLICK_REACH)
                    .min(Comparator.comparingDouble(distance))
                    .stream())
        .findFirst();
  }

  private static DoubleStream couplings(List<ExceptionalPointPath> points) {
    return points.stream().mapToDouble(ExceptionalPointPath::g);
  }

  private void paintTicks(
      CouplingScale scale, DoubleStream couplings, Color colour, double width, double height) {
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.setFill(colour);
    double left = x(scale, 0), length = x(scale, scale.range().to()) - left;
    couplings
        .filter(scale::contains)
        .map(g -> Math.floor(left + length * scale.position(g) - (width - 1) / 2))
        .distinct()
        .forEach(at -> pen.fillRect(at, 16 - height, width, height));
  }

  private void paint(Marks shown) {
    CouplingScale scale = shown.scale;
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.clearRect(0, 0, getWidth(), HEIGHT);
    paintTicks(scale, couplings(shown.all), colour(Ink.EXCEPTIONAL, 0.22), 1, 3);
    paintTicks(scale, couplings(shown.inSight), colour(Ink.EXCEPTIONAL, 1), 1, 10);
    paintTicks(scale, couplings(shown.selected), colour(Ink.SELECTED, 1), 3, 15);
    if (shown.transition) {
      paintTicks(scale, DoubleStream.of(1), colour(Ink.EXCEPTIONAL, 1), 1, 10);
    }
    pen.setFill(colour(Ink.MUTED, 1));
    pen.setFont(Fonts.sized(FONT_SIZE));
    pen.setTextAlign(TextAlignment.CENTER);
    List<Ticks.Tick> numbers =
        new ArrayList<>(Ticks.of(SweepAxes.of("", scale.range()), getWidth() / FONT_SIZE, true));
    if (scale.hasZeroStretch() && x(scale, scale.first()) - x(scale, 0) > 2 * FONT_SIZE) {
      numbers.add(new Ticks.Tick(0, "0"));
    }
    for (Ticks.Tick tick : numbers) {
      double at = x(scale, tick.value());
      pen.fillRect(Math.floor(at), 29, 1, 4);
      pen.fillText((shown.negative && tick.value() != 0 ? "−" : "") + tick.label(), at, 45);
    }
  }
}
