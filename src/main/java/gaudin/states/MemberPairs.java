package gaudin.states;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The correlations of two members of a {@link LevelGroup}, as a mean over all ways to couple the
 * group to one total spin S. By the theorem of Wigner and Eckart, at the projection m
 *
 * <pre>⟨S^z_j S^z_k⟩ = dot / 3 + quadrupole · (3 m² − S (S + 1))</pre>
 *
 * <p>Both numbers follow from traces over the product states, since those of projection m span all
 * total spins from |m| up. The traces nearly cancel, so they are taken in whole numbers.
 */
public final class MemberPairs {
  /**
   * The two numbers of a pair.
   *
   * @param dot ⟨S_j · S_k⟩
   */
  public record Pair(double dot, double quadrupole) {}

  private record Kind(int firstCapacity, int secondCapacity, boolean same) {}

  private final LevelGroup group;
  private final int capacity;
  private final Map<Kind, Pair> known = new HashMap<>();

  /** Takes twice the total spin. */
  public MemberPairs(LevelGroup group, int capacity) {
    this.group = group;
    this.capacity = capacity;
  }

  /** Takes two places in the group, which may be the same. */
  public Pair of(int first, int second) {
    return known.computeIfAbsent(
        new Kind(group.capacity(first), group.capacity(second), first == second),
        kind -> compute(first, second));
  }

  /** Goes down from the largest total spin, and takes each one's part out of the next trace. */
  private Pair compute(int first, int second) {
    BigInteger[] others = group.countProducts(first, second);
    int top = group.totals()[0], own = group.capacity(first);
    BigFraction higherTrace = BigFraction.ZERO, dots = BigFraction.ZERO;
    BigFraction quadrupoles = BigFraction.ZERO, casimirs = BigFraction.ZERO;
    for (int twice = top; ; twice -= 2) {
      BigFraction trace = trace(first, second, others, (top - twice) / 2);
      BigInteger copies = group.copies(twice);
      BigFraction square = new BigFraction(twice * twice, 4);
      BigFraction casimir = new BigFraction(twice * (twice + 2), 4);
      // For two different spins, S_j · S_k and S^z_j S^z_k have the same diagonal.
      BigFraction dot =
          first == second
              ? new BigFraction(own * (own + 2), 4).multiply(copies)
              : trace.subtract(higherTrace);
      dots = dots.add(dot);
      BigFraction rest =
          trace
              .subtract(dots.divide(3))
              .subtract(quadrupoles.multiply(square).multiply(3))
              .add(casimirs);
      // Spins of 0 and 1/2 have no quadrupole.
      BigFraction quadrupole =
          twice < 2 ? BigFraction.ZERO : rest.divide(square.multiply(3).subtract(casimir));
      if (twice == capacity) {
        return new Pair(dot.divide(copies).doubleValue(), quadrupole.divide(copies).doubleValue());
      }
      quadrupoles = quadrupoles.add(quadrupole);
      casimirs = casimirs.add(quadrupole.multiply(casimir));
      higherTrace = trace;
    }
  }

  /** Returns the trace of S^z_j S^z_k over the product states with so many excitations. */
  private BigFraction trace(int first, int second, BigInteger[] others, int excited) {
    BigInteger sum = BigInteger.ZERO;
    for (int n = 0; n <= group.capacity(first); n++) {
      for (int k = 0; k <= group.capacity(second); k++) {
        int left = excited - n - (first == second ? 0 : k);
        if (left >= 0 && (first != second || n == k)) {
          long product = (2L * n - group.capacity(first)) * (2L * k - group.capacity(second));
          sum = sum.add(others[left].multiply(BigInteger.valueOf(product)));
        }
      }
    }
    return new BigFraction(sum).divide(4);
  }
}
