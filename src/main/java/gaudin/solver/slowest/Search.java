package gaudin.solver.slowest;

import gaudin.model.input.Certainty;
import gaudin.numerics.Workers;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * Finds the slowest modes, or the lowest energies, of a model that is too large to solve whole.
 *
 * <p>Two searches look for the slowest mode, from different kinds of start, and go on until they
 * agree. The neighbours of all that they found then fill the list. The gap is the first entry of
 * the same list, so the two cannot differ.
 */
final class Search {
  /** Every list is made at least this long, so that its first row does not depend on its length. */
  private static final int USUAL_ROWS = 100, USUAL_ENERGIES = 15;

  /** The search goes on from this multiple of the wanted rows at first. */
  private static final double BREADTH = 1.1;

  /** That breadth is doubled for as long as it brings new rows, but at most so often. */
  private static final int MOST_DOUBLINGS = 3;

  /** The kicks from rows of the list, for each doubling so far. */
  private static final int KICKS = 40;

  /** A list whose rates lie within this share of each other gets several times the kicks. */
  private static final double CROWDED = 0.01;

  private static final int CROWDED_KICKS = 5;

  /** The joins of two rows, for each doubling so far. */
  private static final int JOINS = 120;

  /** A search rests after this many descents in a row that find nothing slower. */
  private static final int PATIENCE = 4;

  /**
   * How often two searches that disagree are sent on, each time with more kicks and a wider
   * neighbourhood.
   */
  private static final int STAGES = 6;

  /** About what an easy search needs, for the progress bar. */
  private static final int TRIALS_PER_LEVEL = 20;

  /** In a large system, the levels of all descents of one search together. */
  private static final int LEVELS_AFFORDED = 2000;

  /** In a large system, the number of stages times the number of levels is at most this. */
  private static final int LEVELS_OF_STAGES = 1000;

  /**
   * What a search found.
   *
   * @param trials slowest first
   * @param followed how many states were compared
   */
  record Result(List<Trial> trials, int followed, Certainty certainty) {}

  private final PatternSpace space;
  private final int usualRows;
  private final int patience;
  private final int threads;
  private final int effort;
  private final List<IndependentSearch> searches;
  private final BestFirst joint;
  private final Conjugates conjugates;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Kicks kicks;

  private Search(Trials trials, int rows, int threads, int effort) {
    this.threads = threads;
    this.effort = effort;
    space = trials.space();
    // Energies have no gap to agree with, and hardly any local minima.
    boolean energies = space.model().isHermitian();
    usualRows = energies ? USUAL_ENERGIES : USUAL_ROWS;
    patience = effort * (energies ? 1 : PATIENCE);
    searches =
        Stream.of(Starts.Kind.values())
            .map(kind -> new IndependentSearch(trials, kind, Math.max(1, threads / 2), effort))
            .toList();
    conjugates = new Conjugates(space, threads);
    kicks = new Kicks(space, random.split());
    joint = new BestFirst(trials, threads, breadth(rows, MOST_DOUBLINGS), thoroughness(effort));
  }

  /** Returns the factor by which more effort widens every margin. */
  static double thoroughness(int effort) {
    return Math.pow(effort, 0.25);
  }

  /** Each doubling adds as many rows to a long list as to one of the usual length. */
  private int breadth(int rows, int doublings) {
    double extra = usualRows * ((1 << doublings) * Math.sqrt(effort) - 1);
    return (int) (BREADTH * (Math.max(usualRows, rows) + extra));
  }

  /**
   * Runs the whole search.
   *
   * @param rows how many rows are wanted, or 0 for just the gap
   */
  static Result run(PatternSpace space, int rows, SearchOptions options) {
    // Nobody knows how many trials it will take, so the bar nears its end ever more slowly.
    long usual = (long) TRIALS_PER_LEVEL * options.effort() * Math.min(space.size(), USUAL_ROWS);
    AtomicLong count = new AtomicLong();
    Runnable afterEach =
        () -> {
          long done = count.incrementAndGet();
          options.progress().update(done, done + usual);
        };
    return new Search(new Trials(space, afterEach), rows, options.threads(), options.effort())
        .run(rows);
  }

