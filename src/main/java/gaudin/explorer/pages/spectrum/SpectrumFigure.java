package gaudin.explorer.pages.spectrum;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.internal.Trajectory;
import gaudin.explorer.Captions;
import gaudin.explorer.View;
import gaudin.explorer.pages.spectrum.Plane.Layer;
import gaudin.figure.Axis;
import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.figure.Mark.Note;
import gaudin.figure.Mark.Points;
import gaudin.figure.Mark.Shape;
import gaudin.figure.Panel;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Model;
import gaudin.model.internal.Numbers;
import gaudin.solver.internal.Block;
import gaudin.solver.internal.SolvedSpectrum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The eigenvalues in the complex plane; for the Hermitian model, the energies by sector. */
public final class SpectrumFigure {
  private static final int LINES = 5;
  private static final int MOST_RINGED_PAIRS = 6;

  /** A pair is ringed while g is within this distance of its exceptional point, in log g. */
  private static final double RING_RANGE = 0.03;

  private final View view;
  private final Model model;
  private final double xFactor;
  private final List<Mark> marks = new ArrayList<>();
  private double left, right, bottom, top;

  public SpectrumFigure(View view, Model model) {
    this.view = view;
    this.model = model;
    xFactor = isRescaled() ? 1 / model.g() : 1;
  }

  private boolean isRescaled() {
    return view.plane().shows(Layer.RESCALE) && model.g() > 1e-200 && !model.isHermitian();
  }

  public static Figure assemble(View view, List<Panel> panels) {
    int size = view.setup().size();
    List<Figure.Sector> sectors =
        IntStream.rangeClosed(-size, size)
            .mapToObj(
                sz ->
                    new Figure.Sector(
                        sz, Ink.ofSector(sz, size), !view.plane().hidden().contains(sz)))
            .toList();
    Model model = view.model();
    Double second = view.plane().secondG();
    String couplings =
        Captions.coupling(model) + (second == null ? "" : " and " + Numbers.rounded(second, 6));
    return new Figure(view, Captions.of(view.setup(), true, couplings), sectors, panels);
  }

  /** Returns the panel for a whole spectrum. */
  public Panel whole(
      SolvedSpectrum spectrum,
      List<ExceptionalPoint> points,
      @Nullable Eigenstate selected,
      @Nullable Trajectory trail) {
    addLines();
    addStates(spectrum);
    if (model.isHermitian()) {
      addDarkStates(spectrum);
    } else if (view.plane().shows(Layer.GAP) && spectrum.isChecked()) {
      addGap(spectrum);
    }
    if (view.plane().shows(Layer.EXCEPTIONAL)) {
      addRings(spectrum, points);
    }
    if (!spectrum.isChecked()) {
      long lost =
          IntStream.range(0, spectrum.size())
              .filter(slot -> Double.isNaN(spectrum.re(slot)))
              .count();
      marks.add(Note.of("Incomplete: " + lost + " states failed their checks", Ink.WARNING));
    }
    return finish(selected, trail);
  }

  /** Rings the places where dense matrices have their eigenvalues. */
  public void addDense(DenseCheck check) {
    List<Complex> places =
        check.sectors().stream()
            .filter(sector -> !view.plane().hidden().contains(sector.sz()))
            .flatMap(
                sector ->
                    sector.eigenvalues().stream()
                        .map(
                            value ->
                                model.isHermitian()
                                    ? ofCartesian(value.real(), sector.sz())
                                    : value))
            .toList();
    Ink ink = check.agrees() ? Ink.MUTED : Ink.WARNING;
    marks.add(Points.of("", places, xFactor, Shape.RING, ink, 5));
    marks.add(new Note("dense matrices", ink, model.isHermitian(), Mark.Sample.RING));
  }

