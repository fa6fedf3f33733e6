package gaudin.explorer.selection;

import gaudin.analysis.exceptional.CouplingPlane;
import gaudin.analysis.state.PairCurves;
import gaudin.analysis.state.StateDetails;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.SweepAxes;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Mark.Note;
import gaudin.figure.Mark.Points;
import gaudin.figure.Mark.Sample;
import gaudin.figure.Mark.Shape;
import gaudin.figure.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The small plots about one state. */
public final class InspectorPanels {
  private InspectorPanels() {}

  /** Returns a figure of one such panel, so that it can be exported like any other. */
  public static ViewFigure figure(View view, Panel panel) {
    return new ViewFigure(
        view.withoutZoom().withSheets(Map.of()), Figure.of(Captions.ofState(view), List.of(panel)));
  }

  /** Returns the splitting of a pair against g, or the phase rigidity, with the slider's place. */
  public static Panel pair(View view, PairCurves curves, boolean rigidity) {
    String name = rigidity ? "Phase rigidity" : "Splitting";
    double[] values = rigidity ? curves.rigidities() : curves.splittings();
    List<Mark> marks = new ArrayList<>();
    curves.exceptionalPoints().forEach(g -> marks.add(new Mark.Rule(g, Ink.EXCEPTIONAL, true, "")));
    marks.add(new Mark.Rule(view.g(), Ink.MUTED, false, ""));
    marks.add(
        Mark.Curve.of(
            name, curves.couplings(), values, rigidity ? Ink.SELECTED : Ink.PARTNER, 1.6, false));
    // The splitting grows without end, and its dip is what matters.
    double last =
        curves.exceptionalPoints().stream()
            .mapToDouble(g -> 1.5 * g)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    double top =
        rigidity
            ? 1
            : IntStream.range(0, values.length)
                .filter(i -> i == 0 || curves.couplings()[i] <= last)
                .mapToDouble(i -> values[i])
                .max()
                .orElse(1);
    return Panel.of(SweepAxes.coupling(view, 0), Axis.around(name, 0, top), marks);
  }

  /** Returns one complex value for each site. */
  public static Panel bySite(String symbol, List<Complex> numbers) {
    int size = numbers.size();
    double[] sites = IntStream.rangeClosed(1, size).asDoubleStream().toArray();
    List<Mark> marks = new ArrayList<>();
    int parts = numbers.stream().allMatch(z -> z.imag() == 0) ? 1 : 2;
    for (int part = 0; part < parts; part++) {
      double[] values =
          numbers.stream().mapToDouble(part == 0 ? Complex::real : Complex::imag).toArray();
      String name = part == 0 ? "Re" : "Im";
      marks.add(Mark.Curve.of("", sites, values, Ink.distinct(part), 1, false));
      marks.add(Points.of(name, sites, values, Shape.DOT, Ink.distinct(part), size > 40 ? 1 : 3));
      if (parts > 1) {
        marks.add(new Note(name, Ink.distinct(part), part == 1, Sample.DOT));
      }
    }
    Axis values = SweepAxes.values(symbol, marks);
    return Panel.of(
        Axis.linear("Site j", 0.5, Math.max(3, size) + 0.5).whole(),
        values.withRange(values.min(), values.valueAt(1.2)),
        marks);
  }

  public static Panel rapidities(StateDetails.Rapidities rapidities) {
    List<Complex> sites = rapidities.levels();
    double radius = sites.size() > 20 ? 2.9 : 3.2;
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                Points.of("level", sites, 1, Shape.CROSS, Ink.MUTED, radius),
                Points.of("rapidity", rapidities.values(), 1, Shape.DOT, Ink.SELECTED, radius),
                Points.of("Laguerre", rapidities.predicted(), 1, Shape.RING, Ink.distinct(1), 5),
                new Note("levels", Ink.MUTED, true, Sample.CROSS)));
    if (!rapidities.predicted().isEmpty()) {
      marks.add(new Note("Laguerre", Ink.distinct(1), false, Sample.RING));
    }
    List<Complex> all =
        Stream.of(sites, rapidities.values(), rapidities.predicted())
            .flatMap(List::stream)
            .toList();
    Axis y = Axis.around("Im v", all.stream().mapToDouble(z -> 1.1 * z.imag()));
    return Panel.of(
        Axis.around("Re v", all.stream().mapToDouble(Complex::real)),
        y.withRange(y.min(), y.valueAt(1.2)),
        marks);
  }

  /**
   * Returns the map of complex g. Each exceptional point is named by its index.
   *
   * @param chosen the index of the point to encircle, or −1
   * @param frame how far along the loop to draw
   */
  public static Panel couplings(
      Axis x,
      Axis y,
      Complex g,
      List<CouplingPlane.Point> points,
      int chosen,
      CouplingPlane.@Nullable Loop loop,
      int frame) {
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                Mark.Curve.of(
                    "", new double[] {x.min(), x.max()}, new double[2], Ink.FAINT, 1, false)));
    marks.add(
        new Points(
            "EP",
            points.stream().mapToDouble(point -> point.g().real()).toArray(),
            points.stream().mapToDouble(point -> point.g().imag()).toArray(),
            0,
            points.size(),
            1,
            Shape.DOT,
            Ink.EXCEPTIONAL,
            3,
            Integer::toString));
    if (chosen >= 0) {
      marks.add(
          Points.of("", List.of(points.get(chosen).g()), 1, Shape.RING, Ink.EXCEPTIONAL, 6.5));
    }
    marks.add(Points.of("", List.of(g), 1, Shape.CROSS, Ink.TEXT, 4));
    if (loop != null) {
      addTrace(
          loop.frames().stream().map(CouplingPlane.Frame::g).toList(), frame, Ink.SELECTED, marks);
    }
    return Panel.of(x, y, marks);
  }

  /** Returns the two eigenvalues on their way round a loop, with rings where they started. */
  public static Panel loop(CouplingPlane.Loop loop, int frame) {
    List<Complex> own = loop.frames().stream().map(CouplingPlane.Frame::own).toList();
    List<Complex> other = loop.frames().stream().map(CouplingPlane.Frame::other).toList();
    List<Mark> marks = new ArrayList<>();
    marks.add(Points.of("", own.subList(0, 1), 1, Shape.RING, Ink.SELECTED, 7));
    marks.add(Points.of("", other.subList(0, 1), 1, Shape.RING, Ink.distinct(1), 7));
    addTrace(other, frame, Ink.distinct(1), marks);
    addTrace(own, frame, Ink.SELECTED, marks);
    Axis x = Axis.around("Re γ", own.stream().mapToDouble(Complex::real));
    Axis y = Axis.around("Im γ", own.stream().mapToDouble(Complex::imag));
    return Panel.of(
        x.withRange(x.valueAt(-0.05), x.valueAt(1.05)),
        y.withRange(y.valueAt(-0.08), y.valueAt(1.08)),
        marks);
  }

  private static void addTrace(List<Complex> path, int frame, Ink ink, List<Mark> marks) {
    List<Complex> recent =
        path.subList(Math.max(0, frame - CouplingPlane.FRAMES_PER_TURN + 2), frame + 1);
    marks.add(
        Mark.Curve.of(
            "",
            recent.stream().mapToDouble(Complex::real).toArray(),
            recent.stream().mapToDouble(Complex::imag).toArray(),
            ink,
            1.4,
            false));
    marks.add(Points.of("", List.of(path.get(frame)), 1, Shape.DOT, ink, 3.8));
  }
}
