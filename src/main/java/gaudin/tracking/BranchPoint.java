package gaudin.tracking;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.numerics.lanes.Lanes.Row;
import org.apache.commons.numbers.complex.Complex;

/**
 * A square-root singularity that dominates a Taylor series in t, and steps that take it in stride.
 *
 * <p>If it lies at t = ρ, the path is regular in w, where t = ρ (2w − w²). The point itself is at w
 * = 1, and the other state is beyond it. So the same terms with other weights reach much further,
 * and past the point on either side. An instance is scratch space for one thread.
 */
public final class BranchPoint {
  private static final int MAX_ITERATIONS = 6;

  private final int order;

  /** The coefficient of w^n in (2w − w²)^k, at [n][k]. */
  private final double[][] composition;

  /** The terms' components along the last one, and then the powers of ρ or of w. */
  private final Row projections;

  private final Row rootPowers;
  private final Row stepPowers;
  private double rootRe;
  private double rootIm;
  private double doubt;
  private double separation;
  private double lastSize;
  private double secondLastSize;

  public BranchPoint(int order) {
    this.order = order;
    composition = new double[order + 1][order + 1];
    composition[0][0] = 1;
    for (int n = 1; n <= order; n++) {
      for (int k = 1; k <= n; k++) {
        composition[n][k] = 2 * composition[n - 1][k - 1] - (n > 1 ? composition[n - 2][k - 1] : 0);
      }
    }
    projections = Row.of(order + 1);
    rootPowers = Row.of(order + 1);
    stepPowers = Row.of(order + 1);
  }

  /**
   * Returns whether one square root dominates the series.
   *
   * @param terms by order, scaled so that different solutions lie about 1 apart
   */
  public boolean locate(Row[] terms) {
    for (int k = order / 2; k <= order; k++) {
      project(terms[order], terms[k], k);
    }
    double guess = (order - 1.5) / order / projections.re()[order];
    double guessRe = guess * projections.re()[order - 1];
    double guessIm = guess * projections.im()[order - 1];
    rootRe = guessRe;
    rootIm = guessIm;
    // ρ is where the last term in w vanishes, and the term before it shows how well that holds.
    double size = Math.abs(guessRe) + Math.abs(guessIm), moved = size;
    for (int i = 0; i < MAX_ITERATIONS && moved > 1e-9 * size; i++) {
      moved = newton(order, true);
      if (!(Math.abs(rootRe - guessRe) + Math.abs(rootIm - guessIm) < 0.2 * size)) {
        return false;
      }
    }
    doubt = moved * moved / size + newton(order - 1, false);
    separation = composedSize(terms, 1);
    lastSize = composedSize(terms, order);
    secondLastSize = composedSize(terms, order - 1);
    return doubt < 0.1 * size;
  }

  private void project(Row onto, Row term, int k) {
    double re = 0, im = 0;
    for (int a = 0; a < term.length(); a++) {
      re += onto.re()[a] * term.re()[a] + onto.im()[a] * term.im()[a];
      im += onto.re()[a] * term.im()[a] - onto.im()[a] * term.re()[a];
    }
    projections.set(k, re, im);
  }

  /** Returns the size of Newton's step in ρ towards a zero of one term in w. */
  private double newton(int n, boolean apply) {
    fillPowers(rootPowers, rootRe, rootIm);
    double valueRe = 0, valueIm = 0, slopeRe = 0, slopeIm = 0;
    int lowest = (n + 1) / 2;
    for (int k = lowest; k <= n; k++) {
      double p = projections.re()[k], q = projections.im()[k];
      double re = composition[n][k] * (p * rootPowers.re()[k] - q * rootPowers.im()[k]);
      double im = composition[n][k] * (p * rootPowers.im()[k] + q * rootPowers.re()[k]);
      valueRe += re;
      valueIm += im;
      slopeRe += (k - lowest) * re;
      slopeIm += (k - lowest) * im;
    }
    double norm = slopeRe * slopeRe + slopeIm * slopeIm;
    double shareRe = (valueRe * slopeRe + valueIm * slopeIm) / norm;
    double shareIm = (valueIm * slopeRe - valueRe * slopeIm) / norm;
    double re = shareRe * rootRe - shareIm * rootIm, im = shareRe * rootIm + shareIm * rootRe;
    if (apply) {
      rootRe -= re;
      rootIm -= im;
    }
    return Math.abs(re) + Math.abs(im);
  }

  public static void fillPowers(Row powers, double re, double im) {
    double p = 1, q = 0;
    for (int k = 0; k < powers.length(); k++) {
      powers.set(k, p, q);
      double next = p * re - q * im;
      q = p * im + q * re;
      p = next;
    }
  }

  private double composedSize(Row[] terms, int n) {
    double sum = 0;
    for (int a = 0; a < terms[n].length(); a++) {
      double re = 0, im = 0;
      for (int k = (n + 1) / 2; k <= n; k++) {
        double p = terms[k].re()[a], q = terms[k].im()[a];
        re += composition[n][k] * (p * rootPowers.re()[k] - q * rootPowers.im()[k]);
        im += composition[n][k] * (p * rootPowers.im()[k] + q * rootPowers.re()[k]);
      }
      sum += re * re + im * im;
    }
    return Math.sqrt(sum);
  }

  /** Returns ρ. */
  public Complex root() {
    return ofCartesian(rootRe, rootIm);
  }

  /** Returns |ρ|. */
  public double distance() {
    return Math.sqrt(rootRe * rootRe + rootIm * rootIm);
  }

  /** Returns a bound on the error of ρ from the terms left out. */
  public double doubt() {
    return doubt;
  }

  /** Returns how far ρ moves if the point of the series is off by this much. */
  public double shiftBy(double pointError) {
    return 6 * (Math.abs(rootRe) + Math.abs(rootIm)) * pointError / separation;
  }

  /**
   * Returns whether a step is accurate enough.
   *
   * @param rest 1 − w, to which the distance between the two states is proportional
   */
  public boolean reaches(Complex rest, double tolerance) {
    double length = Math.sqrt(rest.subtract(1).norm());
    double error = Math.max(secondLastSize, lastSize * length);
    for (int k = 1; k < order; k++) {
      error *= length;
    }
    return error <= tolerance * Math.min(1, 3 * separation * Math.sqrt(rest.norm()));
  }

  /** Writes the weight of each Taylor term for the step to w = 1 − rest. */
  public void weigh(Complex rest, Row weights) {
    fillPowers(stepPowers, 1 - rest.real(), -rest.imag());
    for (int k = 0; k <= order; k++) {
      double re = 0, im = 0;
      for (int n = k; n <= order; n++) {
        re += composition[n][k] * stepPowers.re()[n];
        im += composition[n][k] * stepPowers.im()[n];
      }
      double p = rootPowers.re()[k], q = rootPowers.im()[k];
      weights.set(k, re * p - im * q, re * q + im * p);
    }
  }

  /** Returns 1 − w after moving onto the ray and then along it. The order decides the sheet. */
  public static Complex rest(Complex root, double across, double along) {
    Complex onRay = root.subtractImaginary(across);
    return onRay.divide(root).sqrt().multiply(onRay.subtract(along).divide(onRay).sqrt());
  }

  /** Turns the terms of any series in t into those in w. */
  public Row composed(Row terms) {
    Row composed = Row.of(order + 1);
    for (int k = 0; k <= order; k++) {
      Complex term = terms.get(k).multiply(rootPowers.get(k));
      for (int n = k; n <= order; n++) {
        composed.re()[n] += composition[n][k] * term.real();
        composed.im()[n] += composition[n][k] * term.imag();
      }
    }
    return composed;
  }
}