  /** Returns the panel for a size at which only single modes can be had. */
  public Panel singleModes(
      List<Eigenstate> modes, @Nullable Eigenstate selected, @Nullable Trajectory trail) {
    for (Eigenstate mode : modes) {
      Complex at = position(mode);
      String name = mode.equals(modes.get(0)) ? View.LEADING : mode.label().digits();
      marks.add(
          new Points(
              "Sz=" + mode.sz(),
              new double[] {at.real()},
              new double[] {at.imag()},
              0,
              1,
              xFactor,
              Shape.DOT,
              Ink.ofSector(mode.sz(), model.size()),
              4,
              i -> name));
      include(at.real() * xFactor, at.imag());
      include(0, -at.imag());
    }
    marks.add(
        new Note(
            "Too many states to draw: the leading mode"
                + (modes.size() > 1 ? " and the typed label" : " only"),
            Ink.MUTED,
            false,
            Mark.Sample.NONE));
    return finish(selected, trail);
  }

  private Complex position(Eigenstate state) {
    return model.isHermitian()
        ? ofCartesian(state.eigenvalue().real(), state.sz())
        : state.eigenvalue();
  }

  private void include(double x, double y) {
    // Plain comparisons pass over the NaN of a failed state.
    left = x < left ? x : left;
    right = x > right ? x : right;
    bottom = y < bottom ? y : bottom;
    top = y > top ? y : top;
  }

  private Panel finish(@Nullable Eigenstate selected, @Nullable Trajectory trail) {
    if (!model.isHermitian()) {
      marks.add(Points.of("", List.of(Complex.ZERO), 1, Shape.CROSS, Ink.TEXT, 4.5));
      if (trail != null && view.plane().shows(Layer.TRAIL)) {
        double[] x =
            trail.samples().stream()
                .mapToDouble(sample -> sample.eigenvalue().real() / (isRescaled() ? sample.g() : 1))
                .toArray();
        marks.add(
            Mark.Curve.of(
                "",
                x,
                trail.samples().stream()
                    .mapToDouble(sample -> sample.eigenvalue().imag())
                    .toArray(),
                Ink.SELECTED,
                1.4,
                false));
      }
    }
    if (selected != null && selected.isChecked()) {
      marks.add(Points.of("", List.of(position(selected)), xFactor, Shape.RING, Ink.SELECTED, 7.5));
      marks.add(Points.of("", List.of(position(selected)), xFactor, Shape.DOT, Ink.SELECTED, 3));
    }
    marks.add(
        0, new Note(Captions.coupling(model), Ink.TEXT, model.isHermitian(), Mark.Sample.NONE));
    if (model.isHermitian()) {
      return Panel.of(
          Axis.around("Energy E", left, right), Axis.around("Sᶻ", bottom - 0.5, top + 1.5), marks);
    }
    // The tags need a line above and below the states, which is a larger share of a half-height
    // panel.
    double headroom = view.plane().secondG() == null ? 1.14 : 1.22;
    return Panel.of(
        Axis.around(isRescaled() ? "Re γ / g" : "Re γ", left, right),
        Axis.around("Im γ", headroom * bottom, headroom * top),
        marks);
  }

  /** The lines hold for each sector before its shift, so with Ω or g₀ there are no common ones. */
  private void addLines() {
    if (view.plane().shows(Layer.LINES)
        && !model.isHermitian()
        && model.g() > 0
        && model.g0() == 0
        && model.omega0() == 0) {
      for (int p = 0; p < LINES; p++) {
        double slope = 1 / ((2 * p + 1) * model.g() * xFactor);
        marks.add(new Mark.Ray(-slope, "p = " + p));
        marks.add(new Mark.Ray(slope, ""));
      }
    }
  }

