package gaudin.explorer.pages.charges;

import gaudin.analysis.state.Trajectory;
import gaudin.explorer.View;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.SweepAxes;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.Scripts;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import java.util.ArrayList;
import java.util.List;

/** The charges of one state against g, with those of its PT partner dashed. */
final class ChargesFigure {
  private static final int MOST_TAGS = 12;

  private ChargesFigure() {}

  static Figure of(View view, Trajectory own, Trajectory partner) {
    Model model = view.model();
    boolean paired = !partner.label().equals(own.label()) && view.has(Ability.DECAY);
    List<Panel> panels = new ArrayList<>();
    for (int panel = 0; panel < SweepAxes.panelCount(model); panel++) {
      List<Mark> marks = new ArrayList<>();
      for (Trajectory.Sample point : own.exceptional()) {
        marks.add(
            new Mark.Rule(
                point.g(),
                Ink.EXCEPTIONAL,
                true,
                panel == 1 ? "EP at g = " + Numbers.rounded(point.g(), 4) : ""));
      }
      SweepAxes.addRules(view, panel, marks);
      if (paired) {
        addCurves(model, partner, panel, true, marks);
      }
      addCurves(model, own, panel, false, marks);
      if (panel == SweepAxes.panelCount(model) - 1) {
        marks.add(
            new Mark.Note(Labels.shown(own.label().digits()), Ink.TEXT, true, Mark.Sample.LINE));
        if (paired) {
          marks.add(
              new Mark.Note(
                  Labels.shown(partner.label().digits()), Ink.TEXT, true, Mark.Sample.DASHES));
        }
      }
      panels.add(
          Panel.of(
              SweepAxes.coupling(view, model.size() <= MOST_TAGS ? 3 : 0),
              SweepAxes.values(
                  panel == 1 ? "Im qⱼ" : view.has(Ability.DECAY) ? "Re qⱼ / g" : "qⱼ", marks),
              marks));
    }
    return Figure.of(Captions.of(view.setup(), true, Captions.range(view.sweep(), model)), panels);
  }

  private static void addCurves(
      Model model, Trajectory trajectory, int panel, boolean dashed, List<Mark> marks) {
    for (int j = 0; j < model.size(); j++) {
      int site = j;
      double[] values =
          trajectory.samples().stream()
              .mapToDouble(
                  sample -> SweepAxes.part(model, panel, sample.charges().get(site), sample.g()))
              .toArray();
      String tag =
          panel == 0 && !dashed && model.size() <= MOST_TAGS ? "q" + Scripts.lowered(j + 1) : "";
      marks.add(
          new Mark.Curve(
              "q" + (j + 1),
              SweepAxes.couplings(trajectory.samples()),
              values,
              Ink.ordered(j, model.size()),
              dashed ? 1.1 : 1.5,
              dashed,
              trajectory.label().digits(),
              tag));
    }
  }
}
