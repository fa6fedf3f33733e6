package gaudin.analysis.proving;

import gaudin.model.input.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Bounds for the eye. */
public final class Bounds {
  private Bounds() {}

  /** Returns two digits, rounded up so that the bound still holds. */
  public static String shown(double bound) {
    return Numbers.rounded(
        new BigDecimal(bound).round(new MathContext(2, RoundingMode.CEILING)).doubleValue(), 2);
  }
}
