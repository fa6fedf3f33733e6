package gaudin.analysis.state;

import gaudin.analysis.eigenvector.BetheEigenvector;
import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Sweep;
import gaudin.solver.single.FollowedState;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * How a pair of states comes together, against g.
 *
 * @param splittings the distance of their eigenvalues
 * @param rigidities the phase rigidity of the first, or NaN where its rapidities are singular
 */
public record PairCurves(
    double[] couplings, double[] splittings, double[] rigidities, List<Double> exceptionalPoints) {
  /** Every so many couplings of the sweep's grid are enough, beside those of the forks. */
  private static final int STRIDE = 4;

  public static PairCurves of(Model model, Label own, Label partner, Sweep sweep) {
    Trajectory.requireSize(model);
    double[] grid = sweep.grid();
    TreeSet<Double> chosen = new TreeSet<>(List.of(sweep.to()));
    IntStream.iterate(0, i -> i < grid.length, i -> i + STRIDE).forEach(i -> chosen.add(grid[i]));
    List<Double> exceptionalPoints =
        ExceptionalPointSearch.couplingsOf(model.withCoupling(sweep.to()), own);
    exceptionalPoints.forEach(g -> chosen.addAll(Trajectory.fork(g)));
    double[] couplings =
        chosen.subSet(grid[0], true, sweep.to(), true).stream().mapToDouble(g -> g).toArray();
    double[] splittings = new double[couplings.length], rigidities = new double[couplings.length];
    FollowedState first = FollowedState.of(model.withCoupling(grid[0]), own);
    FollowedState second = FollowedState.of(model.withCoupling(grid[0]), partner);
    for (int i = 0; i < couplings.length; i++) {
      first = first.at(couplings[i]);
      second = second.at(couplings[i]);
      splittings[i] =
          first.eigenstate().eigenvalue().subtract(second.eigenstate().eigenvalue()).abs();
      rigidities[i] = new BetheEigenvector(first).rigidity().orElse(Double.NaN);
    }
    return new PairCurves(couplings, splittings, rigidities, exceptionalPoints);
  }
}
