package gaudin.numerics.precision;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** Complex arithmetic at one precision, so that an algorithm is written once for all of them. */
public interface Arithmetic<T> {
  /** Returns the relative error of one operation. */
  double epsilon();

  T of(double re, double im);

  default T of(double re) {
    return of(re, 0);
  }

  default T of(Complex z) {
    return of(z.real(), z.imag());
  }

  Complex round(T a);

  /** Returns |re| + |im|. */
  default double size(T a) {
    Complex z = round(a);
    return Math.abs(z.real()) + Math.abs(z.imag());
  }

  T add(T a, T b);

  T subtract(T a, T b);

  T multiply(T a, T b);

  T divide(T a, T b);

  /** Returns sum + a b. */
  default T addProduct(T sum, T a, T b) {
    return add(sum, multiply(a, b));
  }

  /** Returns the sum of a long list with heavy cancellation, as accurately as is cheap. */
  default T sum(T[] terms) {
    return Arrays.stream(terms).reduce(of(0), this::add);
  }

  T[] zeros(int length);

  /** Returns numbers of another precision in this one, with all the digits that both hold. */
  default <U> T[] from(Arithmetic<U> other, U[] values) {
    T[] converted = zeros(values.length);
    for (int i = 0; i < values.length; i++) {
      U rest = values[i];
      for (double left = 1; left > Math.max(epsilon(), other.epsilon()); left *= 0x1p-53) {
        Complex part = other.round(rest);
        converted[i] = add(converted[i], of(part));
        rest = other.subtract(rest, other.of(part));
      }
    }
    return converted;
  }

  /** Returns a matrix of zeros. */
  default Matrix<T> matrix(int height, int width) {
    return new BoxedMatrix<>(this, height, width);
  }
}
