package gaudin.physics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.precision.DoubleArithmetic;
import org.apache.commons.numbers.complex.Complex;

/** Turns an eigenvalue of 𝓛 at Ω = g₀ = 0 into that of the model, for one sector. */
public record Shift(boolean hermitian, double real, double imaginary) {

  /** The energy is −iγ. Adding zero keeps −0.0 out of the output. */
  public double re(double re, double im) {
    return (hermitian ? im + imaginary : re + real) + 0.0;
  }

  public double im(double im) {
    return hermitian ? 0 : im + imaginary + 0.0;
  }

  /** An energy's imaginary part is dropped, so it counts as error. */
  public double error(double error, double re) {
    return error
        + (hermitian ? Math.abs(re) : 0)
        + 2 * DoubleArithmetic.EPSILON * (Math.abs(real) + Math.abs(imaginary));
  }

  public double rateError(double error, double rateError, double re) {
    return hermitian
        ? error(error, re)
        : rateError + (real == 0 ? 0 : 2 * DoubleArithmetic.EPSILON * Math.abs(re + real));
  }

  public Complex eigenvalue(Complex bare) {
    return ofCartesian(re(bare.real(), bare.imag()), im(bare.imag()));
  }

  /** Returns the eigenvalue at Ω = g₀ = 0. */
  public Complex undo(Complex eigenvalue) {
    return hermitian
        ? ofCartesian(0, eigenvalue.real() - imaginary)
        : eigenvalue.subtract(ofCartesian(real, imaginary));
  }

  /** The Hermitian model's charges are −i q_j, which are real. */
  public Complex charge(Complex bare) {
    return hermitian
        ? ofCartesian(bare.imag() + 0.0, 0)
        : ofCartesian(bare.real() + 0.0, bare.imag() + 0.0);
  }
}
