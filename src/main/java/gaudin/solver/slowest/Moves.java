package gaudin.solver.slowest;

import java.util.ArrayList;
import java.util.List;

/** All moves that a search tries from a name. */
final class Moves {
  /** In a large system, local moves are tried on the whole of it only this near to its ends. */
  private static final int END = 4;

  private Moves() {}

  /** Takes the rate of the slow modes so far, which tells where a sign can afford to be unbound. */
  static List<Move> of(PatternSpace space, Pattern from, double rate) {
    int size = from.size();
    List<Move> moves = LocalMoves.of(space, from, 0, space.isLarge() ? END : size);
    if (space.isLarge()) {
      moves.addAll(LocalMoves.of(space, from, size - END, size));
    }
    moves.addAll(WallMoves.of(space, from, rate));
    return moves;
  }

  /** Returns those moves, after some that take over parts of other names. */
  static List<Move> withParts(PatternSpace space, Pattern from, double rate, List<Pattern> donors) {
    List<Move> moves = new ArrayList<>();
    donors.forEach(donor -> moves.addAll(Crossover.parts(space, from, donor)));
    moves.addAll(of(space, from, rate));
    return moves;
  }
}
