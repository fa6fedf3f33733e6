package gaudin.io.tables;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;

/** Numbers and text for tables. */
final class Decimals {
  private Decimals() {}

  /** Returns the shortest text that reads back exactly: the same on every JDK, and fast. */
  static String of(double value) {
    return NumberOutput.toString(value + 0.0, true);
  }

  static String pair(Complex value) {
    return "[" + of(value.real()) + ", " + of(value.imag()) + "]";
  }

  static String pairs(List<Complex> values) {
    return values.stream().map(Decimals::pair).collect(Collectors.joining(", ", "[", "]"));
  }
}
