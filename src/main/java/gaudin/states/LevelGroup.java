package gaudin.states;

import gaudin.model.Model;
import gaudin.model.Spins;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sites with equal levels. Together they act as one spin, whose capacity 2s can have several
 * values.
 *
 * <p>Labels map to spins by bracket matching. Write the digit n of a site with capacity c as c − n
 * minus signs and then n plus signs, and cancel each "+ −". What is left has 2s signs, and its plus
 * signs are the occupation. Exactly as many labels lead to a state as its multiplicity.
 */
public final class LevelGroup {
  private final int[] sites;
  private final int[] capacities;
  private final int total;

  /** The number of product states with each number of excitations, once it is needed. */
  private volatile BigInteger @Nullable [] counts;

  /** The total spin that a label's digits leave, as a capacity, and its occupation. */
  record Coupled(int capacity, int occupation) {}

  private LevelGroup(int[] sites, Spins spins) {
    this.sites = sites;
    capacities = Arrays.stream(sites).map(site -> (int) (2 * spins.get(site))).toArray();
    total = Arrays.stream(capacities).sum();
  }

  /** Returns the groups of the included sites, in order of first appearance. */
  public static List<LevelGroup> of(Model model, IntPredicate included) {
    Map<Double, List<Integer>> byLevel = new LinkedHashMap<>();
    for (int j = 0; j < model.size(); j++) {
      if (included.test(j)) {
        byLevel.computeIfAbsent(model.levels().get(j), level -> new ArrayList<>()).add(j);
      }
    }
    return byLevel.values().stream()
        .map(group -> new LevelGroup(group.stream().mapToInt(j -> j).toArray(), model.spins()))
        .toList();
  }

  /** Returns the model's sites. The array is shared: do not write to it. */
  public int[] sites() {
    return sites;
  }

  int capacity(int member) {
    return capacities[member];
  }

  /** Returns the capacities that the group can have, largest first. */
  public int[] totals() {
    return IntStream.iterate(total, each -> each >= least(0), each -> each - 2).toArray();
  }

  /** Returns a bound on the capacity of the members from one on: the largest must be cancelled. */
  private int least(int from) {
    IntSummaryStatistics rest =
        Arrays.stream(capacities, from, capacities.length).summaryStatistics();
    return rest.getCount() == 0 ? 0 : (int) Math.max(0, 2L * rest.getMax() - rest.getSum());
  }

  Coupled read(String digits) {
    int minus = 0, plus = 0;
    for (int i = 0; i < sites.length; i++) {
      int n = digits.charAt(sites[i]) - '0';
      int cancelled = Math.min(plus, capacities[i] - n);
      minus += capacities[i] - n - cancelled;
      plus += n - cancelled;
    }
    return new Coupled(minus + plus, plus);
  }

  /** Writes the digits that stand for a state and all its copies. */
  void write(int capacity, int occupation, char[] digits) {
    if (sites.length == 1) {
      digits[sites[0]] = (char) ('0' + occupation);
      return;
    }
    int[] occupations = lowest(capacity);
    // Raising turns the uncancelled minus signs from the right.
    int[] free = new int[sites.length];
    for (int i = 0, open = 0; i < sites.length; i++) {
      free[i] = Math.max(0, capacities[i] - occupations[i] - open);
      open += occupations[i] - (capacities[i] - occupations[i] - free[i]);
    }
    for (int i = sites.length - 1, left = occupation; i >= 0; i--) {
      int turned = Math.min(left, free[i]);
      left -= turned;
      digits[sites[i]] = (char) ('0' + occupations[i] + turned);
    }
  }

  /**
   * Spreads the plus signs that are to be cancelled, one a site from the left where that can be.
   */
  private int[] lowest(int capacity) {
    int[] occupations = new int[sites.length];
    int left = (total - capacity) / 2, rest = total;
    for (int i = 0; i < sites.length && left > 0; i++) {
      rest -= capacities[i];
      // The members to the right must be left with a total that they can have, and that cancels n.
      int n = 1;
      while (rest - 2 * (left - n) < Math.max(n, least(i + 1))) {
        n++;
      }
      occupations[i] = n;
      left -= n;
    }
    return occupations;
  }

  /**
   * Counts the ways to couple to a total spin, as a difference of two numbers of product states.
   */
  BigInteger copies(int capacity) {
    if (capacity == total) {
      return BigInteger.ONE;
    }
    BigInteger[] known = counts;
    if (known == null) {
      known = countProducts();
      counts = known;
    }
    return known[(total - capacity) / 2].subtract(known[(total - capacity) / 2 - 1]);
  }

  /**
   * Writes each member's share of S^z in the states of one total spin S, as a mean over their
   * copies. Its trace over the product states of S^z = −S is −S times the shares of all spins from
   * S up, so a difference of two such traces leaves those of S.
   */
  void writeShares(int capacity, double[] shares) {
    Map<Integer, Double> byCapacity = new HashMap<>();
    for (int i = 0; i < sites.length; i++) {
      int member = i;
      shares[sites[i]] =
          sites.length == 1
              ? 1
              : byCapacity.computeIfAbsent(capacities[i], own -> share(member, capacity));
    }
  }

  private double share(int member, int capacity) {
    BigInteger[] others = countProducts(member);
    BigInteger own = BigInteger.valueOf(capacity), next = BigInteger.valueOf(capacity + 2L);
    int excited = (total - capacity) / 2;
    BigInteger difference =
        trace(member, others, excited)
            .multiply(next)
            .subtract(trace(member, others, excited - 1).multiply(own));
    BigInteger divisor = copies(capacity).multiply(own).multiply(next);
    return new BigDecimal(difference)
        .divide(new BigDecimal(divisor), MathContext.DECIMAL128)
        .doubleValue();
  }

  /** Returns the trace of a member's −2 S^z over the product states with so many excitations. */
  private BigInteger trace(int member, BigInteger[] others, int excited) {
    return IntStream.rangeClosed(0, Math.min(excited, capacities[member]))
        .mapToObj(
            n -> others[excited - n].multiply(BigInteger.valueOf(capacities[member] - 2L * n)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Counts the product states by their excitations, with some members left out. */
  BigInteger[] countProducts(int... leftOut) {
    BigInteger[] ways = new BigInteger[total / 2 + 1];
    Arrays.fill(ways, BigInteger.ZERO);
    ways[0] = BigInteger.ONE;
    for (int i = 0; i < capacities.length; i++) {
      int member = i;
      int capacity = Arrays.stream(leftOut).anyMatch(out -> out == member) ? 0 : capacities[i];
      for (int n = ways.length - 1; n > 0; n--) {
        for (int k = 1; k <= Math.min(n, capacity); k++) {
          ways[n] = ways[n].add(ways[n - k]);
        }
      }
    }
    return ways;
  }
}
