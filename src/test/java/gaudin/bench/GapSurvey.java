package gaudin.bench;

import gaudin.analysis.Gap;
import gaudin.analysis.gap.GapSearch;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Measures how often the search among candidates finds the true gap. */
final class GapSurvey {
  private GapSurvey() {}

  /** Returns hits and trials, for L = 6 to 10 and five couplings. */
  static String rate(List<String> families, int budget) {
    List<Boolean> hits = new ArrayList<>();
    for (String family : families) {
      for (int size = 6; size <= 10; size++) {
        for (double g : new double[] {0.1, 0.25, 0.5, 1, 2}) {
          Model model = Setup.of(family).withSize(size).model(g);
          hits.add(
              Math.abs(
                      GapSearch.candidates(model, new Solver(), budget).eigenvalue().real()
                          - EXACT.computeIfAbsent(
                              model, key -> Gap.of(key, new Solver()).eigenvalue().real()))
                  < 1e-8);
        }
      }
    }
    return Collections.frequency(hits, true) + " of " + hits.size();
  }

  private static final Map<Model, Double> EXACT = new HashMap<>();
}
