package gaudin.analysis.gap;

import gaudin.analysis.Gap;
import gaudin.analysis.GapEnsemble;
import gaudin.analysis.samples.Attempt;
import gaudin.model.Model;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The gaps of many models, each as {@link GapSearch} finds it. */
public final class Gaps {
  /** A candidate's work at the largest L takes as much memory as this many states. */
  private static final double MOST_STATES = 500_000;

  private Gaps() {}

  /** Takes a model like the largest of them, and refuses at once what none could give. */
  public static <S> List<Attempt<Gap>> of(
      Model like, List<S> items, Function<S, Model> model, Solver solver) {
    GapSearch.requireFindable(like);
    return Attempt.all(
        items,
        isLight(like, solver),
        solver,
        (item, each) -> GapSearch.find(model.apply(item), each));
  }

  public static boolean oscillates(Gap gap) {
    return Math.abs(gap.eigenvalue().imag()) > 4 * gap.error();
  }

  /** Pairs the attempts with as many of the seeds. */
  public static GapEnsemble ensemble(List<Integer> seeds, List<Attempt<Gap>> attempts) {
    Map<Integer, Gap> gaps = new HashMap<>();
    Map<Integer, String> failures = new HashMap<>();
    for (int i = 0; i < attempts.size(); i++) {
      Attempt<Gap> attempt = attempts.get(i);
      if (attempt.value().isPresent()) {
        gaps.put(seeds.get(i), attempt.value().get());
      } else {
        failures.put(seeds.get(i), attempt.failure());
      }
    }
    return new GapEnsemble(gaps, failures);
  }

  public static boolean isLight(Model model, Solver solver) {
    return Attempt.isLight(Math.min(MOST_STATES, Limits.rows(model)), solver);
  }
}
