package gaudin.explorer.cache;

import static java.util.Objects.requireNonNull;

import gaudin.analysis.Gap;
import gaudin.analysis.gap.Gaps;
import gaudin.analysis.samples.Attempt;
import gaudin.model.Model;
import gaudin.model.input.Variant;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SlowestMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Remembers gaps, so that a study goes on from where a cancel or the slider left it. */
public final class GapCache {
  private static final int CAPACITY = 20_000;

  private final Memo<Variant, Attempt<SlowestMode>> known = new Memo<>(CAPACITY);

  /** Takes a model like the largest of them. */
  public List<Attempt<Gap>> of(Model like, List<Variant> variants, Solver solver) {
    return modes(like, variants, solver).stream()
        .map(found -> new Attempt<>(found.value().map(mode -> mode.as(Gap::new)), found.failure()))
        .toList();
  }

  /** Returns the same gaps, with how sure each is. */
  public List<Attempt<SlowestMode>> modes(Model like, List<Variant> variants, Solver solver) {
    Map<Variant, Attempt<SlowestMode>> found = new HashMap<>();
    variants.forEach(
        variant ->
            Optional.ofNullable(known.peek(variant)).ifPresent(gap -> found.put(variant, gap)));
    List<Variant> missing =
        variants.stream().filter(variant -> !found.containsKey(variant)).toList();
    List<Attempt<SlowestMode>> fresh = Gaps.of(like, missing, Variant::model, solver, mode -> mode);
    for (int i = 0; i < missing.size(); i++) {
      found.put(missing.get(i), fresh.get(i));
      known.put(missing.get(i), fresh.get(i));
    }
    return variants.stream().map(variant -> requireNonNull(found.get(variant))).toList();
  }
}
