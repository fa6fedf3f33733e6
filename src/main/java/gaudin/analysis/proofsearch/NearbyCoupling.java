package gaudin.analysis.proofsearch;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Enclosure;
import gaudin.analysis.trusted.Unproved;
import gaudin.equations.StatePoint;
import gaudin.model.Model;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.states.Multiplet;
import gaudin.tracking.PathFollower;
import gaudin.tracking.TrackingFailure;
import java.util.Arrays;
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
    List<Start> starts =
        formulations(followBits).stream()
            .flatMap(
                each ->
                    Rays.startingWith(search.route(), 0).stream().map(ray -> new Start(each, ray)))
            .toList();
    return Attempts.firstIfAny(
            starts,
            start -> {
              Optional<Enclosure> found =
                  approach(toCorner(start), start.ray, start.formulation.bits());
              // Another ray would meet the same singularity, so a failed approach ends the search.
              return found.isEmpty() || found.get().judge(claim).isProved() ? found : null;
            })
        .flatMap(found -> found)
        .orElseThrow(() -> new Unproved(cause));
  }

  private record Start(Formulation formulation, Route ray) {}

  private record Approach(double shift, Formulation formulation) {}

  private List<Formulation> formulations(int leastBits) {
    return tracker(search.route()).only(each -> each.bits() >= leastBits).formulations();
  }

  private FallbackTracker tracker(Route ray) {
    return FallbackTracker.of(state, ray, Purpose.PROOF);
  }

  /** The corner lies off the real axis of G, so doubles usually reach it. */
  private StatePoint<?> toCorner(Start start) throws TrackingFailure {
    return toCorner(start, start.formulation.start(state.sector(), state.occupations(), start.ray));
  }

  private <T> StatePoint<T> toCorner(Start start, StatePoint<T> guess) throws TrackingFailure {
    return tracker(start.ray)
        .follower(start.formulation)
        .follow(guess, start.ray.cornerTau(guess.math()));
  }

  /** Goes from the corner to the nearest shifted coupling at which Krawczyk's test passes. */
  private Optional<Enclosure> approach(StatePoint<?> corner, Route ray, int cornerBits) {
    // Doubles cannot track rapidities so near to a singularity.
    List<Formulation> precise = formulations(Math.max(cornerBits, RootSearch.DOUBLES + 1));
    return Attempts.firstIfAny(
        Arrays.stream(SHIFTS)
            .boxed()
            .flatMap(shift -> precise.stream().map(each -> new Approach(shift, each)))
            .toList(),
        approach -> {
          Model model = search.model().withCoupling(search.model().g() * (1 - approach.shift));
          Route route = new Route(Operator.of(model).coupling(), ray.turn());
          RootSearch nearby =
              new RootSearch(model, RootSearch.spinsOf(model, state.multiplet()), route);
          PathFollower follower =
              tracker(route).follower(approach.formulation, MOST_APPROACH_STEPS);
          try {
            StatePoint<?> end = nearby.toTarget(follower, approach.formulation.take(corner));
            return nearby.at(end, proofBits).carriedTo(search.spins());
          } catch (Unproved unproved) {
            return null;
          }
        });
  }
}
