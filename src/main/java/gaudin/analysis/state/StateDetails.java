package gaudin.analysis.state;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.analysis.eigenvector.BetheVectors;
import gaudin.equations.rapidities.BethePoint;
import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.numerics.IndexSort;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.precision.DoubleArithmetic;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.solver.limits.Limits;
import gaudin.solver.policy.Attempts;
import gaudin.solver.policy.Purpose;
import gaudin.solver.single.FallbackTracker;
import gaudin.solver.single.FollowedState;
import gaudin.solver.single.TrackedState;
import gaudin.states.Basis;
import gaudin.states.Multiplet;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * All that the exact solution knows about one state at one coupling.
 *
 * @param rapidities null where they are singular, for the reason in {@code singular}
 * @param vector null if there are no rapidities, or the state has too many amplitudes
 * @param method the equations that were used, in words
 * @param magnetization ⟨S^z_j⟩, or nothing where that diverges
 */
public record StateDetails(
    Model model,
    Eigenstate eigenstate,
    Label mirror,
    @Nullable Rapidities rapidities,
    String singular,
    @Nullable Quantization quantization,
    @Nullable Vector vector,
    List<Complex> magnetization,
    String method) {
  private static final int SHOWN_AMPLITUDES = 6;

  /** A rapidity this far outside the range of the levels has gone to zero or infinity. */
  private static final double ESCAPED = 1e12;

  /**
   * The roots of the Bethe equations.
   *
   * @param residual the largest residual of those equations
   * @param predicted the Laguerre prediction for the large ones
   * @param levels the ω_j that they move among
   */
  public record Rapidities(
      List<Complex> values, double residual, List<Complex> predicted, List<Complex> levels) {}

  /**
   * The Bethe state, with unit length.
   *
   * @param rigidity |ψᵀψ| / ψ†ψ: 1 for a Hermitian operator, and 0 at an exceptional point
   */
  public record Vector(List<Amplitude> largest, double rigidity) {}

  /** The amplitude of one product state. */
  public record Amplitude(Label occupations, Complex value) {}

  /** Returns whether PT maps the state to another one of S^z = 0. */
  public boolean isBroken() {
    return eigenstate.totalSz() == 0 && eigenstate.charges().stream().anyMatch(q -> q.imag() != 0);
  }

  /** Keeps the tables of the last sector, which a moving slider needs again and again. */
  private record Tables(Label sector, Model model, BetheVectors vectors) {}

  private static final AtomicReference<SoftReference<Tables>> LAST_TABLES =
      new AtomicReference<>(new SoftReference<>(null));

  public static StateDetails of(FollowedState followed) {
    Model model = followed.model();
    Multiplet.State state = followed.state();
    Quantization quantization = Quantization.of(model, followed.eigenstate()).orElse(null);
    BethePoint<?> point = model.g() == 0 ? null : rapidities(followed);
    if (point == null) {
      return new StateDetails(
          model,
          followed.eigenstate(),
          state.mirror().label(),
          null,
          whySingular(followed),
          quantization,
          null,
          Magnetization.of(followed),
          followed.method());
    }
    List<Complex> values =
        point.rapidities().stream()
            .sorted(Comparator.comparingDouble(Complex::real).thenComparingDouble(Complex::imag))
            .toList();
    List<Complex> predicted =
        quantization == null ? List.of() : Quantization.predict(state.sites(), model.g(), values);
    Vector vector = BetheVectors.affordable(state.sites()) ? vector(model, state, point) : null;
    return new StateDetails(
        model,
        followed.eigenstate(),
        state.mirror().label(),
        new Rapidities(
            values,
            point.printedResidual(),
            predicted,
            IntStream.range(0, model.size())
                .mapToDouble(Operator.of(model)::level)
                .mapToObj(level -> ofCartesian(level, 0))
                .toList()),
        "",
        quantization,
        vector,
        Magnetization.of(followed),
        followed.method());
  }

  /** Returns the rapidities alone, or none where they are singular. */
  public static List<Complex> rapiditiesOf(FollowedState followed) {
    BethePoint<?> point = followed.model().g() == 0 ? null : rapidities(followed);
    return point == null ? List.of() : point.rapidities();
  }

  /** Returns the particles on each level of the pairing model. */
  public List<Double> occupations() {
    return IntStream.range(0, magnetization.size())
        .mapToObj(j -> 2 * (model.spins().get(j) + magnetization.get(j).real()))
        .toList();
  }

  private static String whySingular(FollowedState followed) {
    if (followed.model().g() == 0) {
      return "At g = 0 the rapidities sit on the levels, where the Bethe equations are singular.";
    }
    if (followed.model().size() > Limits.MAX_LABEL_SIZE) {
      return "Rapidities are computed up to L = " + Limits.MAX_LABEL_SIZE + ".";
    }
    return "The Bethe equations are singular here: rapidities collide, or go to zero or infinity.";
  }

  /**
   * Where the charges were followed, the rapidities are too, and must give the same charges back.
   */
  private static @Nullable BethePoint<?> rapidities(FollowedState followed) {
    Multiplet.State state = followed.state();
    if (followed.model().size() > Limits.MAX_LABEL_SIZE) {
      return null;
    }
    if (state.sector().excitations() == 0) {
      DoubleArithmetic math = new DoubleArithmetic();
      Complex tau = Route.tau(math, followed.route().target());
      return BethePoint.guess(
          math, state.sector(), state.occupations(), tau, BethePoint.Solver.DENSE);
    }
    TrackedState tracked = followed.tracked();
    if (tracked == null || tracked.formulation().usesCharges()) {
      tracked =
          Attempts.firstIfAny(
                  followed.route().withDetours(),
                  route ->
                      FallbackTracker.of(state, route, Purpose.SHOWN_RAPIDITIES)
                          .tryToFollow()
                          .filter(found -> agree(followed, found.solution()))
                          .orElse(null))
              .orElse(null);
    }
    return tracked != null
            && tracked.end() instanceof BethePoint<?> point
            && isRegular(point, state.sites())
        ? point
        : null;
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

  private static Vector vector(Model model, Multiplet.State state, BethePoint<?> point) {
    Basis basis = new Basis(state.sites());
    Label sector = new Multiplet.State(state.multiplet(), basis.occupations(state.sz(), 0)).label();
    Tables tables = requireNonNull(LAST_TABLES.get()).get();
    if (tables == null
        || !tables.sector.equals(sector)
        || !tables.model.equals(model.withCoupling(0))) {
      tables =
          new Tables(sector, model.withCoupling(0), new BetheVectors(state.sites(), state.sz()));
      LAST_TABLES.set(new SoftReference<>(tables));
    }
    Row amplitudes = tables.vectors.of(point);
    List<Amplitude> largest =
        Arrays.stream(
                IndexSort.byKey(
                    amplitudes.re().length, i -> -BetheVectors.weight(amplitudes, i, 1)))
            .limit(SHOWN_AMPLITUDES)
            .mapToObj(
                i ->
                    new Amplitude(
                        new Multiplet.State(state.multiplet(), basis.occupations(state.sz(), i))
                            .label(),
                        amplitudes.get(i)))
            .toList();
    return new Vector(largest, BetheVectors.dot(amplitudes, amplitudes).abs());
  }
}
