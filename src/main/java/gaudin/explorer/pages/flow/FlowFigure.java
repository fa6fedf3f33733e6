package gaudin.explorer.pages.flow;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.state.Flow;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.View;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.StatePair;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.Sectors;
import gaudin.explorer.parts.SweepAxes;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.traits.Ability;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The eigenvalues of one sector against g. */
public final class FlowFigure {
  private final Flow flow;
  private final Model model;
  private final List<List<Mark>> backdrops = new ArrayList<>();
  private final List<Axis> valueAxes = new ArrayList<>();

  private final @Nullable SlowRates slowRates;

  FlowFigure(Flow flow, Model model) {
    boolean crowded = flow.curves().size() > flow.fineCount();
    slowRates = crowded && Ability.DECAY.of(model) ? new SlowRates(flow) : null;
    this.flow = flow;
    this.model = model;
    for (int panel = 0; panel < SweepAxes.panelCount(model); panel++) {
      List<Mark> backdrop = new ArrayList<>();
      for (Trajectory curve : flow.curves().subList(flow.fineCount(), flow.curves().size())) {
        backdrop.add(curve(curve, panel, Ink.FAINT, 0.6, false));
      }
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
        panel == 0 && model.g0() > 0 && model.spins().sz(flow.curves().get(0).label()) != 0
            ? 0.02 * first.get(first.size() - 1).g()
            : 0;
    return Axis.around(
        panel == 1 ? "Im γ" : Ability.DECAY.of(model) ? "Re γ / g" : "Energy E",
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
    boolean room = panel == 0 || model.spins().sz(curve.label()) != 0;
    return new Mark.Curve(
        "state",
        SweepAxes.couplings(curve.samples()),
        values,
        ink,
        width,
        false,
        label,
        tagged && room ? Labels.shown(label) : "");
  }

  private interface Pen {
    Mark draw(Trajectory curve, Ink ink, double width);
  }

  private void addProminent(List<Trajectory> selected, Pen pen, List<Mark> marks) {
    for (int rank = 0; rank < flow.fineCount(); rank++) {
      Trajectory curve = flow.curves().get(rank);
      if (selected.stream().noneMatch(each -> each.label().equals(curve.label()))) {
        marks.add(pen.draw(curve, Ink.distinct(rank), 1.5));
      }
    }
    for (int i = selected.size() - 1; i >= 0; i--) {
      marks.add(pen.draw(selected.get(i), i == 0 ? Ink.SELECTED : Ink.PARTNER, 2.8));
    }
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

  boolean isPreview() {
    return !flow.checked();
  }

  StatePair pair(View view, Label label) {
    return ExceptionalPointList.of(view.setup(), flow.exceptionalPoints()).pair(label, view.g());
  }

  /** Takes the selected state and then its partner, as far as there are any. */
  Figure figure(View view, FlowPage.Parameters parameters, List<Trajectory> selected) {
    Set<Label> prominent = new HashSet<>(selected.stream().map(Trajectory::label).toList());
    flow.curves().stream().limit(flow.fineCount()).map(Trajectory::label).forEach(prominent::add);
    List<ExceptionalPoint> ringed =
        flow.exceptionalPoints().stream()
            .filter(point -> prominent.contains(point.a()) || prominent.contains(point.b()))
            .toList();
    Axis couplings = SweepAxes.coupling(view, model.size());
    List<Panel> panels = new ArrayList<>();
    for (int panel = 0; panel < backdrops.size(); panel++) {
      int part = panel;
      List<Mark> marks = new ArrayList<>();
      SweepAxes.addRules(view, panel, marks);
      addProminent(selected, (curve, ink, width) -> curve(curve, part, ink, width, true), marks);
      marks.add(exceptionalPoints(panel, ringed, Mark.Shape.RING, 3.5));
      if (panel == 0 && !flow.whole()) {
        marks.add(
            Mark.Note.of(
                flow.curves().size() + " modes that are slow somewhere, with their partners",
                Ink.MUTED));
      }
      if (panel == 0 && isPreview()) {
        marks.add(Mark.Note.of("preview, not yet checked", Ink.MUTED));
      }
      if (panel == 1 && !ringed.isEmpty()) {
        marks.add(new Mark.Note("exceptional point", Ink.EXCEPTIONAL, true, Mark.Sample.RING));
      }
      panels.add(Panel.over(couplings, valueAxes.get(panel), backdrops.get(panel), marks, 1));
    }
    if (slowRates != null && parameters.slowModes()) {
      List<Mark> marks =
          new ArrayList<>(List.of(new Mark.Note("slow modes", Ink.TEXT, false, Mark.Sample.NONE)));
      SweepAxes.addRules(view, 0, marks);
      addProminent(selected, SlowRates::curve, marks);
      marks.add(
          Mark.Points.of(
              "",
              ringed.stream()
                  .map(point -> ofCartesian(point.g(), -point.eigenvalue().real()))
                  .toList(),
              1,
              Mark.Shape.RING,
              Ink.EXCEPTIONAL,
              3.5));
      panels.add(slowRates.panel(couplings, marks));
    }
    return Figure.of(
        Captions.of(
            view.setup(),
            true,
            Sectors.name(model, parameters.sector()),
            Captions.range(view.sweep(), model)),
        panels);
  }
}
