package gaudin.analysis.dynamics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.dynamics.Dynamics.Mode;
import gaudin.analysis.dynamics.ProductOverlaps.Part;
import gaudin.analysis.eigenvector.BetheVectors;
import gaudin.equations.rapidities.BethePoint;
import gaudin.model.ComputationException;
import gaudin.numerics.Workers;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Route;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.physics.Traces;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.TrackedState;
import gaudin.states.Basis;
import gaudin.states.Multiplet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Expands the part of a signal that lies in one block in that block's Bethe states. */
final class ModeExpansion {
  /** A sum over all states needs no labels, so it may keep well clear of the real axis. */
  private static final double[] RAY_ANGLES = {0.4, 0.55, 0.25};

  /** Weights lose digits as the inverse square of the rigidity. */
  private static final double LOWEST_RIGIDITY = 1e-3;

  private static final double SUM_TOLERANCE = 1e-9;

  /** Rapidities that give the charges no better than this are too close to a collision. */
  private static final double COLLISION_ERROR = 1e-10;

  /** The signal is analytic in g, so on a singular coupling four neighbours give it to 1e-12. */
  private static final double[] NEIGHBOURS = {1 + 5e-4, 1 - 5e-4, 1 + 1e-3, 1 - 1e-3};

  private static final double[] NEIGHBOUR_WEIGHTS = {2.0 / 3, 2.0 / 3, -1.0 / 6, -1.0 / 6};

  /**
   * The result, at Ω = g₀ = 0.
   *
   * @param terms whose sum is the signal
   * @param modes the eigenvalues at the coupling itself, with the weights to show
   */
  record Result(List<Mode> terms, List<Mode> modes, boolean interpolated) {}

  private final List<Multiplet.State> states;
  private final List<Part> parts;
  private final Sites sites;
  private final double sz;
  private final BetheVectors vectors;
  private final int threads;

  ModeExpansion(
      Multiplet multiplet,
      Basis basis,
      double sz,
      List<Part> parts,
      BetheVectors vectors,
      int threads) {
    this.parts = parts;
    this.sz = sz;
    this.vectors = vectors;
    this.threads = threads;
    sites = multiplet.sites();
    states =
        IntStream.range(0, basis.count(sz))
            .mapToObj(rank -> new Multiplet.State(multiplet, basis.occupations(sz, rank)))
            .toList();
  }

  Result at(double g) {
    for (double angle : RAY_ANGLES) {
      List<Mode> modes = expand(g, angle, LOWEST_RIGIDITY);
      Result result = modes.isEmpty() ? interpolate(g, angle) : new Result(modes, modes, false);
      if (result != null) {
        return result;
      }
    }
    throw new ComputationException(
        "The modes of S^z = " + sz + " do not add up to the initial value at g = " + g + ".");
  }

  private @Nullable Result interpolate(double g, double angle) {
    List<Mode> terms = new ArrayList<>();
    List<Mode> nearest = List.of();
    for (int i = 0; i < NEIGHBOURS.length; i++) {
      List<Mode> modes = expand(g * NEIGHBOURS[i], angle, 1e-2 * LOWEST_RIGIDITY);
      if (modes.isEmpty()) {
        return null;
      }
      nearest = i == 0 ? modes : nearest;
      for (Mode mode : modes) {
        terms.add(new Mode(mode.eigenvalue(), mode.weight().multiply(NEIGHBOUR_WEIGHTS[i]), sz));
      }
    }
    List<Optional<TrackedState>> exact =
        Workers.map(threads, states, state -> follow(state, g, angle));
    List<Mode> shown = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      Complex weight = nearest.get(i).weight();
      exact
          .get(i)
          .ifPresent(tracked -> shown.add(new Mode(tracked.solution().eigenvalue(), weight, sz)));
    }
    return new Result(terms, shown, true);
  }

  /** Returns all modes, or none if any of them fails or they do not pass the checks. */
  private List<Mode> expand(double g, double angle, double lowestRigidity) {
    List<Optional<Mode>> found =
        Workers.map(
            threads,
            IntStream.range(0, states.size()).boxed().toList(),
            rank -> mode(rank, g, angle, lowestRigidity));
    List<Mode> modes = found.stream().flatMap(Optional::stream).toList();
    Complex start =
        parts.stream()
            .map(part -> BetheVectors.dot(part.initial(), part.observable()))
            .reduce(Complex.ZERO, Complex::add);
    Complex trace = Traces.of(sites, sz, ofCartesian(g, 0)).first();
    boolean whole =
        modes.size() == states.size()
            && modes.stream().map(Mode::weight).reduce(start, Complex::subtract).abs()
                <= SUM_TOLERANCE
            && modes.stream().map(Mode::eigenvalue).reduce(trace, Complex::subtract).abs()
                <= SUM_TOLERANCE * states.size() * sites.eigenvalueScale(ofCartesian(g, 0));
    return whole ? modes : List.of();
  }

  private Optional<Mode> mode(int rank, double g, double angle, double lowestRigidity) {
    Multiplet.State state = states.get(rank);
    if (sites.isUncoupled(10 * g) || states.size() == 1) {
      Row unit = Row.of(states.size());
      unit.set(rank, 1, 0);
      return weigh(sites.firstOrder(state.occupations(), ofCartesian(g, 0)), unit, lowestRigidity);
    }
    return follow(state, g, angle)
        .flatMap(tracked -> weigh(tracked.solution(), vector(tracked, g), lowestRigidity));
  }

  private static Optional<TrackedState> follow(Multiplet.State state, double g, double angle) {
    return FallbackTracker.of(state, Route.below(g, angle), Purpose.EIGENVECTOR).tryToFollow();
  }

  private Row vector(TrackedState tracked, double g) {
    double largest =
        1
            + g
            + Arrays.stream(tracked.solution().charges().toArray())
                .mapToDouble(Complex::abs)
                .max()
                .orElse(0);
    if (tracked.end() instanceof BethePoint<?> point
        && tracked.solution().chargeError() < COLLISION_ERROR * largest) {
      return vectors.of(point);
    }
    return InverseIteration.vector(sites, sz, g, tracked.solution());
  }

  private Optional<Mode> weigh(Solution solution, Row vector, double lowestRigidity) {
    Complex norm = BetheVectors.dot(vector, vector);
    Complex overlap =
        parts.stream()
            .map(
                part ->
                    BetheVectors.dot(part.initial(), vector)
                        .multiply(BetheVectors.dot(vector, part.observable())))
            .reduce(Complex.ZERO, Complex::add);
    return norm.abs() >= lowestRigidity
        ? Optional.of(new Mode(solution.eigenvalue(), overlap.divide(norm), sz))
        : Optional.empty();
  }
}
