package gaudin.analysis.eigenvector;

import gaudin.equations.rapidities.BethePoint;
import gaudin.model.ComputationException;
import gaudin.model.Correlations;
import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.numerics.Workers;
import gaudin.physics.Solution;
import gaudin.solver.limits.Limits;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Policy;
import gaudin.solver.policy.Precision;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.TrackedState;
import gaudin.states.Basis;
import gaudin.states.Multiplet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The eigenvector of one state, known through its rapidities. Nothing here needs the whole vector,
 * whose length grows exponentially with L. Each result is computed with more and more digits until
 * it passes its check.
 */
public final class BetheEigenvector {
  /** The most amplitudes that are listed. */
  public static final int MOST_AMPLITUDES = 1_000_000;

  public static final String DIVERGENT =
      "The correlations diverge here. On an exceptional point the left and the right eigenvector"
          + " are orthogonal, so no mean between them exists.";

  /** What each check allows. It is a tenth of the error that the results should stay under. */
  private static final double TOLERANCE = 1e-10;

  /** With about twice the bits, an amplitude that had this many digits has all of a double's. */
  private static final double ROUGH_AGREEMENT = 1e-3;

  /** Up to about this many amplitudes of a vector are confirmed with more digits. */
  private static final int SAMPLE = 300;

  /**
   * On clusters within clusters, the rounding of correlations has been 30 times its estimate. Up to
   * this size more digits take milliseconds, so the estimate is given a wide margin.
   */
  private static final double SMALL_SIZE = 30, SMALL_MARGIN = 1e3;

  /** A state is a product state to rounding if it has a closed form at this multiple of g. */
  private static final double PRODUCT_MARGIN = 1e4;

  private final FollowedState followed;
  private final Multiplet.State state;
  private final @Nullable BethePoint<?> rapidities;
  private final boolean onExceptionalPoint;
  private final Map<Precision, Distances<?>> byPrecision = new ConcurrentHashMap<>();

  /** The rapidities that a harder search has found, where the usual one found none. */
  private volatile @Nullable BethePoint<?> nearlySingular;

  public BetheEigenvector(FollowedState followed) {
    this.followed = followed;
    state = followed.state();
    rapidities = StateRapidities.of(followed);
    TrackedState tracked = followed.tracked();
    onExceptionalPoint = tracked != null && tracked.isOnExceptionalPoint();
  }

  /** Refuses a model that is too large for rapidities. */
  public static void requireSize(Model model) {
    if (model.size() > Limits.MAX_LABEL_SIZE) {
      throw new InvalidInputException(
          "Correlations and amplitudes are computed up to L = "
              + Limits.MAX_LABEL_SIZE
              + ", and this model has L = "
              + model.size()
              + ".");
    }
  }

  /** Refuses a state whose vector is too long to list. */
  public static void requireListable(Model model, Label label) {
    requireSize(model);
    Multiplet.State state = Multiplet.stateOf(model, label);
    double dimension = Labels.dimension(state.sites().spins(), state.sz());
    if (dimension > MOST_AMPLITUDES) {
      throw new InvalidInputException(
          "The vector of this state has "
              + Numbers.rounded(dimension, 7)
              + " amplitudes, and at most 1,000,000 are listed. Ask for single amplitudes"
              + " instead.");
    }
  }

  /** Returns null where they are singular, or where the system is too large. */
  public @Nullable BethePoint<?> rapidities() {
    return rapidities;
  }

  /** Returns whether the left and the right eigenvector are orthogonal, to the rounding of g. */
  public boolean isOnExceptionalPoint() {
    return onExceptionalPoint;
  }

