package gaudin.solver.slowest;

import gaudin.model.Model;
import gaudin.numerics.IndexSort;
import gaudin.states.LevelGroup;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The patterns of one model, the moves between them, and the states that they stand for. */
final class PatternSpace {
  /** An excitation is carried to the next level, or to the one after. */
  private static final int FARTHEST = 2;

  private final Model model;
  private final List<LevelGroup> groups;

  /** The groups by rising level. */
  private final int[] rising;

  /** The doubled spins that each may have, largest first. */
  private final int[][] spins;

  private final Map<List<Integer>, Multiplet> multiplets = new ConcurrentHashMap<>();

  PatternSpace(Model model) {
    this.model = model;
    groups = LevelGroup.of(model, site -> true);
    rising = IndexSort.byKey(groups.size(), k -> model.levels().get(groups.get(k).sites()[0]));
    spins = Arrays.stream(rising).mapToObj(k -> groups.get(k).totals()).toArray(int[][]::new);
  }

  Model model() {
    return model;
  }

  int size() {
    return rising.length;
  }

  double level(int group) {
    return model.levels().get(groups.get(rising[group]).sites()[0]);
  }

  int largestSpin(int group) {
    return spins[group][0];
  }

  int leastSpin(int group) {
    return spins[group][spins[group].length - 1];
  }

  Multiplet.State state(Pattern pattern) {
    int[] capacities = new int[size()], occupations = new int[size()];
    for (int k = 0; k < size(); k++) {
      capacities[rising[k]] = pattern.spin(k);
      occupations[rising[k]] = (pattern.spin(k) + pattern.projection(k)) / 2;
    }
    return new Multiplet.State(
        multiplets.computeIfAbsent(
            Arrays.stream(capacities).boxed().toList(),
            key -> new Multiplet(model, groups, capacities)),
        IntStream.range(0, size())
            .filter(k -> capacities[k] > 0)
            .map(k -> occupations[k])
            .toArray());
  }

  /** Returns the moves from a pattern, from the lowest level up. */
  List<Move> moves(Pattern from, boolean keepingSz) {
    List<Move> moves = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      for (int spin = Math.max(leastSpin(k), from.spin(k) - 2);
          spin <= Math.min(largestSpin(k), from.spin(k) + 2);
          spin += 2) {
        for (int gain = -4; gain <= 4; gain += 2) {
          Move alone = new Move(k, spin, from.projection(k) + gain, k, 0);
          if (Math.abs(alone.projection()) <= spin && (gain != 0 || spin != from.spin(k))) {
            if (gain == 0 || !keepingSz) {
              moves.add(alone);
            }
            if (gain != 0) {
              addCarries(from, alone, 1, moves);
            }
            if (gain != 0 && spin != from.spin(k)) {
              addCarries(from, alone, -1, moves);
            }
          }
        }
      }
    }
    return moves;
  }

  /** Lets the next groups that have a spin make up for a change of S^z. */
  private void addCarries(Pattern from, Move alone, int direction, List<Move> moves) {
    int carried = from.projection(alone.group()) - alone.projection(), passed = 0;
    for (int k = alone.group() + direction;
        k >= 0 && k < size() && passed < FARTHEST;
        k += direction) {
      passed += from.spin(k) > 0 ? 1 : 0;
      if (Math.abs(from.projection(k) + carried) <= from.spin(k)) {
        moves.add(new Move(alone.group(), alone.spin(), alone.projection(), k, carried));
      }
    }
  }
}
