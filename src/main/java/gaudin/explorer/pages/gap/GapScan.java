package gaudin.explorer.pages.gap;

import gaudin.analysis.Gap;
import gaudin.analysis.gap.GapSearch;
import gaudin.analysis.gap.LeadingMode;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Setup;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import gaudin.solver.spectra.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The gap against L, for one family of levels and a few couplings. */
public record GapScan(List<Entry> entries, int expected) {
  /** The paper finds the logarithm from this size on. */
  public static final int SMALLEST_FITTED = 10;

  /** The slowest mode at one size and coupling. */
  public record Entry(int size, double g, Gap gap) {
    public double rate() {
      return -gap.eigenvalue().real();
    }
  }

  /** The least-squares line a log L + b, with the natural logarithm. */
  public record Fit(double slope, double intercept) {
    public double at(double size) {
      return slope * Math.log(size) + intercept;
    }
  }

  /** Works from small sizes up, and shows the listener each partial result. */
  public static GapScan of(Setup setup, GapRange range, Solver solver, Consumer<GapScan> listener) {
    GapSearch.requireLiouvillian(setup.kind());
    if (setup.spins().values().size() > 1) {
      throw new InvalidInputException(
          "A list of spins has just one size. Give one spin for all levels to vary L.");
    }
    // The sisters of the paper's model have no candidates, and end where a whole spectrum gets
    // large.
    int[] sizes =
        Arrays.stream(range.sizes())
            .filter(
                size ->
                    Labels.isThePapers(setup.model(0))
                        || GapSearch.isExhaustive(setup.withSize(size).model(0)))
            .toArray();
    Limits.requireSingleMode(
        setup.withSize(range.largestSize()).model(0), Math.min(2, solver.threads()));
    int expected = sizes.length * range.couplings().size();
    List<Entry> entries = new ArrayList<>();
    Solver quiet = solver.withProgress(Progress.NONE);
    for (int size : sizes) {
      for (double g : range.couplings()) {
        Model model = setup.withSize(size).model(g);
        entries.add(
            new Entry(
                size, g, range.leadingOnly() ? leading(model) : GapSearch.find(model, quiet)));
        solver.progress().update(entries.size(), expected);
        listener.accept(new GapScan(List.copyOf(entries), expected));
      }
    }
    return new GapScan(List.copyOf(entries), expected);
  }

  private static Gap leading(Model model) {
    return GapSearch.gap(LeadingMode.of(model).eigenstate(), false, 1);
  }

  public List<Entry> at(double g) {
    return entries.stream().filter(entry -> entry.g == g).toList();
  }

  /** Returns the fit, once there are three sizes to fit. */
  public Optional<Fit> fit(double g) {
    List<Entry> fitted = at(g).stream().filter(entry -> entry.size >= SMALLEST_FITTED).toList();
    if (fitted.size() < 3) {
      return Optional.empty();
    }
    double meanLog =
        fitted.stream().mapToDouble(entry -> Math.log(entry.size)).average().orElseThrow();
    double meanRate = fitted.stream().mapToDouble(Entry::rate).average().orElseThrow();
    double slope =
        fitted.stream().mapToDouble(entry -> (Math.log(entry.size) - meanLog) * entry.rate()).sum()
            / fitted.stream()
                .mapToDouble(entry -> Math.pow(Math.log(entry.size) - meanLog, 2))
                .sum();
    return Optional.of(new Fit(slope, meanRate - slope * meanLog));
  }
}
