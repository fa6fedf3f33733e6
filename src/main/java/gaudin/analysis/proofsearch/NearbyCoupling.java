package gaudin.analysis.proofsearch;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Enclosure;
import gaudin.analysis.trusted.Unproved;
import gaudin.model.Model;
import gaudin.numerics.Cancellation;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.states.Multiplet;

/**
 * Looks for the rapidities of a Hermitian model's state at a slightly weaker coupling. This is for
 * the isolated couplings at which rapidities collide, or go to zero or to infinity. The trusted
 * code then widens the enclosure so that it holds at the model's own coupling.
 */
final class NearbyCoupling {
  /**
   * The relative changes of the coupling to try. The first is 16 to 32 units in the last place, and
   * widens an enclosure hardly more than rounding does. The others keep the rapidities further from
   * their singularity. Even the last uses only a sixteenth of the radius that a row may have.
   */
  private static final double[] SHIFTS = {0x1p-48, 0x1p-41, 0x1p-34};

  /** Doubles cannot follow rapidities so near to a singularity. */
  private static final int LEAST_BITS = 2 * RootSearch.DOUBLES;

  private NearbyCoupling() {}

  /**
   * Returns an enclosure that proves the claim at the coupling of the given search.
   *
   * @param cause why the state is not proved at that coupling, which is thrown if this fails too
   */
  static Enclosure enclose(
      RootSearch search,
      Multiplet.State state,
      Enclosure.Claim claim,
      int followBits,
      int proofBits,
      Cause cause)
      throws Unproved {
    if (!search.model().isHermitian()) {
      throw new Unproved(cause);
    }
    for (double shift : SHIFTS) {
      Model nearby = search.model().withCoupling(search.model().g() * (1 - shift));
      RootSearch there =
          new RootSearch(
              nearby,
              RootSearch.spinsOf(nearby, state.multiplet()),
              new Route(Operator.of(nearby).coupling(), search.route().turn()));
      try {
        Enclosure found =
            there
                .alone(state, claim, Math.max(followBits, LEAST_BITS), proofBits)
                .carriedTo(search.spins());
        if (found.judge(claim).isProved()) {
          return found;
        }
      } catch (Unproved unproved) {
        Cancellation.check();
      }
    }
    throw new Unproved(cause);
  }
}
