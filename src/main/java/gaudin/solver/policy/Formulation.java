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

/**
 * The equations and the digits with which a state is followed, from the cheapest to the dearest.
 */
public enum Formulation {
  CLOSED_FORM(false, 53),
  CHARGE_LANES(true, 53),
  RAPIDITY_LANES(false, 53),
  TREE(false, 53),
  CHARGES_53(true, 53),
  RAPIDITIES_53(false, 53),
  CHARGES_106(true, 106),
  RAPIDITIES_106(false, 106),
  CHARGES_220(true, 220),
  RAPIDITIES_220(false, 220),
  CHARGES_450(true, 450),
  RAPIDITIES_450(false, 450),
  CHARGES_950(true, 950),
  RAPIDITIES_950(false, 950);

  /** The series and matrices of all lanes should stay in the second-level cache. */
  private static final int COMPLEX_LANES = 96;

  private static final int REAL_LANES = 128;

  /** With many unknowns, fewer lanes keep the memory within bounds. */
  private static final int MOST_PAIRS = 100_000;

  private static final int LEAST_LANES = 12;

  private final boolean charges;
  private final int bits;

  Formulation(boolean charges, int bits) {
    this.charges = charges;
    this.bits = bits;
  }

  /** Returns whether it solves the eigenvalue-based equations. */
  public boolean usesCharges() {
    return charges;
  }

  public int bits() {
    return bits;
  }

  public boolean isInLanes() {
    return this == CHARGE_LANES || this == RAPIDITY_LANES;
  }

  public boolean isIndividual() {
    return this != CLOSED_FORM && !isInLanes();
  }

  public String text() {
    return this == CLOSED_FORM
        ? "closed form"
        : (charges ? "eigenvalue-based equations" : "rapidities")
            + (isInLanes() ? ", in lanes" : this == TREE ? ", over trees" : "")
            + (bits > 53 ? ", " + bits + " bits" : "");
  }

  /** Returns the form of a route that these equations follow. */
  public Route along(Route route) {
    return charges ? route.forCharges() : route;
  }

  public StepControl.Settings settings() {
    return switch (this) {
      case CHARGE_LANES -> StepControl.Settings.CHARGE_LANES;
      case RAPIDITY_LANES -> StepControl.Settings.RAPIDITY_LANES;
      case TREE -> StepControl.Settings.TREE;
      default -> StepControl.Settings.INDIVIDUAL;
    };
  }

  /** Returns the plan for following so many states of a sector in these lanes. */
  public LaneJob.Plan plan(Sector sector, Route route, int states) {
    int unknowns = charges ? sector.sites().size() : sector.excitations();
    int most = charges && route.isHermitian() ? REAL_LANES : COMPLEX_LANES;
    int fitting = Math.max(LEAST_LANES, Math.min(most, MOST_PAIRS / (unknowns * unknowns)));
    return new LaneJob.Plan(
        along(route),
        charges
            ? (order, lanes) -> new ChargeLanes(sector, route.isHermitian(), order, lanes)
            : (order, lanes) -> new BetheLanes(sector, order, lanes),
        settings(),
        DeterminantGuard.Rules.of(sector, along(route), !charges),
        Math.min(fitting, states + 1),
        false);
  }

  /** Returns the guess at the weak coupling where a route starts. */
  public <T> StatePoint<T> start(
      Arithmetic<T> math, Sector sector, int[] occupations, Route route) {
    T tau = math.divide(along(route).cornerTau(math), math.of(route.startShare(sector.sites())));
    BethePoint.Solver solver =
        this == TREE ? BethePoint.Solver.ROUGH_TREE : BethePoint.Solver.DENSE;
    return charges
        ? ChargePoint.guess(math, sector, occupations, tau)
        : BethePoint.guess(math, sector, occupations, tau, solver);
  }

  /** Returns whether this way can go on from where another stopped. */
  public boolean continues(Formulation other) {
    return this == other || (this != TREE && other != TREE && (charges || !other.charges));
  }

  /**
   * Returns a solution in these equations and digits.
   *
   * @throws ArithmeticException if Newton's method does not confirm it
   */
  public StatePoint<?> take(StatePoint<?> point) {
    StatePoint<?> precise = Newton.polish(point.in(Arithmetic.ofBits(bits))).point();
    return charges && !precise.isOverdetermined() ? ChargePoint.of(precise) : precise;
  }
}
