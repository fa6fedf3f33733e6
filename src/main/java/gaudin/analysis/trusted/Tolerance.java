package gaudin.analysis.trusted;

import gaudin.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * How far the real part of a row may be from that of its eigenvalue, and likewise the imaginary
 * part: the larger of two distances. The parts are judged apart, because a decay rate can be 1e10
 * times smaller than the frequency beside it.
 *
 * @param relative a share of that part of the eigenvalue. For a part that may be 0, it is a share
 *     of the smallest such part that is certainly not 0
 * @param absolute null for the rounding of a dense solver
 */
public record Tolerance(double relative, @Nullable Double absolute) {
  /**
   * A dense solver errs by the rounding of the matrix's norm, times the condition number of the
   * eigenvalue. As a share of the largest modulus, this leaves room for condition numbers of 1000.
   */
  static final double DENSE_ROUNDING = 1e-13;

  /**
   * A decay rate counts as tested only if the absolute distance is no more than this share of it.
   */
  static final double RATE_SHARE = 0.01;

  public Tolerance {
    if (!(relative >= 0 && relative <= 0.1)) {
      throw new InvalidInputException(
          "The tolerance is " + relative + "; give a share of each value from 0 to 0.1.");
    }
    if (absolute != null && (!(absolute >= 0) || (relative == 0 && absolute == 0))) {
      throw new InvalidInputException(
          "The absolute tolerance is " + absolute + "; give 0 or more, and not 0 for both.");
    }
  }
}
