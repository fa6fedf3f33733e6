package gaudin.analysis.trusted;

import gaudin.analysis.trusted.balls.Disc;
import gaudin.analysis.trusted.balls.Dyadic;
import gaudin.model.Model;

/**
 * Bounds how far a state of a Hermitian model moves from a coupling G′, where it is proved, to the
 * coupling G that was asked for. Rapidities can be singular at G, but energies and charges cannot.
 *
 * <p>Divided by the coupling, the Hamiltonian and the charges are linear in x = 1/G:
 *
 * <pre>H / G = x Σ_j ω_j S^z_j + V,     y_j / 2g = −x S^z_j / 2s_j + V_j</pre>
 *
 * <p>Here V and the V_j are Hermitian and do not depend on G. These operators commute at every real
 * x, so they have a common orthonormal eigenbasis that is analytic in x (Rellich's theorem; T.
 * Kato, Perturbation Theory for Linear Operators, chapter II). Along one vector of that basis, each
 * eigenvalue changes by at most the norm of the change of its operator. This is Weyl's bound (H.
 * Weyl, Math. Ann. 71, 441 (1912)), and it follows from the Hellmann–Feynman theorem. States that
 * differ at G′ thus continue to independent states at G.
 */
final class CouplingShift {
  private final TotalSpins sites;

  /** An upper bound on δ = |G − G′| / |G′|, which equals |G| |x − x′|. */
  private final double relativeShift;

  /** Takes the same total spins in two Hermitian models that differ only in the coupling. */
  CouplingShift(TotalSpins from, TotalSpins to) {
    Model proved = from.operator.model, wanted = to.operator.model;
    if (!wanted.isHermitian()
        || !proved.withCoupling(wanted.g()).equals(wanted)
        || !from.key.equals(to.key)
        || Math.signum(proved.g()) * Math.signum(wanted.g()) <= 0) {
      throw new IllegalArgumentException(
          "A state can be carried over only to the same Hermitian model, with the same total spins,"
              + " at a coupling of the same sign.");
    }
    sites = to;
    relativeShift = Disc.up(Dyadic.of(wanted.g()).plus(-proved.g()).upper() / Math.abs(proved.g()));
  }

  /**
   * Returns δ (|E′| + Σ s |ω|). It bounds |E − E′|, because |E − E′ G / G′| ≤ δ Σ s |ω|.
   *
   * @param energyBound at least |E′|, for the energy without the constant of its sector
   */
  double energyChange(double energyBound) {
    Dyadic fieldNorm = Dyadic.ZERO;
    for (int j = 0; j < sites.levels.length; j++) {
      fieldNorm = fieldNorm.plus(Dyadic.of(Math.abs(sites.levels[j])).times(sites.spins[j]));
    }
    return Disc.up(relativeShift * (energyBound + fieldNorm.upper()));
  }

  /** Returns |x − x′| / 2, which bounds the change of each y_j / 2g. */
  double chargeChange() {
    return Disc.up(relativeShift / (2 * Math.abs(sites.operator.model.g())));
  }
}
