package gaudin.figure.render;

import gaudin.figure.Axis;

/** Where a panel's data lands in a box. */
public record Viewport(Axis xAxis, Axis yAxis, Box box) {
  public Viewport {
    if (xAxis.isBare() && yAxis.isBare()) {
      double perPixel =
          Math.max(
              (xAxis.max() - xAxis.min()) / box.width(),
              (yAxis.max() - yAxis.min()) / box.height());
      xAxis = widened(xAxis, perPixel * box.width());
      yAxis = widened(yAxis, perPixel * box.height());
    }
  }

  private static Axis widened(Axis axis, double length) {
    return axis.withRange(axis.valueAt(0.5) - length / 2, axis.valueAt(0.5) + length / 2);
  }

  public double x(double value) {
    return box.left() + xAxis.share(value) * box.width();
  }

  public double y(double value) {
    return box.bottom() - yAxis.share(value) * box.height();
  }
}
