package gaudin.explorer.pages.flow;

import gaudin.analysis.state.Flow;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.parts.SweepAxes;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The slowest decay rates of a crowded flow, on a logarithmic axis that sets them apart. */
final class SlowRates {
  /** The axis holds this many of the slowest modes at every coupling. */
  private static final int IN_SIGHT = 8;

  private static final double ROOM = 1.3;

  private final Axis axis;
  private final List<Mark> backdrop;

  SlowRates(Flow flow) {
    Map<Double, List<Double>> byCoupling =
        flow.curves().stream()
            .flatMap(curve -> curve.samples().stream())
            .filter(sample -> sample.eigenvalue().real() < 0)
            .collect(
                Collectors.groupingBy(
                    Trajectory.Sample::g,
                    Collectors.mapping(
                        sample -> -sample.eigenvalue().real(), Collectors.toList())));
    DoubleSummaryStatistics range =
        byCoupling.values().stream()
            .filter(rates -> rates.size() > 2 * IN_SIGHT)
            .flatMapToDouble(
                rates -> rates.stream().mapToDouble(rate -> rate).sorted().limit(IN_SIGHT))
            .summaryStatistics();
    axis =
        Axis.logarithmic("Decay rate", 0.1, 1)
            .withRange(range.getMin() / ROOM, range.getMax() * ROOM);
    backdrop =
        flow.curves().stream()
            .skip(flow.fineCount())
            .map(curve -> curve(curve, Ink.FAINT, 0.6))
            .toList();
  }

  /** The curves have no series, since the first panel already exports their numbers. */
  static Mark curve(Trajectory curve, Ink ink, double width) {
    double[] rates =
        curve.samples().stream().mapToDouble(sample -> -sample.eigenvalue().real()).toArray();
    return new Mark.Curve(
        "",
        SweepAxes.couplings(curve.samples()),
        rates,
        ink,
        width,
        false,
        curve.label().digits(),
        "");
  }

  Panel panel(Axis couplings, List<Mark> marks) {
    return Panel.over(couplings, axis, backdrop, marks, 1.3);
  }
}
