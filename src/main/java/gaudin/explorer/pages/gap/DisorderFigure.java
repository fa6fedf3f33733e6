package gaudin.explorer.pages.gap;

import gaudin.analysis.Gap;
import gaudin.analysis.GapEnsemble;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.Seeds;
import gaudin.explorer.parts.SweepAxes;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Histogram;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.traits.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The mean, the median and the middle 68% of the gaps, above their histogram. */
final class DisorderFigure {
  private static final String SEARCHED = "large systems are searched, which gives upper bounds";
  private static final double TAIL = 0.16;
  private static final Ink INK = Ink.distinct(0);
  private static final Ink MEAN = Ink.distinct(1);

  private DisorderFigure() {}

  static Figure of(DisorderPage.Key key, DisorderScan scan) {
    String failed =
        Seeds.failed(
            scan.all()
                .flatMap(each -> each.failures().keySet().stream())
                .collect(Collectors.toSet()));
    boolean exhaustive =
        scan.all().flatMap(each -> each.gaps().values().stream()).allMatch(Gap::exhaustive);
    String coupling = Captions.coupling(key.setup().model(key.g()));
    return Figure.of(
        Captions.pooled(
            key.setup(),
            !key.againstSize(),
            key.againstSize() ? coupling : "",
            exhaustive ? "" : SEARCHED,
            failed),
        List.of(
            curves(key, scan, failed, exhaustive),
            histogram(
                scan.here(),
                Words.gapHeading(key.setup().model(0)),
                coupling + ", L = " + key.setup().size())));
  }

  private static Panel curves(
      DisorderPage.Key key, DisorderScan scan, String failed, boolean exhaustive) {
    SortedMap<Double, GapEnsemble> known = new TreeMap<>(scan.curve());
    known.values().removeIf(each -> each.gaps().isEmpty());
    double[] x = known.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    Function<ToDoubleFunction<GapEnsemble>, double[]> along =
        value -> known.values().stream().mapToDouble(value).toArray();
    double[] low = along.apply(each -> each.quantile(TAIL)),
        high = along.apply(each -> each.quantile(1 - TAIL));
    double[] median = along.apply(each -> each.quantile(0.5)),
        mean = along.apply(GapEnsemble::mean);
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                Mark.Area.between(x, low, high, INK.tint()),
                Mark.Curve.of("16th percentile", x, low, INK.tint(), 0.5, false),
                Mark.Curve.of("84th percentile", x, high, INK.tint(), 0.5, false),
                Mark.Curve.of("mean", x, mean, MEAN, 1.5, true),
                Mark.Curve.of("median", x, median, INK, 2, false),
                Mark.Points.of("", x, median, Mark.Shape.DOT, INK, 3),
                new Mark.Note("median, and middle 68%", INK, false, Mark.Sample.LINE),
                new Mark.Note("mean", MEAN, false, Mark.Sample.DASHES)));
    if (!key.againstSize() && key.g() > 0) {
      marks.add(new Mark.Rule(key.g(), Ink.MUTED, false, ""));
    }
    if (!exhaustive) {
      marks.add(Mark.Note.of(SEARCHED, Ink.MUTED));
    }
    if (!failed.isEmpty()) {
      marks.add(Mark.Note.of(failed, Ink.WARNING));
    }
    if (scan.curve().size() < scan.expected()) {
      marks.add(Mark.Note.of(scan.curve().size() + " of " + scan.expected() + " done", Ink.MUTED));
    }
    int size = key.setup().size();
    Axis axis =
        !key.againstSize()
            ? SweepAxes.of("g", key.sweep())
            : size > 20
                ? Axis.logarithmic("L", 3.5, 1.15 * size)
                : Axis.linear("L", 1.5, Math.max(2, size) + 0.5).whole();
    return Panel.over(
        axis,
        RateAxes.of(
            Words.gapHeading(key.setup().model(0)),
            true,
            Stream.of(low, high, mean).flatMapToDouble(Arrays::stream)),
        List.of(),
        marks,
        1.6);
  }

  private static Panel histogram(GapEnsemble here, String gap, String where) {
    double[] rates = here.rates();
    double top = 1.001 * Arrays.stream(rates).filter(rate -> rate > 0).max().orElse(1);
    Histogram counts =
        Histogram.of(
            Arrays.stream(rates), 0, top, (int) Math.min(50, 3 + 1.5 * Math.sqrt(rates.length)), 1);
    List<Mark> marks = new ArrayList<>(counts.marks("histogram", INK));
    marks.add(Mark.Note.of(rates.length + " draws of random levels at " + where, Ink.TEXT));
    if (rates.length > 0) {
      marks.add(new Mark.Rule(here.quantile(0.5), INK, false, ""));
      marks.add(new Mark.Rule(here.mean(), MEAN, true, ""));
    }
    return Panel.of(
        Axis.linear(gap, 0, 1.03 * top),
        Axis.linear("Samples", 0, 1.35 * Math.max(1, counts.highest())).whole(),
        marks);
  }
}
