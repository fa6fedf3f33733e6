package gaudin.equations;

import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import org.apache.commons.numbers.complex.Complex;

/**
 * Puts a state's charges into the {@link ChargeEquations} at the true coupling, and its eigenvalue
 * beside their weighted sum. Rapidities never met these equations, and unlike a trace the test
 * cannot be passed by errors that cancel between states. For one thread.
 *
 * <p>Each quantity carries a bound on how far the reported errors and rounding can move it.
 */
public final class ChargeResidual {
  /** A residual may be this many times its bound, since the reported errors are estimates. */
  private static final double MARGIN = 30;

  private static final double ROUNDING = 4 * DoubleArithmetic.EPSILON;

  private final Sites sites;
  private final Complex g;
  private final Complex inverseG;
  private final Complex betaSquared;
  private final double magnitude;
  private final double slope;
  private final Complex shift;

  /** Σ_k U_mk and Σ_k |U_mk| at [j][m]. */
  private final double[][] sums;

  private final double[][] sizes;

  /** The f_0 of all sites, and the f_m and the terms Σ_k U_mk (f_0^k − f_0^j) of one. */
  private final Row values;

  private final Row series;
  private final Row coupled;
  private final double[] doubts;

  public ChargeResidual(Sites sites, double sz, Complex g) {
    this.sites = sites;
    this.g = g;
    magnitude = g.abs();
    slope = sites.family().slope();
    shift = g.multiply(sites.family().chargeShift(sz));
    inverseG = Complex.ONE.divide(g);
    Complex beta = inverseG.subtractImaginary(2 * slope * sz);
    betaSquared = beta.multiply(beta);
    int orders = (int) (2 * sites.largestSpin());
    sums = new double[sites.size()][orders];
    sizes = new double[sites.size()][orders];
    values = Row.of(sites.size());
    series = Row.of(orders + 1);
    coupled = Row.of(orders);
    doubts = new double[orders + 1];
    for (int j = 0; j < sites.size(); j++) {
      for (int k = 0; k < sites.size(); k++) {
        double ratio = k == j ? 0 : -sites.ratio(j, k), weight = -4 * sites.spin(k) * ratio;
        for (int m = 0; m < sites.capacity(j); m++) {
          sums[j][m] += weight;
          sizes[j][m] += Math.abs(weight);
          weight *= m == 0 ? slope + ratio : ratio;
        }
      }
    }
  }

  public boolean refutes(Solution solution) {
    double doubt = 0,
        sumRe = shift.real(),
        sumIm = shift.imag(),
        sumDoubt = solution.error() + ROUNDING * shift.abs();
    for (int j = 0; j < sites.size(); j++) {
      double p = solution.charges()[j].real(), q = solution.charges()[j].imag();
      double spin = sites.spin(j), casimir = sites.weight(j) * sites.casimir(j);
      values.set(
          j,
          (p * inverseG.real() - q * inverseG.imag()) / spin + slope * spin + 0.5 * sums[j][0],
          (p * inverseG.imag() + q * inverseG.real()) / spin);
      doubt = Math.max(doubt, values.size(j) + sizes[j][0] + slope * spin);
      sumRe += sites.level(j) * p - casimir * g.real();
      sumIm += sites.level(j) * q - casimir * g.imag();
      sumDoubt +=
          Math.abs(sites.level(j))
                  * (solution.chargeError() + ROUNDING * (Math.abs(p) + Math.abs(q)))
              + ROUNDING * casimir * magnitude;
    }
    doubt = ROUNDING * doubt + 2 * solution.chargeError() / magnitude;
    Complex eigenvalue = solution.eigenvalue();
    boolean refuted =
        Math.abs(sumRe - eigenvalue.real()) + Math.abs(sumIm - eigenvalue.imag())
            > MARGIN * sumDoubt;
    for (int j = 0; j < sites.size() && !refuted; j++) {
      refuted = refutesAt(j, doubt);
    }
    return refuted;
  }

  private void couple(int j, int orders) {
    Lanes.clear(orders, coupled);
    for (int k = 0; k < sites.size(); k++) {
      if (k != j) {
        double re = values.re()[k] - values.re()[j], im = values.im()[k] - values.im()[j];
        double ratio = -sites.ratio(j, k), weight = -4 * sites.spin(k) * ratio;
        for (int m = 0; m < orders; m++) {
          coupled.re()[m] += weight * re;
          coupled.im()[m] += weight * im;
          weight *= m == 0 ? slope + ratio : ratio;
        }
      }
    }
  }

  /** Each order gives the next f_m, until the last, which must vanish. */
  private boolean refutesAt(int j, double valueDoubt) {
    int orders = sites.capacity(j);
    couple(j, orders);
    double[] fr = series.re(), fi = series.im();
    series.set(0, values.re()[j], values.im()[j]);
    doubts[0] = valueDoubt;
    for (int m = 0; m < orders; m++) {
      double re = coupled.re()[m], im = coupled.im()[m], doubt = 2 * sizes[j][m] * valueDoubt;
      if (m == 0) {
        re += betaSquared.real();
        im += betaSquared.imag();
        doubt += ROUNDING * (Math.abs(betaSquared.real()) + Math.abs(betaSquared.imag()));
      }
      for (int n = 0; n <= m; n++) {
        double linear = n == 0 ? 0 : (n == m ? slope * (2 * m - 2 * orders) : 0) - sums[j][m - n];
        re += fr[n] * (fr[m - n] + linear) - fi[n] * fi[m - n];
        im += fi[n] * (fr[m - n] + linear) + fr[n] * fi[m - n];
        doubt +=
            (doubts[n] + ROUNDING * series.size(n))
                * (2 * series.size(m - n) + doubts[m - n] + sizes[j][m - n] + 2 * slope * orders);
      }
      double divisor = Math.max(1, 2 * (orders - m - 1));
      series.set(m + 1, re / divisor, im / divisor);
      doubts[m + 1] = doubt / divisor;
    }
    return !(series.size(orders) <= MARGIN * doubts[orders]);
  }
}
