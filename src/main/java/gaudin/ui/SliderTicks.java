package gaudin.ui;

import gaudin.figure.Ink;
import gaudin.model.internal.Numbers;
import gaudin.ui.state.CouplingScale;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Slider;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** The slider between its scale, below, and a tick for each exceptional point, above. */
final class SliderTicks extends Region {
  private static final double HEIGHT = 48;
  private static final double MIDDLE = 23;
  private static final double SIDE_ROOM = 8;

  private final Slider slider;
  private final ReadOnlyBooleanProperty dark;
  private final Canvas canvas = new Canvas();
  private double[] all = new double[0];
  private double[] selected = new double[0];
  private boolean outdated;
  private boolean negative;

  SliderTicks(Slider slider, ReadOnlyBooleanProperty dark) {
    this.slider = slider;
    this.dark = dark;
    getChildren().addAll(canvas, slider);
    setMinSize(200, HEIGHT);
    setPrefSize(400, HEIGHT);
    dark.addListener((property, before, now) -> show(all, selected));
  }

  void show(double[] couplings, double[] ofSelection) {
    all = couplings;
    selected = ofSelection;
    outdated = true;
    requestLayout();
  }

  /** A negative G of the Hermitian model turns the whole scale negative. */
  void setNegative(boolean value) {
    negative = value;
    show(all, selected);
  }

  @Override
  protected void layoutChildren() {
    double height = slider.prefHeight(-1);
    slider.resizeRelocate(SIDE_ROOM, MIDDLE - height / 2, getWidth() - 2 * SIDE_ROOM, height);
    if (outdated || canvas.getWidth() != getWidth()) {
      outdated = false;
      canvas.setWidth(getWidth());
      canvas.setHeight(HEIGHT);
      paint();
    }
  }

  private Color colour(Ink ink) {
    int rgb = ink.rgb(dark.get());
    return Color.rgb(rgb >> 16, rgb >> 8 & 255, rgb & 255);
  }

  private void paint() {
    Node thumb = slider.lookup(".thumb");
    double inset = SIDE_ROOM + (thumb == null ? 0 : thumb.prefWidth(-1) / 2);
    DoubleUnaryOperator x = g -> inset + CouplingScale.position(g) * (getWidth() - 2 * inset);
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.clearRect(0, 0, getWidth(), HEIGHT);
    pen.setFill(colour(Ink.EXCEPTIONAL));
    Arrays.stream(all).map(x).map(Math::floor).distinct().forEach(at -> pen.fillRect(at, 7, 1, 9));
    pen.setFill(colour(Ink.SELECTED));
    Arrays.stream(selected).map(x).map(Math::floor).forEach(at -> pen.fillRect(at - 1, 1, 3, 15));
    pen.setFill(colour(Ink.MUTED));
    pen.setFont(Font.font(11));
    pen.setTextAlign(TextAlignment.CENTER);
    for (double g : new double[] {0, 0.001, 0.01, 0.1, 1, 10, 100}) {
      pen.fillRect(Math.floor(x.applyAsDouble(g)), 29, 1, 4);
      pen.fillText(Numbers.rounded(negative ? -g : g, 1), x.applyAsDouble(g), 45);
    }
  }
}
