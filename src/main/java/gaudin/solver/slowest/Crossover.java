package gaudin.solver.slowest;

import java.util.ArrayList;
import java.util.List;

/**
 * The moves that take a part of one name into another. Distant parts of a name add to the rate
 * almost independently, so two local minima can be combined into a better one.
 */
final class Crossover {
  /** The number of places at which the head of one name is joined to the tail of the other. */
  private static final int JOINS = 8;

  private Crossover() {}

  /** Returns the donor's {@link #pieces}, and its heads and tails of several lengths. */
  static List<Move> parts(PatternSpace space, Pattern from, Pattern donor) {
    List<Move> moves = pieces(space, from, donor);
    int[] own = from.bonds(), others = donor.bonds();
    double spacing = Math.pow(from.size(), 1.0 / JOINS), next = 2;
    for (int cut = 1; cut < from.size(); cut++) {
      if (cut >= next && (own[cut] == others[cut] || own[cut] == 0 || others[cut] == 0)) {
        Move.copying(from, 0, cut, donor, k -> k).ifPresent(moves::add);
        Move.copying(from, cut, from.size(), donor, k -> k).ifPresent(moves::add);
        next = Math.min(cut * spacing, cut + from.size() / 4.0);
      }
    }
    moves.removeIf(move -> !space.allows(move, from));
    return moves;
  }

  /** Splits the difference between two names into the shortest pieces that keep S^z. */
  static List<Move> pieces(PatternSpace space, Pattern from, Pattern donor) {
    int end = from.size();
    List<Move> moves = new ArrayList<>();
    // Names of different sectors still share pieces, after the place where their S^z parts.
    for (int start = 0; start < end; start++) {
      if (!from.matches(start, donor, start)) {
        int stop = start + 1, balance = donor.projection(start) - from.projection(start);
        for (; stop < end && balance != 0 && !matchesFrom(from, donor, stop, end); stop++) {
          balance += donor.projection(stop) - from.projection(stop);
        }
        Move.copying(from, start, stop, donor, k -> k).ifPresent(moves::add);
        start = stop - 1;
      }
    }
    moves.removeIf(move -> !space.allows(move, from));
    return moves;
  }

  /** Returns whether the next three groups agree, so that a difference has ended. */
  private static boolean matchesFrom(Pattern from, Pattern donor, int first, int end) {
    for (int k = first; k < Math.min(end, first + 3); k++) {
      if (!from.matches(k, donor, k)) {
        return false;
      }
    }
    return true;
  }
}
