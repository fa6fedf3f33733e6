package gaudin.solver.slowest;

import gaudin.numerics.Cancellation;
import gaudin.numerics.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Goes on from the slowest names so far, by the moves that promise most, and remembers what it has
 * learnt. With room for one name this is a descent to a local minimum.
 *
 * <p>A move changes the rate by about the same wherever it is made in the same surroundings. So
 * each kind of move is tried once, and after that only where it could end among the slowest.
 */
final class BestFirst {
  /** Names are tried up to this multiple of the limit in {@link PatternSpace#leastRate}. */
  private static final double MARGIN_OF_ESTIMATE = 1.4;

  /** A move may cost this many times less than the least that its kind has cost in this sector. */
  private static final double MARGIN_IN_SECTOR = 1.2;

  /** The same, where its kind has been tried only in other sectors. */
  private static final double MARGIN_ACROSS_SECTORS = 3;

  /** Trials run side by side in rounds, whose size must not depend on the number of threads. */
  private static final int LEAST_ROUND = 6;

  /**
   * In a large system every trial is costly, and a descent from a poor start can take hundreds of
   * small steps. It is given up if its last round's gain would have to be repeated this often.
   */
  private static final int ROUNDS_TO_CATCH_UP = 10;

  /** A move from a trial, with the code of the name that it leads to. */
  private static final class Step {
    final Trial from;
    final Move move;
    final long code;
    final long kind;
    boolean closed;

    /** The rate that it might reach, and whether that is a guess with no trial in this sector. */
    double hope;

    boolean untried;

    Step(Trial from, Move move, int[] bonds) {
      this.from = from;
      this.move = move;
      code = from.name().code() + move.change(from.name());
      kind = move.kind(from.name(), bonds);
    }

    long kindInSector() {
      return kind + Pattern.code(-2, 0, (int) (2 * from.name().sz()));
    }
  }

  private final PatternSpace space;
  private final Trials trials;
  private final int threads;
  private final double thoroughness;
  private final Ranking slowest;

  /** The rate of each name that was tried, by its code; NaN if it could not be followed. */
  private final Map<Long, Double> rates = new HashMap<>();

  /** The least change of the rate that each kind of move has made. */
  private final Map<Long, Double> costs = new HashMap<>();

  /**
   * Starts with no knowledge.
   *
   * @param keptRows how many of the slowest trials to keep
   * @param thoroughness the factor by which all margins are widened
   */
  BestFirst(Trials trials, int threads, int keptRows, double thoroughness) {
    this.trials = trials;
    this.threads = threads;
    this.thoroughness = thoroughness;
    space = trials.space();
    slowest = new Ranking(keptRows);
  }

  /** Returns the slowest of all trials. */
  Ranking slowest() {
    return slowest;
  }

  /** Returns how many names were followed to the model's coupling. */
  int followed() {
    return (int) rates.values().stream().filter(rate -> !rate.isNaN()).count();
  }

  /** Takes over the trials of another search, but not what its moves cost. */
  void include(BestFirst other) {
    rates.putAll(other.rates);
    other.slowest.trials().forEach(slowest::add);
  }

  /** Returns the slowest of some names that were not tried before, if one is below the limit. */
  Optional<Trial> slowestOf(List<Pattern> names, double limit) {
    Set<Long> codes = new HashSet<>();
    List<Pattern> waiting = new ArrayList<>(names);
    waiting.removeIf(name -> rates.containsKey(name.code()) || !codes.add(name.code()));
    waiting.sort(Comparator.comparingDouble(space::leastRate));
    Ranking found = new Ranking(1);
    while (true) {
      double best = Math.min(limit, found.limit());
      waiting.removeIf(name -> isHopeless(name, best));
      if (waiting.isEmpty()) {
        return found.trials().stream().filter(trial -> trial.rate() < limit).findFirst();
      }
      List<Pattern> round =
          waiting.subList(0, Math.min(waiting.size(), found.trials().isEmpty() ? 1 : 2));
      follow(round).forEach(found::add);
      round.clear();
    }
  }

  /** Follows all rapidities of some names, and returns those that arrive. */
  List<Trial> follow(List<Pattern> names) {
    List<Optional<Trial>> results = Workers.map(threads, names, trials::of);
    for (int i = 0; i < names.size(); i++) {
      note(names.get(i).code(), results.get(i));
    }
    return results.stream().flatMap(Optional::stream).toList();
  }

  private boolean isHopeless(Pattern name, double limit) {
    return space.leastRate(name) > MARGIN_OF_ESTIMATE * thoroughness * limit;
  }

  private void note(long code, Optional<Trial> result) {
    rates.put(code, result.map(Trial::rate).orElse(Double.NaN));
    result.ifPresent(slowest::add);
  }

  /** Returns the local minimum that these moves reach from a trial. */
  Trial descend(Trial start, Function<Pattern, List<Move>> moves) {
    return explore(List.of(start), 1, moves).first();
  }

