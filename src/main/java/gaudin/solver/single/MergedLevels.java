package gaudin.solver.single;

import gaudin.model.Eigenstate;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.numerics.IndexSort;
import java.util.Arrays;

/**
 * A pairing model whose levels are made equal where they differ only by rounding, as those of a
 * computed band do.
 *
 * @param error a bound on what that does to any energy, by Weyl's inequality
 */
record MergedLevels(Model model, double error) {
  /** Of the largest level. */
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  /** Merging must also be this far below the coupling, or it would show in the occupations. */
  private static final double SHARE_OF_COUPLING = 1e-11;

  static MergedLevels of(Model model) {
    double[] levels = model.levels().toArray();
    double largest = Arrays.stream(levels).map(Math::abs).max().orElse(0);
    double within = Math.min(ROUNDING * largest, SHARE_OF_COUPLING * model.g());
    double error = 0, lowest = Double.NEGATIVE_INFINITY;
    for (int site : IndexSort.byKey(levels.length, model.levels()::get)) {
      lowest = levels[site] - lowest <= within ? lowest : levels[site];
      error += 4 * model.spins().get(site) * (levels[site] - lowest);
      levels[site] = lowest;
    }
    Levels merged = Levels.detunings(levels);
    return new MergedLevels(
        new Model(
            merged,
            model.g(),
            model.g0(),
            model.omega0(),
            model.kind(),
            model.family(),
            model.spins()),
        error);
  }

  Eigenstate widen(Eigenstate state) {
    return new Eigenstate(
        state.label(),
        state.eigenvalue(),
        state.error() + error,
        state.multiplicity(),
        state.charges(),
        state.reError() + error,
        state.totalSz());
  }
}
