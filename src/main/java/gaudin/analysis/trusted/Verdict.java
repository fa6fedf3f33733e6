package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Disc;
import org.jspecify.annotations.Nullable;

/**
 * What is proved about one row. Without a proof every radius is infinite.
 *
 * @param radius an eigenvalue is at most this far from the row's value
 * @param reRadius the same for their real parts
 * @param eigenvalue holds that eigenvalue, whatever the row's own error
 * @param cause null if the row is proved
 */
public record Verdict(double radius, double reRadius, Disc eigenvalue, @Nullable Cause cause) {
  public static Verdict failed(Cause cause) {
    double none = Double.POSITIVE_INFINITY;
    return new Verdict(none, none, new Disc(0, 0, none), cause);
  }

  public boolean isProved() {
    return cause == null;
  }
}
