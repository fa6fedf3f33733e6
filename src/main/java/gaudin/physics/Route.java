package gaudin.physics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.precision.Arithmetic;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * The curve in the complex plane along which the coupling goes from 0 to a target. It runs out
 * along a ray to a corner, which has the target's modulus, and then round an arc to the target. The
 * equations contain g only as τ = i / g, which is real for a Hermitian operator.
 *
 * @param turn the corner divided by the target
 */
public record Route(Complex target, Complex turn) {
  /** No route that defines labels has a wider angle to its axis. */
  static final double WIDEST_TILT = 0.01;

  /** The names of the paper hold from an angle of 0.3 on. A steeper ray allows longer steps. */
  private static final double STEEP_ANGLE = 0.8;

  /** At this angle to the Hermitian axis, low energies still have the names of their labels. */
  private static final double DETOUR = 0.1;

  /** The coupling, times the stiffness, at which first order is a good enough guess. */
  private static final double START_WEAKNESS = 0.1;

  /** Away from the real axis the first-order shifts have real parts, which add up. */
  private static final double OFF_AXIS_START_WEAKNESS = 0.04;

  /**
   * Returns the route along a ray well below the real axis. The paper's labels hold there, few
   * exceptional points are near, and slow modes have neighbouring occupations.
   */
  public static Route steep(double g) {
    return below(g, STEEP_ANGLE);
  }

  /** Returns the route along a ray at this angle below the real axis. */
  public static Route below(double g, double angle) {
    return new Route(ofCartesian(g, 0), Complex.ofCis(-angle));
  }

  public static <T> T tau(Arithmetic<T> math, Complex g) {
    return math.divide(math.of(0, 1), math.of(g));
  }

  /** Returns τ at the corner. It lies on the ray to all digits, as the rounded corner does not. */
  public <T> T cornerTau(Arithmetic<T> math) {
    return math.divide(tau(math, target), math.of(turn));
  }

  public Complex corner() {
    return target.multiply(turn);
  }

  /** Returns the angle from the target to the ray. */
  public double angle() {
    return turn.arg();
  }

  /** Returns whether the ray keeps as near to the axis as those that define labels. */
  public boolean isLabelled() {
    return Math.abs(angle()) <= WIDEST_TILT;
  }

  public boolean isHermitian() {
    return target.real() == 0;
  }

  /**
   * Returns whether the target is a coupling at which rapidities of the family XXZ can be zero or
   * infinite. That needs a 1 / G that is whole, and not too large.
   */
  public boolean endsAtWholeInverse(Sector sector) {
    double inverse = 1 / (sector.family().slope() * target.abs());
    return isHermitian()
        && inverse <= 2 * (sector.sites().totalSpin() + sector.excitations()) + 1
        && Math.abs(inverse - Math.rint(inverse)) <= 2 * Math.ulp(inverse);
  }

  /** Returns the route for the charges, which are regular all along the Hermitian axis. */
  public Route forCharges() {
    return isHermitian() ? new Route(target, Complex.ONE) : this;
  }

  /**
   * Returns routes to the same target, this one last. Rapidities collide on the Hermitian axis, so
   * they are far easier to follow at a distance from it, but may then end on another state.
   */
  public List<Route> withDetours() {
    return isHermitian() ? List.of(new Route(target, Complex.ofCis(DETOUR)), this) : List.of(this);
  }

  /** Returns the share of the ray after which the weak-coupling guess is made. */
  public double startShare(Sites sites) {
    double weakness = isHermitian() || !isLabelled() ? OFF_AXIS_START_WEAKNESS : START_WEAKNESS;
    return Math.min(1, weakness / (sites.stiffness() * sites.largestSpin() * target.abs()));
  }
}
