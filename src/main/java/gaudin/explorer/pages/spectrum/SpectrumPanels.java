package gaudin.explorer.pages.spectrum;

import gaudin.analysis.dense.DenseCheck;
import gaudin.explorer.View;
import gaudin.explorer.pages.spectrum.Plane.Layer;
import gaudin.explorer.parts.Captions;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Mark.Note;
import gaudin.figure.Mark.Points;
import gaudin.figure.Mark.Shape;
import gaudin.figure.Panel;
import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** The panels of one coupling: the whole plane, and the slow modes. */
final class SpectrumPanels {
  private static final int LINES = 5;
  private static final double SLOW_RADIUS = 3.4;

  private final Placement placement;
  private final Model model;
  private final Extent extent = new Extent();
  private final List<Mark> states = new ArrayList<>();

  /** Drawn over the states: in both panels, in the whole one, and in the closest one. */
  private final List<Mark> shared = new ArrayList<>();

  private final List<Mark> notes = new ArrayList<>();
  private final List<Mark> closest = new ArrayList<>();
  private Extent slowExtent = new Extent();

  SpectrumPanels(Placement placement) {
    this.placement = placement;
    model = placement.model();
    notes.add(new Note(Captions.coupling(model), Ink.TEXT, model.isHermitian(), Mark.Sample.NONE));
    if (!model.isHermitian()) {
      shared.add(Points.of("", List.of(Complex.ZERO), 1, Shape.CROSS, Ink.TEXT, 4.5));
    }
  }

  void addStates(SlottedValues spectrum, SelectionMarks selection, Optional<DenseCheck> dense) {
    addDots(spectrum);
    dense.ifPresent(this::addDense);
    if (model.isHermitian()) {
      closest.addAll(DarkStates.of((SolvedSpectrum) spectrum));
    } else if (placement.plane().shows(Layer.GAP) && spectrum.isWhole()) {
      closest.addAll(GapMarks.of(spectrum, placement));
    }
    selection.rings(spectrum).forEach(mark -> (mark instanceof Note ? closest : shared).add(mark));
    shared.addAll(selection.selected(spectrum));
    if (!spectrum.isWhole()) {
      long lost =
          IntStream.range(0, spectrum.size())
              .filter(slot -> Double.isNaN(spectrum.re(slot)))
              .count();
      notes.add(Note.of("Incomplete: " + lost + " states failed their checks", Ink.WARNING));
    }
    if (placement.showsSlowModes()) {
      slowExtent = SlowModes.extent(spectrum, placement);
    }
  }

  Panel whole() {
    List<Mark> marks = lines();
    Stream.of(states, shared, notes, placement.showsSlowModes() ? List.<Mark>of() : closest)
        .forEach(marks::addAll);
    return extent.panel(placement, marks);
  }

  Panel slowModes(int wholePanel) {
    List<Mark> marks =
        new ArrayList<>(List.of(new Note("slow modes", Ink.TEXT, false, Mark.Sample.NONE)));
    states.forEach(mark -> marks.add(((Points) mark).atLeast(SLOW_RADIUS)));
    marks.addAll(closest);
    marks.addAll(shared);
    return slowExtent.panel(placement, marks).asDetailOf(wholePanel);
  }

  /** Returns the panel for a size at which only single modes can be had. */
  Panel singleModes(SelectionMarks selection) {
    List<Mark> marks = new ArrayList<>();
    Map<String, Eigenstate> modes = selection.singleModes();
    modes.forEach(
        (name, mode) -> {
          Complex at = placement.position(mode.eigenvalue(), mode.totalSz());
          marks.add(
              new Points(
                  "Sz=" + Numbers.exact(mode.totalSz()),
                  new double[] {at.real()},
                  new double[] {at.imag()},
                  0,
                  1,
                  1,
                  Shape.DOT,
                  Ink.ofSector(mode.totalSz(), model.totalSpin()),
                  4,
                  i -> name));
          extent.include(at.real(), at.imag());
          extent.include(0, -at.imag());
        });
    notes.add(
        new Note(
            "Too many states to draw: "
                + (!modes.containsKey(View.LEADING)
                    ? (modes.isEmpty() ? "type a label" : "the selection only")
                    : modes.size() > 1
                        ? "the leading mode and the selection"
                        : "the leading mode only"),
            Ink.MUTED,
            false,
            Mark.Sample.NONE));
    Stream.of(shared, selection.selected(null), notes).forEach(marks::addAll);
    return extent.panel(placement, marks);
  }

  private List<Mark> lines() {
    List<Mark> marks = new ArrayList<>();
    if (placement.plane().shows(Layer.LINES) && Placement.hasLines(model) && model.g() > 0) {
      for (int p = 0; p < LINES; p++) {
        double slope = 1 / ((2 * p + 1) * model.g() * placement.xFactor());
        marks.add(new Mark.Ray(-slope, "p = " + p));
        marks.add(new Mark.Ray(slope, ""));
      }
    }
    return marks;
  }

  private void addDots(SlottedValues spectrum) {
    double radius = Math.max(0.9, Math.min(3.8, 5.2 - 0.85 * Math.log10(spectrum.size())));
    // Rare sectors go over common ones, and S^z = 0 over all.
    List<SlottedValues.Run> runs =
        spectrum.runs().stream()
            .filter(run -> placement.shows(run.sz()))
            .sorted(
                Comparator.comparingDouble(
                    run -> run.sz() == 0 ? Integer.MAX_VALUE : Math.abs(run.sz())))
            .toList();
    double[] heights = model.isHermitian() ? new double[spectrum.size()] : spectrum.imColumn();
    int mostCopies = spectrum.runs().stream().mapToInt(SpectrumPanels::copyBits).max().orElse(0);
    double xFactor = placement.xFactor();
    for (SlottedValues.Run run : runs) {
      if (model.isHermitian()) {
        Arrays.fill(heights, run.first(), run.end(), run.sz());
      }
      double growth = 1 + 0.8 * copyBits(run) / Math.max(3, mostCopies);
      states.add(
          new Points(
              "Sz=" + Numbers.exact(run.sz()),
              spectrum.reColumn(),
              heights,
              run.first(),
              run.end(),
              xFactor,
              Shape.DOT,
              Ink.ofSector(run.sz(), model.totalSpin()),
              radius * growth,
              slot -> spectrum.label(slot).digits()));
      for (int slot = run.first(); slot < run.end(); slot++) {
        extent.include(spectrum.re(slot) * xFactor, heights[slot]);
      }
    }
    if (mostCopies > 0) {
      notes.add(new Note("size: multiplicity", Ink.MUTED, model.isHermitian(), Mark.Sample.NONE));
    }
  }

  private static int copyBits(SlottedValues.Run run) {
    return run.multiplicity().bitLength() - 1;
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
    notes.add(new Note("dense matrices", ink, model.isHermitian(), Mark.Sample.RING));
  }
}
