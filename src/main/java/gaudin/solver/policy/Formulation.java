package gaudin.solver.policy;

import gaudin.equations.Newton;
import gaudin.equations.StatePoint;
import gaudin.equations.charges.ChargeLanes;
import gaudin.equations.charges.ChargePoint;
import gaudin.equations.rapidities.BetheLanes;
import gaudin.equations.rapidities.BethePoint;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.tracking.DeterminantGuard;
import gaudin.tracking.StepControl;
import gaudin.tracking.lanes.LaneJob;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to follow a state: a system of equations, a tracker and a precision.
 *
 * @param usesCharges whether the unknowns are the charges, and not the rapidities
 */
public record Formulation(boolean usesCharges, Tracker tracker, Precision precision) {
  /** What follows the path. */
  public enum Tracker {
    /** No path is needed. */
    CLOSED_FORM,

    /** The batch tracker, which follows many states at once, each in a lane of its arrays. */
    LANES,

    /** The tracker for one state, with sums over a tree in place of matrices. */
    TREE,

    /** The tracker for one state, with dense matrices. */
    INDIVIDUAL
  }

  public static final Formulation CLOSED_FORM =
      new Formulation(false, Tracker.CLOSED_FORM, Precision.DOUBLE);
  public static final Formulation CHARGE_LANES =
      new Formulation(true, Tracker.LANES, Precision.DOUBLE);
  public static final Formulation RAPIDITY_LANES =
      new Formulation(false, Tracker.LANES, Precision.DOUBLE);
  public static final Formulation TREE = new Formulation(false, Tracker.TREE, Precision.DOUBLE);

  /** Every formulation, in the order in which reports list them. */
  public static final List<Formulation> ALL =
      Stream.concat(
              Stream.of(CLOSED_FORM, CHARGE_LANES, RAPIDITY_LANES, TREE),
              Stream.of(Precision.values())
                  .flatMap(each -> Stream.of(charges(each), rapidities(each))))
          .toList();

  /** The series and matrices of this many lanes stay in a second-level cache of 1 MiB at L = 10. */
  private static final int COMPLEX_LANES = 96, REAL_LANES = 128;

  /** With many unknowns, the lanes together hold about this many pairs of them. */
  private static final int MOST_PAIRS = 100_000;

  private static final int LEAST_LANES = 12;

  /** Returns the eigenvalue-based equations for one state. */
  public static Formulation charges(Precision precision) {
    return new Formulation(true, Tracker.INDIVIDUAL, precision);
  }

  /** Returns the Bethe equations for one state. */
  public static Formulation rapidities(Precision precision) {
    return new Formulation(false, Tracker.INDIVIDUAL, precision);
  }

  public int bits() {
    return precision.bits();
  }

  public boolean isInLanes() {
    return tracker == Tracker.LANES;
  }

  /** Returns whether it follows one state at a time. */
  public boolean isIndividual() {
    return tracker == Tracker.TREE || tracker == Tracker.INDIVIDUAL;
  }

  public String text() {
    return tracker == Tracker.CLOSED_FORM
        ? "closed form"
        : (usesCharges ? "eigenvalue-based equations" : "rapidities")
            + (isInLanes() ? ", in lanes" : tracker == Tracker.TREE ? ", over trees" : "")
            + (precision == Precision.DOUBLE ? "" : ", " + bits() + " bits");
  }

  /** Returns the form of a route that these equations follow. */
  public Route along(Route route) {
    return usesCharges ? route.forCharges() : route;
  }

  public StepControl.Settings settings() {
    return switch (tracker) {
      case LANES ->
          usesCharges ? StepControl.Settings.CHARGE_LANES : StepControl.Settings.RAPIDITY_LANES;
      case TREE -> StepControl.Settings.TREE;
      case INDIVIDUAL, CLOSED_FORM -> StepControl.Settings.INDIVIDUAL;
    };
  }

  /** Returns the plan for following so many states of a sector in these lanes. */
  public LaneJob.Plan plan(Sector sector, Route route, int states) {
    int unknowns = usesCharges ? sector.sites().size() : sector.excitations();
    int most = usesCharges && route.isHermitian() ? REAL_LANES : COMPLEX_LANES;
    int fitting = Math.max(LEAST_LANES, Math.min(most, MOST_PAIRS / (unknowns * unknowns)));
    return new LaneJob.Plan(
        along(route),
        usesCharges
            ? (order, lanes) -> new ChargeLanes(sector, route.isHermitian(), order, lanes)
            : (order, lanes) -> new BetheLanes(sector, order, lanes),
        settings(),
        DeterminantGuard.Rules.of(sector, along(route), !usesCharges),
        Math.min(fitting, states + 1),
        false);
  }

  /** Returns the guess at the weak coupling where a route starts. */
  public StatePoint<?> start(Sector sector, int[] occupations, Route route) {
    return start(precision.arithmetic(), sector, occupations, route);
  }

  private <T> StatePoint<T> start(
      Arithmetic<T> math, Sector sector, int[] occupations, Route route) {
    T tau = math.divide(along(route).cornerTau(math), math.of(route.startShare(sector.sites())));
    BethePoint.Solver solver =
        tracker == Tracker.TREE ? BethePoint.Solver.ROUGH_TREE : BethePoint.Solver.DENSE;
    return usesCharges
        ? ChargePoint.guess(math, sector, occupations, tau)
        : BethePoint.guess(math, sector, occupations, tau, solver);
  }

  /**
   * Returns whether this formulation can go on from where another stopped, with no loss of digits.
   * Rapidities give the charges, but the charges do not readily give rapidities.
   */
  public boolean continues(Formulation other) {
    return equals(other)
        || (tracker != Tracker.TREE
            && other.tracker != Tracker.TREE
            && bits() >= other.bits()
            && (usesCharges || !other.usesCharges));
  }

  /**
   * Returns a solution in these equations and at this precision.
   *
   * @throws ArithmeticException if Newton's method does not confirm it
   */
  public StatePoint<?> take(StatePoint<?> point) {
    StatePoint<?> precise = Newton.polish(point.in(precision.arithmetic())).point();
    return usesCharges && !precise.isOverdetermined() ? ChargePoint.of(precise) : precise;
  }
}
