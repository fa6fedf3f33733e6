package gaudin.tracking.scalar;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes.Row;
import org.apache.commons.numbers.complex.Complex;

/**
 * The Taylor series of a path in t / unit, with what it tells about the nearest singularity.
 *
 * @param terms by order, scaled so that different solutions lie about 1 apart
 */
public record Expansion(double unit, Row[] terms, PathPoint.Stepper stepper) {
  /** The error allowed in a prediction. */
  public static final double TOLERANCE = 1e-6;

  /** A weak singularity can hide under the tolerance, so steps also keep inside the radius. */
  private static final double RADIUS_SHARE = 0.55;

  private static final double LONGEST_STEP = 3;
  private static final double NOISE = 1e-13;

  private double size(int order) {
    double size = 0;
    for (int i = 0; i < terms[order].re().length; i++) {
      size = Math.max(size, terms[order].size(i));
    }
    return size;
  }

  /** Returns the longest safe step in t. Two orders are used, since every other one can vanish. */
  public double reach() {
    double reach = LONGEST_STEP / unit;
    for (int order = terms.length - 2; order < terms.length; order++) {
      double size = size(order);
      reach = Math.min(reach, Math.pow(TOLERANCE / size, 1.0 / order));
      reach = Math.min(reach, RADIUS_SHARE * Math.sqrt((size(order - 2) + NOISE) / size));
    }
    return reach * unit;
  }

  /** Returns the offset in t of the nearest singularity. It means little unless one dominates. */
  public Complex singularity() {
    int last = terms.length - 1;
    // For (1 − t/ρ)^α the ratios of terms obey k r_k − (k − 1) r_(k−1) = 1/ρ, whatever α is.
    return ofCartesian(unit, 0)
        .divide(ratio(last).multiply(last).subtract(ratio(last - 1).multiply(last - 1)));
  }

  private Complex ratio(int order) {
    Complex dot = Complex.ZERO;
    double norm = 0;
    for (int i = 0; i < terms[order].re().length; i++) {
      Complex before = terms[order - 1].get(i);
      dot = dot.add(before.conj().multiply(terms[order].get(i)));
      norm += before.norm();
    }
    return dot.divide(norm);
  }
}
