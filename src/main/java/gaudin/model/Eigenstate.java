package gaudin.model;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * One eigenvalue with what identifies it.
 *
 * @param label the state's name; with repeated levels, the name of its whole multiplet
 * @param eigenvalue γ, or the energy in the Hermitian model
 * @param error an estimate of the absolute error of the eigenvalue; infinite if it failed its
 *     checks
 * @param multiplicity how many states the label stands for
 * @param charges the q_j by site, or none if they were not kept; equal levels share their sum
 *     evenly
 * @param reError the same estimate for the real part alone. For a decay rate it is below 1e-8 of
 *     the rate
 * @param totalSz S^z, which may be half an odd number
 */
public record Eigenstate(
    Label label,
    Complex eigenvalue,
    double error,
    BigInteger multiplicity,
    List<Complex> charges,
    double reError,
    double totalSz) {
  /** Copies the charges. */
  public Eigenstate {
    charges = List.copyOf(charges);
  }

  /** Returns whether the state passed its checks. If not, its numbers mean nothing. */
  public boolean isChecked() {
    return Double.isFinite(error);
  }
}
