package gaudin.analysis.state;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Eigenstate;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.numerics.Cancellation;
import gaudin.numerics.IndexSort;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.physics.Operator;
import gaudin.physics.Route;
import gaudin.physics.Sites;
import gaudin.physics.Solution;
import gaudin.solver.limits.Limits;
import gaudin.solver.single.FollowedState;
import gaudin.states.Basis;
import gaudin.states.Multiplet;
import gaudin.tracking.LostPath;
import gaudin.tracking.scalar.Method;
import gaudin.tracking.scalar.PathFollower;
import gaudin.tracking.scalar.PathPoint;
import gaudin.tracking.scalar.RapidityPoint;
import gaudin.tracking.scalar.Track;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * All that the exact solution knows about one state at one coupling.
 *
 * @param rapidities null where they are singular, for the reason in {@code singular}
 * @param vector null if there are no rapidities, or the state has too many amplitudes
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
    List<Complex> magnetization) {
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
    RapidityPoint point = model.g() == 0 ? null : rapidities(followed);
    if (point == null) {
      return new StateDetails(
          model,
          followed.eigenstate(),
          state.mirror().label(),
          null,
          whySingular(followed),
          quantization,
          null,
          Magnetization.of(followed));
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
            point.residual(),
            predicted,
            IntStream.range(0, model.size())
                .mapToDouble(Operator.of(model)::level)
                .mapToObj(level -> ofCartesian(level, 0))
                .toList()),
        "",
        quantization,
        vector,
        Magnetization.of(followed));
  }

  /** Returns the rapidities alone, or none where they are singular. */
  public static List<Complex> rapiditiesOf(FollowedState followed) {
    RapidityPoint point = followed.model().g() == 0 ? null : rapidities(followed);
    return point == null ? List.of() : point.rapidities();
  }

  /** Returns the particles on each level of the pairing model. */
  public List<Double> occupations() {
    Map<Double, Double> meanSpins =
        IntStream.range(0, model.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    model.levels()::get, Collectors.averagingDouble(model.spins()::get)));
    // Equal levels share their particles in proportion to their room.
    return IntStream.range(0, magnetization.size())
        .mapToObj(
            j ->
                2
                    * model.spins().get(j)
                    * (1
                        + magnetization.get(j).real()
                            / meanSpins.getOrDefault(model.levels().get(j), 1.0)))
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
   * Follows the rapidities from g = 0, and accepts them only if they give back the same charges.
   */
  private static @Nullable RapidityPoint rapidities(FollowedState followed) {
    if (followed.model().size() > Limits.MAX_LABEL_SIZE) {
      return null;
    }
    Track track = followed.track();
    if (track != null
        && track.end() instanceof RapidityPoint point
        && point.coupling().equals(followed.route().target())) {
      return isRegular(point, followed.state().sites()) ? point.polished() : null;
    }
    Route route = followed.route();
    // Where rapidities collide on the way, a slightly different ray goes round the collision.
    for (double turn : new double[] {0, -1e-5, -1e-3}) {
      try {
        Route detour =
            new Route(
                route.corner().multiply(Complex.ofCis(followed.state().sz() > 0 ? -turn : turn)),
                route.target());
        PathPoint corner =
            PathFollower.on(route, 0)
                .follow(Method.RAPIDITIES.start(followed.state(), detour), detour.corner());
        RapidityPoint point = arrive((RapidityPoint) corner, detour.target());
        if (isRegular(point, followed.state().sites()) && agree(followed, point.read())) {
          return point;
        }
      } catch (LostPath e) {
        Cancellation.check();
      }
    }
    return null;
  }

  private static RapidityPoint arrive(RapidityPoint corner, Complex target) throws LostPath {
    try {
      return (RapidityPoint) new PathFollower().follow(corner, target).polished();
    } catch (LostPath e) {
      RapidityPoint forced = corner.forcedTo(target);
      if (target.imag() != 0 || !(forced.residual() < 1e-10)) {
        throw e;
      }
      return forced;
    }
  }

  private static boolean isRegular(RapidityPoint point, Sites sites) {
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

  private static Vector vector(Model model, Multiplet.State state, RapidityPoint point) {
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
