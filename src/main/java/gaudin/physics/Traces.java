package gaudin.physics;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** The traces of a block of 𝓛 and of its square at Ω = g₀ = 0, with no use of the Bethe ansatz. */
public record Traces(Complex first, Complex second) {
  /**
   * Sums over the product states with a given number of excitations so far.
   *
   * @param diagonal of the diagonal element, and {@code square} of its square
   * @param raise of Σ W |S⁺|², and {@code lower} of Σ W |S⁻|²
   * @param hop of their product over different sites
   */
  private record Sums(
      double count, Complex diagonal, Complex square, double raise, double lower, double hop) {
    static final Sums NONE = new Sums(0, Complex.ZERO, Complex.ZERO, 0, 0, 0);

    /** Adds the states of the given sums, each extended by one site. */
    Sums plus(Sums old, Complex element, double up, double down) {
      return new Sums(
          count + old.count,
          diagonal.add(old.diagonal).add(element.multiply(old.count)),
          square
              .add(old.square)
              .add(element.multiply(old.diagonal.multiply(2).add(element.multiply(old.count)))),
          raise + old.raise + old.count * up,
          lower + old.lower + old.count * down,
          hop + old.hop + old.raise * down + old.lower * up);
    }
  }

  public static Traces of(Sites sites, double sz, Complex g) {
    int excitations = sites.excitations(sz);
    Sums[] sums = new Sums[excitations + 1];
    Arrays.fill(sums, Sums.NONE);
    sums[0] = new Sums(1, Complex.ZERO, Complex.ZERO, 0, 0, 0);
    for (int j = 0; j < sites.size(); j++) {
      double weight = sites.weight(j), casimir = sites.casimir(j);
      for (int total = excitations; total >= 0; total--) {
        Sums extended = Sums.NONE;
        for (int n = 0; n <= Math.min(total, sites.capacity(j)); n++) {
          double m = n - sites.spin(j);
          Sums old = sums[total - n];
          if (old.count > 0) {
            Complex element =
                g.multiply(weight * (m * m - casimir)).addImaginary(sites.level(j) * m);
            extended =
                extended.plus(
                    old,
                    element,
                    weight * (casimir - m * (m + 1)),
                    weight * (casimir - m * (m - 1)));
          }
        }
        sums[total] = extended;
      }
    }
    Sums all = sums[excitations];
    return new Traces(all.diagonal, all.square.add(g.multiply(g).multiply(all.hop)));
  }
}
