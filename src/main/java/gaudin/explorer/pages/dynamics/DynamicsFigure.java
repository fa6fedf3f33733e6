package gaudin.explorer.pages.dynamics;

import gaudin.analysis.dynamics.Dynamics;
import gaudin.explorer.Captions;
import gaudin.explorer.Pages;
import gaudin.explorer.View;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.Scripts;
import gaudin.model.input.Numbers;
import gaudin.model.input.Signal;
import gaudin.numerics.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** A signal against time, above the modes that carry it. */
final class DynamicsFigure {
  private static final int MOST_LIT_MODES = 400;
  private static final double FAINTEST_SHARE = 1e-4;
  private static final double LARGEST_RADIUS = 11;
  private static final int MOST_LETTERS = 16;

  private DynamicsFigure() {}

  static Figure of(View view, Dynamics dynamics) {
    Signal signal = view.on(Pages.DYNAMICS);
    int size = view.setup().size();
    double[] times = IntStream.rangeClosed(0, signal.steps()).mapToDouble(signal::time).toArray();
    double[] values =
        Arrays.stream(times).peek(time -> Cancellation.check()).map(dynamics::value).toArray();
    String letters = signal.letters(size);
    String name =
        size <= MOST_LETTERS
            ? letters
            : IntStream.range(0, size)
                .filter(j -> letters.charAt(j) != 'I')
                .mapToObj(j -> letters.charAt(j) + Scripts.lowered(j + 1))
                .collect(Collectors.joining());
    Panel curve =
        Panel.of(
            Axis.linear("t", 0, signal.duration()),
            Axis.around(
                "⟨" + name + "⟩",
                DoubleStream.concat(DoubleStream.of(-1e-6, 1e-6), Arrays.stream(values))),
            List.of(
                Mark.Curve.of(
                    "", new double[] {0, signal.duration()}, new double[2], Ink.FAINT, 1, false),
                Mark.Curve.of("signal", times, values, Ink.distinct(0), 2, false),
                Mark.Note.of(Captions.coupling(view.model()), Ink.TEXT)));
    List<String> directions = signal.directions(size);
    String initial =
        "initial state "
            + String.join(" ", directions.subList(0, Math.min(size, MOST_LETTERS)))
                .replace('-', '−')
            + (size > MOST_LETTERS ? " …" : "");
    return Figure.of(
        Captions.of(view.setup(), true, Captions.coupling(view.model()), initial),
        List.of(curve, modes(dynamics, letters.replace("I", "").length(), size)));
  }

  private static Panel modes(Dynamics dynamics, int factors, int size) {
    List<Dynamics.Mode> modes =
        dynamics.modes().stream()
            .sorted(Comparator.comparingDouble(mode -> -mode.weight().abs()))
            .toList();
    List<Complex> eigenvalues = modes.stream().map(Dynamics.Mode::eigenvalue).toList();
    List<Mark> marks =
        new ArrayList<>(
            List.of(Mark.Points.of("", eigenvalues, 1, Mark.Shape.DOT, Ink.FAINT, 1.5)));
    double heaviest = modes.isEmpty() ? 0 : modes.get(0).weight().abs();
    for (Dynamics.Mode mode : modes.subList(0, Math.min(MOST_LIT_MODES, modes.size()))) {
      double share = mode.weight().abs() / heaviest;
      if (share > FAINTEST_SHARE) {
        marks.add(
            Mark.Points.of(
                "weight=" + Numbers.exact(mode.weight().abs()),
                List.of(mode.eigenvalue()),
                1,
                Mark.Shape.DOT,
                Ink.ofSector(mode.sz(), Math.max(1, factors)),
                Math.max(1.5, LARGEST_RADIUS * Math.sqrt(share))));
      }
    }
    marks.add(Mark.Points.of("", List.of(Complex.ZERO), 1, Mark.Shape.CROSS, Ink.TEXT, 4.5));
    marks.add(
        Mark.Note.of(
            modes.isEmpty() ? "no mode carries this signal" : "area: weight, colour: Sᶻ",
            Ink.MUTED));
    if (factors > 0 && factors < size) {
      String spins = factors == 1 ? "the one spin" : "the " + factors + " spins";
      marks.add(
          new Mark.Note(
              "modes of " + spins + " observed: they can be slower than those of all " + size,
              Ink.MUTED,
              false,
              Mark.Sample.NONE));
    }
    if (dynamics.interpolated()) {
      marks.add(Mark.Note.of("on an EP: weights diverge", Ink.EXCEPTIONAL));
    }
    Axis x =
        Axis.around(
            "Re γ",
            DoubleStream.concat(
                DoubleStream.of(0), eigenvalues.stream().mapToDouble(z -> 1.05 * z.real())));
    return Panel.of(
        x, Axis.around("Im γ", eigenvalues.stream().mapToDouble(z -> 1.3 * z.imag())), marks);
  }
}
