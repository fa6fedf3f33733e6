package gaudin.solver.checks;

import static java.util.Objects.requireNonNull;

import gaudin.equations.LaneEquations;
import gaudin.equations.StatePoint;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Policy;
import gaudin.tracking.PathEnd;
import gaudin.tracking.TrackingFailure;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * The check that every state must pass, whether it was followed in a batch or individually. It
 * trusts nothing of a tracker but the unknowns. It sets the equations up afresh at the model's own
 * coupling, confirms the unknowns by Newton's method, and works out the eigenvalue, the charges and
 * their errors itself.
 */
public final class StateCheck {
  /** The error allowed in γ, as a share of {@link Sites#eigenvalueScale}. */
  private static final double EIGENVALUE_GOAL = 5e-10;

  /** The error allowed in a decay rate, as a share of itself: a tenth of what is promised. */
  public static final double RATE_GOAL = 1e-9;

  /** The error allowed in a charge, as a share of the largest one or of 1 + g. */
  private static final double CHARGE_GOAL = 1e-8;

  /** Imaginary parts within this many times their errors are rounding. */
  private static final double REAL_MARGIN = 3;

  /** The charges' sums may be off by this many times their errors, which are estimates. */
  private static final double SUM_MARGIN = 30;

  /** A state that has passed, with the polished point that it was read from. */
  public record Passed(Solution solution, StatePoint<?> point) {}

  private final Sector sector;
  private final Sites sites;
  private final Complex g;
  private final double leastCharge;
  private final double scale;

  /**
   * A lower bound on an energy times the sign of G. It holds because the interaction is a positive
   * operator.
   */
  private final double leastEnergy;

  public StateCheck(Sector sector, Complex g) {
    this.sector = sector;
    this.g = g;
    sites = sector.sites();
    leastCharge = 1 + g.abs() * sites.chargeScale();
    scale = sites.eigenvalueScale(g);
    leastEnergy =
        g.real() == 0
            ? sites.leastEnergy(g.imag() < 0 ? sector.sz() : -sector.sz())
                - 2 * EIGENVALUE_GOAL * scale
            : Double.NEGATIVE_INFINITY;
  }

  /** Checks one state, with as many digits as the goal takes. */
  public Passed pass(StatePoint<?> found) throws TrackingFailure {
    Passed read = read(found);
    return new Passed(judge(read.solution), read.point);
  }

  /** Checks the points in the first lanes. */
  public Batch pass(LaneEquations equations, int count) {
    Complex tau = Route.tau(new DoubleArithmetic(), g);
    for (int lane = 0; lane < count; lane++) {
      equations.setTau(lane, tau.real(), tau.imag());
    }
    double[] squares = new double[count];
    equations.newton(count, false, squares);
    return new Batch(equations, squares, equations.read(count));
  }

  /**
   * The verdicts on the states of one batch. A state that doubles cannot confirm is checked again
   * with more digits.
   */
  public final class Batch {
    private final LaneEquations equations;
    private final IntFunction<Solution> readings;
    private final double[] firstSquares;
    private int refined;

    private Batch(LaneEquations equations, double[] firstSquares, IntFunction<Solution> readings) {
      this.equations = equations;
      this.firstSquares = firstSquares;
      this.readings = readings;
    }

    /** Returns how far a point was from its solution, as a share of the distance between states. */
    public double correction(int lane) {
      return Math.sqrt(firstSquares[lane]);
    }

    /**
     * Returns a lane's state.
     *
     * @param wholeSector whether the sector's traces will be checked, which exposes a false
     *     solution at no cost
     */
    public Solution verdict(int lane, boolean wholeSector) throws TrackingFailure {
      Solution solution = readings.apply(lane).times(g);
      boolean accurate = meetsGoal(solution);
      if (accurate && (wholeSector || !equations.mayBeFalse(lane))) {
        return judge(solution);
      }
      refined++;
      Solution precise = pass(equations.point(lane)).solution;
      // If both precisions agree, the value in doubles is kept. A shard then has the same digits
      // as a run of the whole sector.
      return accurate && precise.distance(solution) <= solution.error() ? judge(solution) : precise;
    }

