package gaudin.physics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Family;
import gaudin.numerics.lanes.Lanes.Row;
import org.apache.commons.numbers.complex.Complex;

/**
 * All that the solver knows about a family: the weight W(u) = W(0) + d u. The formulas here follow
 * from it, and every tracker and analysis reads them. With S = Σ s_j and M = S^z:
 *
 * <pre>
 * 𝓛 = i Σ ω_j S^z_j − g Σ √(W_j W_k) (S^x_j S^x_k + S^y_j S^y_k)
 * κ / W(v_a) − Σ_j s_j / (v_a − ω_j) + Σ_b 1 / (v_a − v_b) = 0,   κ = d (1/2 − M) − i / 2g
 * γ = (d g + i) (Σ v − Σ s ω) + W(0) g M
 *   = Σ ω_j q_j − g Σ W_j s_j (s_j + 1) + W(0) g M²
 * </pre>
 *
 * @param offset W(0)
 * @param slope d
 */
public record GaudinFamily(double offset, double slope) {
  public GaudinFamily {
    // The lanes put the pole of the Bethe equations at 0.
    if (offset != 0 && slope != 0) {
      throw new IllegalArgumentException("A weight with a slope must vanish at 0.");
    }
  }

  public static GaudinFamily of(Family family) {
    return new GaudinFamily(family.offset(), family.slope());
  }

  public double weight(double level) {
    return offset() + slope() * level;
  }

  /** Returns whether the Bethe equations have a pole where the weight vanishes, which is at 0. */
  public boolean hasPole() {
    return slope() != 0;
  }

  /** Returns κ + i / 2g. */
  public double twist(double sz) {
    return slope() * (0.5 - sz);
  }

  /** Turns the series of γ / g in log g into that of Σ v − Σ s ω, which levels off at both ends. */
  public Row excessSeries(Row scaledEigenvalue, Complex tau, double sz) {
    Row series = Row.of(scaledEigenvalue.re().length);
    Complex inverse = Complex.ONE.divide(tau.add(slope()));
    for (int k = 0; k < series.re().length; k++) {
      double re = 0, im = 0, weight = 1;
      for (int i = 1; i <= k; i++) {
        weight /= -i;
        re += weight * series.re()[k - i];
        im += weight * series.im()[k - i];
      }
      Complex term = scaledEigenvalue.get(k).subtract(k == 0 ? rapidityShift(sz) : 0);
      series.set(k, term.subtract(tau.multiply(ofCartesian(re, im))).multiply(inverse));
    }
    return series;
  }

  /** Returns the part of γ / g that the rapidities leave out. */
  public double rapidityShift(double sz) {
    return offset() * sz;
  }

  /** Returns the part of γ / g that the charges leave out, beside the Casimirs. */
  public double chargeShift(double sz) {
    return offset() * sz * sz;
  }

  /** Returns the part of Σ s_j y_j / g that does not depend on g. */
  public double sumRule(double sz, double totalSpin) {
    return slope() * (sz * sz + totalSpin * totalSpin);
  }
}
