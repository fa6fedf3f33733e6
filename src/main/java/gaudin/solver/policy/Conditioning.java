package gaudin.solver.policy;

import gaudin.numerics.IndexSort;
import gaudin.physics.Route;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Estimates how many bits the eigenvalue-based equations need. With fewer, their errors are too
 * large, and on close levels they have false solutions that rounding hides.
 *
 * <p>The constants were fitted to the condition numbers of the Jacobian, and to comparisons of
 * labels with runs in 220 bits, on a few hundred random models of up to ten levels.
 */
final class Conditioning {
  /**
   * The bits that must be left for a decay rate. With fewer, rounding can move a real exceptional
   * point across the route, which passes it at an angle of 1e-9, and so exchange two labels.
   */
  private static final double RATE_BITS = 35.5;

  /** The bits that must be left for an energy: those of the tolerance of a single path, 1e-8. */
  private static final double ENERGY_BITS = 25;

  /** What evenly spaced levels lose for each unit of their total spin. */
  private static final double BITS_PER_SPIN = 1.7;

  /** What a rate loses where g times the stiffness is 1. */
  private static final double WEAK_BITS = 2.5;

  /** Clusters within clusters are counted to this depth. */
  private static final int DEEPEST_CLUSTER = 300;

  /** The full and the empty levels this near to the excitations of a Fermi sea still count. */
  private static final int SHORE = 2;

  private Conditioning() {}

  /** Returns the bits that the worst state of these sites needs. */
  static double bitsForCharges(Sites sites, Route route) {
    double even = BITS_PER_SPIN * sites.totalSpin(), clusters = clusterBits(sites);
    if (route.isHermitian()) {
      return even + clusters + ENERGY_BITS;
    }
    // States of widely spread levels differ only as far as rapidities tunnel between them.
    double lost = Math.max(even, -2 * log2(sites.tunnelling())) + clusters;
    // A rate is a small part of γ where levels share a carrier, and at weak coupling.
    double carrier = Math.max(1, Math.abs(sites.level(0)) / sites.spread());
    double weak = WEAK_BITS - log2(route.target().abs() * sites.stiffness());
    return Math.max(lost + log2(carrier), weak) + RATE_BITS;
  }

  /**
   * Returns the bits that one energy needs. The equations lose bits where states with the same
   * excitations in another order have nearly the same charges. Levels that are full or empty from
   * one end on allow no other order, so a state near a Fermi sea needs few bits at any size. Close
   * levels cost bits wherever they lie, because their equations are nearly the same.
   */
  static double bitsForCharges(Sites sites, int[] occupations, Route route) {
    if (!route.isHermitian()) {
      return bitsForCharges(sites, route);
    }
    int[] order = IndexSort.byKey(sites.size(), sites::level);
    IntPredicate full = i -> occupations[order[i]] == sites.capacity(order[i]);
    IntPredicate empty = i -> occupations[order[i]] == 0;
    double nearSea =
        Math.min(
            bitsForCharges(between(sites, order, full, empty), route),
            bitsForCharges(between(sites, order, empty, full), route));
    return Math.max(nearSea, clusterBits(sites) + ENERGY_BITS);
  }

  /** Returns the sites that are left when a run of each kind is taken from each end. */
  private static Sites between(Sites sites, int[] order, IntPredicate low, IntPredicate high) {
    int first = 0, end = order.length;
    while (first < end && low.test(first)) {
      first++;
    }
    while (end > first && high.test(end - 1)) {
      end--;
    }
    int[] kept =
        Arrays.copyOfRange(order, Math.max(0, first - SHORE), Math.min(order.length, end + SHORE));
    return new Sites(
        sites.family(),
        Arrays.stream(kept).mapToDouble(sites::level).toArray(),
        Arrays.stream(kept).map(sites::capacity).toArray());
  }

  /**
   * Within a cluster of width δ and at a distance D from the rest, the equations differ only in
   * differences of high order. Each unit of 2s but the first costs a factor of D / δ, and clusters
   * within clusters add up.
   */
  private static double clusterBits(Sites sites) {
    int[] order = IndexSort.byKey(sites.size(), sites::level);
    return clusterBits(sites, order, 0, order.length - 1, 0, 0);
  }

  private static double clusterBits(
      Sites sites, int[] order, int first, int last, double distance, int depth) {
    // Evenly spaced levels peel off one by one, and hold no cluster.
    if (first == last || depth > DEEPEST_CLUSTER) {
      return 0;
    }
    int split = first, capacity = sites.capacity(order[last]);
    for (int i = first; i < last; i++) {
      split = gap(sites, order, i) > gap(sites, order, split) ? i : split;
      capacity += sites.capacity(order[i]);
    }
    double width = sites.level(order[last]) - sites.level(order[first]);
    double widest = gap(sites, order, split);
    // No cluster is further from the rest than from where the weights vanish.
    double reach = sites.weight(order[last]) / sites.family().slope();
    return (capacity - 1) * log2(Math.max(1, Math.min(distance, reach) / width))
        + Math.max(
            clusterBits(sites, order, first, split, widest, depth + 1),
            clusterBits(sites, order, split + 1, last, widest, depth + 1));
  }

  private static double gap(Sites sites, int[] order, int i) {
    return sites.level(order[i + 1]) - sites.level(order[i]);
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }
}