    /** Returns how many states so far needed more digits. */
    public int refined() {
      return refined;
    }
  }

  /**
   * Reads a state in the lowest precision that meets the goal, without {@link #judge}'s verdict.
   */
  public Passed read(StatePoint<?> found) throws TrackingFailure {
    AtomicReference<StatePoint<?>> best = new AtomicReference<>(found);
    return Attempts.first(
            Policy.forCheck(found),
            PathEnd.Reason.ROUNDING,
            precision -> {
              Reading<?> reading;
              try {
                reading = reading(precision.arithmetic(), requireNonNull(best.get()));
              } catch (ArithmeticException noSolution) {
                // More digits cannot turn a point that is far from any solution into one.
                return Optional.<Passed>empty();
              }
              best.set(reading.point());
              if (!(reading.error() < Double.POSITIVE_INFINITY)) {
                throw new TrackingFailure(PathEnd.Reason.RESIDUAL, 0);
              }
              Solution solution = reading.rounded(g);
              return meetsGoal(solution)
                  ? Optional.of(new Passed(solution, reading.point()))
                  : null;
            })
        .orElseThrow(() -> new TrackingFailure(PathEnd.Reason.RESIDUAL, 0));
  }

  /** Reads a point at the model's coupling, in one precision. */
  public <T> Reading<T> reading(Arithmetic<T> math, StatePoint<?> point) {
    return Reading.of(point.in(math, Route.tau(math, g)));
  }

  private boolean decays() {
    return g.imag() == 0;
  }

  public boolean meetsGoal(Solution solution) {
    double largest = Math.max(leastCharge, solution.charges().largest());
    return solution.error() <= EIGENVALUE_GOAL * scale
        && solution.chargeError() <= CHARGE_GOAL * largest
        && (!decays()
            || solution.rateError() <= RATE_GOAL * Math.abs(solution.eigenvalue().real()));
  }

  /**
   * Returns a solution as it is to be shown, unless it is out of range or its charges do not add
   * up.
   */
  Solution judge(Solution solution) throws TrackingFailure {
    if (decays() && solution.eigenvalue().real() > 0) {
      throw new TrackingFailure(PathEnd.Reason.GROWING, 0);
    }
    // At strong coupling the charges have false solutions with a total spin below |S^z|.
    if (-Math.signum(g.imag()) * solution.eigenvalue().imag() < leastEnergy) {
      throw new TrackingFailure(PathEnd.Reason.OUT_OF_RANGE, 0);
    }
    if (!addsUp(solution)) {
      throw new TrackingFailure(PathEnd.Reason.RESIDUAL, 0);
    }
    return decays() && sector.sz() == 0 && solution.isRealWithin(REAL_MARGIN)
        ? solution.realPart()
        : solution;
  }

  /** Tests Σ q_j = i M + d g M², and γ = Σ ω_j q_j less the Casimirs. */
  private boolean addsUp(Solution solution) {
    double sz = sector.sz(), squared = sites.family().slope() * sz * sz;
    double sumRe = -squared * g.real(), sumIm = -sz - squared * g.imag(), sumDoubt = 0;
    double re = -solution.eigenvalue().real(), im = -solution.eigenvalue().imag();
    double doubt = solution.error(), constant = sites.family().chargeShift(sz);
    for (int j = 0; j < sites.size(); j++) {
      double p = solution.charges().re()[j], q = solution.charges().im()[j];
      sumRe += p;
      sumIm += q;
      sumDoubt += solution.chargeError();
      re += sites.level(j) * p;
      im += sites.level(j) * q;
      doubt += Math.abs(sites.level(j)) * solution.chargeError();
      constant -= sites.weight(j) * sites.casimir(j);
    }
    doubt += DoubleArithmetic.EPSILON * scale * (1 + sites.totalSpin());
    return Math.abs(sumRe) + Math.abs(sumIm) <= SUM_MARGIN * sumDoubt
        && Math.abs(re + constant * g.real()) + Math.abs(im + constant * g.imag())
            <= SUM_MARGIN * doubt;
  }
}
