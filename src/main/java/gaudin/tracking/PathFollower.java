package gaudin.tracking;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.equations.Newton;
import gaudin.equations.StatePoint;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Route;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The tracker for one state. It follows a {@link StatePoint} along straight lines in log g. The
 * coupling has the same precision as the point, so with enough digits a path can pass a singularity
 * however near it lies.
 */
public final class PathFollower {
  /** A path that cannot come nearer than this to its end, in log g, ends on a singularity. */
  private static final double COALESCED = 1e-24;

  private static final int MOST_CORRECTIONS = 16;

  /** Where rapidities nearly collide, corrections may stall at this multiple of the usual goal. */
  private static final double NOISE_MARGIN = 1000;

  private final StepControl control;
  private Consumer<Expansion<?>> observer = expansion -> {};

  public PathFollower(StepControl control) {
    this.control = control;
  }

  /** Returns a follower for a path that defines no label. */
  public static PathFollower unguarded() {
    return new PathFollower(new StepControl(StepControl.Settings.INDIVIDUAL, null));
  }

  /** Shows the observer the series at the start of each step. */
  public PathFollower watchedBy(Consumer<Expansion<?>> watcher) {
    observer = watcher;
    return this;
  }

  public <T> StatePoint<T> followTo(StatePoint<T> start, Complex g) throws TrackingFailure {
    return follow(start, Route.tau(start.math(), g));
  }

  /**
   * Follows a solution, or a guess at weak coupling, to another τ = i / g. If the end is a singular
   * point, the result lies within {@link #COALESCED} of it.
   */
  public <T> StatePoint<T> follow(StatePoint<T> start, T endTau) throws TrackingFailure {
    try {
      return walk(start, endTau);
    } catch (ArithmeticException e) {
      throw control.lost(PathEnd.Reason.SINGULARITY);
    }
  }

  /**
   * A confirmed point.
   *
   * @param move how the unknowns changed on the step to it
   * @param step in log g
   */
  private record Node<T>(Newton<T> newton, T[] move, Complex step) {}

  private <T> StatePoint<T> walk(StatePoint<T> start, T end) throws TrackingFailure {
    Arithmetic<T> math = start.math();
    Node<T> node = confirmed(start, null, Complex.ZERO, 1);
    Expansion<T> last = null;
    for (double unit = 1; ; unit = Math.min(1, node.step.abs())) {
      StatePoint<T> point = requireNonNull(node).newton.point();
      Complex remaining = logRatio(math, point.tau(), end);
      if (remaining.abs() == 0 || (remaining.abs() < COALESCED && unit < COALESCED)) {
        return point;
      }
      List<T[]> terms = point.series(node.newton.jacobian(), control.settings().order(), unit);
      last = Expansion.of(point, unit, terms.size() > 1 ? terms : cubic(last, node, terms, unit));
      observer.accept(last);
      do {
        node = step(last, end, remaining);
      } while (node == null);
    }
  }

  /**
   * Returns Hermite's cubic through the last two points, for equations that give only a velocity.
   */
  private static <T> List<T[]> cubic(
      @Nullable Expansion<T> before, Node<T> node, List<T[]> known, double unit) {
    Arithmetic<T> math = node.newton.point().math();
    T[] velocity = known.get(0), second = math.zeros(velocity.length), third = second.clone();
    if (before != null) {
      T inverse = math.of(ofCartesian(unit, 0).divide(node.step)),
          ratio = math.of(unit / before.unit());
      for (int i = 0; i < velocity.length; i++) {
        T secant = math.multiply(node.move[i], inverse), now = math.subtract(velocity[i], secant);
        T earlier = math.subtract(math.multiply(before.terms().get(0)[i], ratio), secant);
        T both = math.add(now, earlier);
        second[i] = math.multiply(math.add(now, both), inverse);
        third[i] = math.multiply(math.multiply(both, inverse), inverse);
      }
    }
    return List.of(velocity, second, third);
  }

  private <T> @Nullable Node<T> step(Expansion<T> series, T end, Complex remaining)
      throws TrackingFailure {
    StatePoint<T> point = series.point();
    Arithmetic<T> math = point.math();
    double stepSize = series.allowedStep(control);
    T tau =
        stepSize < remaining.abs()
            ? math.addProduct(
                point.tau(),
                point.tau(),
                math.of(expMinusOne(remaining.multiply(-stepSize / remaining.abs()))))
            : end;
    Complex step = logRatio(math, point.tau(), tau);
    if (stepSize < remaining.abs() && stepSize < 10 * math.epsilon()) {
      throw control.lost(PathEnd.Reason.SINGULARITY);
    }
    Row weights = Row.of(series.scaled().length);
    BranchPoint.fillPowers(weights, step.real() / series.unit(), step.imag() / series.unit());
    T[] move = series.sum(weights);
    return confirmed(point.moved(move, tau), move, step, stepSize);
  }

  /** Corrects a prediction, and returns null if the step to it has to be taken back. */
  private <T> @Nullable Node<T> confirmed(
      StatePoint<T> guess, T @Nullable [] predicted, Complex step, double stepSize)
      throws TrackingFailure {
    control.countStep();
    // Near an exceptional point, two states lie about the square root of the step size apart.
    // The goal shrinks with that distance, and also when the precision is raised for such states.
    double settled = control.settings().settled() * Math.min(1, 1e4 * Math.sqrt(stepSize));
    settled *= Math.max(1e-30, Math.sqrt(guess.math().epsilon() / DoubleArithmetic.EPSILON));
    boolean converges;
    try {
      Newton<T> newton = new Newton<>(guess);
      T[] move = predicted == null ? newton.change() : guess.math().add(predicted, newton.change());
      double first = newton.size();
      converges = control.isNear(first);
      // One correction alone does not show convergence, so a second is made unless it was tiny.
      for (int i = 0; converges && newton.size() > (i == 0 ? 0.01 * settled : settled); i++) {
        double earlier = newton.size();
        newton.correct();
        move = guess.math().add(move, newton.change());
        if (newton.contraction() > 0.1 && newton.size() <= Math.min(NOISE_MARGIN * settled, 1e-5)) {
          break;
        }
        converges = i < MOST_CORRECTIONS && control.contracts(earlier, newton.size());
      }
      // With one equation too many, Newton's method also settles on points that solve only some of
      // them. Such false solutions can cross the path, so all equations are tested at every step.
      converges =
          converges && (newton.isConsistent() || Newton.polish(newton.point()).isConsistent());
      if (converges && control.confirms(step.abs(), newton.jacobian()::determinant, 0)) {
        control.limitByCorrection(step.abs(), first);
        if (newton.size() > settled) {
          control.countStall();
        }
        return new Node<>(newton, move, step);
      }
    } catch (ArithmeticException singular) {
      converges = false;
    }
    control.rejectStep(step.abs(), converges);
    return null;
  }

  /** Returns exp(t) − 1, to full relative precision. */
  public static Complex expMinusOne(Complex t) {
    double half = Math.sin(0.5 * t.imag());
    return ofCartesian(
        Math.expm1(t.real()) * Math.cos(t.imag()) - 2 * half * half,
        Math.exp(t.real()) * Math.sin(t.imag()));
  }

  /** Returns log(a / b), to full relative precision even when the two are a rounding apart. */
  public static <T> Complex logRatio(Arithmetic<T> math, T a, T b) {
    Complex x = math.round(math.divide(math.subtract(a, b), b));
    return x.abs() < 1e-5
        ? x.multiply(x.multiply(x.divide(3).subtract(0.5)).add(1))
        : math.round(math.divide(a, b)).log();
  }
}
