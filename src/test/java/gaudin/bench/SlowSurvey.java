package gaudin.bench;

import gaudin.analysis.Gap;
import gaudin.analysis.SearchedGap;
import gaudin.analysis.gap.GapSearch;
import gaudin.model.Eigenstate;
import gaudin.model.Family;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.slowest.SlowSpectrum;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SpectrumJob;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Measures how many of the slowest modes the search finds, on models drawn from a seed. */
public final class SlowSurvey {
  private static final int COUNT = 100;

  /** The search was tuned on other seeds. */
  private static final int USUAL_SEED = 2028;

  private static final int THOROUGH = 20;
  private static final List<String> SPINS =
      List.of("1/2", "1", "3/2", "2", "5/2", "mixed", "repeated", "1");

  private static final Solver SOLVER = new Solver();

  private record Sample(String range, Setup setup, double g) {
    Model model() {
      return setup.model(g);
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "--family %s --levels %s --spins %s -g %s",
          setup.family().name().toLowerCase(Locale.ROOT),
          setup.levels(),
          setup.spins().toString().replace(" ", ""),
          g);
    }
  }

  /** The share of the slowest modes that was found, and by how much the gap is too large. */
  private record Score(Sample sample, int found, double excess, boolean agreed) {}

  private SlowSurvey() {}

  /**
   * Takes the parts to run, of whole, medium and large. -Dseed draws other models, and -Dfirst and
   * -Dmodels say where to start and to end.
   */
  public static void main(String[] parts) {
    for (String part : parts.length > 0 ? List.of(parts) : List.of("whole", "medium", "large")) {
      SplittableRandom random =
          new SplittableRandom(Integer.getInteger("seed", USUAL_SEED) + part.hashCode());
      switch (part) {
        case "whole" -> report(40, i -> small(i, random), SlowSurvey::againstWhole);
        case "medium" -> report(30, i -> medium(i, random), SlowSurvey::againstEffort);
        case "large" -> report(10, i -> large(i, random), SlowSurvey::gapAgainstEffort);
        default -> throw new IllegalArgumentException("There is no part " + part);
      }
    }
  }

  private static void report(int usual, IntFunction<Sample> draw, Function<Sample, Score> measure) {
    Map<String, List<Score>> byRange = new TreeMap<>();
    for (int i = 0; i < Integer.getInteger("models", usual); i++) {
      Sample sample = draw.apply(i);
      if (i < Integer.getInteger("first", 0)) {
        continue;
      }
      long start = System.nanoTime();
      Score score = measure.apply(sample);
      System.out.printf(
          Locale.ROOT,
          "%3d modes, gap %+.4f%%, %s, %3.0f s: %s%n",
          score.found,
          100 * score.excess,
          score.agreed ? "agreed" : "DISAGREED",
          (System.nanoTime() - start) / 1e9,
          score.sample);
      Stream.of("all", score.sample.range)
          .forEach(range -> byRange.computeIfAbsent(range, unused -> new ArrayList<>()).add(score));
    }
    byRange.forEach(
        (range, scores) ->
            System.out.printf(
                Locale.ROOT,
                "%s: %d models, %d gaps (at worst %.3f%% too large), %d agreed, %.2f%% of the modes"
                    + " (at worst %d)%n",
                range,
                scores.size(),
                scores.stream().filter(score -> score.excess < 1e-7).count(),
                100 * scores.stream().mapToDouble(Score::excess).max().orElseThrow(),
                scores.stream().filter(Score::agreed).count(),
                scores.stream().mapToInt(Score::found).average().orElseThrow(),
                scores.stream().mapToInt(Score::found).min().orElseThrow()));
  }

  static double logUniform(SplittableRandom random, double least, double most) {
    return Double.parseDouble(
        Numbers.rounded(least * Math.pow(most / least, random.nextDouble()), 2));
  }

  private static Setup setup(String levels, Family family, String spins) {
    return new Setup(levels, 1, 0, 0, Model.Kind.LIOUVILLIAN, family, Setup.parseSpins(spins));
  }

  private static String uneven(int size, SplittableRandom random) {
    int seed = random.nextInt(1000, 100_000);
    return random.nextBoolean()
        ? "random:" + size + ":" + seed
        : "gaussian:" + size + ":" + size + ":" + size / 6.0 + ":" + seed;
  }

  /** Returns a model that is just too large for the product to solve whole. */
  private static Sample small(int index, SplittableRandom random) {
    String kind = SPINS.get(index % SPINS.size());
    Family family = random.nextBoolean() ? Family.XXZ : Family.XXX;
    double g = logUniform(random, 0.01, 5);
    boolean even = random.nextInt(3) == 0;
    List<String> spins = new ArrayList<>(), repeated = new ArrayList<>();
    for (int size = 1, level = 1; ; size++) {
      spins.add(
          kind.equals("mixed")
              ? SPINS.get(random.nextInt(4))
              : kind.equals("repeated") ? "1" : kind);
      level += random.nextBoolean() ? 0 : random.nextInt(1, even ? 2 : 4);
      repeated.add(Integer.toString(level));
      String levels =
          kind.equals("repeated")
              ? String.join(",", repeated)
              : even ? "picket:" + size : uneven(size, random);
      Sample sample =
          new Sample("spins " + kind, setup(levels, family, String.join(",", spins)), g);
      if (Limits.rows(sample.model()) > Integer.getInteger("states", 177_147)) {
        return sample;
      }
    }
  }

  /** Every other model has even levels and a coupling that is weak against their spacing. */
  private static Sample medium(int index, SplittableRandom random) {
    int size = random.nextInt(18, 61);
    boolean xxx = random.nextInt(3) == 0;
    Family family = xxx ? Family.XXX : Family.XXZ;
    boolean even = index % 2 == 0;
    double g =
        !even
            ? logUniform(random, 0.01, 5)
            : family == Family.XXZ ? logUniform(random, 0.01, 0.1) : logUniform(random, 0.05, 0.5);
    return new Sample(
        even ? "even levels, weak coupling" : "uneven levels",
        setup(even ? "picket:" + size : uneven(size, random), family, "1"),
        g);
  }

  private static Sample large(int index, SplittableRandom random) {
    int size = (int) logUniform(random, 200, 1000);
    Family family = index % 5 == 4 ? Family.XXX : Family.XXZ;
    boolean even = index % 2 == 0;
    return new Sample(
        even ? "even levels" : "uneven levels",
        setup(even ? "picket:" + size : uneven(size, random), family, "1"),
        logUniform(random, 0.02, even && family == Family.XXZ ? 0.5 : 5));
  }

  private static Score againstWhole(Sample sample) {
    Model model = sample.model();
    return compare(
        sample,
        SlowSpectrum.search(model, COUNT, null, GapSearch.options(SOLVER)),
        SpectrumJob.of(model, SpectrumPart.WHOLE.withoutCharges())
            .run(SOLVER.threads(), ProgressListener.NONE));
  }

  private static Score againstEffort(Sample sample) {
    Model model = sample.model();
    return compare(
        sample, SOLVER.slowest(model, COUNT), SOLVER.withEffort(THOROUGH).slowest(model, COUNT));
  }

  private static Score gapAgainstEffort(Sample sample) {
    SearchedGap usual = SearchedGap.of(sample.model(), SOLVER);
    double best = Gap.of(sample.model(), SOLVER.withEffort(THOROUGH)).rate();
    return new Score(sample, 0, usual.gap().rate() / best - 1, usual.agreed());
  }

  private static Score compare(Sample sample, Spectrum found, Spectrum better) {
    double gap = rate(found.states().get(0)), best = rate(better.states().get(0));
    return new Score(
        sample,
        rowsFound(found, better, COUNT),
        gap == best ? 0 : gap / best - 1,
        found.searchesAgree());
  }

  /** A row counts as found if the list has its rate; the last may be either of a conjugate pair. */
  public static int rowsFound(Spectrum found, Spectrum better, int count) {
    if (!found.isChecked() || !better.isChecked()) {
      System.out.println(found.model() + ": " + found.problems() + better.problems());
    }
    List<Double> left = new ArrayList<>(found.states().stream().map(SlowSurvey::rate).toList());
    double last = left.size() < count ? Double.POSITIVE_INFINITY : left.get(left.size() - 1);
    int missed = 0;
    for (Eigenstate state : better.states().subList(0, count)) {
      Optional<Double> same =
          left.stream().filter(rate -> Math.abs(rate - rate(state)) <= 1e-8 * rate).findFirst();
      same.ifPresent(left::remove);
      missed += same.isEmpty() && rate(state) < last ? 1 : 0;
    }
    return count - missed;
  }

  private static double rate(Eigenstate state) {
    return 0 - state.eigenvalue().real();
  }
}
