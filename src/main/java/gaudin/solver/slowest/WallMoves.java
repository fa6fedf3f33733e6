package gaudin.solver.slowest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The moves that shift the walls between the stretches of a name. A stretch repeats one or two
 * occupations, as 000, 111 and 2020 do. A shift that lowers the rate is doubled until it no longer
 * does, so a descent places a wall by bisection.
 */
final class WallMoves {
  /** A stretch grows at the cost of its neighbour, or of the stretch beyond that. */
  private static final int FARTHEST = 2;

  /** Only the longest stretches count, since uneven levels have many short ones by chance. */
  private static final int MOST_STRETCHES = 12;

  /** Excitations are carried between this many places at which a stretch ends. */
  private static final int MOST_CARRYING = 12;

  /** They are carried only where an unbound sign causes less than this share of the rate. */
  private static final double AFFORDABLE = 0.1;

  private record Stretch(int first, int end, int period) {
    int length() {
      return end - first;
    }
  }

  private WallMoves() {}

  /** Takes the rate of the slow modes so far, which tells where a sign can afford to be unbound. */
  static List<Move> of(PatternSpace space, Pattern from, double rate) {
    List<Stretch> stretches = stretches(from);
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < stretches.size(); i++) {
      for (int j = i + 1; j <= Math.min(stretches.size() - 1, i + FARTHEST); j++) {
        Stretch left = stretches.get(i), right = stretches.get(j);
        int unit = Math.max(left.period, right.period);
        for (int shift = unit; shift <= 2; shift++) {
          shift(from, left, right, shift).ifPresent(moves::add);
          shift(from, left, right, -shift).ifPresent(moves::add);
        }
      }
    }
    addCarries(from, stretches, k -> space.unboundRate(k) <= AFFORDABLE * rate, moves);
    moves.removeIf(move -> !space.allows(move, from));
    return moves;
  }

  private static List<Stretch> stretches(Pattern name) {
    List<Stretch> stretches = new ArrayList<>();
    for (int first = 0; first + 1 < name.size(); ) {
      int period = name.matches(first, name, first + 1) ? 1 : 2, end = first + period;
      while (end < name.size() && name.matches(end, name, end - period)) {
        end++;
      }
      if (end - first >= 2 * period) {
        stretches.add(new Stretch(first, end, period));
        first = end;
      } else {
        first++;
      }
    }
    return stretches.stream()
        .sorted(Comparator.comparingInt(Stretch::length).reversed())
        .limit(MOST_STRETCHES)
        .sorted(Comparator.comparingInt(Stretch::first))
        .toList();
  }

  /**
   * Shifts all that lies between two stretches to the right, or for a negative shift to the left.
   */
  private static Optional<Move> shift(Pattern from, Stretch left, Stretch right, int shift) {
    int first = Math.min(left.end, left.end + shift),
        end = Math.max(right.first, right.first + shift);
    IntUnaryOperator source =
        k ->
            k < left.end + shift
                ? left.end - left.period + (k - left.end) % left.period
                : k < right.first + shift
                    ? k - shift
                    : right.first + Math.floorMod(k - right.first, right.period);
    int room = (shift > 0 ? right : left).length() / 2 * 2;
    int next = Integer.signum(shift) * Math.min(room, 2 * Math.abs(shift));
    return Move.copying(from, first, end, from, source)
        .map(
            move ->
                move.leadingTo(
                    () ->
                        Math.abs(next) > Math.abs(shift)
                            ? shift(from, left, right, next)
                            : Optional.empty()));
  }

  /**
   * Carries excitations between the ends of stretches, however far apart. The rate depends strongly
   * on S^z, so two changes that keep it can be good where each alone is bad.
   */
  private static void addCarries(
      Pattern from, List<Stretch> stretches, IntPredicate affordable, List<Move> moves) {
    int[] ends =
        IntStream.concat(
                IntStream.of(0, from.size() - 1),
                stretches.stream()
                    .flatMapToInt(
                        each -> IntStream.of(each.first, each.end - each.period, each.end - 1)))
            .filter(affordable)
            .distinct()
            .limit(MOST_CARRYING)
            .sorted()
            .toArray();
    for (int i = 0; i < ends.length; i++) {
      for (int j = i + 1; j < ends.length; j++) {
        int low = ends[i], high = ends[j];
        int most = Math.min(from.minusSigns(low), from.plusSigns(high));
        int least = -Math.min(from.plusSigns(low), from.minusSigns(high));
        for (int n = least; n <= most; n++) {
          if (n != 0 && (n == most || n == least || Math.abs(n) == 1)) {
            moves.add(
                new Move(
                    new int[] {low, high},
                    new int[] {from.spin(low), from.spin(high)},
                    new int[] {from.projection(low) + 2 * n, from.projection(high) - 2 * n}));
          }
        }
      }
    }
  }
}
