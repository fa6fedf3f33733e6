package gaudin.explorer.cache;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.single.StateNames;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The exceptional points of a model, by rising g.
 *
 * @param slow those that a user steps through: those of the slowest modes
 * @param partial whether only some states were searched
 * @param problems one sentence for each state or point that failed, and so may be missing
 */
public record ExceptionalPointList(
    Setup setup,
    List<ExceptionalPoint> all,
    List<ExceptionalPoint> slow,
    boolean partial,
    List<String> problems) {
  private static final int SLOW_COUNT = 16;

  /** Of the points of a large system, the slowest in each such factor of g are stepped through. */
  private static final double SLOW_RANGE = 1.25;

  /** Those are left out whose decay rate is more than this multiple of the least. */
  private static final double STILL_SLOW = 2;

  public static ExceptionalPointList of(Setup setup, List<ExceptionalPoint> all) {
    return of(setup, new ExceptionalPointSearch.Result(all, List.of()));
  }

  /** Takes the points of all states. */
  public static ExceptionalPointList of(Setup setup, ExceptionalPointSearch.Result found) {
    List<ExceptionalPoint> slow =
        found.points().stream()
            .sorted(Comparator.comparingDouble(point -> -point.eigenvalue().real() / point.g()))
            .limit(SLOW_COUNT)
            .sorted(Comparator.comparingDouble(ExceptionalPoint::g))
            .toList();
    return new ExceptionalPointList(setup, found.points(), slow, false, found.problems());
  }

  /** Takes the points of some slow modes. */
  static ExceptionalPointList ofSome(Setup setup, ExceptionalPointSearch.Result found) {
    Map<Long, ExceptionalPoint> slowest = new TreeMap<>();
    // Each pair of real spins turns slow at a coupling of its own, at a point of Sᶻ = 0.
    boolean pairs =
        Ability.SUBSETS.of(setup.model(0))
            && found.points().stream().anyMatch(point -> setup.spins().sz(point.a()) == 0);
    for (ExceptionalPoint point : found.points()) {
      if (pairs && setup.spins().sz(point.a()) != 0) {
        continue;
      }
      slowest.merge(
          Math.round(Math.log(point.g()) / Math.log(SLOW_RANGE)),
          point,
          (one, other) -> one.eigenvalue().real() >= other.eigenvalue().real() ? one : other);
    }
    // A mode that is slow at one coupling can be fast by the time it meets its partner.
    double least =
        slowest.values().stream().mapToDouble(point -> -point.eigenvalue().real()).min().orElse(0);
    List<ExceptionalPoint> slow =
        slowest.values().stream()
            .filter(point -> pairs || -point.eigenvalue().real() <= STILL_SLOW * least)
            .toList();
    return new ExceptionalPointList(setup, found.points(), slow, true, found.problems());
  }

  /** Searches just some states. */
  public static ExceptionalPointList among(
      Setup setup, Set<Label> labels, double largestG, Solver solver) {
    return ofSome(setup, ExceptionalPointSearch.of(setup.model(largestG), labels, solver));
  }

  /** Searches just the sector nearest S^z = 0, which has all points of ordinary levels. */
  public static ExceptionalPointList central(Setup setup, double largestG, Solver solver) {
    Model model = setup.model(largestG);
    return of(setup, ExceptionalPointSearch.find(model, -(model.totalSpin() % 1) + 0.0, solver));
  }

  /** Where no point is known, a state of S^z = 0 is paired with its mirror image. */
  public StatePair pair(Label label, double g) {
    Model model = setup.model(0);
    Label own = StateNames.canonical(model, label), mirror = StateNames.mirror(model, label);
    boolean mirrored =
        (all.isEmpty() || partial)
            && setup.spins().sz(own) == 0
            && !mirror.equals(own)
            && Ability.EXCEPTIONAL_POINTS.of(model);
    return new StatePair(
        own,
        all.stream()
            .filter(point -> point.a().equals(own) || point.b().equals(own))
            .min(Comparator.comparingDouble(point -> Math.abs(point.g() - g) / (point.g() + g)))
            .map(point -> point.a().equals(own) ? point.b() : point.a())
            .orElse(mirrored ? mirror : null));
  }
}
