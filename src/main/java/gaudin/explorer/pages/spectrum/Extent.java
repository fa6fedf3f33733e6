package gaudin.explorer.pages.spectrum;

import gaudin.explorer.parts.Sectors;
import gaudin.figure.Axis;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.traits.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The smallest box that holds some points. */
final class Extent {
  private double left = Double.POSITIVE_INFINITY, right = -left, bottom = left, top = -left;

  void include(double x, double y) {
    // Plain comparisons pass over the NaN of a failed state.
    left = x < left ? x : left;
    right = x > right ? x : right;
    bottom = y < bottom ? y : bottom;
    top = y > top ? y : top;
  }

  /** Loops over all states stand alone, so that the JIT has compiled them before a drag is over. */
  void include(double[] x, double xFactor, double[] y, int from, int to) {
    double low = left, high = right, lowest = bottom, highest = top;
    for (int i = from; i < to; i++) {
      double across = x[i] * xFactor, up = y[i];
      if (across < low) {
        low = across;
      }
      if (across > high) {
        high = across;
      }
      if (up < lowest) {
        lowest = up;
      }
      if (up > highest) {
        highest = up;
      }
    }
    left = low;
    right = high;
    bottom = lowest;
    top = highest;
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  /** Takes in the origin too, and the mirror image of the box if the spectrum has one. */
  void includeOrigin(boolean mirrored) {
    include(0, 0);
    if (mirrored) {
      double reach = Math.max(top, -bottom);
      include(0, reach);
      include(0, -reach);
    }
  }

  /**
   * Returns the panel of all states. It has the origin, unless they are just the slowest or the
   * lowest.
   */
  Panel whole(Placement placement, List<Mark> marks) {
    if (placement.plane().slowest() == 0 || left >= right) {
      include(0, placement.decays() ? 0 : Sectors.number(placement.model(), 0));
    }
    return placement.decays()
        ? detail(placement, 0, marks)
        : Panel.of(
            Axis.around(placement.xLabel(), left, right),
            Axis.around(Words.of(placement.model()).sectorHeading(), bottom - 0.5, top + 0.5)
                .whole(),
            marks);
  }

  /** Takes the share of the box to leave free on each side, beyond the usual margin. */
  Panel detail(Placement placement, double room, List<Mark> marks) {
    // The tags need a line above and below the states, which is more of a half-height panel.
    double headroom = room + (placement.plane().secondG() == null ? 0.07 : 0.11);
    double middle = (bottom + top) / 2;
    double half = (1 + 2 * headroom) * Math.max(height() / 2, leastFrequency(placement));
    return Panel.of(
        Axis.around(placement.xLabel(), left - room * width(), right + room * width()),
        Axis.around("Im γ", middle - half, middle + half),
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
    // The slowest modes are often all real, and then no frequency sets the height.
    double flatness = placement.plane().slowest() > 0 ? 0.5 : 0.05;
    return Math.min(
        flatness * Math.max(width(), -1e-6 * left) / placement.xFactor(), 0.25 * spread);
  }
}
