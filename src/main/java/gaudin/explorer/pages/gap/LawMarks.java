package gaudin.explorer.pages.gap;

import gaudin.analysis.GapLaw;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The law that the leading mode of the picket fence tends to, and the approach to it. */
final class LawMarks {
  private LawMarks() {}

  static boolean lawHolds(Setup setup) {
    return setup.preset().equals("picket")
        && setup.spread() == 1
        && Labels.hasLeadingMode(setup.model(0));
  }

  /** The law gives the slope alone, so the line is put through the last point. */
  static void addAsymptote(GapScan scan, double g, Axis sizes, Ink ink, List<Mark> marks) {
    List<GapScan.Entry> entries = scan.at(g);
    if (!entries.isEmpty()) {
      GapScan.Entry last = entries.get(entries.size() - 1);
      double[] x = {sizes.min(), sizes.max()};
      marks.add(
          Mark.Curve.of(
              "g=" + Numbers.exact(g) + " asymptote",
              x,
              Arrays.stream(x)
                  .map(
                      size ->
                          last.rate() + GapLaw.asymptoticSlope(g) * Math.log(size / last.size()))
                  .toArray(),
              ink,
              0.8,
              false));
    }
  }

  static Panel localSlopes(Setup setup, List<Double> couplings, GapScan scan, Axis sizes) {
    List<Mark> bands = new ArrayList<>(), marks = new ArrayList<>();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = 0; i < couplings.size(); i++) {
      double g = couplings.get(i);
      Ink ink = Ink.distinct(i);
      String series = "g=" + Numbers.exact(g);
      List<GapScan.Entry> entries = scan.at(g);
      double[] x = new double[Math.max(0, entries.size() - 1)], y = new double[x.length];
      Arrays.setAll(x, k -> Math.sqrt((double) entries.get(k).size() * entries.get(k + 1).size()));
      Arrays.setAll(
          y,
          k ->
              (scan.fittedValue(entries.get(k + 1)) - scan.fittedValue(entries.get(k)))
                  / Math.log((double) entries.get(k + 1).size() / entries.get(k).size()));
      Arrays.stream(y).forEach(values);
      scan.fit(g)
          .ifPresent(
              fit -> {
                double[] span = {GapScan.SMALLEST_FITTED, entries.get(x.length).size()};
                bands.add(
                    Mark.Area.box(
                        span[0],
                        span[1],
                        fit.slope() - fit.slopeError(),
                        fit.slope() + fit.slopeError(),
                        ink.tint()));
                marks.add(
                    Mark.Curve.of(
                        series + " fitted slope",
                        span,
                        new double[] {fit.slope(), fit.slope()},
                        ink,
                        1,
                        true));
              });
      if (lawHolds(setup)) {
        double slope = GapLaw.asymptoticSlope(g);
        values.add(slope);
        marks.add(
            Mark.Curve.of(
                series + " asymptotic slope",
                new double[] {sizes.min(), sizes.max()},
                new double[] {slope, slope},
                ink,
                0.8,
                false));
      }
      marks.add(Mark.Points.of(series + " local slope", x, y, Mark.Shape.DOT, ink, 2.8));
    }
    return Panel.over(sizes, Axis.around("Local slope", values.build()), bands, marks, 1.3);
  }
}
