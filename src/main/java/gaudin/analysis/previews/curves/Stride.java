package gaudin.analysis.previews.curves;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes.Row;
import gaudin.tracking.BranchPoint;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Σv − Σsω over one step of a path: the series that predicted the step, bent to meet the value and
 * the slope that were found at its end. The last of those two corrections measures its error.
 */
final class Stride {
  private final int order;

  /** In t, or at a branch point in its w. */
  private final Row terms;

  private final @Nullable Complex root;
  private final double across;
  private final double direction;
  private Complex last = Complex.ONE;
  private Complex bend = Complex.ZERO;
  private Complex turn = Complex.ZERO;

  /**
   * Takes over the terms.
   *
   * @param root the branch point, if the step is summed in its variable
   * @param across the step's move onto its ray
   */
  Stride(Row terms, @Nullable Complex root, double across, double direction) {
    this.terms = terms;
    this.root = root;
    this.across = across;
    this.direction = direction;
    order = terms.length() - 1;
  }

  /** Returns how far along the step its branch point lies, or NaN. */
  double branch() {
    return root == null ? Double.NaN : direction * root.real();
  }

  private Complex variable(double distance) {
    return root == null
        ? ofCartesian(direction * distance, 0)
        : BranchPoint.rest(root, across, direction * distance).subtractFrom(1);
  }

  /** Takes the value at the step's end, and the slope in t. */
  void meet(double length, Complex value, Complex slope) {
    last = variable(length);
    Complex predicted = Complex.ZERO, rise = Complex.ZERO;
    for (int k = order; k >= 0; k--) {
      rise = rise.multiply(last).add(predicted);
      predicted = predicted.multiply(last).add(terms.get(k));
    }
    Complex found =
        root == null ? slope : slope.multiply(root).multiply(last.subtractFrom(1)).multiply(2);
    bend = value.subtract(predicted);
    turn = found.subtract(rise).multiply(last).subtract(bend.multiply(order + 1));
  }

  /** Returns what the first correction adds at the end. */
  Complex bend() {
    return bend;
  }

  /** Returns the factor of the second. */
  Complex turn() {
    return turn;
  }

  Complex at(double distance) {
    Complex w = variable(distance);
    double p = w.real(), q = w.imag(), norm = last.norm();
    double x = (p * last.real() + q * last.imag()) / norm,
        y = (q * last.real() - p * last.imag()) / norm;
    double re = bend.real() + turn.real() * (x - 1) - turn.imag() * y,
        im = bend.imag() + turn.real() * y + turn.imag() * (x - 1);
    double sumRe = 0, sumIm = 0;
    for (int k = order; k >= 0; k--) {
      double next = re * x - im * y, sum = sumRe * p - sumIm * q + terms.re()[k];
      im = re * y + im * x;
      re = next;
      sumIm = sumRe * q + sumIm * p + terms.im()[k];
      sumRe = sum;
    }
    return ofCartesian(sumRe + re, sumIm + im);
  }
}
