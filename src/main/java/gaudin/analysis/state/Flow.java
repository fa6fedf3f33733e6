package gaudin.analysis.state;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.analysis.previews.PixelTolerance;
import gaudin.analysis.previews.Preview;
import gaudin.analysis.previews.SweepTable;
import gaudin.model.ExceptionalPoint;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.Listing;
import gaudin.model.input.Numbers;
import gaudin.model.input.SpectrumPart;
import gaudin.model.input.Sweep;
import gaudin.numerics.Workers;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.Multiplet;
import gaudin.states.SlotLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The eigenvalues of a sector over a range of couplings.
 *
 * @param curves slowest first, as at the largest coupling; the first few are sampled finely
 * @param checked false for a preview
 * @param whole false if these are only the slow modes of a sector that is too large to draw
 */
public record Flow(
    List<Trajectory> curves,
    int fineCount,
    List<ExceptionalPoint> exceptionalPoints,
    boolean checked,
    boolean whole) {
  /** The sector S^z = 0 of L = 10. */
  private static final int MAX_CURVES = 8953;

  /** Up to this many curves can all be told apart. */
  private static final int MAX_FINE = 20;

  private static final int SLOWEST_FINE = 6;
  private static final double PREVIEW_SHARE = 0.01;

  /** Returns the curves as a sweep has them, with no exceptional points, if it covers the range. */
  public static Optional<Flow> preview(SweepTable table, double sz, Sweep sweep, Solver solver) {
    Map<Integer, List<Trajectory.Sample>> samples = new HashMap<>();
    PixelTolerance tolerance =
        (sector, re, im, reError, imError) ->
            sector == sz && !(reError + imError < PREVIEW_SHARE * Math.hypot(re, im));
    Preview last = null;
    for (double g :
        Arrays.stream(sweep.grid()).filter(g -> g >= SweepTable.lowest(sweep)).toArray()) {
      last = table.at(g, preview -> tolerance, solver).orElse(null);
      if (last == null || samples.size() > MAX_CURVES) {
        return Optional.empty();
      }
      for (SlottedValues.Run run : last.runs()) {
        for (int slot = run.first(); slot < run.end() && run.sz() == sz; slot++) {
          samples
              .computeIfAbsent(slot, key -> new ArrayList<>())
              .add(new Trajectory.Sample(g, last.eigenvalue(slot), List.of()));
        }
      }
    }
    Preview end = requireNonNull(last);
    List<Trajectory> curves =
        samples.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> -end.re(entry.getKey())))
            .map(entry -> new Trajectory(end.label(entry.getKey()), entry.getValue(), List.of()))
            .toList();
    return Optional.of(
        new Flow(
            curves,
            curves.size() <= MAX_FINE ? curves.size() : SLOWEST_FINE,
            List.of(),
            false,
            true));
  }

  /** Returns whether all states of a sector can be drawn. */
  public static boolean fitsWhole(Model model, double sz) {
    return model.size() <= Trajectory.MAX_SIZE
        && (Limits.rows(model, sz) <= MAX_CURVES
            || (SlowSpectrum.isCheapWhole(model, sz) && count(layout(model, sz)) <= MAX_CURVES));
  }

  private static SlotLayout layout(Model model, double sz) {
    SpectrumPart scope = SpectrumPart.WHOLE.inSector(sz);
    Limits.requireSpectrum(model, scope);
    return new SlotLayout(model, scope);
  }

  private static int count(SlotLayout layout) {
    return layout.size() - layout.firstShown();
  }

  /** Returns the curves of all states of a sector. */
  public static Flow of(Model model, double sz, Sweep sweep, Solver solver) {
    SlotLayout layout = layout(model, sz);
    if (count(layout) > MAX_CURVES || model.size() > Trajectory.MAX_SIZE) {
      throw new InvalidInputException(
          "The flow shows up to "
              + MAX_CURVES
              + " curves and "
              + Trajectory.MAX_SIZE
              + " levels; S^z = "
              + Numbers.exact(sz)
              + " at L = "
              + model.size()
              + " has "
              + count(layout)
              + " curves. Choose a larger |S^z| or fewer levels.");
    }
    Solver quiet = solver.withProgress(Progress.NONE);
    return of(
        model,
        layout,
        sweep,
        ExceptionalPointSearch.find(model.withCoupling(sweep.to()), sz, quiet),
        solver);
  }

  /** Returns the curves of some states of a sector, and of their PT partners. */
  public static Flow of(Model model, double sz, Set<Label> labels, Sweep sweep, Solver solver) {
    List<Multiplet.State> states =
        labels.stream().map(label -> Multiplet.stateOf(model, label)).toList();
    Listing listing = Listing.ofSlowest(2 * states.size(), Certainty.UPPER_BOUND, 0);
    SlotLayout layout = SlotLayout.of(model, SpectrumPart.WHOLE.inSector(sz), states, listing);
    Solver quiet = solver.withProgress(Progress.NONE);
    return of(
        model,
        layout,
        sweep,
        ExceptionalPointSearch.of(model.withCoupling(sweep.to()), labels, quiet),
        solver);
  }

  private static Flow of(
      Model model,
      SlotLayout layout,
      Sweep sweep,
      ExceptionalPointSearch.Result found,
      Solver solver) {
    int first = layout.firstShown(), count = count(layout);
    double sz = requireNonNull(layout.scope().sz());
    boolean whole = layout.listing().isEmpty();
    List<List<Trajectory.Sample>> samples =
        Stream.<List<Trajectory.Sample>>generate(ArrayList::new).limit(count).toList();
    double[] grid = sweep.grid();
    SolvedSpectrum spectrum = null;
    for (int i = 0; i < grid.length; i++) {
      SpectrumJob job = new SpectrumJob(model.withCoupling(grid[i]), layout);
      spectrum =
          (spectrum == null ? job : job.from(spectrum))
              .run(solver.threads(), ProgressListener.NONE)
              .requireChecked();
      for (int k = 0; k < count; k++) {
        samples
            .get(k)
            .add(
                new Trajectory.Sample(
                    grid[i],
                    ofCartesian(spectrum.re(first + k), spectrum.im(first + k)),
                    List.of()));
      }
      solver.progress().update(i + 1, grid.length);
    }
    List<ExceptionalPoint> points =
        found.points().stream()
            .filter(point -> point.g() >= grid[0] && model.spins().sz(point.a()) == sz)
            .toList();
    for (ExceptionalPoint point : points) {
      for (Label label :
          Stream.of(point.a(), point.b()).filter(each -> layout.slotOf(each) >= 0).toList()) {
        samples
            .get(layout.slotOf(label) - first)
            .add(new Trajectory.Sample(point.g(), point.eigenvalue(), List.of()));
      }
    }
    int fine = count <= MAX_FINE ? count : SLOWEST_FINE;
    int[] order = requireNonNull(spectrum).order();
    List<Trajectory> curves =
        Workers.map(
            solver.threads(),
            IntStream.range(0, count).boxed().toList(),
            rank -> {
              Label label = layout.label(order[rank]);
              // The states of a large system take too long to be followed individually.
              return rank < fine && whole
                  ? Trajectory.of(model, label, sweep)
                  : new Trajectory(
                      label,
                      samples.get(order[rank] - first).stream()
                          .sorted(Comparator.comparingDouble(Trajectory.Sample::g))
                          .toList(),
                      List.of());
            });
    return new Flow(curves, fine, points, true, whole);
  }
}
