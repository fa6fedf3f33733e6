package gaudin.solver.slowest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the slowest mode from one kind of start, and knows nothing of any other search.
 *
 * <p>The rate has many local minima over the names. So the search descends from one start after
 * another, and crosses each minimum with the best so far. Between descents it disturbs the best
 * name at random, as an iterated local search does. Its random numbers are seeded, so a model
 * always gets one result.
 */
final class IndependentSearch {
  /** How many starts are compared for one descent. */
  private static final int BATCH = 12;

  /** A start that decays this many times faster than the best mode is not worth a descent. */
  private static final double WORST_START = 1.6;

  /** How many rows round the best mode are explored, to cross the barriers beside it. */
  private static final int NEIGHBOURHOOD = 12;

  /** How many names of each kind lend their pieces to a local minimum. */
  private static final int DONORS = 2;

  /** How often the best mode is disturbed after each descent, at the usual width. */
  private static final int KICKS = 6;

  private static final int KEPT_ROWS = 300;

  private final PatternSpace space;
  private final Starts.Kind kind;
  private final Map<Starts.Kind, Starts> starts = new EnumMap<>(Starts.Kind.class);
  private final BestFirst explorer;
  private final SplittableRandom random;
  private final Kicks kicks;

  /** Null where all moves can be tried on the whole system. */
  private final @Nullable SmallSystems smallSystems;

  private int batches;

  /** The name round which the neighbourhood was last explored, and with how many rows. */
  private long exploredName;

  private int exploredRows;

  IndependentSearch(Trials trials, Starts.Kind kind, int threads, int effort) {
    this.kind = kind;
    space = trials.space();
    for (Starts.Kind each : Starts.Kind.values()) {
      starts.put(each, each.in(space));
    }
    explorer = new BestFirst(trials, threads, KEPT_ROWS, Search.thoroughness(effort));
    random = new SplittableRandom(31L * effort + kind.name().hashCode());
    kicks = new Kicks(space, random.split());
    smallSystems = space.isLarge() ? new SmallSystems(space, kind, threads, effort) : null;
  }

  BestFirst explorer() {
    return explorer;
  }

  /** Returns the slowest rate so far. */
  double rate() {
    return explorer.slowest().trials().isEmpty()
        ? Double.POSITIVE_INFINITY
        : explorer.slowest().first().rate();
  }

  /**
   * Goes on from new starts.
   *
   * @param patience after how many descents in a row that find nothing slower it stops
   * @param most after how many descents it stops in any case
   * @param width the multiple of the usual kicks, and of the usual neighbourhood of the best mode
   */
  void goOn(int patience, int most, int width) {
    for (int done = 0, failures = 0; failures < patience && done < most && rate() > 0; done++) {
      double before = rate();
      descendOnce();
      if (smallSystems == null && before < Double.POSITIVE_INFINITY) {
        for (int i = 0; i < KICKS * width; i++) {
          kicks.descendFrom(explorer.slowest().first(), explorer);
        }
        exploreNeighbourhood(width * NEIGHBOURHOOD);
      }
      failures = rate() < Ranking.justBelow(before) ? 0 : failures + 1;
    }
  }

  private void descendOnce() {
    Optional<Trial> best = explorer.slowest().trials().stream().findFirst();
    Starts own = requireNonNull(starts.get(kind));
    List<Pattern> names =
        smallSystems == null
            ? own.batch(batches, BATCH, random)
            : smallSystems.starts(own, batches, random);
    batches++;
    Optional<Trial> start = explorer.slowestOf(names, WORST_START * rate());
    if (start.isEmpty()) {
      best.ifPresent(this::borrowPieces);
      return;
    }
    Trial minimum = borrowPieces(descend(start.get(), List.of()));
    if (best.isPresent() && !Ranking.areEqual(minimum.rate(), best.get().rate())) {
      boolean slower = minimum.rate() < best.get().rate();
      Trial base = slower ? minimum : best.get(), donor = slower ? best.get() : minimum;
      descend(base, List.of(donor.name()));
    }
  }

  /** Tries other ways to bind a few neighbours at once, which no single move reaches. */
  private Trial borrowPieces(Trial minimum) {
    if (smallSystems != null) {
      return descend(smallSystems.improve(minimum, explorer), List.of());
    }
    List<Pattern> donors = new ArrayList<>();
    starts
        .values()
        .forEach(each -> donors.addAll(each.batch(random.nextInt(batches), DONORS, random)));
    return explorer.descend(
        minimum,
        name -> {
          List<Move> moves = new ArrayList<>();
          donors.forEach(donor -> moves.addAll(Crossover.pieces(space, name, donor)));
          moves.addAll(Moves.of(space, name, minimum.rate()));
          return moves;
        });
  }

  private Trial descend(Trial start, List<Pattern> donors) {
    return explorer.descend(start, name -> Moves.withParts(space, name, start.rate(), donors));
  }

  private void exploreNeighbourhood(int rows) {
    if (explorer.slowest().first().name().code() != exploredName || rows > exploredRows) {
      double rate = rate();
      explorer.explore(explorer.slowest().trials(), rows, name -> Moves.of(space, name, rate));
      exploredName = explorer.slowest().first().name().code();
      exploredRows = rows;
    }
  }
}
