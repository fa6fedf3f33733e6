package gaudin.solver.slowest;

import gaudin.model.Model;
import gaudin.numerics.IndexSort;
import gaudin.numerics.Workers;
import gaudin.solver.limits.Limits;
import gaudin.solver.spectra.ProgressListener;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Finds the slowest decaying mode of the full Lindbladian, for any number of spins.
 *
 * <p>In every model of distinct levels that has been solved whole, that mode lives on one spin or
 * on two neighbouring levels. Two such pairs that share a repeated level can be slightly slower. No
 * proof is known that nothing else is. So all of those are compared, and then the subsets of the
 * spins round the slowest of them are searched too.
 */
public final class SubsetGap {
  /** The search has the levels round so many of the slowest pairs. */
  private static final int PAIRS = 4;

  /** It has this many further levels on each side of a pair. */
  private static final int BESIDE = 2;

  /** Of many equal levels it has this many. */
  private static final int MOST_EQUAL = 4;

  /** These are the steady state and the slowest one that decays. */
  private static final int ROWS = 2;

  private SubsetGap() {}

  public static SlowestMode search(Model model, SearchOptions options) {
    PatternSpace all = new PatternSpace(model, null);
    int pairs = all.size() - 1;
    double[] rates = new double[pairs];
    AtomicInteger done = new AtomicInteger();
    Workers.forEach(
        options.threads(),
        pairs,
        lower -> {
          rates[lower] = singletRate(all, lower);
          options.progress().update(done.incrementAndGet(), pairs);
        });
    int[] sites = sitesToSearch(all, rates, options.effort());
    PatternSpace space = all.on(sites, null);
    Search.Result found =
        SubsetSearch.run(
            space,
            ROWS,
            new SearchOptions(options.threads(), options.effort(), ProgressListener.NONE));
    List<Trial> decaying =
        found.trials().stream()
            .filter(trial -> space.state(trial.name()).sites().size() > 0)
            .toList();
    return SlowestMode.checkFirst(space, decaying, found.certainty(), pairs + found.followed())
        .renumbered(spin -> sites[spin - 1] + 1);
  }

  /** Returns the slower of the singlet from a level to the next, and of the chain of two such. */
  private static double singletRate(PatternSpace all, int lower) {
    int[] next = all.sites(lower + 1);
    double pair =
        rate(all.on(new int[] {all.sites(lower)[0], next[0]}, null), Subset.singlet(0, 1));
    if (next.length == 1 || lower + 2 == all.size()) {
      return pair;
    }
    int[] four = {all.sites(lower)[0], next[0], next[1], all.sites(lower + 2)[0]};
    return Math.min(
        pair, rate(all.on(four, null), Subset.singlet(0, 1).plus(Subset.singlet(1, 2))));
  }

  /**
   * A state that cannot be followed here counts as the slowest, so that the search has its spins.
   */
  private static double rate(PatternSpace space, Subset name) {
    return Trials.in(space).of(name.asPattern(space)).map(Trial::rate).orElse(0.0);
  }

  /**
   * Of all single spins, that of the lowest level is the slowest, since it is coupled the least.
   */
  private static int[] sitesToSearch(PatternSpace all, double[] rates, int effort) {
    IntStream slowest =
        Arrays.stream(IndexSort.byKey(rates.length, k -> rates[k])).limit((long) PAIRS * effort);
    return IntStream.concat(IntStream.of(0), slowest)
        .flatMap(lower -> IntStream.rangeClosed(lower - BESIDE, lower + 1 + BESIDE))
        .filter(group -> group >= 0 && group < all.size())
        .distinct()
        .flatMap(group -> Arrays.stream(all.sites(group)).limit(MOST_EQUAL))
        .limit(Limits.MAX_LABEL_SIZE)
        .sorted()
        .toArray();
  }
}
