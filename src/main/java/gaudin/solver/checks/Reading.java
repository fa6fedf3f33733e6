package gaudin.solver.checks;

import gaudin.equations.Newton;
import gaudin.equations.StatePoint;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Solution;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * γ / g and the q_j / g of a point that Newton's method has polished, with their errors: its last
 * correction, and what rounding in the equations can do. The error is infinite if the equations
 * contradict each other there.
 */
public record Reading<T>(
    StatePoint<T> point,
    T eigenvalue,
    double error,
    double realError,
    T[] charges,
    double chargeError) {
  /** Rounding is modelled by this many right sides of random phase. */
  private static final int PROBES = 3;

  /** Beside a multiple root, the error is up to this many corrections. */
  private static final double MULTIPLICITY = 4;

  /**
   * Polishes and reads a point.
   *
   * @throws ArithmeticException if it is not near a solution
   */
  public static <T> Reading<T> of(StatePoint<T> guess) {
    Newton<T> newton = Newton.polish(guess);
    StatePoint<T> point = newton.point();
    Arithmetic<T> math = point.math();
    double epsilon = math.epsilon(), left = newton.contraction() > 0.1 ? MULTIPLICITY : 1;
    double doubt = left * point.eigenvalueChange(newton.change()).abs();
    double chargeDoubt = left * largestChange(point, newton.change());
    double[] terms = point.residualTerms();
    SplittableRandom random = new SplittableRandom(1);
    for (int probe = 0; probe < PROBES; probe++) {
      T[] noise =
          math.vector(terms.length, i -> math.of(Complex.ofPolar(terms[i], random.nextDouble(7))));
      T[] change = newton.jacobian().cancelRoughly(noise);
      doubt += epsilon * point.eigenvalueChange(change).abs();
      chargeDoubt += epsilon * largestChange(point, change);
    }
    doubt = newton.isConsistent() ? doubt : Double.POSITIVE_INFINITY;
    StatePoint.Eigenvalue<T> eigenvalue = point.eigenvalue();
    StatePoint.BySite<T> charges = point.charges();
    return new Reading<>(
        point,
        eigenvalue.value(),
        doubt + eigenvalue.rounding(),
        doubt + eigenvalue.realRounding(),
        charges.values(),
        chargeDoubt + epsilon * Arrays.stream(charges.terms()).max().orElse(0));
  }

  private static <T> double largestChange(StatePoint<T> point, T[] change) {
    T[] values = point.valueChange(change, point.math().of(0));
    return point.sector().sites().largestSpin()
        * Arrays.stream(values).mapToDouble(point.math()::size).max().orElse(0);
  }

  /** Returns the solution in doubles, at the point's coupling. */
  public Solution rounded(Complex g) {
    Arithmetic<T> math = point.math();
    return new Solution(math.round(eigenvalue), error, realError, math.round(charges), chargeError)
        .times(g);
  }

  /** Returns whether some charge differs from the other reading's by far more than their errors. */
  public boolean differsFrom(Reading<T> other) {
    Arithmetic<T> math = point.math();
    return IntStream.range(0, charges.length)
        .anyMatch(
            j ->
                math.size(math.subtract(charges[j], other.charges[j]))
                    > 100 * (chargeError + other.chargeError));
  }
}
