package gaudin.physics;

import gaudin.model.Model;
import org.apache.commons.numbers.complex.Complex;

/**
 * How the operator of a model is made from 𝓛 at Ω = g₀ = 0, which is all that the trackers solve.
 */
public interface Operator {
  static Operator of(Model model) {
    return switch (model.kind()) {
      case LIOUVILLIAN -> new Dissipator(model, false);
      case FULL_LINDBLADIAN -> new Dissipator(model, true);
      case HERMITIAN -> new Hamiltonian(model, model.g(), 1, sz -> model.omega0() * sz);
      case PAIRING -> Hamiltonian.pairing(model);
    };
  }

  /** Returns the g at which 𝓛 is solved. */
  Complex coupling();

  /** Returns the ω of a site, counted from 0. */
  double level(int site);

  /** Returns the route that defines the labels of a sector. */
  Route route(Sector sector);

  /** Returns the route that defines the labels of all decaying modes with S^z ≤ 0. */
  static Route routeOfModes(Model model) {
    return new Dissipator(model, false).route(0);
  }

  Shift shift(double sz);

  /** Returns whether the eigenvalues are rates, so that sector −M is the conjugate of sector M. */
  boolean decays();

  /** Returns whether the operator is the sum of 𝓛 on all subsets of the sites. */
  boolean spansSubsets();
}
