package gaudin.analysis.proofsearch;

import gaudin.model.input.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Formats error bounds, rounding up. */
public final class BoundFormat {
  private BoundFormat() {}

  /** Rounds up, so that the bound still holds. */
  public static String roundedUp(double bound, int digits) {
    return Numbers.rounded(
        new BigDecimal(bound).round(new MathContext(digits, RoundingMode.CEILING)).doubleValue(),
        digits);
  }
}
