package gaudin.solver.slowest;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Large random changes of a slow name, each followed by a descent. They lead to the local minima
 * that share most of its levels, and that no chain of small moves reaches. For one thread.
 */
final class Kicks {
  /** A changed name that decays this many times faster than the original is given up. */
  private static final double WORST_RATE = 1.1;

  /** Both parts of a join are slow already, so it is given up sooner. */
  private static final double WORST_JOIN = 1.02;

  /** The share of the kicks that turn one spin. */
  private static final double SINGLE_SPINS = 0.6;

  /** The ends of a run move this far at most, to where both names have the same bonds. */
  private static final int LEEWAY = 4;

  /** Singlet starts of this many styles lend their parts. */
  private static final int STYLES = 1000;

  private final PatternSpace space;
  private final SplittableRandom random;
  private final Starts singlets;

  Kicks(PatternSpace space, SplittableRandom random) {
    this.space = space;
    this.random = random;
    singlets = new SingletStarts(space);
  }

  void descendFrom(Trial trial, BestFirst explorer) {
    if (random.nextDouble() < SINGLE_SPINS) {
      turnOne(trial, explorer);
    } else {
      changeRun(trial, explorer);
    }
  }

  /**
   * Joins the lower levels of one slow name to the upper levels of another. Each half of a weakly
   * coupled system has several arrangements that are nearly equally slow, in any combination.
   */
  void descendFromJoinOf(List<Trial> slow, BestFirst explorer) {
    Trial lower = slow.get(random.nextInt(slow.size())),
        upper = slow.get(random.nextInt(slow.size()));
    Pattern name = lower.name();
    Move.copying(name, random.nextInt(name.size()), name.size(), upper.name(), k -> k)
        .map(move -> space.inSector(move.apply(name), random.nextBoolean()))
        .flatMap(joined -> explorer.slowestOf(List.of(joined), WORST_JOIN * lower.rate()))
        .ifPresent(start -> explorer.descend(start, from -> Moves.of(space, from, lower.rate())));
  }

  /** Turns one spin over, and holds it there until the others have adapted. */
  private void turnOne(Trial trial, BestFirst explorer) {
    Pattern name = trial.name();
    int group = random.nextInt(name.size());
    Function<Pattern, List<Move>> all = from -> Moves.of(space, from, trial.rate());
    Move.copying(name, group, group + 1, name.reversed(), k -> k)
        .map(move -> space.inSector(move.apply(name), random.nextBoolean()))
        .filter(changed -> space.leastRate(changed) < trial.rate())
        .flatMap(changed -> explorer.follow(List.of(changed)).stream().findFirst())
        .filter(start -> start.rate() < WORST_RATE * trial.rate())
        .map(
            start ->
                explorer.descend(
                    start,
                    from ->
                        all.apply(from).stream()
                            .filter(move -> move.first() > group || move.last() < group)
                            .toList()))
        .ifPresent(held -> explorer.descend(held, all));
  }

  /**
   * Binds a run of levels anew, or turns all its spins over. Weakly coupled spins form domains,
   * which cost little to turn as a whole.
   */
  private void changeRun(Trial trial, BestFirst explorer) {
    Pattern name = trial.name();
    int size = name.size(), one = random.nextInt(size + 1);
    int other = random.nextInt(3) == 0 ? size * random.nextInt(2) : random.nextInt(size + 1);
    boolean turns = random.nextBoolean();
    Pattern donor =
        turns ? name.reversed() : singlets.batch(random.nextInt(STYLES), 2, random).get(1);
    int first = Math.min(one, other), end = Math.max(one, other);
    int[] own = name.bonds(), others = donor.bonds();
    for (int i = 0; i < LEEWAY && !turns; i++) {
      first -= own[first] == others[first] ? 0 : 1;
      end += own[end] == others[end] ? 0 : 1;
    }
    Move.copying(name, first, end, donor, k -> k)
        .map(move -> space.inSector(move.apply(name), random.nextBoolean()))
        .flatMap(changed -> explorer.slowestOf(List.of(changed), WORST_RATE * trial.rate()))
        .ifPresent(start -> explorer.descend(start, from -> Moves.of(space, from, trial.rate())));
  }
}
