package gaudin.explorer.pages.spectrum;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.previews.ListedModes;
import gaudin.explorer.View;
import gaudin.explorer.pages.spectrum.Plane.Layer;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.Sectors;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Mark.Note;
import gaudin.figure.Mark.Points;
import gaudin.figure.Mark.Shape;
import gaudin.figure.Panel;
import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The panels of one coupling: the whole plane, and a detail with the slow modes or a watched pair.
 */
final class SpectrumPanels {
  private static final int LINES = 5;
  private static final double SLOW_RADIUS = 3.4;
  private static final String SLOW_MODES = "slow modes";

  private final Placement placement;
  private final Model model;
  private final Extent extent = new Extent();
  private final List<Points> states = new ArrayList<>();
  private final List<Points> reference = new ArrayList<>();
  private List<Mark> referenceKey = List.of();

  /** Drawn over the states in both panels, and in the whole one; and under them in the closest. */
  private final List<Mark> shared = new ArrayList<>();

  private final List<Mark> notes = new ArrayList<>();
  private final List<Mark> closest = new ArrayList<>();
  private @Nullable Extent slowExtent;
  private Optional<WatchedPair> watched = Optional.empty();
  private Optional<Mark.Explained> rings = Optional.empty();

  SpectrumPanels(Placement placement) {
    this.placement = placement;
    model = placement.model();
    notes.add(coupling());
    if (placement.decays()) {
      shared.add(Points.of("", List.of(Complex.ZERO), 1, Shape.CROSS, Ink.TEXT, 4.5));
    }
  }

  private Note coupling() {
    return new Note(Captions.coupling(model), Ink.TEXT, !placement.decays(), Mark.Sample.NONE);
  }

  /** Takes whether listed states are the result of a search, and not just followed from one. */
  void addStates(
      SlottedValues spectrum,
      boolean searched,
      SelectionMarks selection,
      Optional<DenseCheck> dense) {
    addDots(spectrum);
    boolean listed = spectrum.listing().isPresent();
    if (listed) {
      notes.add(
          new Note(
              SlowView.describe(spectrum, searched),
              Ink.TEXT,
              !placement.decays(),
              Mark.Sample.NONE));
    }
    SlowView.describeExtras(spectrum)
        .forEach(text -> notes.add(new Note(text, Ink.TEXT, false, Mark.Sample.NONE)));
    dense.ifPresent(this::addDense);
    if (!placement.decays()) {
      closest.addAll(DarkStates.of((SolvedSpectrum) spectrum));
    } else if (placement.plane().shows(Layer.GAP) && spectrum.isWhole()) {
      closest.addAll(
          GapMarks.of(
              spectrum,
              listed ? searched && ListedModes.sector(spectrum).isEmpty() : hasAllSectors(spectrum),
              placement));
    }
    watched = selection.watched(spectrum);
    rings = watched.map(WatchedPair::rings).or(() -> selection.rings(spectrum));
    shared.addAll(selection.selected(spectrum));
    if (!spectrum.isWhole()) {
      long lost =
          IntStream.range(spectrum.firstSlot(), spectrum.firstSlot() + spectrum.size())
              .filter(slot -> Double.isNaN(spectrum.re(slot)))
              .count();
      notes.add(
          Note.of(
              "Incomplete: " + (lost == 0 ? "some" : lost) + " states failed their checks",
              Ink.WARNING));
    }
    if (placement.showsSlowModes() && watched.isEmpty()) {
      slowExtent = SlowModes.extent(spectrum, placement);
    }
  }

  private boolean hasAllSectors(SlottedValues spectrum) {
    return spectrum.runs().stream().mapToDouble(SlottedValues.Run::sz).distinct().count()
        == Labels.sectors(model).size();
  }

  Panel whole() {
    List<Mark> marks = lines();
    boolean alone = slowExtent == null && watched.isEmpty();
    marks.addAll(alone ? closest : List.of());
    marks.addAll(reference);
    marks.addAll(states);

    marks.addAll(shared);
    marks.addAll(notes);
    marks.addAll(referenceKey);

    rings.ifPresent(ringed -> marks.add(alone ? ringed : ringed.points()));
    return extent.whole(placement, marks);
  }

