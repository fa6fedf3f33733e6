package gaudin.explorer.cache;

import gaudin.analysis.previews.ListedModes;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import gaudin.solver.single.StateNames;
import gaudin.solver.spectra.SlottedValues;
import java.util.Comparator;
import java.util.List;

/**
 * The exceptional points of a model, by rising g.
 *
 * @param slow those with the smallest decay rate over g, since all rates grow with g
 * @param partial whether only some states were searched
 */
public record ExceptionalPointList(
    Setup setup, List<ExceptionalPoint> all, List<ExceptionalPoint> slow, boolean partial) {
  private static final int SLOW_COUNT = 16;

  public static ExceptionalPointList of(Setup setup, List<ExceptionalPoint> all) {
    return new ExceptionalPointList(
        setup,
        all,
        all.stream()
            .sorted(Comparator.comparingDouble(point -> -point.eigenvalue().real() / point.g()))
            .limit(SLOW_COUNT)
            .sorted(Comparator.comparingDouble(ExceptionalPoint::g))
            .toList(),
        false);
  }

  /** Searches just the states of a slow spectrum. */
  public static ExceptionalPointList among(
      Setup setup, SlottedValues states, double largestG, Solver solver) {
    ExceptionalPointList found = of(setup, ExceptionalPointSearch.of(setup.model(largestG), ListedModes.labels(states), solver).points());
    return new ExceptionalPointList(setup, found.all, found.slow, true);
  }

  /** Searches just the sector nearest S^z = 0, which has all points of ordinary levels. */
  public static ExceptionalPointList central(Setup setup, double largestG, Solver solver) {
    Model model = setup.model(largestG);
    return of(setup, ExceptionalPointSearch.find(model, -(model.totalSpin() % 1) + 0.0, solver).points());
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
