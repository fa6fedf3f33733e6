package gaudin.solver.single;

import gaudin.equations.StatePoint;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.checks.StateCheck;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Method;
import gaudin.states.Multiplet;
import gaudin.tracking.DeterminantGuard;
import gaudin.tracking.Expansion;
import gaudin.tracking.NearbySingularity;
import gaudin.tracking.PathEnd;
import gaudin.tracking.PathFollower;
import gaudin.tracking.StepControl;
import gaudin.tracking.TrackingFailure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows one state along its route, in one way after another, until it passes the check.
 *
 * @param guarded whether a weak singularity could put the state under another's name
 * @param findsEps whether to note the exceptional points on the real axis
 * @param mostSteps after which a path is given up, if its way would allow more
 */
public record FallbackTracker(
    Multiplet.State state,
    Route route,
    List<Formulation> formulations,
    boolean guarded,
    boolean findsEps,
    int mostSteps) {
  /** The series of all pairs of rapidities, over the square of their number. */
  private static final int RAPIDITY_BYTES = 300;

  /** Returns the ladder for the route that defines the state's label. */
  public static FallbackTracker of(Model model, Multiplet.State state, Method method) {
    return of(state, Operator.of(model).route(state.sector()), method);
  }

  public static FallbackTracker of(Multiplet.State state, Route route, Method method) {
    // No other state comes near the ground state, and off the labels' routes any branch will do.
    boolean guarded = route.isLabelled() && method != Method.CHARGES_FIRST;
    return new FallbackTracker(
        state, route, method.alone(state.sites(), route), guarded, false, Integer.MAX_VALUE);
  }

  /** Returns a ladder of one way, for a route on which any branch will do. */
  public static FallbackTracker unguarded(
      Multiplet.State state, Route route, Formulation formulation) {
    return new FallbackTracker(state, route, List.of(formulation), false, false, Integer.MAX_VALUE);
  }

  public FallbackTracker findingEps(boolean wanted) {
    return new FallbackTracker(state, route, formulations, guarded, wanted, mostSteps);
  }

  public FallbackTracker within(int steps) {
    return new FallbackTracker(state, route, formulations, guarded, findsEps, steps);
  }

  /** Returns this ladder with some of its ways. */
  public FallbackTracker only(Predicate<Formulation> kept) {
    return new FallbackTracker(
        state, route, formulations.stream().filter(kept).toList(), guarded, findsEps, mostSteps);
  }

  /** Returns this ladder with another way to try before its own. */
  public FallbackTracker startingWith(Formulation first) {
    List<Formulation> all =
        Stream.concat(Stream.of(first), formulations.stream()).distinct().toList();
    return new FallbackTracker(state, route, all, guarded, findsEps, mostSteps);
  }

  public TrackedState follow() throws TrackingFailure {
    TrackingFailure failure = new TrackingFailure(PathEnd.Reason.NO_DIGITS, 0);
    for (Formulation formulation : formulations) {
      try {
        requireHeap(formulation);
        Arithmetic<?> math = Arithmetic.ofBits(formulation.bits());
        return goOn(
            formulation, formulation.start(math, state.sector(), state.occupations(), route));
      } catch (TrackingFailure lost) {
        failure = lost;
      } catch (ArithmeticException overflow) {
        failure = new TrackingFailure(PathEnd.Reason.NO_START, 0);
      }
    }
    throw failure;
  }

  private void requireHeap(Formulation formulation) {
    double count = state.sector().excitations();
    if (!formulation.usesCharges()
        && formulation != Formulation.TREE
        && count > StatePoint.LARGEST_PRECISE_MATRIX) {
      Heap.require(
          RAPIDITY_BYTES * count * count * formulation.bits() / 53,
          "A state of these levels at L = " + state.sites().size(),
          " or evenly spaced ones");
    }
  }

  /** Follows the state for a caller that has another way to try if it is lost. */
  public Optional<TrackedState> tryToFollow() {
    try {
      return Optional.of(follow());
    } catch (TrackingFailure lost) {
      return Optional.empty();
    }
  }

  /** Goes on from another coupling on the same ray, and starts afresh if that fails. */
  public TrackedState followFrom(@Nullable TrackedState earlier) throws TrackingFailure {
    if (earlier != null
        && formulations.contains(earlier.formulation())
        && earlier.route().turn().equals(route.turn())
        && route.target().divide(earlier.route().target()).real() > 0
        // A state that needed more digits beside a singularity may be cheaper from the start by
        // now.
        && (earlier.formulation().bits() == 53
            || Expansion.of(earlier.corner(), 1).allowedStep() > 1e-6)) {
      try {
        return goOn(earlier.formulation(), earlier.corner());
      } catch (TrackingFailure lost) {
        Cancellation.check();
      }
    }
    return follow();
  }

  /** Returns a follower that keeps to the side of every singularity that the label demands. */
  public PathFollower follower(Formulation formulation) {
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
   * Goes from the corner to the target, with more digits or in the charges where the target is
   * nearly singular.
   */
  public TrackedState arrive(
      Formulation formulation, StatePoint<?> corner, List<NearbySingularity> singularities)
      throws TrackingFailure {
    List<Formulation> later =
        new ArrayList<>(
            formulations.stream()
                .filter(each -> each.bits() >= formulation.bits() && each.continues(formulation))
                .toList());
    // No exceptional point lies on the Hermitian axis, so what is near is a collision of roots.
    boolean collides =
        route.isHermitian()
            && !formulation.usesCharges()
            && Expansion.of(corner, 1).allowedStep() < route.angle();
    later.removeIf(each -> collides && !each.usesCharges() && each.bits() > 106);
    later.sort(Comparator.comparing(each -> collides ? !each.usesCharges() : each != formulation));
    TrackingFailure failure = new TrackingFailure(PathEnd.Reason.SINGULARITY, 0);
    for (Formulation last : later) {
      try {
        StatePoint<?> start = last == formulation ? corner : last.take(corner);
        return finish(formulation, corner, follower(last), start, singularities);
      } catch (TrackingFailure lost) {
        failure = lost;
      } catch (ArithmeticException singular) {
        Cancellation.check();
      }
    }
    throw failure;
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
