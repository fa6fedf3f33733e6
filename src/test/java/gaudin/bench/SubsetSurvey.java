package gaudin.bench;

import gaudin.analysis.gap.GapSearch;
import gaudin.model.Family;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.slowest.SubsetGap;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/** Compares the search over subsets of the real spins with their whole spectrum. */
public final class SubsetSurvey {
  /** The search was tuned on other seeds. */
  private static final int USUAL_SEED = 2029;

  private SubsetSurvey() {}

  /** Takes -Dseed, -Dmodels, -Dcount, and -Dfewest and -Dmost for the number of spins. */
  public static void main(String[] args) {
    SplittableRandom random = new SplittableRandom(Integer.getInteger("seed", USUAL_SEED));
    int models = Integer.getInteger("models", 30), count = Integer.getInteger("count", 100);
    int fewest = Integer.getInteger("fewest", 8), most = Integer.getInteger("most", 11);
    int gaps = 0, found = 0, worst = count;
    Solver solver = new Solver();
    for (int i = 0; i < models; i++) {
      Model model = model(fewest + i % (most - fewest + 1), random);
      SolvedSpectrum whole =
          SpectrumJob.of(model, SpectrumPart.WHOLE.withoutCharges())
              .run(solver.threads(), ProgressListener.NONE)
              .requireChecked();
      long start = System.nanoTime();
      SolvedSpectrum list = SlowSpectrum.search(model, count, null, GapSearch.options(solver));
      double seconds = (System.nanoTime() - start) / 1e9;
      double gap = SubsetGap.search(model, GapSearch.options(solver)).rate();
      boolean right =
          Math.abs(gap + GapSearch.slowestDecaying(whole).eigenvalue().real()) <= 1e-8 * gap;
      int rows = SlowSurvey.rowsFound(list, whole, count);
      System.out.printf(
          Locale.ROOT,
          "%d modes, gap %s, %d compared, %.2f s: %s g = %s g0 = %s %s%n",
          rows,
          right ? "right" : "WRONG",
          list.listing().orElseThrow().searched(),
          seconds,
          model.family(),
          model.g(),
          model.g0(),
          model.levels());
      gaps += right ? 1 : 0;
      found += rows;
      worst = Math.min(worst, rows);
    }
    System.out.printf(
        Locale.ROOT,
        "%d models, %d gaps, %.2f%% of the modes (at worst %d)%n",
        models,
        gaps,
        100.0 * found / count / models,
        worst);
  }

  /** Draws even or random levels, some with close or equal ones, and some on a carrier in Hz. */
  public static Model model(int size, SplittableRandom random) {
    int kind = random.nextInt(6);
    double[] levels =
        (kind == 0 ? Levels.picket(size) : Levels.random(size, random.nextInt(1000, 100_000)))
            .toArray();
    for (int pair = 0; (kind == 2 || kind == 3) && pair < 2; pair++) {
      int j = random.nextInt(1, size);
      levels[j] = levels[j - 1] + (kind == 2 ? Math.pow(10, random.nextDouble(-7, -2)) : 0);
    }
    Family family = random.nextBoolean() ? Family.XXZ : Family.XXX;
    double g = SlowSurvey.logUniform(random, 0.01, 10);
    double g0 = random.nextBoolean() ? 0 : SlowSurvey.logUniform(random, 0.01, 10);
    if (kind == 4) {
      Arrays.setAll(levels, j -> 5e9 + 1e3 * levels[j]);
      g *= 1e3 / family.weight(5e9);
      g0 *= 1e3;
    }
    return new Model(Levels.of(levels), g, g0, 0, Model.Kind.FULL_LINDBLADIAN, family, Spins.ONE);
  }
}
