package gaudin.explorer.pages.gap;

import gaudin.analysis.Gap;
import gaudin.analysis.GapLaw;
import gaudin.analysis.gap.GapSearch;
import gaudin.analysis.gap.LeadingMode;
import gaudin.analysis.gap.SlowestMode;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The gap against L, for one family of levels and a few couplings.
 *
 * @param finished how many entries are final; the others come from a few candidates so far
 */
public record GapScan(List<Entry> entries, int finished, int expected) {
  private static final int FIRST_CANDIDATES = 4;

  /** Up to this size the whole spectrum is as quick as those. */
  private static final int QUICK_SIZE = 8;

  /** The paper finds the logarithm from this size on. */
  public static final int SMALLEST_FITTED = 10;

  /** The slowest mode at one size and coupling. */
  public record Entry(int size, double g, Gap gap) {
    public double rate() {
      return -gap.eigenvalue().real();
    }
  }

  /** Sketches the whole curve and then refines it. The listener is shown each partial result. */
  public static GapScan of(Setup setup, GapRange range, Solver solver, Consumer<GapScan> listener) {
    GapSearch.requireGap(setup.model(0));
    setup.requireOneSpin();
    int[] sizes = range.sizes();

    int expected = sizes.length * range.couplings().size();
    List<Entry> entries = new ArrayList<>();
    Solver quiet = solver.withProgress(Progress.NONE);
    List<Integer> sketched = new ArrayList<>();
    for (int size : sizes) {
      for (double g : range.couplings()) {
        Model model = setup.withSize(size).model(g);
        boolean sketch = !range.leadingOnly() && size > QUICK_SIZE;
        if (sketch) {
          sketched.add(entries.size());
        }
        entries.add(
            new Entry(
                size,
                g,
                sketch
                    ? GapSearch.candidates(model, quiet, FIRST_CANDIDATES).as(Gap::new)
                    : range.leadingOnly() ? leading(model) : Gap.of(model, quiet)));
        report(entries, entries.size() - sketched.size(), expected, solver, listener);
      }
    }
    int finished = entries.size() - sketched.size();
    for (int index : sketched) {
      Entry rough = entries.get(index);
      entries.set(
          index,
          new Entry(rough.size, rough.g, Gap.of(setup.withSize(rough.size).model(rough.g), quiet)));
      report(entries, ++finished, expected, solver, listener);
    }
    return new GapScan(List.copyOf(entries), expected, expected);
  }

  private static void report(
      List<Entry> entries, int finished, int expected, Solver solver, Consumer<GapScan> listener) {
    solver.progress().update(finished, expected);
    listener.accept(new GapScan(List.copyOf(entries), finished, expected));
  }

  private static Gap leading(Model model) {
    return SlowestMode.of(LeadingMode.of(model).eigenstate(), false, 1).as(Gap::new);
  }

  public List<Entry> at(double g) {
    return entries.stream().filter(entry -> entry.g == g).toList();
  }

  /** Returns the fit, once there are three sizes to fit. */
  public Optional<GapLaw> fit(double g) {
    List<Entry> fitted = at(g).stream().filter(entry -> entry.size >= SMALLEST_FITTED).toList();
    return fitted.size() < 3
        ? Optional.empty()
        : Optional.of(
            GapLaw.fit(
                fitted.stream().mapToDouble(Entry::size).toArray(),
                fitted.stream().mapToDouble(Entry::rate).toArray()));
  }
}
