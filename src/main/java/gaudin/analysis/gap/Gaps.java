package gaudin.analysis.gap;

import gaudin.analysis.samples.Attempt;
import gaudin.model.Model;
import gaudin.solver.Solver;
import gaudin.solver.limits.Limits;
import gaudin.solver.slowest.SlowestMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The gaps of many models, each as {@link GapSearch} finds it. */
public final class Gaps {
  /** A search at the largest L takes as much memory as this many states. */
  private static final double MOST_STATES = 500_000;

  private Gaps() {}

  /** Takes a model like the largest of them, and refuses at once what none could give. */
  public static <S, G> List<Attempt<G>> of(
      Model like,
      List<S> items,
      Function<S, Model> model,
      Solver solver,
      Function<SlowestMode, G> gap) {
    GapSearch.requireGap(like);
    return Attempt.all(
        items,
        isLight(like, solver),
        solver,
        (item, each) -> gap.apply(GapSearch.find(model.apply(item), each)));
  }

  /** Pairs the attempts with as many of the seeds, and makes an ensemble of gaps and failures. */
  public static <G, E> E ensemble(
      List<Integer> seeds,
      List<Attempt<G>> attempts,
      BiFunction<Map<Integer, G>, Map<Integer, String>, E> ensemble) {
    Map<Integer, G> gaps = new HashMap<>();
    Map<Integer, String> failures = new HashMap<>();
    for (int i = 0; i < attempts.size(); i++) {
      Attempt<G> attempt = attempts.get(i);
      if (attempt.value().isPresent()) {
        gaps.put(seeds.get(i), attempt.value().get());
      } else {
        failures.put(seeds.get(i), attempt.failure());
      }
    }
    return ensemble.apply(gaps, failures);
  }

  public static boolean isLight(Model model, Solver solver) {
    return Attempt.isLight(Math.min(MOST_STATES, Limits.rows(model)), solver);
  }
}
