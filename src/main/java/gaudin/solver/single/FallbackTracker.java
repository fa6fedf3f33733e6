package gaudin.solver.single;

import gaudin.equations.StatePoint;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.checks.StateCheck;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Policy;
import gaudin.solver.policy.Precision;
import gaudin.solver.policy.Purpose;
import gaudin.states.Multiplet;
import gaudin.tracking.DeterminantGuard;
import gaudin.tracking.Expansion;
import gaudin.tracking.NearbySingularity;
import gaudin.tracking.PathEnd;
import gaudin.tracking.PathFollower;
import gaudin.tracking.StepControl;
import gaudin.tracking.TrackingFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows one state along its route. If it is lost, or fails the check at the end, it is followed
 * again in the next formulation.
 *
 * @param formulations in the order in which they are tried
 * @param guarded whether the determinant is watched, so that no weak singularity changes the label
 * @param findsEps whether to note the exceptional points on the real axis
 */
public record FallbackTracker(
    Multiplet.State state,
    Route route,
    List<Formulation> formulations,
    boolean guarded,
    boolean findsEps) {
  /** The bytes of the series of all pairs of rapidities, over the square of their number. */
  private static final int RAPIDITY_BYTES = 300;

  /** A path whose steps are shorter than this in log g is beside a singularity. */
  private static final double NEARLY_SINGULAR = 1e-6;

  /** Returns the tracker for the route that defines the state's label. */
  public static FallbackTracker of(Model model, Multiplet.State state, Purpose purpose) {
    return of(state, Operator.of(model).route(state.sector()), purpose);
  }

  public static FallbackTracker of(Multiplet.State state, Route route, Purpose purpose) {
    return new FallbackTracker(
        state,
        route,
        Policy.attempts(purpose, state, route).stream().filter(Formulation::isIndividual).toList(),
        route.isLabelled() && purpose != Purpose.GROUND_STATE,
        false);
  }

  public FallbackTracker findingEps(boolean wanted) {
    return new FallbackTracker(state, route, formulations, guarded, wanted);
  }

  /** Returns this tracker with some of its formulations. */
  public FallbackTracker only(Predicate<Formulation> kept) {
    return new FallbackTracker(
        state, route, formulations.stream().filter(kept).toList(), guarded, findsEps);
  }

  /** Returns this tracker with the formulations that are left after one has given a wrong state. */
  public FallbackTracker after(Formulation failed) {
    int place = formulations.indexOf(failed);
    return only(each -> formulations.indexOf(each) > place);
  }

  /** Follows the state from weak coupling. */
  public TrackedState follow() throws TrackingFailure {
    return Attempts.first(formulations, PathEnd.Reason.NO_DIGITS, this::follow);
  }

  /** Follows the state for a caller that has no use for the reason of a failure. */
  public Optional<TrackedState> tryToFollow() {
    return Attempts.firstIfAny(formulations, this::follow);
  }

  /** Follows the state from weak coupling, in one formulation up to the route's corner. */
  public TrackedState follow(Formulation formulation) throws TrackingFailure {
    requireHeap(formulation);
    return goOn(formulation, formulation.start(state.sector(), state.occupations(), route));
  }

  private void requireHeap(Formulation formulation) {
    double count = state.sector().excitations();
    if (formulation.equals(Formulation.rapidities(formulation.precision()))
        && count > StatePoint.LARGEST_PRECISE_MATRIX) {
      Heap.require(
          RAPIDITY_BYTES * count * count * formulation.bits() / Precision.DOUBLE.bits(),
          "A state of these levels at L = " + state.sites().size(),
          " or evenly spaced ones");
    }
  }

  /** Goes on from the same state at another coupling, and starts afresh if that fails. */
  public TrackedState followFrom(@Nullable TrackedState earlier) throws TrackingFailure {
    Optional<TrackedState> continued =
        Attempts.firstIfAny(
            Stream.ofNullable(earlier).filter(this::canContinue).toList(),
            start -> goOn(start.formulation(), start.corner()));
    return continued.isPresent() ? continued.get() : follow();
  }

  /**
   * If a state needed more digits only because it was beside a singularity, starting afresh in
   * doubles is cheaper than going on.
   */
  private boolean canContinue(TrackedState earlier) {
    return formulations.contains(earlier.formulation())
        && earlier.route().turn().equals(route.turn())
        && route.target().divide(earlier.route().target()).real() > 0
        && (earlier.formulation().precision() == Precision.DOUBLE
            || Expansion.of(earlier.corner(), 1).allowedStep() > NEARLY_SINGULAR);
  }

  /** Returns a follower that keeps to the side of every singularity that the label demands. */
  public PathFollower follower(Formulation formulation) {
    return follower(formulation, Integer.MAX_VALUE);
  }

  /** Returns such a follower that gives up early. */
  public PathFollower follower(Formulation formulation, int mostSteps) {
    DeterminantGuard guard =
        guarded
            ? DeterminantGuard.Rules.of(state.sector(), route, !formulation.usesCharges())
                .guard(state::occupations)
            : null;
    return new PathFollower(new StepControl(formulation.settings().within(mostSteps), guard));
  }

  private <T> TrackedState goOn(Formulation formulation, StatePoint<T> from)
      throws TrackingFailure {
    PathFollower follower = follower(formulation);
    List<NearbySingularity> singularities = new ArrayList<>();
    if (findsEps) {
      follower.watchedBy(NearbySingularity.watcher(singularities));
    }
    StatePoint<T> corner = follower.follow(from, formulation.along(route).cornerTau(from.math()));
    return arrive(formulation, corner, singularities);
  }

  /**
   * Goes from the route's corner to its target, and checks the state there. A target that is nearly
   * singular may need more digits, or the charges.
   */
  public TrackedState arrive(
      Formulation formulation, StatePoint<?> corner, List<NearbySingularity> singularities)
      throws TrackingFailure {
    // No exceptional point lies on the Hermitian axis, so what is near is a collision of
    // rapidities.
    boolean collide =
        route.isHermitian()
            && !formulation.usesCharges()
            && Expansion.of(corner, 1).allowedStep() < route.angle();
    return Attempts.first(
        Policy.toTarget(formulations, formulation, collide),
        PathEnd.Reason.SINGULARITY,
        last -> {
          StatePoint<?> start = last.equals(formulation) ? corner : last.take(corner);
          return finish(formulation, corner, follower(last), start, singularities);
        });
  }

  private <T> TrackedState finish(
      Formulation formulation,
      StatePoint<?> corner,
      PathFollower follower,
      StatePoint<T> start,
      List<NearbySingularity> singularities)
      throws TrackingFailure {
    T tau = Route.tau(start.math(), route.target());
    StatePoint<T> end = follower.follow(start, tau);
    boolean coalesced = start.math().size(start.math().subtract(end.tau(), tau)) > 0;
    StateCheck.Passed passed = new StateCheck(state.sector(), route.target()).pass(end);
    List<RealEp> eps =
        findsEps ? new RealEps().among(singularities, state, passed.solution()) : List.of();
    return new TrackedState(
        passed.solution(), formulation, route, corner, passed.point(), coalesced, eps);
  }
}
