package gaudin.analysis.proofsearch;

import gaudin.model.input.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Bounds for the eye. */
public final class Bounds {
  private Bounds() {}

  /** Rounds up, so that the bound still holds. */
  public static String shown(double bound, int digits) {
    return Numbers.rounded(
        new BigDecimal(bound).round(new MathContext(digits, RoundingMode.CEILING)).doubleValue(),
        digits);
  }
}
