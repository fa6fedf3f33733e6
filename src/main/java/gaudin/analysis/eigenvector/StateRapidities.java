package gaudin.analysis.eigenvector;

import gaudin.equations.rapidities.BethePoint;
import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Route;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.solver.limits.Limits;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.TrackedState;
import gaudin.states.Multiplet;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Finds the rapidities of a state, which may have been followed in other unknowns. */
public final class StateRapidities {
  /** A rapidity this far outside the range of the levels has gone to zero or infinity. */
  private static final double ESCAPED = 1e12;

  /** The share by which a singular coupling is lowered. It moves a vector about as little. */
  private static final double SHIFT = 0x1p-41;

  private StateRapidities() {}

  /** Returns null where they are singular, or where the system is too large. */
  public static @Nullable BethePoint<?> of(FollowedState followed) {
    Multiplet.State state = followed.state();
    if (followed.model().g() == 0 || followed.model().size() > Limits.MAX_LABEL_SIZE) {
      return null;
    }
    if (state.sector().excitations() == 0) {
      DoubleArithmetic math = new DoubleArithmetic();
      Complex tau = Route.tau(math, followed.route().target());
      return BethePoint.guess(
          math, state.sector(), state.occupations(), tau, BethePoint.Solver.DENSE);
    }
    BethePoint<?> point = follow(followed, Purpose.SHOWN_RAPIDITIES);
    return point != null && isRegular(point, state.sites()) ? point : null;
  }

  /**
   * Tries with more digits where {@link #of} gives nothing. Those of a Hermitian model are taken at
   * a slightly weaker coupling, because they are singular at isolated couplings through which the
   * eigenvector passes smoothly.
   */
  static @Nullable BethePoint<?> nearlySingular(FollowedState followed) {
    Model model = followed.model();
    if (model.size() > Limits.MAX_LABEL_SIZE) {
      return null;
    }
    return follow(
        model.isHermitian() ? followed.at(model.g() * (1 - SHIFT)) : followed, Purpose.PROOF);
  }

  /** Says why {@link #of} gives nothing. */
  public static String whyNone(Model model) {
    if (model.g() == 0) {
      return "At g = 0 the rapidities sit on the levels, where the Bethe equations are singular.";
    }
    if (model.size() > Limits.MAX_LABEL_SIZE) {
      return "Rapidities are computed up to L = " + Limits.MAX_LABEL_SIZE + ".";
    }
    return "The Bethe equations are singular here: rapidities collide, or go to zero or infinity.";
  }

  /** Rapidities that are followed afresh must give the state's own charges back. */
  private static @Nullable BethePoint<?> follow(FollowedState followed, Purpose purpose) {
    TrackedState tracked = followed.tracked();
    if (tracked == null || tracked.formulation().usesCharges()) {
      tracked =
          Attempts.firstIfAny(
                  followed.route().withDetours(),
                  route ->
                      FallbackTracker.of(followed.state(), route, purpose)
                          .tryToFollow()
                          .filter(found -> agree(followed, found.solution()))
                          .orElse(null))
              .orElse(null);
    }
    return tracked != null && tracked.end() instanceof BethePoint<?> point ? point : null;
  }

  private static boolean isRegular(BethePoint<?> point, Sites sites) {
    if (!sites.family().hasPole()) {
      return true;
    }
    double lowest = IntStream.range(0, sites.size()).mapToDouble(sites::level).min().orElse(1);
    double highest = IntStream.range(0, sites.size()).mapToDouble(sites::level).max().orElse(1);
    return point.rapidities().stream()
        .allMatch(v -> v.abs() > lowest / ESCAPED && v.abs() < highest * ESCAPED);
  }

  private static boolean agree(FollowedState followed, Solution solution) {
    Eigenstate known = followed.eigenstate();
    Eigenstate found = followed.state().in(followed.model(), solution);
    double scale = 1 + Math.abs(followed.model().g());
    return IntStream.range(0, known.charges().size())
        .allMatch(
            j ->
                found.charges().get(j).subtract(known.charges().get(j)).abs()
                    <= 1e-6 * (scale + known.charges().get(j).abs()));
  }
}
