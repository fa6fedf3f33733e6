package gaudin.ui.coupling;

import gaudin.explorer.parts.SweepAxes;
import gaudin.figure.Ink;
import gaudin.figure.Ticks;
import gaudin.ui.state.CouplingScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Slider;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** The slider between its scale, below, and the ticks of exceptional points, above. */
final class SliderTicks extends Region {
  private static final double HEIGHT = 48;
  private static final double MIDDLE = 23;
  private static final double SIDE_ROOM = 8;
  private static final double FONT_SIZE = 11;

  /**
   * What to draw.
   *
   * @param negative whether the Hermitian model's G is, which turns the whole scale negative
   * @param all short and faint
   * @param inSight those that previous and next go to without a selection
   */
  record Marks(
      CouplingScale scale, boolean negative, double[] all, double[] inSight, double[] selected) {}

  private final Slider slider;
  private final ReadOnlyBooleanProperty dark;
  private final Canvas canvas = new Canvas();
  private @Nullable Marks marks;
  private boolean outdated;

  SliderTicks(Slider slider, ReadOnlyBooleanProperty dark) {
    this.slider = slider;
    this.dark = dark;
    getChildren().addAll(canvas, slider);
    setMinSize(200, HEIGHT);
    setPrefSize(400, HEIGHT);
    dark.addListener((property, before, now) -> show(marks));
  }

  void show(@Nullable Marks shown) {
    marks = shown;
    outdated = true;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    double height = slider.prefHeight(-1);
    slider.resizeRelocate(SIDE_ROOM, MIDDLE - height / 2, getWidth() - 2 * SIDE_ROOM, height);
    if (marks != null && (outdated || canvas.getWidth() != getWidth())) {
      outdated = false;
      canvas.setWidth(getWidth());
      canvas.setHeight(HEIGHT);
      paint(marks);
    }
  }

  private Color colour(Ink ink, double opacity) {
    int rgb = ink.rgb(dark.get());
    return Color.rgb(rgb >> 16, (rgb >> 8) & 255, rgb & 255, opacity);
  }

  private double x(CouplingScale scale, double g) {
    Node thumb = slider.lookup(".thumb");
    double inset = SIDE_ROOM + (thumb == null ? 0 : thumb.prefWidth(-1) / 2);
    return inset + scale.position(g) * (getWidth() - 2 * inset);
  }

  private void paintTicks(
      CouplingScale scale, double[] couplings, Color colour, double width, double height) {
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.setFill(colour);
    double left = x(scale, 0), length = x(scale, scale.range().to()) - left;
    Arrays.stream(couplings)
        .filter(scale::contains)
        .map(g -> Math.floor(left + length * scale.position(g) - (width - 1) / 2))
        .distinct()
        .forEach(at -> pen.fillRect(at, 16 - height, width, height));
  }

  private void paint(Marks shown) {
    CouplingScale scale = shown.scale;
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.clearRect(0, 0, getWidth(), HEIGHT);
    paintTicks(scale, shown.all, colour(Ink.EXCEPTIONAL, 0.22), 1, 3);
    paintTicks(scale, shown.inSight, colour(Ink.EXCEPTIONAL, 1), 1, 10);
    paintTicks(scale, shown.selected, colour(Ink.SELECTED, 1), 3, 15);
    pen.setFill(colour(Ink.MUTED, 1));
    pen.setFont(Font.font(FONT_SIZE));
    pen.setTextAlign(TextAlignment.CENTER);
    List<Ticks.Tick> ticks =
        new ArrayList<>(Ticks.of(SweepAxes.of("", scale.range()), getWidth() / FONT_SIZE, true));
    if (scale.hasZeroStretch() && x(scale, scale.first()) - x(scale, 0) > 2 * FONT_SIZE) {
      ticks.add(new Ticks.Tick(0, "0"));
    }
    for (Ticks.Tick tick : ticks) {
      double at = x(scale, tick.value());
      pen.fillRect(Math.floor(at), 29, 1, 4);
      pen.fillText((shown.negative && tick.value() != 0 ? "−" : "") + tick.label(), at, 45);
    }
  }
}