  private void addStates(SolvedSpectrum spectrum) {
    double radius = Math.max(0.9, Math.min(3.8, 5.2 - 0.85 * Math.log10(spectrum.size())));
    // Rare sectors go over common ones, and S^z = 0 over all.
    List<Block> blocks =
        spectrum.layout().blocks().stream()
            .filter(block -> !view.plane().hidden().contains(block.sz()))
            .sorted(
                Comparator.comparingInt(
                    block -> block.sz() == 0 ? Integer.MAX_VALUE : Math.abs(block.sz())))
            .toList();
    double[] heights = model.isHermitian() ? new double[spectrum.size()] : spectrum.imColumn();
    int mostCopies =
        spectrum.layout().blocks().stream().mapToInt(SpectrumFigure::copyBits).max().orElse(0);
    for (Block block : blocks) {
      if (model.isHermitian()) {
        Arrays.fill(heights, block.first(), block.end(), block.sz());
      }
      double growth = 1 + 0.8 * copyBits(block) / Math.max(3, mostCopies);
      marks.add(
          new Points(
              "Sz=" + block.sz(),
              spectrum.reColumn(),
              heights,
              block.first(),
              block.end(),
              xFactor,
              Shape.DOT,
              Ink.ofSector(block.sz(), model.size()),
              radius * growth,
              slot -> block.state(slot).label().digits()));
      for (int slot = block.first(); slot < block.end(); slot++) {
        include(spectrum.re(slot) * xFactor, heights[slot]);
      }
    }
    if (mostCopies > 0) {
      marks.add(new Note("size: multiplicity", Ink.MUTED, model.isHermitian(), Mark.Sample.NONE));
    }
  }

  private static int copyBits(Block block) {
    return block.multiplet().multiplicity().bitLength() - 1;
  }

  private void addGap(SolvedSpectrum spectrum) {
    double slowest = Double.NEGATIVE_INFINITY;
    for (Block block : spectrum.layout().solvedBlocks()) {
      // The full Lindbladian always has the identity as a steady state.
      for (int slot = block.first();
          slot < block.end() && !block.multiplet().groups().isEmpty();
          slot++) {
        slowest = Math.max(slowest, spectrum.re(slot));
      }
    }
    marks.add(
        new Mark.Rule(slowest * xFactor, Ink.MUTED, true, "gap " + Numbers.rounded(-slowest, 4)));
  }

  private void addDarkStates(SolvedSpectrum spectrum) {
    marks.add(new Mark.Rule(0, Ink.MUTED, true, "E = 0"));
    if (Math.abs(model.g()) != 1) {
      marks.add(
          Note.of(
              Math.abs(model.g()) < 1
                  ? "below the transition at |G| = 1"
                  : "above the transition at |G| = 1",
              Ink.MUTED));
      return;
    }
    BigInteger count = BigInteger.ZERO;
    Set<Complex> places = new LinkedHashSet<>();
    for (Block block : spectrum.layout().blocks()) {
      for (int slot = block.first(); slot < block.end(); slot++) {
        if (Math.abs(spectrum.re(slot) - model.omega0() * block.sz())
            <= 10 * spectrum.error(slot)) {
          count = count.add(block.multiplet().multiplicity());
          places.add(ofCartesian(model.omega0() * block.sz(), block.sz()));
        }
      }
    }
    marks.add(Points.of("", List.copyOf(places), 1, Shape.RING, Ink.EXCEPTIONAL, 6));
    marks.add(
        new Note(
            count + " dark states at the transition", Ink.EXCEPTIONAL, true, Mark.Sample.RING));
  }

  private void addRings(SolvedSpectrum spectrum, List<ExceptionalPoint> points) {
    List<ExceptionalPoint> near =
        points.stream()
            .filter(
                point ->
                    Math.abs(point.g() - model.g()) < RING_RANGE * model.g()
                        && !view.plane().hidden().contains(point.a().sz()))
            .sorted(Comparator.comparingDouble(point -> Math.abs(point.g() - model.g())))
            .limit(MOST_RINGED_PAIRS)
            .toList();
    List<Complex> ringed =
        near.stream()
            .flatMap(point -> Stream.of(point.a(), point.b()))
            .flatMap(label -> spectrum.find(label).stream())
            .map(Eigenstate::eigenvalue)
            .toList();
    marks.add(Points.of("", ringed, xFactor, Shape.RING, Ink.EXCEPTIONAL, 5.5));
    if (!near.isEmpty()) {
      ExceptionalPoint nearest = near.get(0);
      boolean exactly = Math.abs(nearest.g() - model.g()) < 1e-9 * model.g();
      marks.add(
          new Note(
              exactly ? "EP: " + nearest.a() + " meets " + nearest.b() : "near an EP",
              Ink.EXCEPTIONAL,
              false,
              Mark.Sample.RING));
    }
  }
}