  /** Returns |ψᵀψ| / ψ†ψ, or nothing where the rapidities cannot give it. */
  public OptionalDouble rigidity() {
    if (followed.model().isHermitian() || isProduct()) {
      return OptionalDouble.of(1);
    }
    if (isOnExceptionalPoint()) {
      return OptionalDouble.of(0);
    }
    Optional<Double> found =
        findRoots().isEmpty()
            ? Optional.empty()
            : withEnoughDigits(
                distances -> {
                  Norms norms = Norms.of(distances);
                  // An error of the rapidities changes ψᵀψ by a share of ψ†ψ.
                  return norms.doubt() < TOLERANCE * Math.sqrt(norms.rigidity())
                      ? norms.rigidity()
                      : null;
                });
    return found.stream().mapToDouble(rigidity -> rigidity).findFirst();
  }

  /**
   * Returns nothing on an exceptional point, where they diverge.
   *
   * @throws ComputationException if they fail their check in every precision
   */
  public Optional<Correlations> correlations() {
    requireSize(followed.model());
    if (isOnExceptionalPoint()) {
      return Optional.empty();
    }
    Complex g = followed.route().target();
    TrackedState tracked = followed.tracked();
    Solution solution =
        tracked == null ? state.sites().firstOrder(state.occupations(), g) : tracked.solution();
    double margin = state.sites().size() <= SMALL_SIZE ? SMALL_MARGIN : 1;
    SiteCorrelations found =
        isProduct()
            ? SiteCorrelations.of(state.sites(), state.occupations())
            : require(
                "correlations",
                distances -> {
                  SiteCorrelations means = SiteCorrelations.of(distances);
                  double scale = means.scale();
                  double residual = means.residual(g, solution.charges(), solution.chargeError());
                  double rounding = means.rounding() / scale + distances.rootError * scale;
                  double doubt = (residual + means.asymmetry()) / scale + margin * rounding;
                  return doubt < TOLERANCE ? means : null;
                });
    return Optional.of(
        LevelCorrelations.of(
            followed.model(), state.multiplet(), found, found.residual(g, solution.charges(), 0)));
  }

  /** Returns the largest amplitudes, largest first, or none if the model has too many states. */
  public Map<Label, Complex> largestAmplitudes() {
    if (!BetheVectors.affordable(state.sites())) {
      return Map.of();
    }
    if (isProduct()) {
      return Map.of(state.label(), Complex.ONE);
    }
    return rapidities == null
        ? Map.of()
        : LargestAmplitudes.of(followed.model(), state, rapidities);
  }

  /** Returns one amplitude of the unit vector. It is 0 outside the state's sector. */
  public Complex amplitude(Label occupations) {
    requireSize(followed.model());
    Multiplet.State product = Multiplet.stateOf(followed.model(), occupations);
    if (!product.multiplet().key().equals(state.multiplet().key()) || product.sz() != state.sz()) {
      return Complex.ZERO;
    }
    if (isProduct()) {
      return product.label().equals(state.label()) ? Complex.ONE : Complex.ZERO;
    }
    List<Complex> found = new ArrayList<>();
    double last = precisions().get(precisions().size() - 1).arithmetic().epsilon();
    return require(
        "amplitudes",
        distances -> {
          Amplitudes<?> amplitudes = new Amplitudes<>(distances);
          Complex value = phased(amplitudes).apply(product.occupations());
          found.add(value);
          double change = found.size() < 2 ? 1 : value.subtract(found.get(found.size() - 2)).abs();
          // An amplitude that is exactly 0 is a different rounding error in every precision.
          boolean settled =
              change <= ROUGH_AGREEMENT * value.abs()
                  || (distances.math.epsilon() == last && change < TOLERANCE);
          return found.size() > 1 && settled && amplitudes.doubt() < TOLERANCE ? value : null;
        });
  }

