package gaudin.bench;

import gaudin.analysis.gap.GapSearch;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import gaudin.solver.spectra.Tally;
import java.util.Locale;
import java.util.stream.IntStream;

/** Measures how often the search among candidates finds the true gap. */
final class GapSurvey {
  private static final double[] COUPLINGS = {0.1, 0.25, 0.5, 1, 2};

  /** No slow mode has been seen beyond this sector, and candidates stop there too. */
  private static final int LARGEST_SZ = 3;

  private GapSurvey() {}

  public static void main(String[] arguments) {
    for (int i = 0; i < arguments.length; i += 2) {
      report(Integer.parseInt(arguments[i]), Integer.parseInt(arguments[i + 1]));
    }
  }

  /** Every fifth trial is the picket fence, and the others have levels of their own. */
  static void report(int size, int trials) {
    int[] budgets = IntStream.of(10_000, 2000, 1000, 300, size).map(GapSearch::budget).toArray();
    int[] hits = new int[budgets.length];
    double[] worst = new double[budgets.length];
    for (int trial = 0; trial < trials; trial++) {
      Levels levels =
          trial % 5 == 4 && trial < 25
              ? Levels.picket(size)
              : Levels.random(size, 100L * size + trial);
      Model model = Model.of(levels, COUPLINGS[(trial + trial / 5 + size) % COUPLINGS.length]);
      double gap =
          IntStream.rangeClosed(0, LARGEST_SZ)
              .mapToDouble(sz -> slowest(model, -sz))
              .min()
              .orElseThrow();
      for (int i = 0; i < budgets.length; i++) {
        double excess =
            -GapSearch.candidates(model, new Solver(), budgets[i]).eigenvalue().real() / gap - 1;
        hits[i] += excess < 1e-8 ? 1 : 0;
        worst[i] = Math.max(worst[i], excess);
      }
    }
    for (int i = 0; i < budgets.length; i++) {
      System.out.printf(
          Locale.ROOT,
          "L = %d, %d candidates: %d of %d, at worst %.1f%% too large%n",
          size,
          budgets[i],
          hits[i],
          trials,
          100 * worst[i]);
    }
  }

  private static double slowest(Model model, double sz) {
    Solver solver = new Solver();
    SolvedSpectrum sector =
        SpectrumJob.solve(
                model,
                SpectrumPart.WHOLE.withoutCharges().inSector(sz),
                solver.threads(),
                Tally.NONE,
                null)
            .requireChecked();
    return -sector.re(sector.order()[0]);
  }
}
