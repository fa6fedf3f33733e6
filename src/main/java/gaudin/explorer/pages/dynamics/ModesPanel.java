package gaudin.explorer.pages.dynamics;

import gaudin.analysis.dynamics.Dynamics;
import gaudin.explorer.View;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.model.Label;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/** The modes of a signal in the complex plane. The area of each shows its weight. */
final class ModesPanel {

  private static final double FAINTEST_SHARE = 1e-4;
  private static final double LARGEST_RADIUS = 11;

  /**
   * Where more modes than this are heavy, their dots shrink so that they do not hide each other.
   */
  private static final double MOST_LARGE_DOTS = 12;

  /** Radii are rounded to this step, so that any number of modes makes few marks. */
  private static final double RADIUS_STEP = 0.25;

  private record Dot(double sz, double radius) {}

  private final Dynamics dynamics;
  private final int size;
  private final boolean logarithmic;

  /** The modes that have a place on the axes, heaviest first. */
  private final List<Dynamics.Mode> modes;

  private ModesPanel(View view, Dynamics dynamics) {
    this.dynamics = dynamics;
    size = view.setup().size();
    logarithmic =
        view.on(DynamicsPage.PAGE).axes().logRates()
            && dynamics.modes().stream().anyMatch(Dynamics.Mode::decays);
    modes =
        dynamics.modes().stream()
            .filter(mode -> !logarithmic || mode.decays())
            .sorted(Comparator.comparingDouble(mode -> -mode.weight().abs()))
            .toList();
  }

  /** Takes the most spins that a mode lives on. */
  static Panel of(View view, Dynamics dynamics, int factors) {
    ModesPanel panel = new ModesPanel(view, dynamics);
    List<Mark> marks = panel.dots(factors);
    panel.addSelection(view, marks);
    panel.addNotes(marks);
    return Panel.of(
        panel.rateAxis(),
        Axis.around(
            "Im γ", panel.modes.stream().mapToDouble(mode -> 1.3 * mode.eigenvalue().imag())),
        marks);
  }

  private Complex place(Dynamics.Mode mode) {
    return logarithmic
        ? Complex.ofCartesian(mode.rate(), mode.eigenvalue().imag())
        : mode.eigenvalue();
  }

  private Axis rateAxis() {
    DoubleSummaryStatistics rates =
        modes.stream().mapToDouble(Dynamics.Mode::rate).summaryStatistics();
    return logarithmic
        ? Axis.logarithmic("Decay rate −Re γ", rates.getMin() / 2, 2 * rates.getMax())
        : Axis.around("Re γ", Math.min(0, -1.05 * rates.getMax()), 0);
  }

  private List<Mark> dots(int factors) {
    List<Mark> marks = new ArrayList<>();
    marks.add(
        Mark.Points.of(
            "", modes.stream().map(this::place).toList(), 1, Mark.Shape.DOT, Ink.FAINT, 1.5));
    double heaviest = dynamics.fullWeight();
    List<Dynamics.Mode> lit =
        modes.stream().filter(mode -> mode.weight().abs() > FAINTEST_SHARE * heaviest).toList();
    double heavy =
        lit.stream().mapToDouble(mode -> Math.min(1, mode.weight().abs() / heaviest)).sum();
    double largest =
        LARGEST_RADIUS * Math.max(0.35, Math.min(1, Math.sqrt(MOST_LARGE_DOTS / heavy)));
    Map<Dot, List<Complex>> places = new LinkedHashMap<>();
    for (Dynamics.Mode mode : lit) {
      double radius = largest * Math.sqrt(Math.min(1, mode.weight().abs() / heaviest));
      Dot dot = new Dot(mode.sz(), Math.max(1.5, RADIUS_STEP * Math.rint(radius / RADIUS_STEP)));
      places.computeIfAbsent(dot, unused -> new ArrayList<>()).add(place(mode));
    }
    places.forEach(
        (dot, own) ->
            marks.add(
                Mark.Points.of(
                    "",
                    own,
                    1,
                    Mark.Shape.DOT,
                    Ink.ofSector(dot.sz, Math.max(1, factors)),
                    dot.radius)));
    marks.add(new Mark.DataOnly(() -> modes.stream().map(this::asData)));
    if (!logarithmic) {
      marks.add(Mark.Points.of("", List.of(Complex.ZERO), 1, Mark.Shape.CROSS, Ink.TEXT, 4.5));
    }
    return marks;
  }

  private Mark.Points asData(Dynamics.Mode mode) {
    Complex place = place(mode);
    return new Mark.Points(
        "weight=" + Numbers.exact(mode.weight().abs()),
        new double[] {place.real()},
        new double[] {place.imag()},
        0,
        1,
        1,
        Mark.Shape.DOT,
        Ink.FAINT,
        0,
        i -> mode.name().label(size).digits());
  }

  private void addSelection(View view, List<Mark> marks) {
    int rank = view.selectsLabel() ? dynamics.rank(new Label(view.selected())) : -1;
    if (rank >= 0 && (!logarithmic || dynamics.modes().get(rank).decays())) {
      marks.add(
          Mark.Points.of(
              "",
              List.of(place(dynamics.modes().get(rank))),
              1,
              Mark.Shape.RING,
              Ink.SELECTED,
              7.5));
    }
  }

  private void addNotes(List<Mark> marks) {
    marks.add(
        Mark.Note.of(
            modes.isEmpty() ? "no mode carries this signal" : "area shows weight, colour shows Sᶻ",
            Ink.MUTED));
    dynamics
        .slowestSeen()
        .ifPresent(
            mode -> {
              List<Integer> spins = mode.name().spins();
              marks.add(
                  new Mark.Note(
                      "slowest rate "
                          + Numbers.rounded(mode.rate(), 4)
                          + (spins.size() == 1 ? ", on spin " : ", on spins ")
                          + Labels.joined(spins, ", "),
                      Ink.TEXT,
                      false,
                      Mark.Sample.NONE));
            });
    if (dynamics.isAtExceptionalPoint()) {
      marks.add(Mark.Note.of("the weights diverge at this EP", Ink.EXCEPTIONAL));
    }
  }
}
