package gaudin.solver.slowest;

import gaudin.model.input.Certainty;
import gaudin.numerics.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the slowest modes of the full Lindbladian, by a best-first search over subsets of the
 * spins.
 *
 * <p>It starts from every single spin and from the singlet of every two neighbouring levels. Each
 * slow state that it finds leads on to its {@link Subset#neighbours neighbours}, and to its
 * products with the slow states of few spins. A state is followed only once its estimated rate is
 * the lowest that is left.
 */
final class SubsetSearch {
  /** A state is followed if its estimate is below this multiple of the rate that it has to beat. */
  private static final double MARGIN = 1.5;

  /** The search goes on from this multiple of the wanted rows, and from so many more. */
  private static final double BREADTH = 1.2;

  private static final int EXTRA_ROWS = 20;

  /** States of up to this many groups are the factors of products. */
  private static final int LARGEST_FACTOR = 3;

  /**
   * So many steps are shared among the threads. It is fixed, so that results do not depend on them.
   */
  private static final int BATCH = 32;

  /**
   * A state that waits to be followed, or to have its neighbours listed.
   *
   * @param rate the lowest that it may have
   */
  private record Step(double rate, Subset name, boolean followed) {}

  /** A factor of products, with its estimated rate less the share of g₀. */
  private record Factor(double rate, Subset name) {}

  private final PatternSpace space;
  private final @Nullable Double sz;
  private final SearchOptions options;
  private final double margin;
  private final int breadth;
  private final SubsetRates rates;
  private final Ranking ranking;
  private final Set<Subset> met = new HashSet<>();
  private final List<Factor> factors = new ArrayList<>();
  private final PriorityQueue<Step> steps =
      new PriorityQueue<>(Comparator.comparingDouble(Step::rate));

  private SubsetSearch(PatternSpace space, int rows, SearchOptions options) {
    this.space = space;
    sz = space.sz();
    this.options = options;
    margin = MARGIN * Search.thoroughness(options.effort());
    breadth = (int) ((BREADTH * rows + EXTRA_ROWS) * Math.sqrt(options.effort()));
    rates = new SubsetRates(Trials.in(space));
    ranking = new Ranking(breadth);
  }

  /** Runs the search. Each state that it finds stands for all equal subsets that carry it. */
  static Search.Result run(PatternSpace space, int rows, SearchOptions options) {
    return new SubsetSearch(space, rows, options).run();
  }

  private Search.Result run() {
    List<Subset> starts = starts();
    met.addAll(starts);
    follow(starts);
    int done = 0;
    for (List<Step> batch = nextBatch(); !batch.isEmpty(); batch = nextBatch()) {
      follow(batch.stream().filter(step -> !step.followed).map(Step::name).toList());
      List<Subset> slow = batch.stream().filter(Step::followed).map(Step::name).toList();
      queueNeighbours(slow);
      done += slow.size();
      options.progress().update(done, done + breadth / 2);
    }
    return new Search.Result(ranking.trials(), rates.followed(), Certainty.SUBSETS_SEARCHED);
  }

  private List<Subset> starts() {
    List<Subset> starts = new ArrayList<>(List.of(Subset.EMPTY));
    for (int group = 0; group < space.size(); group++) {
      for (int projection = -1; projection <= 1; projection++) {
        starts.add(Subset.single(group, projection));
      }
      if (group > 0) {
        starts.add(Subset.singlet(group - 1, group));
      }
    }
    if (sz != null && Math.abs(sz) > 1) {
      starts.add(polarized(sz.intValue()));
    }
    return starts;
  }

  /**
   * Returns the fewest spins that have this Sᶻ. Those of the lowest levels are coupled the least.
   */
  private Subset polarized(int total) {
    Subset name = Subset.EMPTY;
    for (int group = 0; name.sz() != total; ) {
      Subset more = name.plus(group, 1, Integer.signum(total));
      name = more.fits(space) ? more : name;
      group += name.equals(more) ? 0 : 1;
    }
    return name;
  }

  /**
   * A search of all sectors leaves out those with Sᶻ > 0, which are the conjugates of the others.
   */
  private boolean isWanted(Subset name) {
    return sz == null ? name.sz() <= 0 : name.sz() == sz;
  }

  private List<Step> nextBatch() {
    List<Step> batch = new ArrayList<>();
    while (batch.size() < BATCH && !steps.isEmpty() && ranking.admits(steps.element().rate)) {
      batch.add(steps.remove());
    }
    return batch;
  }

  private void follow(List<Subset> names) {
    List<Optional<Trial>> found = Workers.map(options.threads(), names, rates::trial);
    for (int i = 0; i < names.size(); i++) {
      Subset name = names.get(i);
      found.get(i).ifPresent(trial -> compare(name, trial));
    }
    factors.sort(Comparator.comparingDouble(Factor::rate));
  }

  private void compare(Subset name, Trial trial) {

    if (name.size() > 0 && name.size() <= LARGEST_FACTOR) {
      factors.add(new Factor(rates.estimateWithoutDephasing(name), name));
    }
    if (isWanted(name)) {
      ranking.add(trial);
      steps.add(new Step(trial.rate(), name, true));
    }
  }

  private void queueNeighbours(List<Subset> slow) {
    List<Subset> fresh = new ArrayList<>();
    for (Subset name : slow) {
      Stream.concat(name.neighbours(space).stream(), products(name))
          .filter(this::isWanted)
          .filter(met::add)
          .forEach(fresh::add);
    }
    Workers.map(
            options.threads(), fresh, name -> new Step(rates.estimate(name) / margin, name, false))
        .stream()
        .filter(step -> ranking.admits(step.rate))
        .forEach(steps::add);
  }

  private Stream<Subset> products(Subset name) {
    double own = rates.estimateWithoutDephasing(name);
    return factors.stream()
        .takeWhile(factor -> ranking.admits((own + factor.rate) / margin))
        .map(factor -> name.plus(factor.name))
        .filter(product -> product.fits(space) && isWanted(product))
        .limit(breadth);
  }
}
