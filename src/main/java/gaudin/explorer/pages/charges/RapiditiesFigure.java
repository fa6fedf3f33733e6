package gaudin.explorer.pages.charges;

import gaudin.analysis.state.StateDetails;
import gaudin.analysis.state.Trajectory;
import gaudin.explorer.View;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.SweepAxes;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Sweep;
import gaudin.solver.single.FollowedState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;

/** The rapidities of one state against g. */
final class RapiditiesFigure {
  private RapiditiesFigure() {}

  /**
   * Returns each rapidity at each coupling of the sweep where they are regular, as g and the root.
   */
  static List<Trajectory.Sample> samples(Model model, Label label, Sweep sweep) {
    List<Trajectory.Sample> samples = new ArrayList<>();
    double[] grid = sweep.grid();
    FollowedState state = FollowedState.of(model.withCoupling(grid[0]), label);
    for (double g : grid) {
      state = state.at(g);
      StateDetails.rapiditiesOf(state)
          .forEach(root -> samples.add(new Trajectory.Sample(g, root, List.of())));
    }
    return samples;
  }

  static Figure of(View view, Label label, List<Trajectory.Sample> samples) {
    List<Panel> panels = new ArrayList<>();
    for (int panel = 0; panel < 2; panel++) {
      ToDoubleFunction<Complex> part = panel == 0 ? Complex::real : Complex::imag;
      double[] values =
          samples.stream().map(Trajectory.Sample::eigenvalue).mapToDouble(part).toArray();
      List<Mark> marks = new ArrayList<>();
      SweepAxes.addRules(view, panel, marks);
      marks.add(
          Mark.Points.of(
              "rapidity", SweepAxes.couplings(samples), values, Mark.Shape.DOT, Ink.SELECTED, 1.8));
      panels.add(
          Panel.of(
              SweepAxes.coupling(view, 0),
              Axis.around(panel == 0 ? "Re v" : "Im v", Arrays.stream(values)),
              marks));
    }
    String state = "rapidities of " + Labels.shown(label.digits());
    return Figure.of(
        Captions.of(view.setup(), true, state, Captions.range(view.sweep(), view.model())), panels);
  }
}
