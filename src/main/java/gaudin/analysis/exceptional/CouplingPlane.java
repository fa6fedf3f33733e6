package gaudin.analysis.exceptional;

import gaudin.equations.StatePoint;
import gaudin.model.ComputationException;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.numerics.Cancellation;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.physics.Solution;
import gaudin.solver.checks.Reading;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.RayLabels;
import gaudin.solver.single.TrackedState;
import gaudin.states.Multiplet;
import gaudin.tracking.Expansion;
import gaudin.tracking.PathFollower;
import gaudin.tracking.TrackingFailure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The exceptional points of one state in the complex g plane, and loops round them. */
public final class CouplingPlane {
  public static final int MAX_SIZE = 30;
  public static final int FRAMES_PER_TURN = 60;

  /** The ratio of the radii of neighbouring arcs. */
  private static final double ARC_SPACING = 1.1;

  /** A singularity this close in log g lies between an arc and its neighbours. */
  private static final double WITHIN_SIGHT = 0.15;

  /** The estimate's error is the square of the distance, so this places a point to 1e-10. */
  private static final double CLOSE_ENOUGH = 2e-5;

  private static final int MAX_APPROACH_STEPS = 40;

  /**
   * An exceptional point at a complex coupling.
   *
   * @param near the state right beside it
   * @param seenFrom the coupling on an arc from which it was approached
   */
  public record Point(Complex g, StatePoint<?> near, Complex seenFrom) {
    public boolean isReal() {
      return Math.abs(g.arg()) < 1e-8;
    }
  }

  /** The two eigenvalues at one coupling of a loop. */
  public record Frame(Complex g, Complex own, Complex other) {}

  /**
   * Two turns round an exceptional point, ending where they start.
   *
   * @param partner the label of the other state, if it could be traced back
   */
  public record Loop(Complex centre, List<Frame> frames, @Nullable Label partner) {}

  private final Model model;
  private final Multiplet.State state;

  public CouplingPlane(Model model, Label label) {
    if (model.size() > MAX_SIZE) {
      throw new InvalidInputException("The complex plane is searched up to L = " + MAX_SIZE + ".");
    }
    if (model.isHermitian()) {
      throw new InvalidInputException(
          "The Hermitian model has no exceptional points; choose the Liouvillian.");
    }
    this.model = model;
    state = Multiplet.stateOf(model, label);
  }

  /**
   * Searches the right half plane between two radii. The state is continued from the real axis
   * along arcs, and each singularity that its Taylor series shows nearby is tracked down.
   */
  public List<Point> search(double innerRadius, double outerRadius) {
    if (state.sites().size() < 2 || Math.abs(state.sz()) == state.sites().totalSpin()) {
      return List.of();
    }
    return Attempts.firstIfAny(
            FallbackTracker.of(model.withCoupling(1), state, Purpose.COMPLEX_COUPLINGS)
                .formulations(),
            formulation -> search(innerRadius, outerRadius, formulation))
        .orElseThrow(
            () ->
                new ComputationException(
                    "The state "
                        + state.label()
                        + " could not be followed through the complex plane."));
  }

  private List<Point> search(double innerRadius, double outerRadius, Formulation formulation)
      throws TrackingFailure {
    List<Point> found = new ArrayList<>();
    TrackedState onAxis = null;
    for (double radius = innerRadius; radius < outerRadius * ARC_SPACING; radius *= ARC_SPACING) {
      onAxis = FallbackTracker.of(state, route(radius), Purpose.STATES).followFrom(onAxis);
      StatePoint<?> start = formulation.take(onAxis.corner());
      List<StatePoint<?>> singularities = new ArrayList<>();
      for (int side : new int[] {-1, 1}) {
        PathFollower follower =
            PathFollower.unguarded()
                .watchedBy(
                    expansion -> {
                      if (expansion.singularity().abs() < WITHIN_SIGHT
                          && expansion.allowedStep() < WITHIN_SIGHT) {
                        singularities.add(expansion.point());
                      }
                    });
        follower.followTo(start, Complex.ofPolar(radius, side * 0.49 * Math.PI));
      }
      for (StatePoint<?> singularity : singularities) {
        approach(singularity, found);
      }
    }
    return found.stream().sorted(Comparator.comparingDouble(point -> point.g.abs())).toList();
  }

