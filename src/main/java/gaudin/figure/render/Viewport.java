package gaudin.figure.render;

import gaudin.figure.Axis;

/** Where a panel's data lands in a box. */
public record Viewport(Axis xAxis, Axis yAxis, Box box) {
  public double x(double value) {
    return box.left() + xAxis.share(value) * box.width();
  }

  public double y(double value) {
    return box.bottom() - yAxis.share(value) * box.height();
  }
}
