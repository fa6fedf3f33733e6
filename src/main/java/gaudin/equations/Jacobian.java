package gaudin.equations;

import gaudin.numerics.precision.Arithmetic;
import org.apache.commons.numbers.complex.Complex;

/** The linearised equations at a {@link StatePoint}, ready to be solved. */
public interface Jacobian<T> {
  /** Returns the change of the unknowns that cancels a residual. */
  T[] cancel(T[] residual);

  /** Returns the same to fewer digits, where that is cheaper: enough for Newton's method. */
  default T[] cancelRoughly(T[] residual) {
    return cancel(residual);
  }

  /**
   * Returns the part of a residual that no change of the unknowns can cancel, as a share of the
   * terms that cancel in it.
   */
  default double leftOver(T[] residual, double[] terms) {
    return 0;
  }

  /** Returns the determinant, which vanishes on every exceptional point. */
  Determinant determinant();

  /** Returns a Jacobian in doubles as one for residuals with more digits. */
  static <T> Jacobian<T> refining(Arithmetic<T> math, Jacobian<Complex> coarse) {
    return new Jacobian<>() {
      @Override
      public T[] cancel(T[] residual) {
        return widen(coarse.cancel(math.round(residual).toArray()));
      }

      @Override
      public T[] cancelRoughly(T[] residual) {
        return widen(coarse.cancelRoughly(math.round(residual).toArray()));
      }

      private T[] widen(Complex[] change) {
        return math.vector(change.length, i -> math.of(change[i]));
      }

      @Override
      public double leftOver(T[] residual, double[] terms) {
        return coarse.leftOver(math.round(residual).toArray(), terms);
      }

      @Override
      public Determinant determinant() {
        return coarse.determinant();
      }
    };
  }
}
