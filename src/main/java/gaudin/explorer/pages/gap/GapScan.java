package gaudin.explorer.pages.gap;

import gaudin.analysis.Gap;
import gaudin.analysis.GapLaw;
import gaudin.analysis.SearchedGap;
import gaudin.analysis.gap.GapSearch;
import gaudin.analysis.gap.LeadingMode;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SlowestMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The gap against L, for one family of levels and a few couplings.
 *
 * @param finished how many entries are final; the others come from a few likely states so far
 * @param powerLaw whether the logarithm of the gap is fitted, as suits the real spins
 */
public record GapScan(List<Entry> entries, int finished, int expected, boolean powerLaw) {

  /** Up to this size the whole spectrum is as quick as a sketch. */
  private static final int QUICK_SIZE = 8;

  /** The paper finds the logarithm from this size on. */
  public static final int SMALLEST_FITTED = 10;

  /**
   * The slowest mode at one size and coupling.
   *
   * @param disagreed whether the independent searches ended on different modes
   */
  public record Entry(int size, double g, Gap gap, boolean disagreed) {
    public double rate() {
      return -gap.eigenvalue().real();
    }
  }

  /** Sketches the whole curve and then refines it. The listener is shown each partial result. */
  public static GapScan of(Setup setup, GapRange range, Solver solver, Consumer<GapScan> listener) {
    GapSearch.requireGap(setup.model(0));
    setup.requireOneSpin();
    boolean subsets = Ability.SUBSETS.of(setup.model(0));
    int[] sizes = range.sizes();

    int expected = sizes.length * range.couplings().size();
    List<Entry> entries = new ArrayList<>();
    Solver quiet = solver.withProgress(Progress.NONE);
    List<Integer> sketched = new ArrayList<>();
    for (int size : sizes) {
      for (double g : range.couplings()) {
        Model model = setup.withSize(size).model(g);
        boolean sketch = !subsets && !range.leadingOnly() && size > QUICK_SIZE;
        if (sketch) {
          sketched.add(entries.size());
        }
        entries.add(
            sketch
                ? new Entry(
                    size, g, SlowestMode.sketch(model, solver.threads()).as(Gap::new), false)
                : range.leadingOnly()
                    ? new Entry(size, g, leading(model), false)
                    : searched(model, quiet));
        report(
            new GapScan(List.copyOf(entries), entries.size() - sketched.size(), expected, subsets),
            solver,
            listener);
      }
    }
    int finished = entries.size() - sketched.size();
    for (int index : sketched) {
      Entry rough = entries.get(index);
      entries.set(index, searched(setup.withSize(rough.size).model(rough.g), quiet));
      report(new GapScan(List.copyOf(entries), ++finished, expected, subsets), solver, listener);
    }
    return new GapScan(List.copyOf(entries), expected, expected, subsets);
  }

  private static void report(GapScan partial, Solver solver, Consumer<GapScan> listener) {
    solver.progress().update(partial.finished, partial.expected);
    listener.accept(partial);
  }

  private static Entry searched(Model model, Solver solver) {
    SearchedGap found = SearchedGap.of(model, solver);
    return new Entry(model.size(), model.g(), found.gap(), !found.agreed());
  }

  private static Gap leading(Model model) {
    return SlowestMode.of(model, LeadingMode.of(model).eigenstate(), Certainty.UPPER_BOUND, 1)
        .withPositiveFrequency()
        .as(Gap::new);
  }

  public List<Entry> at(double g) {
    return entries.stream().filter(entry -> entry.g == g).toList();
  }

  /** Returns what is fitted to a line in ln L. */
  double fittedValue(Entry entry) {
    return powerLaw ? Math.log(entry.rate()) : entry.rate();
  }

  /** Returns the rate that a fit gives at a size. */
  double rate(GapLaw fit, double size) {
    return powerLaw ? Math.exp(fit.at(size)) : fit.at(size);
  }

  /** Returns the fit, once there are three sizes to fit. */
  public Optional<GapLaw> fit(double g) {
    List<Entry> fitted = at(g).stream().filter(entry -> entry.size >= SMALLEST_FITTED).toList();
    return fitted.size() < 3
        ? Optional.empty()
        : Optional.of(
            GapLaw.fit(
                fitted.stream().mapToDouble(Entry::size).toArray(),
                fitted.stream().mapToDouble(this::fittedValue).toArray()));
  }
}
