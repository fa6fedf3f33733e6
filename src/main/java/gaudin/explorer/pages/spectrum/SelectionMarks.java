package gaudin.explorer.pages.spectrum;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.state.Trajectory;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.cache.StatePair;
import gaudin.explorer.pages.spectrum.Plane.Layer;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Mark.Note;
import gaudin.figure.Mark.Points;
import gaudin.figure.Mark.Shape;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.input.Labels;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SlottedValues;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The selected state and its partner, each with a ring and a trail, and the pairs near their EP.
 */
public final class SelectionMarks {
  private static final int MOST_RINGED_PAIRS = 6;

  /** A pair is ringed while g is within this distance of its exceptional point, in log g. */
  private static final double RING_RANGE = 0.03;

  private final View view;
  private final Placement placement;
  private final Workbench bench;
  private final Solver solver;

  SelectionMarks(View view, Placement placement, Workbench bench, Solver solver) {
    this.view = view;
    this.placement = placement;
    this.bench = bench;
    this.solver = solver;
  }

  /**
   * Returns the range of the trails, if they are drawn: the sweep, widened by whole decades to g.
   */
  public static Optional<Sweep> trailRange(View view) {

    if (!view.on(SpectrumPage.PAGE).shows(Layer.TRAIL)
        || !view.has(Ability.DECAY)
        || view.setup().size() > Trajectory.MAX_SIZE) {
      return Optional.empty();
    }
    return Optional.of(view.sweep().holding(view.g()));
  }

  private Eigenstate followed(String name) {
    return bench.state(placement.model(), name).eigenstate();
  }

  /** Returns the leading mode and any selected states, under the names that a click selects. */
  Map<String, Eigenstate> singleModes() {
    Map<String, Eigenstate> modes = new LinkedHashMap<>();
    placement
        .plane()
        .watched()
        .forEach(label -> modes.put(label.digits(), followed(label.digits())));
    bench
        .pair(view, solver)
        .ifPresent(
            pair ->
                pair.labels()
                    .forEach(label -> modes.put(label.digits(), followed(label.digits()))));
    if (Labels.hasLeadingMode(view.model()) && (modes.isEmpty() || view.selectsLabel())) {
      modes.put(View.LEADING, followed(View.LEADING));
    }
    return modes;
  }

  /** Follows the state, unless there is a spectrum that has it. */
  private Complex eigenvalue(@Nullable SlottedValues spectrum, Label label) {
    int slot = spectrum == null ? -1 : spectrum.slotOf(label);
    return spectrum == null || slot < 0
        ? followed(label.digits()).eigenvalue()
        : spectrum.eigenvalue(slot);
  }

  /** Returns the watched pair, with its nearest meeting if these levels give it one. */
  Optional<WatchedPair> watched(@Nullable SlottedValues spectrum) {
    List<Label> pair = placement.plane().watched();
    return pair.isEmpty()
        ? Optional.empty()
        : Optional.of(
            WatchedPair.of(
                view,
                placement,
                pair.stream().map(label -> eigenvalue(spectrum, label)).toList(),
                bench));
  }

  List<Mark> selected(@Nullable SlottedValues spectrum) {
    List<Mark> marks = new ArrayList<>();
    Function<Label, Complex> find = label -> eigenvalue(spectrum, label);
    Optional<StatePair> pair = bench.pair(view, solver);
    if (pair.isPresent()) {
      Label partner = pair.get().partner();
      if (partner != null) {
        add(partner, find.apply(partner), Ink.PARTNER, 10.5, marks);
      }
      add(pair.get().own(), find.apply(pair.get().own()), Ink.SELECTED, 7.5, marks);
    } else if (!view.selected().isEmpty()) {
      Eigenstate state = followed(view.selected());
      add(state.label(), state.eigenvalue(), Ink.SELECTED, 7.5, marks);
    }
    return marks;
  }

  private void add(Label label, Complex eigenvalue, Ink ink, double radius, List<Mark> marks) {
    if (!eigenvalue.isNaN()) {
      List<Complex> place = List.of(placement.position(eigenvalue, view.setup().spins().sz(label)));
      trailRange(view)
          .flatMap(range -> bench.trajectoryToDraw(view.setup(), label, range))
          .ifPresent(trail -> marks.add(0, trail(trail, place.get(0), ink)));
      marks.add(Points.of("", place, 1, Shape.RING, ink, radius));
      marks.add(Points.of("", place, 1, Shape.DOT, ink, 3));
    }
  }

  /** The state's own place is one of the corners, so the trail meets it at any zoom. */
  private Mark trail(Trajectory trail, Complex place, Ink ink) {
    TreeMap<Double, Complex> corners = new TreeMap<>();
    for (Trajectory.Sample sample : trail.samples()) {
      Complex value = sample.eigenvalue();
      corners.put(
          sample.g(),
          ofCartesian(value.real() / (placement.isRescaled() ? sample.g() : 1), value.imag()));
    }
    corners.put(view.g(), place);
    return Mark.Curve.of(
        "",
        corners.values().stream().mapToDouble(Complex::real).toArray(),
        corners.values().stream().mapToDouble(Complex::imag).toArray(),
        ink,
        1.4,
        false);
  }

  /** Rings the selected pair, or else slow pairs and any that is right on its point. */
  Optional<Mark.Explained> rings(SlottedValues spectrum) {
    if (!placement.plane().shows(Layer.EXCEPTIONAL)) {
      return Optional.empty();
    }
    double g = view.g();
    Optional<Label> own = bench.pair(view, solver).map(StatePair::own);
    ExceptionalPointList exceptionalPointList = bench.exceptionalPointsToDraw(view, solver);
    Optional<BitSet> listed = SlowView.shownSlots(spectrum);
    Predicate<Label> drawn =
        label ->
            listed
                .map(slots -> spectrum.slotOf(label) >= 0 && slots.get(spectrum.slotOf(label)))
                .orElse(true);
    List<ExceptionalPoint> near =
        exceptionalPointList.all().stream()
            .filter(
                point ->
                    Math.abs(point.g() - g) < RING_RANGE * g
                        && placement.shows(view.setup().spins().sz(point.a())))
            .filter(
                point ->
                    own.map(label -> label.equals(point.a()) || label.equals(point.b()))
                        .orElseGet(
                            () ->
                                listed.isPresent()
                                    ? drawn.test(point.a()) && drawn.test(point.b())
                                    : ExceptionalPointPath.of(point).isAt(g)
                                        || exceptionalPointList.slow().contains(point)))
            .sorted(Comparator.comparingDouble(point -> Math.abs(point.g() - g)))
            .limit(MOST_RINGED_PAIRS)
            .toList();
    if (near.isEmpty()) {
      return Optional.empty();
    }
    List<Complex> ringed =
        near.stream()
            .flatMap(point -> Stream.of(point.a(), point.b()))
            .map(label -> eigenvalue(spectrum, label))
            .toList();
    ExceptionalPointPath nearest = ExceptionalPointPath.of(near.get(0));
    // The note speaks of one pair, so only that one is ringed.
    boolean meets = nearest.isAt(g);
    return Optional.of(
        new Mark.Explained(
            Points.of(
                "",
                meets ? ringed.subList(0, 2) : ringed,
                placement.xFactor(),
                Shape.RING,
                Ink.EXCEPTIONAL,
                own.isPresent() ? WatchedPair.RING : 5.5),
            new Note(
                meets ? WatchedPair.point(nearest) : "near an EP",
                Ink.EXCEPTIONAL,
                false,
                Mark.Sample.RING)));
  }
}
