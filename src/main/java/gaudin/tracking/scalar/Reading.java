package gaudin.tracking.scalar;

import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Solution;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** A {@link Solution} before it is rounded to doubles. */
public record Reading<T>(
    Arithmetic<T> math, T eigenvalue, double error, T[] charges, double chargeError) {

  Solution rounded() {
    double rounding = 2 * DoubleArithmetic.EPSILON;
    Complex value = math.round(eigenvalue);
    Complex[] values = Arrays.stream(charges).map(math::round).toArray(Complex[]::new);
    double largest = Arrays.stream(values).mapToDouble(Complex::abs).max().orElse(0);
    return new Solution(
        value,
        error + rounding * value.abs(),
        error + rounding * Math.abs(value.real()),
        values,
        chargeError + rounding * largest);
  }

  /** Returns whether some charge differs from the other reading's by far more than their errors. */
  boolean differsFrom(Reading<T> other) {
    return IntStream.range(0, charges.length)
        .anyMatch(
            j ->
                math.size(math.subtract(charges[j], other.charges[j]))
                    > 100 * (chargeError + other.chargeError));
  }
}
