package gaudin.figure.render;

import gaudin.figure.Axis;
import gaudin.figure.Mark;
import java.util.List;
import java.util.stream.Stream;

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

  /** Returns the ends of those of a pair of rays that cross the box. */
  List<double[]> ends(Mark.Rays rays) {
    double far = Math.min(0, xAxis.min());
    return Stream.of(-rays.slope(), rays.slope())
        .map(slope -> box.clip(x(0), y(0), x(far), y(far * slope)))
        .filter(ends -> ends.length > 0 && far < 0)
        .toList();
  }
}
