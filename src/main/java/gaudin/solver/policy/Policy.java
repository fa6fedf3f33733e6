package gaudin.solver.policy;

import gaudin.equations.StatePoint;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Says in which equations and at which precision a state is followed, and in which order these are
 * tried. Nothing else in the program makes that choice.
 *
 * <p>The eigenvalue-based equations are several times quicker than the Bethe equations, so they
 * come first at every precision at which they are accurate.
 */
public final class Policy {
  /** Most of an energy's bits keep its path from straying, which a sector's traces would expose. */
  private static final double BITS_SAVED_BY_TRACES = 22;

  /** Above these numbers of levels, more than 106 bits and then more than 53 would take hours. */
  private static final int LARGEST_BIG = 64, LARGEST_DOUBLE_DOUBLE = 300;

  /** Above this number of levels, a magnetization in more than 53 bits would take minutes. */
  private static final int LARGEST_CONFIRMED_MAGNETIZATION = 100;

  private Policy() {}

  /** Returns the attempts for any state of a sector, in order of increasing cost. */
  public static List<Formulation> attempts(Purpose purpose, Sector sector, Route route) {
    return attempts(purpose, sector, route, Conditioning.bitsForCharges(sector.sites(), route));
  }

  /** Returns the attempts for one state, which may be easier than the worst of its sector. */
  public static List<Formulation> attempts(Purpose purpose, Multiplet.State state, Route route) {
    return attempts(
        purpose,
        state.sector(),
        route,
        Conditioning.bitsForCharges(state.sites(), state.occupations(), route));
  }

  private static List<Formulation> attempts(
      Purpose purpose, Sector sector, Route route, double bitsForCharges) {
    int size = sector.sites().size();
    List<Formulation> all =
        new ArrayList<>(List.of(Formulation.CHARGE_LANES, Formulation.RAPIDITY_LANES));
    // A tree has no determinant to guard a label with, so it serves only the routes that define
    // none.
    if (purpose == Purpose.STATES && !route.isLabelled()) {
      all.add(Formulation.TREE);
    }
    if (!all.contains(Formulation.TREE) || size <= LARGEST_DOUBLE_DOUBLE) {
      for (Precision precision : Precision.DOUBLE.upTo(highest(purpose, sector, route))) {
        all.add(Formulation.charges(precision));
        // On the Hermitian axis, what stops rapidities in more bits than these is a true
        // singularity.
        if (!route.isHermitian() || precision.bits() <= Precision.BITS_220.bits()) {
          all.add(Formulation.rapidities(precision));
        }
      }
    }
    all.removeIf(
        each ->
            !(each.usesCharges()
                ? allowsCharges(purpose, each, route, bitsForCharges)
                : allowsRapidities(purpose)));
    return all;
  }

  private static Precision highest(Purpose purpose, Sector sector, Route route) {
    int size = sector.sites().size();
    Precision wanted =
        switch (purpose) {
          // At a whole 1 / G many states have singular rapidities, which no number of bits can
          // find.
          case SHOWN_RAPIDITIES ->
              route.endsAtWholeInverse(sector) ? Precision.DOUBLE : Precision.DOUBLE_DOUBLE;
          case PROOF -> Precision.BITS_220;
          default -> Precision.BITS_950;
        };
    return size <= LARGEST_BIG
        ? wanted
        : size <= LARGEST_DOUBLE_DOUBLE ? Precision.DOUBLE_DOUBLE : Precision.DOUBLE;
  }

  private static boolean allowsRapidities(Purpose purpose) {
    return purpose != Purpose.FORCED_CHARGES && purpose != Purpose.COMPLEX_COUPLINGS;
  }

  private static boolean allowsCharges(
      Purpose purpose, Formulation charges, Route route, double needed) {
    boolean accurate = charges.bits() >= needed,
        inDoubles = charges.precision() == Precision.DOUBLE;
    return switch (purpose) {
      case SPECTRUM, FORCED_CHARGES ->
          accurate
              || (charges.isInLanes()
                  && route.isHermitian()
                  && charges.bits() >= needed - BITS_SAVED_BY_TRACES);
      case STATES, COMPLEX_COUPLINGS -> accurate;
      // The check still holds the value. Only a preview's label could be that of another state.
      case GROUND_STATE, PREVIEW -> accurate || (inDoubles && !charges.isInLanes());
      case EXCEPTIONAL_POINTS, EIGENVECTOR -> accurate && !inDoubles;
      case SHOWN_RAPIDITIES, PROOF, FORCED_RAPIDITIES -> false;
    };
  }

  /**
   * Returns the attempts to go from the corner of a route to its target. The target may be nearly
   * singular, so they are those that can take over from the formulation that reached the corner.
   *
   * @param rapiditiesCollide whether rapidities meet near the target, where the charges are regular
   */
  public static List<Formulation> toTarget(
      List<Formulation> attempts, Formulation atCorner, boolean rapiditiesCollide) {
    return attempts.stream()
        .filter(each -> each.continues(atCorner))
        .filter(
            each ->
                !rapiditiesCollide
                    || each.usesCharges()
                    || each.bits() <= Precision.DOUBLE_DOUBLE.bits())
        .sorted(
            Comparator.comparing(
                each -> rapiditiesCollide ? !each.usesCharges() : !each.equals(atCorner)))
        .toList();
  }

  /**
   * Returns the precisions in which the check reads a solution. Equations that are overdetermined
   * are held to more bits than they were solved in, which a false solution does not survive.
   */
  public static List<Precision> forCheck(StatePoint<?> found) {
    Precision solved = Precision.of(found.math());
    boolean small = found.sector().sites().size() <= StatePoint.LARGEST_PRECISE_MATRIX;
    return (found.isOverdetermined() ? solved.next() : solved)
        .upTo(small ? Precision.BITS_1000 : Precision.DOUBLE_DOUBLE);
  }

  /** Returns the precisions of a magnetization. With just one, it is not confirmed by another. */
  public static List<Precision> forMagnetization(Sector sector, Formulation followedIn) {
    boolean small = sector.sites().size() <= LARGEST_CONFIRMED_MAGNETIZATION;
    return followedIn.precision().upTo(small ? Precision.BITS_1000 : Precision.DOUBLE);
  }

  /** Returns the precisions in which determinants of the rapidities are tried. */
  public static List<Precision> forEigenvector(Sector sector) {
    boolean small = sector.sites().size() <= LARGEST_BIG;
    return Precision.DOUBLE.upTo(small ? Precision.BITS_950 : Precision.BITS_220);
  }

  /** Returns the precisions in which a root of the Bethe equations is put to the proof. */
  public static List<Precision> forProof(Sector sector, Route route, Precision lowest) {
    Precision highest =
        route.endsAtWholeInverse(sector) || sector.excitations() > LARGEST_BIG
            ? Precision.DOUBLE_DOUBLE
            : Precision.BITS_950;
    return (lowest.bits() < highest.bits() ? lowest : highest).upTo(highest);
  }
}
