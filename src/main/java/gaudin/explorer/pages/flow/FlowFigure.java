package gaudin.explorer.pages.flow;

import gaudin.analysis.internal.Flow;
import gaudin.analysis.internal.Trajectory;
import gaudin.explorer.Captions;
import gaudin.explorer.SweepAxes;
import gaudin.explorer.View;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.Scripts;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The eigenvalues of one sector against g. */
public final class FlowFigure {
  private final Flow flow;
  private final Model model;
  private final List<List<Mark>> backdrops = new ArrayList<>();
  private final List<Axis> valueAxes = new ArrayList<>();

  public FlowFigure(Flow flow, Model model) {
    this.flow = flow;
    this.model = model;
    for (int panel = 0; panel < SweepAxes.panelCount(model); panel++) {
      List<Mark> backdrop = new ArrayList<>();
      for (Trajectory curve : flow.curves().subList(flow.fineCount(), flow.curves().size())) {
        backdrop.add(curve(curve, panel, Ink.FAINT, 0.6, false));
      }
      boolean crowded = flow.curves().size() > flow.fineCount();
      if (crowded) {
        backdrop.add(exceptionalPoints(panel, flow.exceptionalPoints(), Mark.Shape.DOT, 1));
      }
      backdrops.add(List.copyOf(backdrop));
      valueAxes.add(valueAxis(panel));
    }
  }

  /** With dephasing Re γ / g diverges at g = 0, which must not set the range. */
  private Axis valueAxis(int panel) {
    List<Trajectory.Sample> first = flow.curves().get(0).samples();
    double weakest =
        panel == 0 && model.g0() > 0 && flow.curves().get(0).label().sz() != 0
            ? 0.02 * first.get(first.size() - 1).g()
            : 0;
    return Axis.around(
        panel == 1 ? "Im γ" : model.isHermitian() ? "Energy E" : "Re γ / g",
        flow.curves().stream()
            .flatMap(curve -> curve.samples().stream())
            .filter(sample -> sample.g() >= weakest)
            .mapToDouble(sample -> SweepAxes.part(model, panel, sample.eigenvalue(), sample.g())));
  }

  private Mark curve(Trajectory curve, int panel, Ink ink, double width, boolean tagged) {
    String label = curve.label().digits();
    double[] values =
        curve.samples().stream()
            .mapToDouble(sample -> SweepAxes.part(model, panel, sample.eigenvalue(), sample.g()))
            .toArray();
    // In S^z = 0 all imaginary parts end at zero, where tags could not be told apart.
    boolean room = panel == 0 || curve.label().sz() != 0;
    return new Mark.Curve(
        "state",
        SweepAxes.couplings(curve.samples()),
        values,
        ink,
        width,
        false,
        label,
        tagged && room ? Numbers.brief(label) : "");
  }

  private List<Mark> fineCurves(int panel, String except) {
    return IntStream.range(0, flow.fineCount())
        .filter(rank -> !flow.curves().get(rank).label().digits().equals(except))
        .mapToObj(rank -> curve(flow.curves().get(rank), panel, Ink.distinct(rank), 1.5, true))
        .toList();
  }

  private Mark exceptionalPoints(
      int panel, List<ExceptionalPoint> points, Mark.Shape shape, double radius) {
    return Mark.Points.of(
        "EP",
        points.stream().mapToDouble(ExceptionalPoint::g).toArray(),
        points.stream()
            .mapToDouble(point -> SweepAxes.part(model, panel, point.eigenvalue(), point.g()))
            .toArray(),
        shape,
        Ink.EXCEPTIONAL,
        radius);
  }

  public Figure figure(View view, @Nullable Trajectory selected) {
    Trajectory own = selected != null && selected.label().sz() == view.sector() ? selected : null;
    Set<Label> prominent =
        Stream.concat(flow.curves().stream().limit(flow.fineCount()), Stream.ofNullable(own))
            .map(Trajectory::label)
            .collect(Collectors.toSet());
    List<ExceptionalPoint> ringed =
        flow.exceptionalPoints().stream()
            .filter(point -> prominent.contains(point.a()) || prominent.contains(point.b()))
            .toList();
    List<Panel> panels = new ArrayList<>();
    for (int panel = 0; panel < backdrops.size(); panel++) {
      List<Mark> marks = new ArrayList<>();
      SweepAxes.addRules(view, panel, marks);
      marks.addAll(fineCurves(panel, own == null ? "" : own.label().digits()));
      if (own != null) {
        marks.add(curve(own, panel, Ink.SELECTED, 2.8, true));
      }
      marks.add(exceptionalPoints(panel, ringed, Mark.Shape.RING, 3.5));
      if (panel == 1 && !ringed.isEmpty()) {
        marks.add(new Mark.Note("exceptional point", Ink.EXCEPTIONAL, true, Mark.Sample.RING));
      }
      panels.add(
          new Panel(
              SweepAxes.coupling(view, model.size()),
              valueAxes.get(panel),
              backdrops.get(panel),
              marks,
              1));
    }
    return new Figure(
        view,
        Captions.of(
            view.setup(),
            true,
            "Sᶻ = " + Scripts.signed(view.sector()),
            Captions.range(view.sweep(), model)),
        List.of(),
        panels);
  }
}
