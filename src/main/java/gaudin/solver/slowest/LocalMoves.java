package gaudin.solver.slowest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The moves that change one group, or two that lie near each other. A group may turn its whole spin
 * over, and a group of equal levels may also change its total spin by one.
 */
final class LocalMoves {
  /** Excitations are carried to the next group that has a spin, or to the one after. */
  private static final int FARTHEST = 2;

  /** Groups of spin 0 take no part in the state, so a move may pass this many of them. */
  private static final int MOST_PASSED = 6;

  /** The most excitations in one move: enough to turn over the largest spin of one level. */
  private static final int MOST_CARRIED = 9;

  /** A change of the doubled projection by one excitation. */
  private static final int SMALL = 2;

  /** The most groups that one move pairs differently. */
  private static final int MOST_ALTERNATING = 5;

  private final PatternSpace space;
  private final Pattern from;
  private final List<Move> moves = new ArrayList<>();

  private LocalMoves(PatternSpace space, Pattern from) {
    this.space = space;
    this.from = from;
  }

  /** Returns the moves whose lower group lies from the first up to the end. */
  static List<Move> of(PatternSpace space, Pattern from, int first, int end) {
    LocalMoves found = new LocalMoves(space, from);
    for (int k = first; k < end; k++) {
      for (int spin = from.spin(k) - 2; spin <= from.spin(k) + 2; spin += 2) {
        if (space.allows(k, spin)) {
          found.addProjections(k, spin);
        }
      }
      for (int bonds = -from.plusSigns(k); bonds <= from.minusSigns(k); bonds++) {
        if (bonds != 0) {
          found.addAlternations(k, bonds);
        }
      }
    }
    return found.moves;
  }

  private void addProjections(int k, int spin) {
    int old = from.projection(k), highest = Math.min(spin, old + 2 * MOST_CARRIED);
    for (int projection = Math.max(-spin, old - 2 * MOST_CARRIED);
        projection <= highest;
        projection += 2) {
      if (projection != old || spin != from.spin(k)) {
        if ((projection == old || !space.fixesSz()) && isPlain(old, spin, projection)) {
          moves.add(new Move(new int[] {k}, new int[] {spin}, new int[] {projection}));
        }
        addPartners(k, spin, projection);
      }
    }
  }

  /** Lets a higher group make up for the change of S^z. */
  private void addPartners(int k, int spin, int projection) {
    int end = Math.min(from.size(), k + 1 + FARTHEST + MOST_PASSED);
    for (int partner = k + 1, met = 0; partner < end && met < FARTHEST; partner++) {
      int old = from.spin(partner);
      int balance = from.projection(partner) + from.projection(k) - projection;
      met += old > 0 ? 1 : 0;
      for (int other = old - 2; other <= old + 2; other += 2) {
        if (space.allows(partner, other)
            && Math.abs(balance) <= other
            && (other != old || projection != from.projection(k))
            && (isPlain(from.projection(k), spin, projection) || Math.abs(balance) == other)) {
          moves.add(
              new Move(
                  new int[] {k, partner},
                  new int[] {spin, other},
                  new int[] {projection, balance}));
        }
      }
    }
  }

  /** Returns whether a change is a small one or a complete one. The others lie a few moves on. */
  private static boolean isPlain(int before, int spin, int after) {
    return Math.abs(after - before) <= SMALL || Math.abs(after) == spin;
  }

  /**
   * Adds bonds after one group, takes as many away after the next, and so on. That pairs the spins
   * differently, as from 202020 to 210210, with no unbound spin on the way.
   */
  private void addAlternations(int first, int bonds) {
    int[] groups = new int[MOST_ALTERNATING], spins = new int[MOST_ALTERNATING];
    int[] projections = new int[MOST_ALTERNATING];
    int end = Math.min(from.size(), first + MOST_ALTERNATING + MOST_PASSED);
    for (int k = first, count = 0, gain = 2 * bonds; k < end && count < MOST_ALTERNATING; k++) {
      if (from.spin(k) > 0) {
        groups[count] = k;
        spins[count] = from.spin(k);
        projections[count] = from.projection(k) + gain;
        if (count >= 2 && Math.abs(projections[count]) <= spins[count]) {
          moves.add(
              new Move(
                  Arrays.copyOf(groups, count + 1),
                  Arrays.copyOf(spins, count + 1),
                  Arrays.copyOf(projections, count + 1)));
        }
        // A group inside the move loses bonds on one side and gains as many on the other.
        projections[count] += count > 0 ? gain : 0;
        if (Math.abs(projections[count]) > spins[count++]) {
          return;
        }
        gain = -gain;
      }
    }
  }
}
