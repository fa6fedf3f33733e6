package gaudin.io.tables;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Numbers for tables. */
final class Decimals {
  private Decimals() {}

  /** Returns the shortest text that reads back exactly: the same on every JDK, and fast. */
  static String of(double value) {
    return NumberOutput.toString(value + 0.0, true);
  }
}