  Optional<Panel> detail(int wholePanel) {
    List<Mark> marks = new ArrayList<>();
    if (watched.isEmpty()) {
      marks.add(new Note(SLOW_MODES, Ink.TEXT, false, Mark.Sample.NONE));
    }
    if (placement.plane().secondG() != null) {
      marks.add(coupling());
    }
    marks.addAll(closest);
    reference.stream().map(circles -> circles.atLeast(SLOW_RADIUS)).forEach(marks::add);
    marks.addAll(referenceKey);
    // Beside a watched pair, the other states step back.
    states.stream()
        .map(dots -> dots.atLeast(SLOW_RADIUS))
        .map(dots -> watched.isPresent() ? dots.faded() : dots)
        .forEach(marks::add);
    watched.ifPresent(pair -> marks.add(pair.dots(placement, SLOW_RADIUS)));
    marks.addAll(shared);
    rings.ifPresent(marks::add);
    return watched
        .map(
            pair ->
                pair.extent()
                    .detail(placement, WatchedPair.ROOM, marks)
                    .asDetailOf(wholePanel, pair.subject()))
        .or(
            () ->
                Optional.ofNullable(slowExtent)
                    .map(
                        slow ->
                            slow.detail(placement, 0, marks).asDetailOf(wholePanel, SLOW_MODES)));
  }

  /** For a size at which only single modes can be had. */
  void addSingleModes(SelectionMarks selection) {
    Map<String, Eigenstate> modes = selection.singleModes();
    modes.forEach(
        (name, mode) -> {
          Complex at = placement.position(mode.eigenvalue(), mode.totalSz());
          states.add(
              new Points(
                  Sectors.series(mode.totalSz()),
                  new double[] {at.real()},
                  new double[] {at.imag()},
                  0,
                  1,
                  1,
                  Shape.DOT,
                  placement.ink(mode.totalSz()),
                  4,
                  i -> name));
          extent.include(at.real(), at.imag());
          extent.include(0, placement.decays() ? -at.imag() : at.imag());
        });
    notes.add(
        new Note(
            (placement.plane().slowest() > 0
                    ? "Until the search ends, this shows "
                    : "There are too many states, so this shows ")
                + (!modes.containsKey(View.LEADING)
                    ? (modes.isEmpty() ? "only a state whose label you type" : "the selected state")
                    : modes.size() > 1
                        ? "the leading mode and the selected state"
                        : "the leading mode"),
            Ink.MUTED,
            false,
            Mark.Sample.NONE));
    watched = selection.watched(null);
    rings = watched.map(WatchedPair::rings);
    shared.addAll(selection.selected(null));
  }

  private List<Mark> lines() {
    List<Mark> marks = new ArrayList<>();
    if (placement.plane().shows(Layer.LINES) && Placement.hasLines(model) && model.g() > 0) {
      for (int p = 0; p < LINES; p++) {
        double slope = 1 / ((2 * p + 1) * model.g() * placement.xFactor());
        marks.add(new Mark.Rays(slope, "p = " + p));
      }
    }
    return marks;
  }

  private void addDots(SlottedValues spectrum) {
    StateDots dots = new StateDots(spectrum, placement, placement::shows);
    include(dots.dots(), states);
    SlowView.shownSlots(spectrum).stream()
        .flatMapToInt(BitSet::stream)
        .mapToDouble(spectrum::sz)
        .filter(placement::shows)
        .mapToObj(sz -> SlowView.beyondLegend(placement.plane(), model, sz))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(text -> notes.add(Note.of(text, Ink.MUTED)));
    if (dots.hasDegenerateStates()) {
      notes.add(
          new Note("larger dots are degenerate", Ink.MUTED, !placement.decays(), Mark.Sample.NONE));
    }
  }

  private void include(List<Points> points, List<Points> layer) {
    layer.addAll(points);
    points.forEach(
        each -> extent.include(each.x(), each.xFactor(), each.y(), each.from(), each.to()));
  }

  /** Takes the words for what differs in the pinned spectrum. */
  void addReference(StateDots pinned, String difference) {
    include(pinned.circles(), reference);
    referenceKey = List.of(new Note(difference, Ink.REFERENCE, false, Mark.Sample.RING));
  }

  /** Rings the places where dense matrices have their eigenvalues. */
  private void addDense(DenseCheck check) {
    List<Complex> places =
        check.sectors().stream()
            .filter(sector -> placement.shows(sector.sz()))
            .flatMap(
                sector ->
                    sector.eigenvalues().stream()
                        .map(value -> placement.position(value, sector.sz())))
            .toList();
    Ink ink = check.agrees() ? Ink.MUTED : Ink.WARNING;
    shared.add(Points.of("", places, 1, Shape.RING, ink, 5.5));
    notes.add(new Note("from dense diagonalisation", ink, !placement.decays(), Mark.Sample.RING));
  }
}
