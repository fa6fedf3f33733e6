package gaudin.analysis.gap;

import gaudin.model.Eigenstate;
import org.apache.commons.numbers.complex.Complex;

/**
 * What a search found. {@code as(Gap::new)} makes the promised record, which lies a package above.
 *
 * @param mirrored whether the state's conjugate, in the opposite sector, is the one to report
 */
public record SlowestMode(Eigenstate state, boolean mirrored, boolean exhaustive, int searched) {
  /** The constructor of a gap. */
  @FunctionalInterface
  public interface Maker<T> {
    T make(
        Complex eigenvalue,
        double error,
        double totalSz,
        boolean exhaustive,
        int searched,
        double reError);
  }

  /** Of a conjugate pair, reports the one with the larger imaginary part. */
  public static SlowestMode of(Eigenstate state, boolean exhaustive, int searched) {
    return new SlowestMode(state, state.eigenvalue().imag() < 0, exhaustive, searched);
  }

  public Complex eigenvalue() {
    return mirrored ? state.eigenvalue().conj() : state.eigenvalue();
  }

  public <T> T as(Maker<T> gap) {
    double sz = mirrored ? 0 - state.totalSz() : state.totalSz();
    return gap.make(eigenvalue(), state.error(), sz, exhaustive, searched, state.reError());
  }
}
