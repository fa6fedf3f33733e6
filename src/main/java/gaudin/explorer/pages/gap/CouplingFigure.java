package gaudin.explorer.pages.gap;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.GapCurve;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.View;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.SweepAxes;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The slowest rate against g, in all and by sector, above that mode's frequency. */
final class CouplingFigure {
  private static final int MOST_SECTORS = 5;

  private CouplingFigure() {}

  static Figure of(View view, CouplingPage.Curve curve, Optional<Trajectory> selected) {
    double[] g = curve.gaps().keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] rates =
        curve.gaps().values().stream().mapToDouble(gap -> 0 - gap.eigenvalue().real()).toArray();
    double[] frequencies =
        curve.gaps().values().stream().mapToDouble(gap -> gap.eigenvalue().imag()).toArray();
    Axis rateAxis =
        RateAxes.of(
            Words.gapHeading(view.model()),
            view.sweep().logarithmic(),
            DoubleStream.concat(
                Arrays.stream(rates), Arrays.stream(rates).map(rate -> 1.8 * rate)));
    List<Mark> upper = new ArrayList<>(), lower = new ArrayList<>();
    curve.whole().ifPresent(whole -> addSectors(view.model(), whole, g, upper));
    selected.ifPresent(
        path ->
            upper.add(
                Mark.Curve.of(
                    "selected",
                    SweepAxes.couplings(path.samples()),
                    path.samples().stream()
                        .mapToDouble(sample -> 0 - sample.eigenvalue().real())
                        .toArray(),
                    Ink.SELECTED,
                    4.5,
                    false)));
    if (selected.isPresent()) {
      upper.add(new Mark.Note("selected state", Ink.SELECTED, false, Mark.Sample.LINE));
    }
    if (curve.whole().isPresent()) {
      addStretches(curve.whole().get(), g, rates, frequencies, upper, lower);
      addEvents(curve.whole().get(), upper);
    } else {
      upper.add(Mark.Curve.of("", g, rates, Ink.MUTED, 1, false));
      upper.add(Mark.Points.of("gap candidate", g, rates, Mark.Shape.RING, Ink.TEXT, 3));
      upper.add(new Mark.Note(SearchMarks.KEY, Ink.TEXT, false, Mark.Sample.RING));
      SearchMarks.addBounds(
          curve.bounds().stream()
              .sorted()
              .map(at -> new double[] {at, requireNonNull(curve.gaps().get(at)).rate()})
              .toList(),
          upper);
      lower.add(
          Mark.Points.of("frequency candidate", g, frequencies, Mark.Shape.RING, Ink.TEXT, 3));
    }
    SweepAxes.addRules(view, 0, upper);
    SweepAxes.addRules(view, 1, lower);
    Axis couplings = SweepAxes.of("g", view.sweep());
    return Figure.of(
        Captions.of(
            view.setup(),
            true,
            curve.whole().isPresent() ? "all states searched" : "found by a search"),
        List.of(
            Panel.over(couplings, rateAxis, List.of(), upper, 2.4),
            Panel.of(
                couplings,
                Axis.around(
                    "|Im γ|", DoubleStream.concat(DoubleStream.of(0), Arrays.stream(frequencies))),
                lower)));
  }

  private static void addSectors(Model model, GapCurve curve, double[] g, List<Mark> marks) {
    marks.add(new Mark.Note("gap", Ink.TEXT, false, Mark.Sample.LINE));
    for (int sector = 0; sector <= model.totalSpin(); sector++) {
      int index = sector;
      String name = Numbers.exact(sector + model.totalSpin() % 1);
      Ink ink = sector < MOST_SECTORS - 1 ? Ink.distinct(sector) : Ink.FAINT;
      marks.add(
          Mark.Curve.of(
              "|sz|=" + name,
              g,
              curve.points().stream().mapToDouble(point -> point.sectorRates()[index]).toArray(),
              ink,
              1.2,
              false));
      if (sector < MOST_SECTORS) {
        marks.add(
            new Mark.Note(
                "|Sᶻ| " + (sector < MOST_SECTORS - 1 ? "= " : "≥ ") + name,
                sector < MOST_SECTORS - 1 ? ink : Ink.MUTED,
                false,
                Mark.Sample.LINE));
      }
    }
  }

  /** Each stretch belongs to one state, which a click selects. The frequency jumps between them. */
  private static void addStretches(
      GapCurve curve,
      double[] g,
      double[] rates,
      double[] frequencies,
      List<Mark> upper,
      List<Mark> lower) {
    Set<Double> changes =
        curve.changes().stream().map(GapCurve.Change::g).collect(Collectors.toSet());
    for (int from = 0, to = 1; to < g.length; to++) {
      if (changes.contains(g[to]) || to == g.length - 1) {
        String label =
            curve
                .points()
                .get(changes.contains(g[to]) && to > from + 1 ? to - 1 : to)
                .label()
                .digits();
        upper.add(
            new Mark.Curve(
                "gap",
                Arrays.copyOfRange(g, from, to + 1),
                Arrays.copyOfRange(rates, from, to + 1),
                Ink.TEXT,
                2.2,
                false,
                label,
                ""));
        int first = changes.contains(g[from]) ? from + 1 : from,
            end = changes.contains(g[to]) ? to : to + 1;
        lower.add(
            new Mark.Curve(
                "frequency",
                Arrays.copyOfRange(g, first, end),
                Arrays.copyOfRange(frequencies, first, end),
                Ink.TEXT,
                2.2,
                false,
                label,
                ""));
        from = to;
      }
    }
  }

  private static void addEvents(GapCurve curve, List<Mark> upper) {
    List<ExceptionalPoint> points = curve.exceptionalPoints();
    double[] at = points.stream().mapToDouble(ExceptionalPoint::g).toArray();
    upper.add(
        Mark.Points.of(
            "exceptional point",
            at,
            points.stream().mapToDouble(point -> -point.eigenvalue().real()).toArray(),
            Mark.Shape.RING,
            Ink.EXCEPTIONAL,
            5));

    upper.add(
        Mark.Points.of(
            "change of state",
            curve.changes().stream().mapToDouble(GapCurve.Change::g).toArray(),
            curve.changes().stream().mapToDouble(GapCurve.Change::rate).toArray(),
            Mark.Shape.DOT,
            Ink.PARTNER,
            3));
    if (!points.isEmpty()) {
      upper.add(
          new Mark.Note(
              points.size() == 1 ? "EP at g = " + Numbers.rounded(at[0], 4) : "EPs",
              Ink.EXCEPTIONAL,
              false,
              Mark.Sample.RING));
    }
    if (!curve.changes().isEmpty()) {
      upper.add(
          new Mark.Note("another state becomes the slowest", Ink.PARTNER, false, Mark.Sample.DOT));
    }
  }
}
