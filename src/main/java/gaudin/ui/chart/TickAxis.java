package gaudin.ui.chart;

import gaudin.figure.Axis;
import gaudin.figure.Ticks;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.dataset.events.ChartBits;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.HashMap;
import java.util.Map;

/** A ChartFX axis with the ticks of the exported figure. It runs from 0 to 1, whatever it shows. */
@SuppressWarnings("serial") // ChartFX makes axes serializable, and this one is never serialized.
final class TickAxis extends DefaultNumericAxis {
  /** Stacked panels line up, and a changing label seldom moves the plot. */
  private static final double WIDTH_IN_FONT_SIZES = 5.4;

  private static final double HEIGHT_IN_FONT_SIZES = 3.3;

  private final boolean horizontal;
  private final double fontSize;
  private final Map<Double, String> labels = new HashMap<>();
  private Axis axis = new Axis("", 0, 1, false);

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
    if (!shown.equals(axis)) {
      axis = shown;
      setName(shown.label());
      // The range from 0 to 1 never changes, so ChartFX has to be told that the ticks did.
      getBitState().setDirty(ChartBits.AxisRange, ChartBits.AxisTickLabelText);
      forceRedraw();
    }
  }

  @Override
  protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
    labels.clear();
    for (Ticks.Tick tick :
        Ticks.of(axis, Math.max(1, range.getAxisLength()) / fontSize, horizontal)) {
      double share = Math.max(0, Math.min(1, axis.share(tick.value())));
      values.add(share);
      labels.put(share, tick.label());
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
    return horizontal ? Math.ceil(HEIGHT_IN_FONT_SIZES * fontSize) : natural;
  }

  @Override
  protected double computePrefWidth(double height) {
    double natural = super.computePrefWidth(height);
    return horizontal ? natural : Math.max(natural, Math.ceil(WIDTH_IN_FONT_SIZES * fontSize));
  }
}
