package gaudin.explorer.pages.dynamics;

import gaudin.analysis.dynamics.Dynamics;
import gaudin.analysis.dynamics.Frequencies;
import gaudin.analysis.dynamics.Times;
import gaudin.explorer.View;
import gaudin.explorer.parts.Captions;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.Scripts;
import gaudin.model.input.Numbers;
import gaudin.model.input.Observable;
import gaudin.model.input.Signal;
import gaudin.numerics.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** A signal against time, above the modes that carry it and its frequency spectrum. */
final class DynamicsFigure {
  private static final int MOST_UNDAMPED_LINES = 400;
  private static final int MOST_LETTERS = 16;

  private DynamicsFigure() {}

  static Figure of(View view, Dynamics dynamics) {
    Signal signal = view.on(DynamicsPage.PAGE);
    int size = view.setup().size();
    Times range = Times.of(signal, dynamics);
    double[] times = range.all().toArray();
    double[] values =
        Arrays.stream(times).peek(time -> Cancellation.check()).map(dynamics::value).toArray();
    Observable observable = signal.measured(size);
    String name =
        Numbers.brief(observable.text(DynamicsFigure::name))
            .replaceAll("(S[xyz])\\^2", "($1)²")
            .replace("Sx", "Sˣ")
            .replace("Sy", "Sʸ")
            .replace("Sz", "Sᶻ")
            .replace("^2", "²")
            .replace("*", " ")
            .replace("+", " + ")
            .replaceAll("(?<!e)-", " − ")
            .strip();
    Panel curve =
        Panel.of(
            signal.axes().logTime()
                ? Axis.logarithmic("t", range.first(), range.last())
                : Axis.linear("t", 0, range.last()),
            Axis.around(
                "⟨" + name + "⟩",
                DoubleStream.concat(DoubleStream.of(-1e-6, 1e-6), Arrays.stream(values))),
            List.of(
                Mark.Curve.of(
                    "",
                    new double[] {range.first(), range.last()},
                    new double[2],
                    Ink.FAINT,
                    1,
                    false),
                Mark.Curve.of("signal", times, values, Ink.distinct(0), 2, false),
                Mark.Note.of(Captions.coupling(view.model()), Ink.TEXT)));
    List<String> directions = signal.directions(size);
    String initial =
        size > MOST_LETTERS && Set.copyOf(directions).size() == 1
            ? "all spins start along " + directions.get(0).replace('-', '−')
            : "initial state "
                + String.join(" ", directions.subList(0, Math.min(size, MOST_LETTERS)))
                    .replace('-', '−')
                + (size > MOST_LETTERS ? " …" : "");
    return Figure.of(
        Captions.of(view.setup(), true, Captions.coupling(view.model()), initial),
        List.of(
            curve, ModesPanel.of(view, dynamics, observable.mostFactors()), spectrum(dynamics)));
  }

  private static String name(Observable.Term term) {
    String letters = term.name();
    return letters.length() <= MOST_LETTERS || letters.matches("I+")
        ? letters
        : IntStream.range(0, letters.length())
            .filter(j -> letters.charAt(j) != 'I')
            .mapToObj(j -> letters.charAt(j) + Scripts.lowered(j + 1))
            .collect(Collectors.joining());
  }

  private static Panel spectrum(Dynamics dynamics) {
    double[] grid = Frequencies.grid(dynamics),
        range = Frequencies.range(dynamics),
        undamped = Frequencies.undamped(dynamics);
    List<Complex> values =
        Arrays.stream(grid)
            .peek(omega -> Cancellation.check())
            .mapToObj(dynamics::transform)
            .toList();
    double[] re = values.stream().mapToDouble(Complex::real).toArray(),
        size = values.stream().mapToDouble(Complex::abs).toArray();
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                Mark.Curve.of("spectrum abs", grid, size, Ink.MUTED, 1, true),
                Mark.Curve.of("spectrum re", grid, re, Ink.distinct(0), 2, false),
                new Mark.Note("Re F", Ink.distinct(0), true, Mark.Sample.LINE),
                new Mark.Note("|F|", Ink.MUTED, true, Mark.Sample.DASHES)));
    Arrays.stream(undamped)
        .limit(MOST_UNDAMPED_LINES)
        .forEach(omega -> marks.add(new Mark.Rule(omega, Ink.distinct(1), true, "")));
    if (undamped.length > 0) {
      marks.add(
          Mark.Note.of(
              undamped.length == 1 && undamped[0] == 0
                  ? "the constant part is left out"
                  : "dotted lines are undamped modes",
              Ink.distinct(1)));
    }
    double highest = Arrays.stream(size).max().orElse(0);
    // Slow modes that do not oscillate can make a peak at 0 that would flatten all lines.
    double lines =
        IntStream.range(0, grid.length)
            .filter(i -> grid[i] > 0.05 * range[1])
            .mapToDouble(i -> size[i])
            .max()
            .orElse(highest);
    // With no sharp line to show, that peak stays whole unless it is too thin to be seen.
    double top =
        highest > (Frequencies.oscillates(dynamics) ? 5 : 100) * lines ? 1.5 * lines : highest;
    if (top < highest) {
      marks.add(
          Mark.Note.of(
              "cut off near 0, where it reaches " + Numbers.rounded(highest, 3), Ink.MUTED));
    }
    return Panel.of(
        Axis.linear("Frequency ω", range[0], range[1]),
        Axis.around(
            "Spectrum F", Math.max(-top, Math.min(0, Arrays.stream(re).min().orElse(0))), top),
        marks);
  }
}