  /** Goes on until no move from the trials of the slowest rows can lead among them. */
  Ranking explore(List<Trial> starts, int rows, Function<Pattern, List<Move>> moves) {
    Ranking frontier = new Ranking(rows);
    starts.forEach(frontier::add);
    Map<Long, List<Step>> open = Map.of();
    while (true) {
      Cancellation.check();
      Map<Long, List<Step>> stillOpen = new HashMap<>();
      List<Step> hopeful = new ArrayList<>();
      for (Trial trial : frontier.trials()) {
        List<Step> known = open.get(trial.name().code());
        List<Step> steps = known != null ? known : stepsFrom(trial, moves);
        steps.removeIf(step -> !weigh(step, frontier));
        steps.stream().filter(step -> frontier.admits(step.hope)).forEach(hopeful::add);
        stillOpen.put(trial.name().code(), steps);
      }
      open = stillOpen;
      List<Step> round = choose(hopeful, Math.max(LEAST_ROUND, rows / 2), frontier.limit());
      if (round.isEmpty()) {
        return frontier;
      }
      double before = frontier.first().rate();
      while (!round.isEmpty()) {
        round = take(round, frontier);
      }
      if (space.isLarge() && lagsBehind(before, frontier.first().rate())) {
        return frontier;
      }
    }
  }

  /** Returns whether a descent gains too slowly to catch up with the slowest trial so far. */
  private boolean lagsBehind(double before, double now) {
    return now < before && now - slowest.first().rate() > ROUNDS_TO_CATCH_UP * (before - now);
  }

  /** Tries some steps, and returns longer ones for those that found the slowest trial yet. */
  private List<Step> take(List<Step> round, Ranking frontier) {
    double limit = frontier.limit(), least = frontier.first().rate();
    List<Optional<Trial>> results =
        Workers.map(threads, round, step -> trials.of(step.from, step.move, limit));
    List<Step> longer = new ArrayList<>();
    for (int i = 0; i < round.size(); i++) {
      Step step = round.get(i);
      double rate = results.get(i).map(Trial::rate).orElse(Double.NaN);
      note(step.code, results.get(i));
      learn(step, rate);
      results.get(i).ifPresent(frontier::add);
      if (rate < least) {
        Pattern from = step.from.name();
        step.move
            .longer()
            .filter(move -> space.allows(move, from))
            .ifPresent(move -> longer.add(new Step(step.from, move, from.bonds())));
      }
    }
    return longer;
  }

  private static List<Step> stepsFrom(Trial trial, Function<Pattern, List<Move>> moves) {
    int[] bonds = trial.name().bonds();
    List<Step> steps = new ArrayList<>();
    moves.apply(trial.name()).forEach(move -> steps.add(new Step(trial, move, bonds)));
    return steps;
  }

  /** Sets what a step may hope for, and returns whether it is worth keeping. */
  private boolean weigh(Step step, Ranking frontier) {
    if (step.closed) {
      return false;
    }
    Double reached = rates.get(step.code);
    if (reached != null) {
      // Only the rate was kept, so a name that is wanted again is followed again.
      learn(step, reached);
      step.hope = reached;
      step.untried = false;
      return frontier.admits(reached) && !frontier.hasMet(step.code);
    }
    double rate = step.from.rate();
    Double anywhere = costs.get(step.kind);
    if (anywhere == null) {
      step.hope = Math.nextDown(Ranking.justBelow(rate));
      step.untried = true;
      return true;
    }
    double utmost = rate + anywhere / (MARGIN_ACROSS_SECTORS * thoroughness);
    if (!frontier.admits(utmost)) {
      return false;
    }
    Double inSector = costs.get(step.kindInSector());
    step.untried = inSector == null;
    step.hope = inSector == null ? utmost : rate + inSector / (MARGIN_IN_SECTOR * thoroughness);
    return true;
  }

  /** Takes the most hopeful steps, with one of each kind that has not been tried. */
  private List<Step> choose(List<Step> hopeful, int size, double limit) {
    hopeful.sort(Comparator.comparingDouble(step -> step.hope));
    List<Step> round = new ArrayList<>();
    Set<Long> codes = new HashSet<>(), kinds = new HashSet<>();
    for (int i = 0; i < hopeful.size() && round.size() < size; i++) {
      Step step = hopeful.get(i);
      if (!codes.contains(step.code) && !(step.untried && kinds.contains(step.kind))) {
        step.closed = true;
        if (!isHopeless(step.move.apply(step.from.name()), limit)) {
          codes.add(step.code);
          kinds.add(step.kind);
          round.add(step);
        }
      }
    }
    return round;
  }

  private void learn(Step step, double rate) {
    double cost = Double.isNaN(rate) ? Double.MAX_VALUE : rate - step.from.rate();
    costs.merge(step.kind, cost, Math::min);
    costs.merge(step.kindInSector(), cost, Math::min);
  }
}
