package gaudin.explorer.parts;

import gaudin.analysis.state.Trajectory;
import gaudin.explorer.View;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.model.Model;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;

/** What figures against g have in common. */
public final class SweepAxes {
  private SweepAxes() {}

  public static Axis of(String label, Sweep sweep) {
    return new Axis(
        label,
        sweep.from(),
        sweep.to(),
        sweep.logarithmic() ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR);
  }

  /** Returns the g axis, with room on the right for tags of this many characters. */
  public static Axis coupling(View view, int tagLength) {
    Axis axis = of(view.words().coupling(), view.sweep());
    return axis.withRange(
        axis.min(),
        axis.valueAt(1 + (tagLength == 0 ? 0 : Math.min(0.4, 0.045 + 0.032 * tagLength))));
  }

  public static double[] couplings(List<Trajectory.Sample> samples) {
    return samples.stream().mapToDouble(Trajectory.Sample::g).toArray();
  }

  /**
   * Returns Re z / g in the upper panel and Im z in the lower; a Hermitian model has Re z alone.
   */
  public static double part(Model model, int panel, Complex value, double g) {
    return panel == 1 ? value.imag() : Ability.DECAY.of(model) ? value.real() / g : value.real();
  }

  public static int panelCount(Model model) {
    return Ability.DECAY.of(model) ? 2 : 1;
  }

  public static Axis values(String label, List<Mark> marks) {
    return Axis.around(
        label,
        marks.stream()
            .flatMapToDouble(
                mark ->
                    mark instanceof Mark.Curve curve
                        ? Arrays.stream(curve.y())
                        : DoubleStream.empty()));
  }

  /** Adds the slider's position, and the Hermitian model's transition. */
  public static void addRules(View view, int panel, List<Mark> marks) {
    Model model = view.model();
    if (view.has(Ability.DARK_STATES)) {
      marks.add(new Mark.Rule(1, Ink.EXCEPTIONAL, true, "transition"));
    }
    if (model.g() > 0 && model.g() <= view.sweep().to()) {
      marks.add(
          new Mark.Rule(
              model.g(),
              Ink.MUTED,
              false,
              panel == panelCount(model) - 1 ? Captions.coupling(model) : ""));
    }
  }
}