  /** Returns all amplitudes of the state's sector, in the order of their occupations. */
  public Map<Label, Complex> vector(int threads) {
    requireListable(followed.model(), state.label());
    Basis basis = new Basis(state.sites());
    Complex[] values = new Complex[basis.count(state.sz())];
    if (isProduct()) {
      Arrays.fill(values, Complex.ZERO);
      values[basis.rank(state.occupations())] = Complex.ONE;
    } else {
      fill(values, basis, threads);
    }
    Map<Label, Complex> vector = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      vector.put(state.multiplet().label(basis.occupations(state.sz(), i)), values[i]);
    }
    return Collections.unmodifiableMap(vector);
  }

  /**
   * Takes the lowest precision that agrees with the next on a sample, and whose amplitudes add up
   * to the length that Slavnov's determinant gives.
   */
  private void fill(Complex[] values, Basis basis, int threads) {
    IntFunction<int[]> occupations = i -> basis.occupations(state.sz(), i);
    List<int[]> sample =
        IntStream.iterate(0, i -> i < values.length, i -> i + 1 + values.length / SAMPLE)
            .mapToObj(occupations)
            .toList();
    Deque<Function<int[], Complex>> tried = new ArrayDeque<>();
    require(
        "amplitudes",
        distances -> {
          Function<int[], Complex> lower = tried.poll(),
              higher = phased(new Amplitudes<>(distances));
          tried.add(higher);
          if (lower == null
              || !sample.stream()
                  .allMatch(n -> lower.apply(n).subtract(higher.apply(n)).abs() < TOLERANCE)) {
            return null;
          }
          Workers.forEach(
              threads, values.length, i -> values[i] = lower.apply(occupations.apply(i)));
          double length = Arrays.stream(values).mapToDouble(Complex::norm).sum();
          return Math.abs(length - 1) < TOLERANCE ? values : null;
        });
  }

  /**
   * Makes the largest amplitude real and positive, where the model is small enough to find it.
   * Otherwise the phase is that of the Bethe vector.
   */
  private Function<int[], Complex> phased(Amplitudes<?> amplitudes) {
    if (!BetheVectors.affordable(state.sites())) {
      return amplitudes::of;
    }
    Label largest =
        LargestAmplitudes.of(followed.model(), state, roots()).keySet().iterator().next();
    int[] reference = Multiplet.stateOf(followed.model(), largest).occupations();
    Complex own = amplitudes.of(reference), turn = Complex.ofCis(-own.arg());
    return occupations -> {
      Complex value = amplitudes.of(occupations).multiply(turn);
      boolean real = followed.model().isHermitian() || Arrays.equals(occupations, reference);
      return Complex.ofCartesian(value.real() + 0.0, real ? 0 : value.imag() + 0.0);
    };
  }

  private boolean isProduct() {
    return state.sites().hasClosedForm(state.sz(), PRODUCT_MARGIN * followed.model().g());
  }

  private Optional<BethePoint<?>> findRoots() {
    if (rapidities == null && nearlySingular == null) {
      nearlySingular = StateRapidities.nearlySingular(followed);
    }
    return Optional.ofNullable(rapidities == null ? nearlySingular : rapidities);
  }

  private BethePoint<?> roots() {
    return findRoots()
        .orElseThrow(
            () ->
                new ComputationException(
                    "The eigenvector is computed from the rapidities, which could not be found. "
                        + StateRapidities.whyNone(followed.model())));
  }

  private List<Precision> precisions() {
    return Policy.forEigenvector(state.sector());
  }

  private <R> Optional<R> withEnoughDigits(Attempts.Attempt<Distances<?>, R> attempt) {
    BethePoint<?> roots = roots();
    return Attempts.firstIfAny(
        precisions(),
        precision ->
            attempt.make(
                byPrecision.computeIfAbsent(
                    precision, key -> Distances.in(key.arithmetic(), roots))));
  }

  private <R> R require(String what, Attempts.Attempt<Distances<?>, R> attempt) {
    return withEnoughDigits(attempt)
        .orElseThrow(
            () ->
                new ComputationException(
                    "The "
                        + what
                        + " of this state failed their check in every precision. Its rapidities"
                        + " are nearly singular here; a slightly different coupling avoids that."));
  }
}
