package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Dyadic;
import gaudin.model.Model;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One choice of the total spin of each group of equal levels. The operator depends on such a group
 * only through its total spin. It is therefore a direct sum of operators on distinct levels, in
 * which the operator of this choice occurs {@link #copies} times.
 */
public final class TotalSpins {
  /** Marks a site that a mode of the full Lindbladian leaves out. */
  public static final int LEFT_OUT = -1;

  final ExactOperator operator;

  /** Two objects of one model have equal keys exactly if they are the same choice. */
  final List<Integer> key;

  /** The levels of the groups whose total spin is not 0. */
  final double[] levels;

  final double[] spins;
  final double totalSpin;
  final BigInteger copies;

  /** Σ s ω. */
  final Dyadic levelSum;

  /**
   * Takes, for each site, {@link #LEFT_OUT}, or else twice its group's total spin if it is the
   * group's first member, and 0 if it is a later one.
   */
  public TotalSpins(Model model, int[] totals) {
    operator = new ExactOperator(model);
    key = Arrays.stream(totals).boxed().toList();
    require(totals.length == model.size());
    Map<Double, List<Integer>> groups = new LinkedHashMap<>();
    for (int j = 0; j < totals.length; j++) {
      if (totals[j] != LEFT_OUT || !operator.spansSubsets()) {
        List<Integer> members =
            groups.computeIfAbsent(operator.level(j), level -> new ArrayList<>());
        require(members.isEmpty() ? totals[j] >= 0 : totals[j] == 0);
        members.add(j);
      }
    }
    int[] active =
        groups.values().stream()
            .mapToInt(group -> group.get(0))
            .filter(j -> totals[j] > 0)
            .toArray();
    levels = Arrays.stream(active).mapToDouble(operator::level).toArray();
    spins = Arrays.stream(active).mapToDouble(j -> totals[j] / 2.0).toArray();
    totalSpin = Arrays.stream(spins).sum();
    copies =
        groups.values().stream()
            .map(group -> couplings(group, totals[group.get(0)]))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    require(copies.signum() > 0);
    Dyadic sum = Dyadic.ZERO;
    for (int j = 0; j < levels.length; j++) {
      sum = sum.plus(Dyadic.of(levels[j]).times(spins[j]));
    }
    levelSum = sum;
  }

  /** A spin s occurs as often as there are more states of S^z = −s than of −s − 1. */
  private BigInteger couplings(List<Integer> group, int total) {
    BigInteger[] counts = operator.countStates(group.stream().mapToInt(j -> j).toArray(), false);
    int missing = counts.length - 1 - total, n = missing / 2;
    require(missing >= 0 && missing % 2 == 0);
    return n == 0 ? counts[0] : counts[n].subtract(counts[n - 1]);
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("The model has no such total spins.");
    }
  }

  /** Returns whether the product states are eigenstates: at g = 0, or where there is only one. */
  public boolean isDiagonal(double sz) {
    return operator.model.g() == 0 || levels.length <= 1 || Math.abs(sz) == totalSpin;
  }

  /** Estimates the size of the operator. No bound relies on the estimate. */
  double scale() {
    double scale = 0;
    for (int j = 0; j < levels.length; j++) {
      double weight = operator.offset + operator.slope * levels[j];
      scale += spins[j] * (Math.abs(levels[j]) + Math.abs(operator.model.g()) * weight);
    }
    return scale;
  }
}
