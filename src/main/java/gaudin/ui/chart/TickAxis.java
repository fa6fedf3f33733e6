package gaudin.ui.chart;

import gaudin.figure.Axis;
import gaudin.figure.Ticks;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.dataset.events.ChartBits;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.HashMap;
import java.util.Map;

/** A ChartFX axis in data units, with the ticks of the exported figure. */
@SuppressWarnings("serial") // ChartFX makes axes serializable, and this one is never serialized.
final class TickAxis extends DefaultNumericAxis {
  /** Stacked panels line up, and a changing label seldom moves the plot. */
  private static final double WIDTH_IN_FONT_SIZES = 5.4;

  /** Enough for the descenders of a tall system font, such as Noto Sans. */
  private static final double HEIGHT_IN_FONT_SIZES = 3.6;

  private final boolean horizontal;
  private final double fontSize;
  private final Map<Double, String> labels = new HashMap<>();
  private Axis axis = Axis.linear("", 0, 1);

  TickAxis(boolean horizontal, double fontSize) {
    super(0, 1, 1);
    this.horizontal = horizontal;
    this.fontSize = fontSize;
    setAutoRanging(false);
    setAnimated(false);
    setUnit(null);
    setMinorTickCount(0);
  }

  void show(Axis shown) {
    if (!shown.equals(axis) || getMin() != shown.min() || getMax() != shown.max()) {
      axis = shown;
      setName(shown.label());
      setLogAxis(shown.logarithmic());
      set(shown.min(), shown.max());
      // A new name or scale changes the layout and the ticks, even over the same range.
      getBitState()
          .setDirty(ChartBits.AxisRange, ChartBits.AxisTickLabelText, ChartBits.AxisLayout);
      forceRedraw();
    }
  }

  /** Returns the range as ChartFX has it now, or the last one shown if that cannot be drawn. */
  Axis range() {
    return axis.withRange(getMin(), getMax());
  }

  @Override
  protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
    labels.clear();
    for (Ticks.Tick tick :
        Ticks.of(range(), Math.max(1, range.getAxisLength()) / fontSize, horizontal)) {
      double value = Math.max(getMin(), Math.min(getMax(), tick.value()));
      values.add(value);
      labels.put(value, tick.label());
    }
  }

  @Override
  protected void calculateMinorTickValues(DoubleArrayList values) {
    values.clear();
  }

  @Override
  public String getTickMarkLabel(double value) {
    return labels.getOrDefault(value, "");
  }

  @Override
  protected double computePrefHeight(double width) {
    double natural = super.computePrefHeight(width);
    return !horizontal ? natural : axis.isBare() ? 4 : Math.ceil(HEIGHT_IN_FONT_SIZES * fontSize);
  }

  @Override
  protected double computePrefWidth(double height) {
    double natural = super.computePrefWidth(height);
    return horizontal ? natural : Math.max(natural, Math.ceil(WIDTH_IN_FONT_SIZES * fontSize));
  }
}