  private Result run(int rows) {
    int stages = space.isLarge() ? Math.max(1, LEVELS_OF_STAGES / space.size()) : STAGES;
    int most =
        space.isLarge() ? Math.max(1, LEVELS_AFFORDED * effort / space.size()) : 1000 * effort;
    for (int stage = 1; stage <= stages && (stage == 1 || !agree()); stage++) {
      int width = stage;
      Workers.forEach(threads, searches.size(), i -> searches.get(i).goOn(patience, most, width));
      searches.forEach(search -> joint.include(search.explorer()));
      // No mode is slower than a steady state, so that one needs no list behind it.
      if ((agree() || stage == stages)
          && (rows > 0 || joint.slowest().requireFirst(space).rate() > 0)) {
        combine();
        if (!space.isLarge()) {
          fillList(usualRows, stage);
        }
      }
    }
    if (rows > usualRows) {
      fillList(rows, 1);
    }
    return new Result(
        joint.slowest().trials(),
        joint.followed(),
        agree() ? Certainty.SEARCHES_AGREE : Certainty.UPPER_BOUND);
  }

  private boolean agree() {
    double slowest = joint.slowest().requireFirst(space).rate();
    return searches.stream().allMatch(search -> Ranking.areEqual(slowest, search.rate()));
  }

  private void combine() {
    Trial best = joint.slowest().requireFirst(space);
    List<Pattern> others =
        searches.stream()
            .flatMap(search -> search.explorer().slowest().trials().stream().limit(1))
            .filter(trial -> !Ranking.areEqual(best.rate(), trial.rate()))
            .map(Trial::name)
            .toList();
    if (!others.isEmpty()) {
      joint.descend(best, name -> Moves.withParts(space, name, best.rate(), others));
    }
  }

  /**
   * Explores ever further above the wanted rows, until that changes none of them.
   *
   * @param stages how many the searches have needed, which tells how many local minima there are
   */
  private void fillList(int rows, int stages) {
    double lastLimit = 0;
    for (int doublings = 0; doublings <= MOST_DOUBLINGS; doublings++) {
      int repeats =
          Math.max(Math.max(effort, stages * stages / 2), isCrowded() ? CROWDED_KICKS : 1);
      for (int i = 0; i < KICKS * doublings * repeats; i++) {
        List<Trial> list = joint.slowest().trials();
        kicks.descendFrom(list.get(random.nextInt(Math.min(usualRows, list.size()))), joint);
      }
      // Searches that agreed at once have met few local minima, which leaves nothing to join.
      for (int i = 0; i < JOINS * doublings * (stages * stages / 2); i++) {
        kicks.descendFromJoinOf(joint.slowest().trials(), joint);
      }
      explore(breadth(rows, doublings), rows);
      double limit = joint.slowest().rateOfRow(rows);
      if (doublings > 0 && Ranking.areEqual(limit, lastLimit)) {
        return;
      }
      lastLimit = limit;
    }
  }

  /** Where the rates of a list hardly differ, so do those of distant local minima. */
  private boolean isCrowded() {
    Ranking slowest = joint.slowest();
    return !space.model().isHermitian()
        && slowest.rateOfRow(usualRows) < (1 + CROWDED) * slowest.first().rate();
  }

  /** Explores round the slowest trials, and round the conjugates of those in the wanted rows. */
  private void explore(int breadth, int rows) {
    double rate = joint.slowest().first().rate();
    for (Optional<List<Pattern>> names = Optional.of(List.of()); names.isPresent(); ) {
      joint.follow(names.get());
      joint.explore(joint.slowest().trials(), breadth, name -> Moves.of(space, name, rate));
      double limit = joint.slowest().rateOfRow(rows);
      names = conjugates.next(joint.slowest().trials(), limit);
    }
  }
}
