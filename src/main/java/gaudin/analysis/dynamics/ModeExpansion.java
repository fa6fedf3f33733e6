package gaudin.analysis.dynamics;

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

/** Expands the part of a signal that lies in one block in that block's Bethe states. */
final class ModeExpansion {
  /** Weights lose digits as the inverse square of the rigidity. */
  private static final double LOWEST_RIGIDITY = 1e-3;

  private static final double SUM_TOLERANCE = 1e-9;

  /** Rapidities that give the charges no better than this are too close to a collision. */
  private static final double COLLISION_ERROR = 1e-10;

  /** The signal is analytic in g, so on a singular coupling four neighbours give it to 1e-12. */
  private static final double[] NEIGHBOURS = {1 + 5e-4, 1 - 5e-4, 1 + 1e-3, 1 - 1e-3};

  private static final double[] NEIGHBOUR_WEIGHTS = {2.0 / 3, 2.0 / 3, -1.0 / 6, -1.0 / 6};

  /** One state's part of the signal, at Ω = g₀ = 0. See {@link Dynamics.Mode}. */
  record Term(Multiplet.State state, Complex eigenvalue, Complex weight, boolean diverges) {}

  /**
   * The expansion of a block.
   *
   * @param terms whose sum is the signal
   * @param modes the states at the coupling itself, with the weights to show
   */
  record Result(List<Term> terms, List<Term> modes) {}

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

  /** Takes the route that defines labels, which ends at the coupling. */
  Result at(Route route) {
    List<Optional<Term>> found = expand(route, LOWEST_RIGIDITY);
    List<Term> modes = found.stream().flatMap(Optional::stream).toList();
    return addUp(modes, route) ? new Result(modes, modes) : interpolate(route, found);
  }

  private Result interpolate(Route route, List<Optional<Term>> found) {
    List<Term> terms = new ArrayList<>();
    List<Term> nearest = List.of();
    for (int i = 0; i < NEIGHBOURS.length; i++) {
      Route beside = new Route(route.target().multiply(NEIGHBOURS[i]), route.turn());
      List<Term> modes =
          expand(beside, 1e-2 * LOWEST_RIGIDITY).stream().flatMap(Optional::stream).toList();
      if (!addUp(modes, beside)) {
        throw failure(route);
      }
      nearest = i == 0 ? modes : nearest;
      for (Term mode : modes) {
        terms.add(
            new Term(
                mode.state, mode.eigenvalue, mode.weight.multiply(NEIGHBOUR_WEIGHTS[i]), false));
      }
    }
    List<Term> shown = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      Term beside = nearest.get(i);
      shown.add(found.get(i).orElseGet(() -> diverging(beside, route)));
    }
    return new Result(terms, shown);
  }

  private Term diverging(Term beside, Route route) {
    Solution exact = follow(beside.state, route).orElseThrow(() -> failure(route)).solution();
    return new Term(beside.state, exact.eigenvalue(), beside.weight, true);
  }

  private ComputationException failure(Route route) {
    return new ComputationException(
        "The modes of S^z = "
            + sz
            + " do not add up to the initial value at g = "
            + route.target().real()
            + ".");
  }

  /** Returns a term for each state, and none where it fails or its weight has too few digits. */
  private List<Optional<Term>> expand(Route route, double lowestRigidity) {
    return Workers.map(
        threads,
        IntStream.range(0, states.size()).boxed().toList(),
        rank -> term(rank, route, lowestRigidity));
  }

  /** Checks that the weights add up to the initial value, and the eigenvalues to the trace. */
  private boolean addUp(List<Term> modes, Route route) {
    Complex start =
        parts.stream()
            .map(part -> BetheVectors.dot(part.initial(), part.observable()))
            .reduce(Complex.ZERO, Complex::add);
    Complex trace = Traces.of(sites, sz, route.target()).first();
    return modes.size() == states.size()
        && modes.stream().map(Term::weight).reduce(start, Complex::subtract).abs() <= SUM_TOLERANCE
        && modes.stream().map(Term::eigenvalue).reduce(trace, Complex::subtract).abs()
            <= SUM_TOLERANCE * states.size() * sites.eigenvalueScale(route.target());
  }

  private Optional<Term> term(int rank, Route route, double lowestRigidity) {
    Multiplet.State state = states.get(rank);
    double g = route.target().real();
    if (sites.isUncoupled(10 * g) || states.size() == 1) {
      Row unit = Row.of(states.size());
      unit.set(rank, 1, 0);
      return weigh(
          state, sites.firstOrder(state.occupations(), route.target()), unit, lowestRigidity);
    }
    return follow(state, route)
        .flatMap(tracked -> weigh(state, tracked.solution(), vector(tracked, g), lowestRigidity));
  }

  private static Optional<TrackedState> follow(Multiplet.State state, Route route) {
    return FallbackTracker.of(state, route, Purpose.EIGENVECTOR).tryToFollow();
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

  private Optional<Term> weigh(
      Multiplet.State state, Solution solution, Row vector, double lowestRigidity) {
    Complex norm = BetheVectors.dot(vector, vector);
    Complex overlap =
        parts.stream()
            .map(
                part ->
                    BetheVectors.dot(part.initial(), vector)
                        .multiply(BetheVectors.dot(vector, part.observable())))
            .reduce(Complex.ZERO, Complex::add);
    return norm.abs() >= lowestRigidity
        ? Optional.of(new Term(state, solution.eigenvalue(), overlap.divide(norm), false))
        : Optional.empty();
  }
}