  private Route route(double g) {
    return Operator.of(model.withCoupling(g)).route(state.sector());
  }

  private static void approach(StatePoint<?> start, List<Point> found) throws TrackingFailure {
    StatePoint<?> point = start;
    for (int step = 0; step < MAX_APPROACH_STEPS; step++) {
      Expansion<?> expansion = Expansion.of(point, 1);
      Complex offset = expansion.singularity();
      Complex where = point.coupling().multiply(offset.exp());
      boolean known =
          found.stream()
              .anyMatch(other -> other.g.subtract(where).abs() < 0.03 * offset.abs() * where.abs());
      if (known || !(where.divide(start.coupling()).log().abs() < 2 * WITHIN_SIGHT)) {
        return;
      }
      if (offset.abs() < CLOSE_ENOUGH && expansion.allowedStep() < 2 * CLOSE_ENOUGH) {
        found.add(new Point(where, point, start.coupling()));
        return;
      }
      point =
          PathFollower.unguarded()
              .followTo(point, point.coupling().multiply(offset.multiply(0.6).exp()));
    }
  }

  /** Follows both states twice round the widest circle that holds no other exceptional point. */
  public Loop encircle(Point point) {
    for (double share = 0.12; share > CLOSE_ENOUGH; share /= 2) {
      try {
        Complex arm = point.near.coupling().subtract(point.g);
        StatePoint<?> other = turn(point.near, point.g, arm, 8).get(8);
        Complex start = point.g.add(arm.multiply(share * point.g.abs() / arm.abs()));
        List<StatePoint<?>> own =
            turns(PathFollower.unguarded().followTo(point.near, start), point.g);
        List<StatePoint<?>> others =
            turns(PathFollower.unguarded().followTo(other, start), point.g);
        if (areSame(own.get(FRAMES_PER_TURN), others.get(0))
            && areSame(others.get(FRAMES_PER_TURN), own.get(0))) {
          List<Frame> frames =
              IntStream.range(0, own.size())
                  .mapToObj(
                      i ->
                          new Frame(
                              own.get(i).coupling(),
                              eigenvalue(own.get(i)),
                              eigenvalue(others.get(i))))
                  .toList();
          return new Loop(point.g, frames, labelOf(other, point.seenFrom));
        }
      } catch (TrackingFailure | ArithmeticException e) {
        Cancellation.check();
      }
    }
    throw new ComputationException("No loop round this exceptional point could be followed.");
  }

  private static List<StatePoint<?>> turns(StatePoint<?> start, Complex centre)
      throws TrackingFailure {
    Complex arm = start.coupling().subtract(centre);
    List<StatePoint<?>> points = turn(start, centre, arm, FRAMES_PER_TURN);
    points.addAll(turn(points.remove(FRAMES_PER_TURN), centre, arm, FRAMES_PER_TURN));
    return points;
  }

  private static List<StatePoint<?>> turn(
      StatePoint<?> start, Complex centre, Complex arm, int corners) throws TrackingFailure {
    List<StatePoint<?>> points = new ArrayList<>(List.of(start));
    for (int k = 1; k <= corners; k++) {
      points.add(
          PathFollower.unguarded()
              .followTo(
                  points.get(k - 1),
                  centre.add(arm.multiply(Complex.ofCis(2 * Math.PI * k / corners)))));
    }
    return points;
  }

  private static boolean areSame(StatePoint<?> a, StatePoint<?> b) {
    Complex[] first = read(a).charges().toArray(), second = read(b).charges().toArray();
    return IntStream.range(0, first.length)
        .allMatch(j -> first[j].subtract(second[j]).abs() < 1e-6 * (1 + first[j].abs()));
  }

  private Complex eigenvalue(StatePoint<?> point) {
    return Operator.of(model).shift(state.sz()).eigenvalue(read(point).eigenvalue());
  }

  private static Solution read(StatePoint<?> point) {
    return Reading.of(point).rounded(point.coupling());
  }

  private @Nullable Label labelOf(StatePoint<?> other, Complex seenFrom) throws TrackingFailure {
    PathFollower follower = PathFollower.unguarded();
    return RayLabels.labelOf(
            follower.followTo(follower.followTo(other, seenFrom), route(seenFrom.abs()).corner()),
            state.multiplet(),
            route(seenFrom.abs()))
        .orElse(null);
  }
}
