package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Disc;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What is proved about one row of a table. Only this package can make a verdict. */
public final class Verdict {
  private final double radius;
  private final double reRadius;
  private final @Nullable Cause cause;

  /** Contains the true eigenvalue, whatever the error of the row's own value. */
  final Disc eigenvalue;

  /** Bounds the error of that disc's real part, which a large frequency does not widen. */
  final double discReRadius;

  /** The number of independent eigenvectors that are proved for the row. */
  final BigInteger copies;

  /** The sector of those eigenvectors. */
  final double sz;

  private Verdict(
      double radius,
      double reRadius,
      Disc eigenvalue,
      double discReRadius,
      BigInteger copies,
      double sz,
      @Nullable Cause cause) {
    this.radius = radius;
    this.reRadius = reRadius;
    this.eigenvalue = eigenvalue;
    this.discReRadius = discReRadius;
    this.copies = copies;
    this.sz = sz;
    this.cause = cause;
  }

  static Verdict proved(
      double radius,
      double reRadius,
      Disc eigenvalue,
      double discReRadius,
      BigInteger copies,
      double sz) {
    return new Verdict(radius, reRadius, eigenvalue, discReRadius, copies, sz, null);
  }

  static Verdict failed(Cause cause) {
    double infinite = Double.POSITIVE_INFINITY;
    return new Verdict(
        infinite, infinite, new Disc(0, 0, infinite), infinite, BigInteger.ZERO, Double.NaN, cause);
  }

  /** Returns a bound on the distance from the row's value to an eigenvalue, or infinity. */
  public double radius() {
    return radius;
  }

  /** Returns the same bound for the real parts alone. */
  public double reRadius() {
    return reRadius;
  }

  /** Returns why the row is not proved, or null if it is. */
  public @Nullable Cause cause() {
    return cause;
  }

  public boolean isProved() {
    return cause == null;
  }
}
