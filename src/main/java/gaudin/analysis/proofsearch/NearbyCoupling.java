package gaudin.analysis.proofsearch;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Enclosure;
import gaudin.analysis.trusted.Unproved;
import gaudin.equations.StatePoint;
import gaudin.model.Model;
import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Method;
import gaudin.solver.single.FallbackTracker;
import gaudin.states.Multiplet;
import gaudin.tracking.TrackingFailure;
import java.util.List;
import java.util.Optional;

/**
 * Looks for the rapidities of a Hermitian model's state at a slightly weaker coupling. This is for
 * the isolated couplings at which rapidities collide, or go to zero or to infinity. The trusted
 * code then widens the enclosure so that it holds at the model's own coupling.
 *
 * @param search the search that failed at the model's own coupling
 * @param proofBits the least precision of the proof
 */
record NearbyCoupling(RootSearch search, Multiplet.State state, int proofBits) {
  /**
   * The relative changes of the coupling to try. The first is 16 to 32 units in the last place, and
   * widens an enclosure hardly more than rounding does. The others keep the rapidities further from
   * their singularity. Even the last uses only a sixteenth of the radius that a row may have.
   */
  private static final double[] SHIFTS = {0x1p-48, 0x1p-41, 0x1p-34};

  /**
   * The approach to the smallest shift takes about 100 steps. A path that needs several times as
   * many is held back by rounding, and is finished sooner with more digits.
   */
  private static final int MOST_APPROACH_STEPS = 400;

  /**
   * Returns an enclosure that proves the claim at the model's own coupling.
   *
   * @param followBits the least precision in which the state is tracked along its ray
   * @param cause why the state is not proved at that coupling, which is thrown if this fails too
   */
  Enclosure enclose(Enclosure.Claim claim, int followBits, Cause cause) throws Unproved {
    if (!search.model().isHermitian() || cause == Cause.UNCHECKED) {
      throw new Unproved(cause);
    }
    for (Formulation formulation : formulations(followBits)) {
      for (Route ray : Rays.startingWith(search.route(), 0)) {
        try {
          StatePoint<?> corner = toCorner(formulation, ray, Arithmetic.ofBits(formulation.bits()));
          // Another ray would meet the same singularity, so a failed approach ends the search.
          Enclosure found =
              approach(corner, ray, formulation.bits()).orElseThrow(() -> new Unproved(cause));
          if (found.judge(claim).isProved()) {
            return found;
          }
        } catch (TrackingFailure | ArithmeticException lost) {
          Cancellation.check();
        }
      }
    }
    throw new Unproved(cause);
  }

  private List<Formulation> formulations(int leastBits) {
    return tracker(search.route()).only(each -> each.bits() >= leastBits).formulations();
  }

  private FallbackTracker tracker(Route ray) {
    return FallbackTracker.of(state, ray, Method.RAPIDITIES);
  }

  /** The corner lies off the real axis of G, so doubles usually reach it. */
  private <T> StatePoint<T> toCorner(Formulation formulation, Route ray, Arithmetic<T> math)
      throws TrackingFailure {
    StatePoint<T> start = formulation.start(math, state.sector(), state.occupations(), ray);
    return tracker(ray).follower(formulation).follow(start, ray.cornerTau(math));
  }

  /** Goes from the corner to the nearest shifted coupling at which Krawczyk's test passes. */
  private Optional<Enclosure> approach(StatePoint<?> corner, Route ray, int cornerBits) {
    for (double shift : SHIFTS) {
      Model model = search.model().withCoupling(search.model().g() * (1 - shift));
      Route route = new Route(Operator.of(model).coupling(), ray.turn());
      RootSearch nearby =
          new RootSearch(model, RootSearch.spinsOf(model, state.multiplet()), route);
      // Doubles cannot track rapidities so near to a singularity.
      for (Formulation formulation : formulations(Math.max(cornerBits, RootSearch.DOUBLES + 1))) {
        StatePoint<?> start = formulation.take(corner);
        try {
          StatePoint<?> end =
              nearby.toTarget(
                  tracker(route).within(MOST_APPROACH_STEPS).follower(formulation), start);
          return Optional.of(nearby.at(end, proofBits).carriedTo(search.spins()));
        } catch (TrackingFailure | Unproved | ArithmeticException failed) {
          Cancellation.check();
        }
      }
    }
    return Optional.empty();
  }
}
