package gaudin.solver.policy;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import gaudin.numerics.IndexSort;
import gaudin.physics.Route;
import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which equations to use, and so the {@link Formulation}s to try on a state until one passes the
 * check.
 */
public enum Method {
  /** The eigenvalue-based equations wherever they are accurate, and rapidities elsewhere. */
  AUTO,
  CHARGES,
  RAPIDITIES,

  /** For a ground state, whose charges stay well conditioned where most states' do not. */
  CHARGES_FIRST,

  /** For an eigenvector, or an exceptional point to the last digit of g. */
  RAPIDITIES_FIRST;

  /**
   * The bits that rounding in the charges has to leave, for a decay rate and for an energy. With
   * fewer, it can put a real exceptional point beyond the route's ray, and so exchange two labels.
   */
  private static final double RATE_BITS = 35.5;

  private static final double ENERGY_BITS = 25;

  /** Most of an energy's bits keep paths from straying, which a whole sector exposes and mends. */
  private static final double SAVED_BY_TRACES = 22;

  /** What evenly spaced levels lose for each unit of their total spin. */
  private static final double BITS_PER_SPIN = 1.7;

  /** What a rate loses where g times the stiffness is 1. */
  private static final double WEAK_BITS = 2.5;

  /** Above these sizes, more than 106 bits and then more than 53 would take hours. */
  private static final int LARGEST_BIG = 64;

  private static final int LARGEST_PRECISE = 300;

  /** Reads a method as a user types it. */
  public static Method named(String name) {
    return Stream.of(AUTO, CHARGES, RAPIDITIES)
        .filter(method -> method.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The method '"
                        + Numbers.brief(name)
                        + "' is unknown; give auto, charges or rapidities."));
  }

  /** Returns whether one system of equations is ruled out. */
  public boolean isForced() {
    return this == CHARGES || this == RAPIDITIES;
  }

  /**
   * Returns the ways for the states of a spectrum that are followed together.
   *
   * @param listed whether their sector will never be checked as a whole
   */
  public List<Formulation> inLanes(Sites sites, Route route, boolean listed) {
    double needed =
        bitsForCharges(sites, route) - (!listed && route.isHermitian() ? SAVED_BY_TRACES : 0);
    return Stream.of(Formulation.CHARGE_LANES, Formulation.RAPIDITY_LANES)
        .filter(formulation -> allows(formulation, needed))
        .toList();
  }

  /** Returns the ways for a state by itself. */
  public List<Formulation> alone(Sites sites, Route route) {
    int size = sites.size();
    boolean trees = !route.isLabelled() && this == AUTO;
    if (trees && size > LARGEST_PRECISE) {
      return List.of(Formulation.TREE);
    }
    double needed = bitsForCharges(sites, route);
    int mostBits = size <= LARGEST_BIG ? 950 : size <= LARGEST_PRECISE ? 106 : 53;
    return Arrays.stream(Formulation.values())
        .filter(
            formulation ->
                formulation.isIndividual()
                    && formulation.bits() <= mostBits
                    && allows(formulation, needed))
        // On the Hermitian axis, what stops rapidities with that many bits is no rounding.
        .filter(
            formulation ->
                formulation.usesCharges() || !route.isHermitian() || formulation.bits() <= 220)
        .filter(formulation -> formulation != Formulation.TREE || trees)
        .toList();
  }

  private boolean allows(Formulation formulation, double neededBits) {
    if (!formulation.usesCharges()) {
      return this != CHARGES;
    }
    return switch (this) {
      case AUTO, CHARGES -> formulation.bits() >= neededBits;
      case RAPIDITIES -> false;
      case CHARGES_FIRST ->
          formulation.bits() >= neededBits || formulation == Formulation.CHARGES_53;
      case RAPIDITIES_FIRST -> formulation.bits() >= neededBits && formulation.bits() > 53;
    };
  }

  /**
   * Estimates the bits that the eigenvalue-based equations need. With fewer, their errors are too
   * large, and on close levels they also have false solutions that rounding hides.
   */
  private static double bitsForCharges(Sites sites, Route route) {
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
    if (first == last || depth > LARGEST_PRECISE) {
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
