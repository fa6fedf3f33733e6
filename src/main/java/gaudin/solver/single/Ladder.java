package gaudin.solver.single;

import gaudin.equations.StatePoint;
import gaudin.model.Model;
import gaudin.model.input.Heap;
import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.solver.checks.StateCheck;
import gaudin.solver.ways.Method;
import gaudin.solver.ways.Way;
import gaudin.states.Multiplet;
import gaudin.tracking.BranchSighting;
import gaudin.tracking.DeterminantGuard;
import gaudin.tracking.Expansion;
import gaudin.tracking.LostPath;
import gaudin.tracking.PathEnd;
import gaudin.tracking.PathFollower;
import gaudin.tracking.StepControl;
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
public record Ladder(
    Multiplet.State state,
    Route route,
    List<Way> ways,
    boolean guarded,
    boolean findsEps,
    int mostSteps) {
  /** The series of all pairs of rapidities, over the square of their number. */
  private static final int RAPIDITY_BYTES = 300;

  /** Returns the ladder for the route that defines the state's label. */
  public static Ladder of(Model model, Multiplet.State state, Method method) {
    return of(state, Operator.of(model).route(state.sector()), method);
  }

  public static Ladder of(Multiplet.State state, Route route, Method method) {
    // No other state comes near the ground state, and off the labels' routes any branch will do.
    boolean guarded = route.isLabelled() && method != Method.CHARGES_FIRST;
    return new Ladder(
        state, route, method.alone(state.sites(), route), guarded, false, Integer.MAX_VALUE);
  }

  /** Returns a ladder of one way, for a route on which any branch will do. */
  public static Ladder unguarded(Multiplet.State state, Route route, Way way) {
    return new Ladder(state, route, List.of(way), false, false, Integer.MAX_VALUE);
  }

  public Ladder findingEps(boolean wanted) {
    return new Ladder(state, route, ways, guarded, wanted, mostSteps);
  }

  public Ladder within(int steps) {
    return new Ladder(state, route, ways, guarded, findsEps, steps);
  }

  /** Returns this ladder with some of its ways. */
  public Ladder only(Predicate<Way> kept) {
    return new Ladder(
        state, route, ways.stream().filter(kept).toList(), guarded, findsEps, mostSteps);
  }

  /** Returns this ladder with another way to try before its own. */
  public Ladder startingWith(Way first) {
    List<Way> all = Stream.concat(Stream.of(first), ways.stream()).distinct().toList();
    return new Ladder(state, route, all, guarded, findsEps, mostSteps);
  }

  public Track follow() throws LostPath {
    LostPath failure = new LostPath(PathEnd.Reason.NO_DIGITS, 0);
    for (Way way : ways) {
      try {
        requireHeap(way);
        Arithmetic<?> math = Arithmetic.ofBits(way.bits());
        return goOn(way, way.start(math, state.sector(), state.occupations(), route));
      } catch (LostPath lost) {
        failure = lost;
      } catch (ArithmeticException overflow) {
        failure = new LostPath(PathEnd.Reason.NO_START, 0);
      }
    }
    throw failure;
  }

  private void requireHeap(Way way) {
    double count = state.sector().excitations();
    if (!way.usesCharges() && way != Way.TREE && count > StatePoint.LARGEST_PRECISE_MATRIX) {
      Heap.require(
          RAPIDITY_BYTES * count * count * way.bits() / 53,
          "A state of these levels at L = " + state.sites().size(),
          " or evenly spaced ones");
    }
  }

  /** Follows the state for a caller that has another way to try if it is lost. */
  public Optional<Track> tryToFollow() {
    try {
      return Optional.of(follow());
    } catch (LostPath lost) {
      return Optional.empty();
    }
  }

  /** Goes on from another coupling on the same ray, and starts afresh if that fails. */
  public Track followFrom(@Nullable Track earlier) throws LostPath {
    if (earlier != null
        && ways.contains(earlier.way())
        && earlier.route().turn().equals(route.turn())
        && route.target().divide(earlier.route().target()).real() > 0
        // A state that needed more digits beside a singularity may be cheaper from the start by
        // now.
        && (earlier.way().bits() == 53 || Expansion.of(earlier.corner(), 1).reach() > 1e-6)) {
      try {
        return goOn(earlier.way(), earlier.corner());
      } catch (LostPath lost) {
        Cancellation.check();
      }
    }
    return follow();
  }

  /** Returns a follower that keeps to the side of every singularity that the label demands. */
  public PathFollower follower(Way way) {
    DeterminantGuard guard =
        guarded
            ? DeterminantGuard.Rules.of(state.sector(), route, !way.usesCharges())
                .guard(state::occupations)
            : null;
    return new PathFollower(new StepControl(way.settings().within(mostSteps), guard));
  }

  private <T> Track goOn(Way way, StatePoint<T> from) throws LostPath {
    PathFollower follower = follower(way);
    List<BranchSighting> sightings = new ArrayList<>();
    if (findsEps) {
      follower.watchedBy(BranchSighting.watcher(sightings));
    }
    StatePoint<T> corner = follower.follow(from, way.along(route).cornerTau(from.math()));
    return arrive(way, corner, sightings);
  }

  /**
   * Goes from the corner to the target, with more digits or in the charges where the target is
   * nearly singular.
   */
  public Track arrive(Way way, StatePoint<?> corner, List<BranchSighting> sightings)
      throws LostPath {
    List<Way> later =
        new ArrayList<>(
            ways.stream()
                .filter(each -> each.bits() >= way.bits() && each.continues(way))
                .toList());
    // No exceptional point lies on the Hermitian axis, so what is near is a collision of roots.
    boolean collides =
        route.isHermitian()
            && !way.usesCharges()
            && Expansion.of(corner, 1).reach() < route.angle();
    later.removeIf(each -> collides && !each.usesCharges() && each.bits() > 106);
    later.sort(Comparator.comparing(each -> collides ? !each.usesCharges() : each != way));
    LostPath failure = new LostPath(PathEnd.Reason.SINGULARITY, 0);
    for (Way last : later) {
      try {
        StatePoint<?> start = last == way ? corner : last.take(corner);
        return finish(way, corner, follower(last), start, sightings);
      } catch (LostPath lost) {
        failure = lost;
      } catch (ArithmeticException singular) {
        Cancellation.check();
      }
    }
    throw failure;
  }

  private <T> Track finish(
      Way way,
      StatePoint<?> corner,
      PathFollower follower,
      StatePoint<T> start,
      List<BranchSighting> sightings)
      throws LostPath {
    T tau = Route.tau(start.math(), route.target());
    StatePoint<T> end = follower.follow(start, tau);
    boolean coalesced = start.math().size(start.math().subtract(end.tau(), tau)) > 0;
    StateCheck.Passed passed = new StateCheck(state.sector(), route.target()).pass(end);
    List<RealEp> eps =
        findsEps ? new RealEps().among(sightings, state, passed.solution()) : List.of();
    return new Track(passed.solution(), way, route, corner, passed.point(), coalesced, eps);
  }
}
