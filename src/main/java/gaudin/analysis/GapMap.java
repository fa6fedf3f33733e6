package gaudin.analysis;

import gaudin.analysis.gap.Gaps;
import gaudin.analysis.samples.Attempt;
import gaudin.model.ComputationException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The slowest mode over the coupling and the {@link Levels#withSpread spread} of the levels. The
 * arrays belong to the caller.
 *
 * @param rates by spread, and then by coupling
 * @param frequencies likewise; 0 where the mode is overdamped
 * @param exhaustive whether all states were searched; if not, the rates are upper bounds
 */
public record GapMap(double[][] rates, double[][] frequencies, boolean exhaustive) {
  /**
   * Finds the gap at each pair, on all cores. The model's own g is not used.
   *
   * @throws ComputationException if any of them fails
   */
  public static GapMap of(Model model, double[] couplings, double[] spreads, Solver solver) {
    List<Model> models =
        Arrays.stream(spreads)
            .boxed()
            .flatMap(
                spread ->
                    Arrays.stream(couplings)
                        .mapToObj(
                            g ->
                                new Model(
                                    model.levels().withSpread(spread),
                                    g,
                                    model.g0(),
                                    model.omega0(),
                                    model.kind(),
                                    model.family(),
                                    model.spins())))
            .toList();
    List<Attempt<Gap>> found =
        Gaps.of(model, models, Function.identity(), solver, mode -> mode.as(Gap::new));
    double[][] rates = new double[spreads.length][couplings.length],
        frequencies = new double[spreads.length][couplings.length];
    boolean exhaustive = true;
    for (int i = 0; i < models.size(); i++) {
      int row = i / couplings.length, column = i % couplings.length;
      Gap gap = found.get(i).orThrow("The spread " + spreads[row] + " at g = " + couplings[column]);
      rates[row][column] = 0 - gap.eigenvalue().real();
      frequencies[row][column] = gap.oscillates() ? gap.eigenvalue().imag() : 0;
      exhaustive &= gap.exhaustive();
    }
    return new GapMap(rates, frequencies, exhaustive);
  }
}
