package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Ball;
import gaudin.analysis.trusted.balls.Disc;
import gaudin.model.Model;
import gaudin.numerics.Cancellation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Counts the proved states of each sector. Joint eigenvectors of the charges are independent if
 * each two differ in some charge. So a sector is whole once such states, each with its copies, are
 * as many as its product states.
 */
public final class Census {
  private final Model model;
  private final BigInteger[] dimensions;

  /** By sector, and then by total spins, so that no state can be counted twice. */
  private final Map<Double, Map<List<Integer>, BigInteger>> counted = new HashMap<>();

  public Census(Model model) {
    this.model = model;
    ExactOperator operator = new ExactOperator(model);
    dimensions =
        operator.countStates(IntStream.range(0, model.size()).toArray(), operator.spansSubsets());
  }

  /**
   * Judges rows that share their sector and their total spins, each by the enclosure at its index.
   * They take the place of any such rows that were counted before.
   */
  public Verdict[] count(List<Enclosure> states, List<Enclosure.Claim> claims) {
    Verdict[] verdicts = new Verdict[states.size()];
    if (states.isEmpty()) {
      return verdicts;
    }
    TotalSpins sites = states.get(0).sites;
    double sz = states.get(0).sz;
    if (!sites.operator.model.equals(model)
        || states.stream().anyMatch(state -> state.sites != sites || state.sz != sz)) {
      throw new IllegalArgumentException("These states belong to different blocks or models.");
    }
    Arrays.setAll(verdicts, i -> states.get(i).judge(claims.get(i)));
    List<Integer> near =
        IntStream.range(0, verdicts.length).filter(i -> verdicts[i].isProved()).boxed().toList();
    BitSet doubled = overlapping(near.stream().map(i -> states.get(i).charges).toList());
    doubled.stream().forEach(i -> verdicts[near.get(i)] = Verdict.failed(Cause.NOT_DISTINCT));
    BigInteger distinct = BigInteger.valueOf(near.size() - doubled.cardinality());
    synchronized (counted) {
      counted
          .computeIfAbsent(sz, key -> new HashMap<>())
          .put(sites.key, distinct.multiply(sites.copies));
    }
    return verdicts;
  }

  /** Returns the number of independent eigenvectors that are proved in a sector. */
  public BigInteger proved(double sz) {
    synchronized (counted) {
      return counted.getOrDefault(sz + 0.0, Map.of()).values().stream()
          .reduce(BigInteger.ZERO, BigInteger::add);
    }
  }

  public BigInteger dimension(double sz) {
    return dimensions[(int) (sz + model.totalSpin())];
  }

  /** Only states that overlap in one real mixture of the charges need to be compared. */
  private static BitSet overlapping(List<Ball[]> states) {
    BitSet doubled = new BitSet();
    if (states.size() < 2) {
      return doubled;
    }
    Ball[] mixture = mixture(states);
    double[] low = new double[states.size()], high = new double[states.size()];
    for (int i = 0; i < low.length; i++) {
      Disc sum = Disc.ZERO.plusDot(mixture, states.get(i), mixture.length);
      low[i] = Math.nextDown(sum.re() - sum.radius());
      high[i] = Math.nextUp(sum.re() + sum.radius());
    }
    int[] order =
        IntStream.range(0, low.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> low[i]))
            .mapToInt(i -> i)
            .toArray();
    for (int i = 0; i < order.length; i++) {
      Cancellation.check();
      for (int k = i + 1; k < order.length && low[order[k]] <= high[order[i]]; k++) {
        if (!differ(states.get(order[i]), states.get(order[k]))) {
          doubled.set(order[i]);
          doubled.set(order[k]);
        }
      }
    }
    return doubled;
  }

  /** Any weights would do. These give each charge a say, and follow no symmetry. */
  private static Ball[] mixture(List<Ball[]> states) {
    Ball[] weights = new Ball[states.get(0).length];
    for (int j = 0; j < weights.length; j++) {
      double largest = 1, angle = 1 + 2.3 * j * (1 + 0.17 * j);
      for (Ball[] charges : states) {
        largest = Math.max(largest, charges[j].upper());
      }
      weights[j] = new Disc(StrictMath.cos(angle) / largest, StrictMath.sin(angle) / largest, 0);
    }
    return weights;
  }

  private static boolean differ(Ball[] first, Ball[] second) {
    return IntStream.range(0, first.length).anyMatch(j -> first[j].minus(second[j]).lower() > 0);
  }
}
