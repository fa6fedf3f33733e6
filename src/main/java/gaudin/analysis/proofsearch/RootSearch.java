package gaudin.analysis.proofsearch;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.trusted.Cause;
import gaudin.analysis.trusted.Enclosure;
import gaudin.analysis.trusted.Rapidities;
import gaudin.analysis.trusted.TotalSpins;
import gaudin.analysis.trusted.Unproved;
import gaudin.equations.Newton;
import gaudin.equations.StatePoint;
import gaudin.equations.rapidities.BethePoint;
import gaudin.equations.rapidities.RootTerms;
import gaudin.model.Model;
import gaudin.numerics.Cancellation;
import gaudin.numerics.precision.Arithmetic;
import gaudin.physics.Route;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Policy;
import gaudin.solver.policy.Precision;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.TrackedState;
import gaudin.states.Multiplet;
import gaudin.tracking.PathFollower;
import gaudin.tracking.TrackingFailure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Looks for rapidities that the proof accepts, with as many digits as that takes. */
record RootSearch(Model model, TotalSpins spins, Route route) {
  static final int DOUBLES = 53;

  /** A proof whose own radius is a larger share of the rate is done again with more digits. */
  private static final double SHARP = 1e-9;

  static TotalSpins spinsOf(Model model, Multiplet multiplet) {
    int[] totals = new int[model.size()];
    Arrays.fill(totals, TotalSpins.LEFT_OUT);
    for (int k = 0; k < multiplet.groups().size(); k++) {
      int[] members = multiplet.groups().get(k).sites();
      Arrays.stream(members).forEach(site -> totals[site] = 0);
      totals[members[0]] = (int) (2 * multiplet.groupSpin(k));
    }
    return new TotalSpins(model, totals);
  }

  /** Proves the root at a point, which is polished if the test needs more digits. */
  Enclosure at(StatePoint<?> start, int leastBits) throws Unproved {
    Precision lowest = Precision.of(Arithmetic.ofBits(leastBits));
    Findings findings = new Findings(this, start);
    Optional<Findings> unused =
        Attempts.firstIfAny(
            Policy.forProof(start.sector(), route, lowest),
            precision -> findings.isFinal(precision) ? findings : null);
    if (findings.best == null) {
      throw findings.failure;
    }
    return findings.best;
  }

  /** What the test has shown of one root, in ever more digits. */
  private static final class Findings {
    private final RootSearch search;
    private StatePoint<?> point;
    @Nullable Enclosure best;
    Unproved failure = new Unproved(Cause.NO_RAPIDITIES);

    Findings(RootSearch search, StatePoint<?> start) {
      this.search = search;
      point = start;
    }

    /** Runs the test in one precision, and returns whether more digits would gain nothing. */
    boolean isFinal(Precision precision) {
      try {
        point =
            precision == Precision.DOUBLE ? point : search.polished(point, precision.arithmetic());
        RootTerms terms =
            RootTerms.of((BethePoint<?>) point, (precision.bits() + DOUBLES - 1) / DOUBLES);
        best =
            Enclosure.ofRapidities(
                search.spins, new Rapidities(terms.lead(), terms.re(), terms.im()));
        return best.isSharp(SHARP);
      } catch (Unproved unproved) {
        failure = unproved;
        return false;
      } catch (ArithmeticException diverged) {
        return true;
      }
    }
  }

  private <T> StatePoint<T> polished(StatePoint<?> point, Arithmetic<T> math) {
    return Newton.polish(point.in(math, Route.tau(math, route.target()))).point();
  }

  /** Proves a followed state at its own rapidities, or else follows it afresh. */
  Enclosure again(FollowedState followed, Enclosure.Claim claim) throws Unproved {
    TrackedState tracked = followed.tracked();
    if (tracked != null && !tracked.coalesced() && tracked.end() instanceof BethePoint<?> end) {
      try {
        Enclosure found = at(end, DOUBLES);
        if (found.judge(claim).isProved()) {
          return found;
        }
      } catch (Unproved unproved) {
        Cancellation.check();
      }
    }
    return alone(followed.state(), claim, DOUBLES, DOUBLES);
  }

  /** Follows a state by itself, with more and more digits, until the proof bears out its row. */
  Enclosure alone(Multiplet.State state, Enclosure.Claim claim, int followBits, int proofBits)
      throws Unproved {
    if (Double.isNaN(claim.re())) {
      throw new Unproved(Cause.UNCHECKED);
    }
    FallbackTracker tracker = FallbackTracker.of(state, route, Purpose.PROOF);
    boolean resonant = route.endsAtWholeInverse(state.sector());
    AtomicReference<Cause> cause = new AtomicReference<>(Cause.NO_RAPIDITIES);
    return Attempts.firstIfAny(
            tracker
                .only(each -> each.bits() == followBits || (each.bits() > followBits && !resonant))
                .formulations(),
            formulation -> {
              try {
                PathFollower follower = tracker.follower(formulation);
                StatePoint<?> corner =
                    toCorner(
                        follower, formulation.start(state.sector(), state.occupations(), route));
                Enclosure found = at(toTarget(follower, corner), proofBits);
                Cause objection = found.judge(claim).cause();
                if (objection == null) {
                  return found;
                }
                cause.set(objection);
              } catch (Unproved unproved) {
                cause.set(unproved.why());
              }
              return null;
            })
        .orElseThrow(
            () ->
                new Unproved(
                    resonant ? Cause.WHOLE_INVERSE_COUPLING : requireNonNull(cause.get())));
  }

  private <T> StatePoint<T> toCorner(PathFollower follower, StatePoint<T> start)
      throws TrackingFailure {
    return follower.follow(start, route.cornerTau(start.math()));
  }

  /** Goes on from the end of a ray. */
  <T> StatePoint<T> toTarget(PathFollower follower, StatePoint<T> from)
      throws TrackingFailure, Unproved {
    Arithmetic<T> math = from.math();
    T tau = Route.tau(math, route.target());
    StatePoint<T> near = from;
    if (route.endsAtWholeInverse(from.sector())) {
      near = follower.follow(from, math.divide(math.add(from.tau(), tau), math.of(2, 0)));
      if (escape(from, near) > 0.75 * Math.log(2)) {
        throw new Unproved(Cause.WHOLE_INVERSE_COUPLING);
      }
    }
    StatePoint<T> end = follower.follow(near, tau);
    if (math.size(math.subtract(end.tau(), tau)) > 0) {
      throw new Unproved(model.isHermitian() ? Cause.POLE : Cause.EXCEPTIONAL_POINT);
    }
    return end;
  }

  /**
   * Returns Σ |log |v′ / v||. The product of the rapidities that go to zero or to infinity has a
   * simple zero or pole, so they give log 2 on half the way to it, and all others next to nothing.
   */
  private static double escape(StatePoint<?> from, StatePoint<?> to) {
    List<Complex> before = ((BethePoint<?>) from).rapidities(),
        after = ((BethePoint<?>) to).rapidities();
    return IntStream.range(0, before.size())
        .mapToDouble(a -> Math.abs(Math.log(after.get(a).abs() / before.get(a).abs())))
        .sum();
  }
}
