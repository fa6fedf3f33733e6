package gaudin.states;

import gaudin.model.Model;
import gaudin.physics.Sites;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;

/**
 * The subsets of real spins that carry the same mode. Only the total spin of equal levels enters
 * the equations, so any of their spins can stand in for another, and further ones can join as a
 * singlet.
 */
public final class EqualSubsets {
  private final Model model;
  private final List<LevelGroup> groups;

  public EqualSubsets(Model model) {
    this.model = model;
    groups = LevelGroup.of(model, site -> true);
  }

  /**
   * Counts the states that are steady at every coupling: those in which each group of equal levels
   * has total spin 0. For a group of n spins that is the n-th Catalan number.
   */
  public BigInteger steadyStates() {
    BigInteger count = BigInteger.ONE;
    for (LevelGroup group : groups) {
      for (int n = 1; n < group.sites().length; n++) {
        count = count.multiply(BigInteger.valueOf(4L * n + 2)).divide(BigInteger.valueOf(n + 2L));
      }
    }
    return count;
  }

  /** Returns a state on up to so many of the subsets that carry it, the smallest one first. */
  public List<Multiplet.State> of(Multiplet.State state, int most) {
    Sites sites = state.sites();
    Map<Double, Integer> byLevel = new HashMap<>();
    IntStream.range(0, sites.size()).forEach(j -> byLevel.put(sites.level(j), j));
    ToIntFunction<LevelGroup> index =
        group -> byLevel.getOrDefault(model.levels().get(group.sites()[0]), -1);
    ToIntFunction<LevelGroup> capacity =
        group -> index.applyAsInt(group) < 0 ? 0 : sites.capacity(index.applyAsInt(group));
    return subsets(capacity, most).stream()
        .map(subset -> LevelGroup.of(model, subset::get))
        .map(
            members ->
                new Multiplet.State(
                    new Multiplet(model, members, members.stream().mapToInt(capacity).toArray()),
                    members.stream()
                        .mapToInt(index)
                        .filter(j -> j >= 0)
                        .map(j -> state.occupations()[j])
                        .toArray()))
        .toList();
  }

  private List<BitSet> subsets(ToIntFunction<LevelGroup> capacity, int most) {
    List<BitSet> subsets = List.of(new BitSet());
    for (LevelGroup group : groups) {
      int spin = capacity.applyAsInt(group) / 2, size = group.sites().length;
      List<BitSet> longer = new ArrayList<>();
      for (int count = spin; count <= size; count++) {
        // One spin alone cannot be a singlet.
        if (count == 1 && spin == 0) {
          continue;
        }
        for (Iterator<int[]> choices = new Combinations(size, count).iterator();
            choices.hasNext() && longer.size() < most; ) {
          int[] chosen = choices.next();
          for (BitSet before : subsets.subList(0, Math.min(subsets.size(), most - longer.size()))) {
            BitSet after = (BitSet) before.clone();
            Arrays.stream(chosen).forEach(member -> after.set(group.sites()[member]));
            longer.add(after);
          }
        }
      }
      subsets = longer;
    }
    return subsets;
  }
}
