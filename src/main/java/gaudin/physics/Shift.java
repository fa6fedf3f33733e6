package gaudin.physics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.states.Multiplet;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** Turns an eigenvalue of 𝓛 at Ω = g₀ = 0 into that of the model, for one sector. */
public record Shift(boolean hermitian, double real, double imaginary) {
  public static Shift of(Model model, int sz) {
    return new Shift(model.isHermitian(), -model.g0() * sz * sz, model.omega0() * sz);
  }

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

  public Eigenstate eigenstate(Multiplet.State state, Solution solution) {
    Complex[] charges = Arrays.stream(solution.charges()).map(this::charge).toArray(Complex[]::new);
    return new Eigenstate(
        state.label(),
        eigenvalue(solution.eigenvalue()),
        error(solution.error(), solution.eigenvalue().real()),
        state.multiplet().multiplicity(),
        state.multiplet().chargesBySite(charges),
        rateError(solution.error(), solution.rateError(), solution.eigenvalue().real()));
  }
}
