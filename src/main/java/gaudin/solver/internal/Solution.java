package gaudin.solver.internal;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * A solution of the equations at one coupling, with Ω = g₀ = 0.
 *
 * @param charges one for each of the {@link Sites}
 * @param chargeError the largest absolute error of a charge
 */
public record Solution(Complex eigenvalue, double error, Complex[] charges, double chargeError) {
  /** The error allowed in γ, as a share of {@link Sites#eigenvalueScale}. */
  static final double EIGENVALUE_GOAL = 5e-10;

  /** The error allowed in a charge, as a share of the largest one or of 1 + g. */
  static final double CHARGE_GOAL = 1e-8;

  boolean meetsGoal(Sites sites, Complex g) {
    double largest = 1 + g.abs();
    for (Complex charge : charges) {
      largest = Math.max(largest, Math.abs(charge.real()) + Math.abs(charge.imag()));
    }
    return error <= EIGENVALUE_GOAL * sites.eigenvalueScale(g)
        && chargeError <= CHARGE_GOAL * largest;
  }

  /** Returns the PT image, which solves the opposite sector at the conjugate coupling. */
  Solution conjugate() {
    return new Solution(
        eigenvalue.conj(),
        error,
        Arrays.stream(charges).map(Complex::conj).toArray(Complex[]::new),
        chargeError);
  }

  /** Drops imaginary parts that are all rounding, so that a real state reads as real. */
  Solution withoutImaginaryNoise() {
    if (Math.abs(eigenvalue.imag()) > error
        || Arrays.stream(charges).anyMatch(q -> Math.abs(q.imag()) > chargeError)) {
      return this;
    }
    return new Solution(
        ofCartesian(eigenvalue.real(), 0),
        error,
        Arrays.stream(charges).map(q -> ofCartesian(q.real(), 0)).toArray(Complex[]::new),
        chargeError);
  }
}
