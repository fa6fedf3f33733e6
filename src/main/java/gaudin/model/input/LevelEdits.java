package gaudin.model.input;

import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.traits.Ability;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Changes single levels of a setup. Those of a preset become a list, and a spread is applied. */
public final class LevelEdits {
  private LevelEdits() {}

  public static Setup moved(Setup setup, int site, double level) {
    double[] levels = levels(setup);
    if (levels[site] == level) {
      return setup;
    }
    levels[site] = level;
    return listing(setup, levels, setup.spins());
  }

  /** Adds a level before the first that is higher, with the spin of its neighbour. */
  public static Setup added(Setup setup, double level) {
    int size = setup.size(), site = siteFor(setup, level);
    double[] levels = levels(setup);
    int[] sources =
        IntStream.rangeClosed(0, size).map(j -> Math.min(size - 1, j > site ? j - 1 : j)).toArray();
    double[] longer = Arrays.stream(sources).mapToDouble(j -> levels[j]).toArray();
    longer[site] = level;
    return listing(setup, longer, spinsOf(setup, sources));
  }

  /** Returns the site that an added level gets. */
  public static int siteFor(Setup setup, double level) {
    return (int) Arrays.stream(levels(setup)).takeWhile(other -> other <= level).count();
  }

  public static Setup removed(Setup setup, int site) {
    if (setup.size() == 1) {
      throw new InvalidInputException("This is the only level, and a model needs one.");
    }
    double[] levels = levels(setup);
    int[] kept = IntStream.range(0, levels.length).filter(j -> j != site).toArray();
    return listing(
        setup, Arrays.stream(kept).mapToDouble(j -> levels[j]).toArray(), spinsOf(setup, kept));
  }

  /** Returns random levels with the next seeds that the family takes. */
  public static Setup reseeded(Setup setup) {
    Preset rule =
        setup
            .rule()
            .filter(Preset::isRandom)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "These levels are not random, so they have no seed."));
    int first = rule.last() + 1;
    if (rule.ranged()) {
      return setup.withLevels(
          rule.withSeeds(first + ".." + (first + rule.last() - rule.first())).spec());
    }
    // Of a range, a single model takes the first seed whose levels are valid.
    return setup.withLevels(rule.withSeeds(first + ".." + (first + 99)).spec()).withFirstSeed();
  }

  /** Returns whether two models are the same but for their couplings and the place of one level. */
  public static boolean differInOneLevel(Model a, Model b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).filter(j -> a.levels().get(j) != b.levels().get(j)).count()
            == 1
        && Ability.sameOperator(a, b)
        && a.spins().equals(b.spins())
        && a.g0() == b.g0()
        && a.omega0() == b.omega0();
  }

  private static double[] levels(Setup setup) {
    return setup.model(0).levels().toArray();
  }

  private static Spins spinsOf(Setup setup, int[] sites) {
    return Spins.of(Arrays.stream(sites).mapToDouble(setup.spins()::get).toArray());
  }

  private static Setup listing(Setup setup, double[] levels, Spins spins) {
    return setup.withSpread(1).withLevels(Setup.list(Levels.detunings(levels)), spins);
  }
}
