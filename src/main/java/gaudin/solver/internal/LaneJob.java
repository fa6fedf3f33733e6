package gaudin.solver.internal;

import java.util.function.IntConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * What all lanes of one spectrum share.
 *
 * @param g the target: real, or imaginary for the Hermitian model
 * @param nearby a spectrum with the same slots at another coupling, to continue from
 * @param solved told how many more states are done
 */
record LaneJob(
    Layout layout,
    Results results,
    Complex g,
    @Nullable SolvedSpectrum nearby,
    boolean findsCrossings,
    IntConsumer solved) {
  /** Returns |g|. */
  double target() {
    return Math.abs(g.real() + g.imag());
  }
}
