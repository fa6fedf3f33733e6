package gaudin.analysis;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.analysis.gap.GapSearch;
import gaudin.model.ComputationException;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SlowestMode;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Follows the slowest mode along g, and then finds where it changes or meets an exceptional point.
 */
final class GapCurveJob {
  /** States whose rates agree this well lead together. */
  private static final double TIE = 2e-8;

  private static final double TIE_AT_A_POINT = 1e-6;
  private static final int MOST_LEADERS = 200;
  private static final int MOST_SPLITS = 6;

  /** Past an exceptional point the curve turns as a root, and needs samples of its own. */
  private static final double[] BESIDE_A_POINT = {0.997, 1.001, 1.004, 1.01, 1.02, 1.04};

  private record Sample(GapCurve.Point point, Set<Label> leaders) {
    double g() {
      return point.g();
    }

    /** Without a coupling nothing decays, and so all states lead. */
    boolean sharesLeader(Sample other) {
      return g() == 0 || other.g() == 0 || !Collections.disjoint(leaders, other.leaders);
    }
  }

  private final Model model;
  private final Solver solver;
  private final NavigableMap<Double, Sample> samples = new TreeMap<>();
  private final List<ExceptionalPoint> points = new ArrayList<>();
  private final List<GapCurve.Change> changes = new ArrayList<>();
  private @Nullable SolvedSpectrum last;

  private GapCurveJob(Model model, Solver solver) {
    this.model = model;
    this.solver = solver;
  }

  /** Shows the listener the curve as it grows. */
  static GapCurve run(Model model, double[] couplings, Solver solver, Consumer<GapCurve> listener) {
    GapSearch.requireGap(model);
    if (!GapSearch.isExhaustive(model)) {
      throw new InvalidInputException(
          "The gap's curve needs whole spectra, of at most 177,147 states. Use fewer levels, or"
              + " find the gap at each coupling.");
    }
    GapCurveJob job = new GapCurveJob(model, solver);
    for (int i = 0; i < couplings.length; i++) {
      job.sample(couplings[i]);
      solver.progress().update(i + 1, couplings.length + 1);
      listener.accept(job.curve());
    }
    List<Sample> grid = List.copyOf(job.samples.values());
    for (int i = 1; i < grid.size(); i++) {
      job.findChanges(grid.get(i - 1), grid.get(i), 0);
    }
    job.findPoints();
    return job.curve();
  }

  private GapCurve curve() {
    return new GapCurve(
        samples.values().stream().map(Sample::point).toList(),
        points.stream().sorted(Comparator.comparingDouble(ExceptionalPoint::g)).toList(),
        List.copyOf(changes));
  }

  private SolvedSpectrum solve(double g) {
    SolvedSpectrum spectrum =
        SpectrumJob.solve(
                model.withCoupling(g),
                SpectrumPart.WHOLE,
                solver.threads(),
                ProgressListener.NONE,
                last)
            .requireChecked();
    last = spectrum;
    return spectrum;
  }

  private Sample sample(double g) {
    return add(solve(g));
  }

  private Sample add(SolvedSpectrum spectrum) {
    double[] rates = new double[(int) model.totalSpin() + 1];
    Arrays.fill(rates, Double.POSITIVE_INFINITY);
    for (SlottedValues.Run run : spectrum.runs()) {
      int sector = (int) Math.abs(run.sz());
      for (int slot = run.first(); slot < run.end() && !run.steady(); slot++) {
        rates[sector] = Math.min(rates[sector], 0 - spectrum.re(slot));
      }
    }
    Eigenstate slowest = GapSearch.slowestDecaying(spectrum);
    double g = spectrum.model().g();
    Sample sample =
        new Sample(
            new GapCurve.Point(
                g,
                SlowestMode.of(model, slowest, Certainty.EXHAUSTIVE, spectrum.size())
                    .withPositiveFrequency()
                    .as(Gap::new),
                slowest.label(),
                rates),
            leaders(spectrum, slot -> true, TIE)
                .mapToObj(spectrum::label)
                .collect(Collectors.toSet()));
    samples.put(g, sample);
    return sample;
  }

  private static IntStream leaders(SolvedSpectrum spectrum, IntPredicate wanted, double tie) {
    IntPredicate among = wanted.and(slot -> !spectrum.isSteady(slot));
    double top =
        spectrum.re(Arrays.stream(spectrum.order()).filter(among).findFirst().orElseThrow());
    return Arrays.stream(spectrum.order())
        .filter(among)
        .limit(MOST_LEADERS)
        .takeWhile(slot -> spectrum.re(slot) >= top * (1 + tie));
  }

  private double rate(Label label, double g) {
    return -solver.state(model.withCoupling(g), label).eigenvalue().real();
  }

  /** Where the two leaders' rates cross, a third state may lead. Both halves are then searched. */
  private void findChanges(Sample left, Sample right, int splits) {
    if (left.sharesLeader(right)) {
      return;
    }
    Label from = left.point.label(), to = right.point.label();
    Sample middle =
        sample(
            new BrentSolver(1e-13, 0, 0)
                .solve(200, g -> rate(from, g) - rate(to, g), left.g(), right.g()));
    if (splits == MOST_SPLITS || (middle.sharesLeader(left) && middle.sharesLeader(right))) {
      changes.add(
          new GapCurve.Change(middle.g(), -middle.point.gap().eigenvalue().real(), from, to));
    } else {
      findChanges(left, middle, splits + 1);
      findChanges(middle, right, splits + 1);
    }
  }

  private void findPoints() {
    if (samples.size() < 2 || samples.lastKey() == 0) {
      return;
    }
    Model widest = model.withCoupling(samples.lastKey());
    for (Label label :
        samples.values().stream()
            .filter(sample -> sample.g() > 0)
            .map(sample -> sample.point.label())
            .distinct()
            .toList()) {
      for (double g : ExceptionalPointSearch.couplingsOf(widest, label)) {
        if (isInside(g) && points.stream().noneMatch(point -> Math.abs(point.g() / g - 1) < 1e-9)) {
          examine(label, g);
        }
      }
    }
  }

  private boolean isInside(double g) {
    return g >= samples.firstKey() && g <= samples.lastKey();
  }

  private void examine(Label label, double g) {
    SolvedSpectrum spectrum = solve(g);
    int own = spectrum.slotOf(label);
    int[] leaders =
        leaders(spectrum, slot -> spectrum.sz(slot) == spectrum.sz(own), TIE_AT_A_POINT).toArray();
    if (Arrays.stream(leaders).noneMatch(slot -> slot == own)) {
      return;
    }
    Label partner =
        spectrum.label(
            Arrays.stream(leaders)
                .filter(slot -> slot != own)
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        slot -> spectrum.eigenvalue(slot).subtract(spectrum.eigenvalue(own)).abs()))
                .orElseThrow(
                    () ->
                        new ComputationException(
                            "The slowest mode has no partner at its exceptional point g = "
                                + g
                                + ".")));
    boolean inOrder = label.digits().compareTo(partner.digits()) < 0;
    int other = spectrum.slotOf(partner);
    points.add(
        new ExceptionalPoint(
            g,
            spectrum.eigenvalue(own).add(spectrum.eigenvalue(other)).divide(2),
            inOrder ? label : partner,
            inOrder ? partner : label,
            spectrum.error(own),
            spectrum.reError(own)));
    add(spectrum);
    Arrays.stream(BESIDE_A_POINT)
        .map(factor -> factor * g)
        .filter(this::isInside)
        .forEach(this::sample);
  }
}
