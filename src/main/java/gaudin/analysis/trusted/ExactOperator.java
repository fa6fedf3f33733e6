package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Dyadic;
import gaudin.model.Model;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a model's operator is made from 𝓛 at Ω = g₀ = 0, with no rounding. The Hermitian model is
 * −i𝓛 at g = −iG, and the pairing model is that one at ω = 2ε and −G, plus 2 Σ ε s − GM.
 */
final class ExactOperator {
  final Model model;
  final double gRe;
  final double gIm;

  /** The weight is W(u) = offset + slope u. */
  final double offset;

  final double slope;

  private final boolean pairing;
  private final Dyadic filled;

  ExactOperator(Model model) {
    this.model = model;
    pairing = model.kind() == Model.Kind.PAIRING;
    gRe = model.isHermitian() ? 0 : model.g();
    gIm = !model.isHermitian() ? 0 : pairing ? model.g() : -model.g();
    offset = model.family().offset();
    slope = model.family().slope();
    filled =
        IntStream.range(0, pairing ? model.size() : 0)
            .mapToObj(j -> Dyadic.of(level(j)).times(model.spins().get(j)))
            .reduce(Dyadic.ZERO, Dyadic::plus);
  }

  /** Returns ω. Doubling a level is exact. */
  double level(int site) {
    return (pairing ? 2 : 1) * model.levels().get(site);
  }

  /** Returns 2s. */
  int capacity(int site) {
    return (int) (2 * model.spins().get(site));
  }

  /** The full Lindbladian is the direct sum of 𝓛 on all subsets of the sites. */
  boolean spansSubsets() {
    return model.kind() == Model.Kind.FULL_LINDBLADIAN;
  }

  /** Returns the real part of the model's eigenvalue, from γ = re + i im. */
  Dyadic shiftedRe(Dyadic re, Dyadic im, double sz) {
    return model.isHermitian()
        ? im.plus(filled).plus(Dyadic.of(pairing ? -model.g() : model.omega0()).times(sz))
        : re.minus(Dyadic.of(model.g0()).times(sz).times(sz));
  }

  /** An energy is real, since its operator is Hermitian. */
  Dyadic shiftedIm(Dyadic im, double sz) {
    return model.isHermitian() ? Dyadic.ZERO : im.plus(Dyadic.of(model.omega0()).times(sz));
  }

  /**
   * Counts the product states of some sites by their excitations.
   *
   * @param optional whether a site, of spin 1, may also be left out, which leaves S^z as it is
   */
  BigInteger[] countStates(int[] sites, boolean optional) {
    BigInteger[] counts = {BigInteger.ONE};
    for (int site : sites) {
      BigInteger[] next = new BigInteger[counts.length + capacity(site)];
      Arrays.fill(next, BigInteger.ZERO);
      for (int before = 0; before < counts.length; before++) {
        for (int n = 0; n <= capacity(site); n++) {
          next[before + n] =
              next[before + n].add(counts[before].shiftLeft(optional && n == 1 ? 1 : 0));
        }
      }
      counts = next;
    }
    return counts;
  }
}
