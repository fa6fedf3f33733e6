package gaudin.explorer.pages.spectrum;

import gaudin.figure.Axis;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The smallest box that holds the origin and some points. */
final class Extent {
  private double left, right, bottom, top;

  void include(double x, double y) {
    // Plain comparisons pass over the NaN of a failed state.
    left = x < left ? x : left;
    right = x > right ? x : right;
    bottom = y < bottom ? y : bottom;
    top = y > top ? y : top;
  }

  Panel panel(Placement placement, List<Mark> marks) {
    Axis x = Axis.around(placement.xLabel(), left, right);
    if (placement.model().isHermitian()) {
      return Panel.of(x, Axis.around("Sᶻ", bottom - 0.5, top + 1.5).whole(), marks);
    }
    // The tags need a line above and below the states, which is more of a half-height panel.
    double headroom = placement.plane().secondG() == null ? 1.14 : 1.22;
    double least = leastFrequency(placement);
    return Panel.of(
        x,
        Axis.around("Im γ", headroom * Math.min(bottom, -least), headroom * Math.max(top, least)),
        marks);
  }

  /** At an exceptional point all frequencies may be rounding, which must not fill the axis. */
  private double leastFrequency(Placement placement) {
    DoubleSummaryStatistics levels =
        Arrays.stream(placement.model().levels().toArray()).summaryStatistics();
    double spread =
        levels.getMax() > levels.getMin()
            ? levels.getMax() - levels.getMin()
            : Double.POSITIVE_INFINITY;
    return Math.min(0.05 * (right - left) / placement.xFactor(), 0.25 * spread);
  }
}
