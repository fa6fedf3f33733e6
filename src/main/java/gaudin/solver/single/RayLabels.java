package gaudin.solver.single;

import gaudin.equations.StatePoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.physics.Sector;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Policy;
import gaudin.solver.policy.Purpose;
import gaudin.states.Multiplet;
import gaudin.tracking.DeterminantGuard;
import gaudin.tracking.PathFollower;
import gaudin.tracking.StepControl;
import gaudin.tracking.TrackingFailure;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the label of a solution, by following it back to weak coupling along its label's ray. */
public final class RayLabels {
  private RayLabels() {}

  /**
   * Returns the first label that some equations and digits give, and that the caller accepts. The
   * first one is nearly always right.
   *
   * @param state the solution's multiplet and sector; its occupations may be any of that sector
   * @param solution at the model's coupling, or near it
   */
  public static Optional<Label> of(
      Model model, Multiplet.State state, StatePoint<?> solution, Predicate<Label> accepted) {
    Route route = Operator.of(model).route(state.sector());
    return Attempts.firstIfAny(
        Policy.attempts(Purpose.STATES, state.sector(), route).stream()
            .filter(Formulation::isIndividual)
            .toList(),
        formulation ->
            labelOf(
                    corner(formulation.take(solution), formulation.along(route)),
                    state.multiplet(),
                    route)
                .filter(accepted)
                .orElse(null));
  }

  /**
   * Returns the label of the state that has these occupations on the steep ray. It goes round to
   * the label's ray without touching the real axis, so the coupling may be an exceptional point.
   */
  public static Optional<Label> ofSteepRay(
      Model model, Multiplet.State name, Predicate<Label> accepted) {
    Route labelled = Operator.of(model).route(name.sector());
    Route across =
        new Route(labelled.corner(), Route.steep(model.g()).turn().divide(labelled.turn()));
    return FallbackTracker.of(name, across, Purpose.EIGENVECTOR)
        .tryToFollow()
        .flatMap(found -> of(model, name, found.end(), accepted));
  }

  private static <T> StatePoint<T> corner(StatePoint<T> point, Route route) throws TrackingFailure {
    return PathFollower.unguarded().follow(point, route.cornerTau(point.math()));
  }

  /** Names a solution that lies on the ray of a route already. */
  public static <T> Optional<Label> labelOf(StatePoint<T> point, Multiplet multiplet, Route route) {
    Sector sector = point.sector();
    Arithmetic<T> math = point.math();
    // The occupations are not known yet, so the guard cannot use a symmetry of theirs.
    DeterminantGuard guard =
        DeterminantGuard.Rules.of(sector, route, !point.isOverdetermined())
            .guard(() -> new int[sector.sites().size()]);
    try {
      StatePoint<T> weak =
          new PathFollower(new StepControl(StepControl.Settings.INDIVIDUAL, guard))
              .follow(point, math.divide(point.tau(), math.of(route.startShare(sector.sites()))));
      return Optional.of(weak.occupations()).filter(sector::holds).map(multiplet::label);
    } catch (TrackingFailure lost) {
      return Optional.empty();
    }
  }
}
