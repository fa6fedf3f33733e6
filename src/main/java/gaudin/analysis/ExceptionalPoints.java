package gaudin.analysis;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.model.ComputationException;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.util.List;

/** Finds exceptional points on the real g axis, as the singularities of the paths of all states. */
public final class ExceptionalPoints {
  private ExceptionalPoints() {}

  /** Returns every exceptional point up to the model's coupling, by rising g, using all cores. */
  public static List<ExceptionalPoint> upTo(Model model) {
    return upTo(model, new Solver());
  }

  /**
   * Returns every exceptional point up to the model's coupling, by rising g. The Hermitian model
   * has none. A crossing of eigenvalues whose charges differ is not one.
   *
   * @throws ComputationException if the list cannot be shown to be complete
   */
  public static List<ExceptionalPoint> upTo(Model model, Solver solver) {
    return ExceptionalPointSearch.find(model, null, solver).requireComplete();
  }
}
