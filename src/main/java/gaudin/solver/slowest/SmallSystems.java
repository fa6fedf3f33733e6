package gaudin.solver.slowest;

import gaudin.numerics.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lets small systems work for one that has too many levels for every move to be tried on it. Each
 * is a model of a few consecutive levels, and only makes suggestions, which the large one tries.
 */
final class SmallSystems {
  /** The levels of the systems that find the two ends of a name. Half of each result is used. */
  private static final int END_SIZE = 48;

  /** The levels that one system in the middle rearranges, and the least number beside them. */
  private static final int SEGMENT = 20, MARGIN = 6;

  /** The levels of all trials by which one sweep tests its suggestions. */
  private static final int LEVELS_AFFORDED = 100_000;

  private static final int PLAIN_STARTS = 2;

  private final PatternSpace space;
  private final Starts.Kind kind;
  private final int threads;
  private final int effort;
  private List<Pattern> ends = List.of();
  private int sweeps;

  SmallSystems(PatternSpace space, Starts.Kind kind, int threads, int effort) {
    this.space = space;
    this.kind = kind;
    this.threads = threads;
    this.effort = effort;
  }

  /**
   * Returns starts of one kind, and names that have the ends that the small systems found. The
   * stretch that follows the head fills the whole middle of one name, and a part of the others.
   */
  List<Pattern> starts(Starts own, int index, SplittableRandom random) {
    int size = space.size(), half = END_SIZE / 2;
    if (ends.isEmpty()) {
      ends = Stream.of(0, size - END_SIZE).map(this::slowestName).toList();
    }
    List<Pattern> names = new ArrayList<>(own.batch(index, PLAIN_STARTS, random));
    Pattern plain = names.get(0), head = ends.get(0), tail = ends.get(1);
    int[] bonds = plain.bonds();
    for (int wall : new int[] {half, half + random.nextInt(size / 2), size}) {
      while (bonds[wall] > 0) {
        wall--;
      }
      Pattern name = overwritten(plain, 0, wall, head, k -> k < half ? k : half + (k - half) % 2);
      names.add(name);
      if (wall == size) {
        names.add(overwritten(name, size - half, size, tail, k -> k - size + END_SIZE));
      }
    }
    return names;
  }

  private Pattern overwritten(
      Pattern name, int first, int end, Pattern donor, IntUnaryOperator source) {
    return Move.copying(name, first, end, donor, source)
        .filter(move -> move.fits(space))
        .map(move -> move.apply(name))
        .orElse(name);
  }

  private Pattern slowestName(int first) {
    PatternSpace small = space.part(first, first + END_SIZE, null);
    IndependentSearch search = new IndependentSearch(Trials.in(small), kind, threads, effort);
    search.goOn(3, 8, 1);
    return search.explorer().slowest().requireFirst(small).name();
  }

  /**
   * Rearranges the name segment by segment, and keeps the changes that the whole system confirms.
   */
  Trial improve(Trial minimum, BestFirst explorer) {
    Pattern name = minimum.name();
    int shift = (7 * sweeps++) % SEGMENT;
    List<Integer> firsts =
        IntStream.iterate(-shift, k -> k < space.size(), k -> k + SEGMENT).boxed().toList();
    List<Move> suggestions =
        Workers.map(threads, firsts, first -> suggest(name, first)).stream()
            .flatMap(List::stream)
            .toList();
    int together = 1 + (int) ((long) suggestions.size() * space.size() / LEVELS_AFFORDED / effort);
    Trial best = minimum;
    for (int i = 0; i < suggestions.size(); i += together) {
      Pattern from = best.name(), changed = from;
      for (Move move : suggestions.subList(i, Math.min(suggestions.size(), i + together))) {
        changed = move.keepsSz(changed) ? move.apply(changed) : changed;
      }
      List<Move> move = Move.copying(from, 0, from.size(), changed, k -> k).stream().toList();
      best = explorer.descend(best, each -> each.code() == from.code() ? move : List.of());
    }
    return best;
  }

  /** Descends in a system that holds one segment, with both ends where no bond is cut if it can. */
  private List<Move> suggest(Pattern name, int segment) {
    int[] bonds = name.bonds();
    int first = cut(bonds, segment - MARGIN, -1), end = cut(bonds, segment + SEGMENT + MARGIN, 1);
    Pattern part = name.part(first, end);
    PatternSpace small = space.part(first, end, part.sz());
    int low = bonds[first] > 0 ? MARGIN : 0, high = part.size() - (bonds[end] > 0 ? MARGIN : 0);
    List<Pattern> donors =
        new SingletStarts(small).batch(sweeps - 1, 4, new SplittableRandom(sweeps + 31L * segment));
    BestFirst explorer = new BestFirst(Trials.in(small), 1, 1, 1);
    Function<Pattern, List<Move>> moves =
        from -> {
          List<Move> all = LocalMoves.of(small, from, 0, from.size());
          donors.forEach(donor -> all.addAll(Crossover.pieces(small, from, donor)));
          all.removeIf(
              move ->
                  move.first() < low
                      || move.last() >= high
                      || first + move.last() < segment
                      || first + move.first() >= segment + SEGMENT);
          return all;
        };
    return explorer.slowestOf(List.of(part), Double.POSITIVE_INFINITY).stream()
        .map(start -> explorer.descend(start, moves).name())
        .map(better -> overwritten(name, first, end, better, k -> k - first))
        .flatMap(better -> Crossover.pieces(space, name, better).stream())
        .toList();
  }

  /** Returns the nearest place outwards that no bond passes, or else the given one. */
  private int cut(int[] bonds, int place, int direction) {
    for (int k = place; Math.abs(k - place) <= MARGIN; k += direction) {
      int inside = Math.max(0, Math.min(space.size(), k));
      if (bonds[inside] == 0) {
        return inside;
      }
    }
    return place;
  }
}
