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
import gaudin.model.input.Numbers;
import gaudin.model.input.SpectrumPart;
import gaudin.model.input.Sweep;
import gaudin.numerics.Workers;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.states.SlotLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All eigenvalues of a sector over a range of couplings.
 *
 * @param curves slowest first, as at the largest coupling; the first few are sampled finely
 * @param checked false for a preview
 */
public record Flow(
    List<Trajectory> curves,
    int fineCount,
    List<ExceptionalPoint> exceptionalPoints,
    boolean checked) {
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
            curves, curves.size() <= MAX_FINE ? curves.size() : SLOWEST_FINE, List.of(), false));
  }

  public static Flow of(Model model, double sz, Sweep sweep, Solver solver) {
    SpectrumPart scope = SpectrumPart.WHOLE.inSector(sz);
    Limits.requireSpectrum(model, scope);
    SlotLayout layout = new SlotLayout(model, scope);
    int first = layout.firstShown();
    int count = layout.size() - first;
    if (count > MAX_CURVES || model.size() > Trajectory.MAX_SIZE) {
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
              + count
              + " curves. Choose a larger |S^z| or fewer levels.");
    }
    List<List<Trajectory.Sample>> samples =
        Stream.<List<Trajectory.Sample>>generate(ArrayList::new).limit(count).toList();
    double[] grid = sweep.grid();
    SolvedSpectrum spectrum = null;
    for (int i = 0; i < grid.length; i++) {
      spectrum =
          SpectrumJob.solve(
                  model.withCoupling(grid[i]),
                  scope,
                  solver.threads(),
                  ProgressListener.NONE,
                  spectrum)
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
        ExceptionalPointSearch.find(
                model.withCoupling(sweep.to()), sz, solver.withProgress(Progress.NONE)).points()
            .stream()
            .filter(point -> point.g() >= grid[0] && model.spins().sz(point.a()) == sz)
            .toList();
    for (ExceptionalPoint point : points) {
      for (Label label : List.of(point.a(), point.b())) {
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
              return rank < fine
                  ? Trajectory.of(model, label, sweep)
                  : new Trajectory(
                      label,
                      samples.get(order[rank] - first).stream()
                          .sorted(Comparator.comparingDouble(Trajectory.Sample::g))
                          .toList(),
                      List.of());
            });
    return new Flow(curves, fine, points, true);
  }
}
