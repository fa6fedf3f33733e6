package gaudin.explorer.pages.gap;

import gaudin.analysis.GapLaw;
import gaudin.explorer.View;
import gaudin.explorer.parts.Captions;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The gap against L, with a logarithmic fit and its residuals. */
final class GapFigure {
  private GapFigure() {}

  static Figure of(View view, GapScan scan) {
    GapRange range = GapPage.PAGE.shown(view);
    // A shorter axis would have ticks between the whole numbers.
    Axis sizes = Axis.logarithmic("L", 3.5, Math.max(8, range.largestSize()) * 1.15);
    List<Mark> upper = new ArrayList<>();
    List<Mark> lower =
        new ArrayList<>(
            List.of(
                Mark.Curve.of(
                    "",
                    new double[] {sizes.min(), sizes.max()},
                    new double[2],
                    Ink.FAINT,
                    1,
                    false)));
    double largestResidual = 0;
    boolean withLaw = range.asymptote() && LawMarks.lawHolds(view.setup());
    for (int i = 0; i < range.couplings().size(); i++) {
      double g = range.couplings().get(i);
      Ink ink = Ink.distinct(i);
      String series = "g=" + Numbers.exact(g);
      String key = "g = " + Numbers.rounded(g, 4);
      Optional<GapLaw> found = scan.fit(g);
      if (found.isPresent()) {
        GapLaw fit = found.get();
        upper.add(
            Mark.Curve.of(
                series + " fit",
                new double[] {sizes.min(), sizes.max()},
                new double[] {scan.rate(fit, sizes.min()), scan.rate(fit, sizes.max())},
                ink,
                1,
                true));
        key += ": " + formula(fit, scan.powerLaw());
        ToDoubleFunction<GapScan.Entry> residual =
            entry -> scan.fittedValue(entry) - fit.at(entry.size());
        addPoints(series + " residual", scan.at(g), residual, ink, lower);
        largestResidual =
            Math.max(
                largestResidual,
                scan.at(g).stream().mapToDouble(residual).map(Math::abs).max().orElse(0));
      }
      if (withLaw) {
        LawMarks.addAsymptote(scan, g, sizes, ink, upper);
      }
      addPoints(series, scan.at(g), GapScan.Entry::rate, ink, upper);
      upper.add(
          new Mark.Note(key, ink, false, range.leadingOnly() ? Mark.Sample.RING : Mark.Sample.DOT));
    }
    if (withLaw) {
      upper.add(new Mark.Note("slope (g + 1/g)/π²", Ink.MUTED, false, Mark.Sample.LINE));
    }
    if (!range.leadingOnly()
        && scan.entries().stream().anyMatch(entry -> !entry.gap().exhaustive())) {
      upper.add(new Mark.Note(SearchMarks.KEY, Ink.MUTED, false, Mark.Sample.RING));
      SearchMarks.addBounds(
          scan.entries().stream()
              .filter(GapScan.Entry::disagreed)
              .map(entry -> new double[] {entry.size(), entry.rate()})
              .toList(),
          upper);
    }
    if (scan.finished() < scan.expected()) {
      lower.add(
          Mark.Note.of(
              "searching: " + scan.finished() + " of " + scan.expected() + " done", Ink.MUTED));
    }
    String name = range.leadingOnly() ? "|Re γ|" : Words.gapHeading(view.model());
    DoubleStream found = scan.entries().stream().mapToDouble(GapScan.Entry::rate);
    Axis rates = scan.powerLaw() ? RateAxes.of(name, true, found) : Axis.around(name, found);
    String method = range.leadingOnly() ? "leading mode" : "filled dots compare all states";
    List<Panel> panels =
        new ArrayList<>(
            List.of(
                Panel.over(
                    sizes,
                    rates.withRange(
                        rates.min(),
                        rates.valueAt(1 + 0.1 * (range.couplings().size() + (withLaw ? 1 : 0)))),
                    List.of(),
                    upper,
                    2.3),
                Panel.of(
                    sizes,
                    Axis.around(
                        scan.powerLaw() ? "Residual of ln gap" : "Residual",
                        -1.1 * largestResidual,
                        1.1 * largestResidual),
                    lower)));
    if (range.localSlope()) {
      panels.add(LawMarks.localSlopes(view.setup(), range.couplings(), scan, sizes));
    }
    return Figure.of(
        Captions.of(
            view.setup(),
            false,
            method,
            "dashed lines are fits "
                + (scan.powerLaw() ? "to a power of L" : "in ln L")
                + " for L ≥ "
                + GapScan.SMALLEST_FITTED),
        panels);
  }

  private static String formula(GapLaw fit, boolean powerLaw) {
    String slope = Numbers.withDigitsOfError(fit.slope(), fit.slopeError());
    return powerLaw
        ? "exponent " + slope.replace('-', '−')
        : slope
            + " ln L "
            + (fit.intercept() < 0 ? "− " : "+ ")
            + Numbers.withDigitsOfError(Math.abs(fit.intercept()), fit.interceptError());
  }

  private static void addPoints(
      String series,
      List<GapScan.Entry> entries,
      ToDoubleFunction<GapScan.Entry> value,
      Ink ink,
      List<Mark> marks) {
    for (boolean exhaustive : new boolean[] {true, false}) {
      List<GapScan.Entry> chosen =
          entries.stream().filter(entry -> entry.gap().exhaustive() == exhaustive).toList();
      marks.add(
          Mark.Points.of(
              series + (exhaustive ? " exhaustive" : " candidate"),
              chosen.stream().mapToDouble(GapScan.Entry::size).toArray(),
              chosen.stream().mapToDouble(value).toArray(),
              exhaustive ? Mark.Shape.DOT : Mark.Shape.RING,
              ink,
              exhaustive ? 3.6 : 3.1));
    }
  }
}
