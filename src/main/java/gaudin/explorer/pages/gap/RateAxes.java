package gaudin.explorer.pages.gap;

import gaudin.figure.Axis;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** Axes for decay rates, which may span decades or be zero. */
final class RateAxes {
  private RateAxes() {}

  static Axis of(String label, boolean logarithmic, DoubleStream rates) {
    DoubleSummaryStatistics range = rates.filter(Double::isFinite).summaryStatistics();
    return logarithmic && range.getCount() > 0 && range.getMin() > 0
        ? Axis.logarithmic(label, range.getMin() / 1.2, range.getMax() * 1.2)
        : Axis.around(label, 0, range.getMax());
  }
}
