package gaudin.explorer.parts;

import gaudin.explorer.PageOption;
import gaudin.explorer.View;
import gaudin.model.input.Preset;
import gaudin.model.input.Setup;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The control of the pages that pool a range of seeds. */
public final class Seeds {
  private Seeds() {}

  /** Returns a model's own random levels, or uniform ones of its size. */
  public static Preset rule(Setup setup) {
    return setup
        .rule()
        .filter(Preset::isRandom)
        .orElseGet(() -> new Preset("random", setup.size(), List.of(), 1, 1, false));
  }

  public static PageOption field(Function<View, Setup> shown) {
    return new PageOption.Text(
        "seeds",
        "Seeds",
        "A range of seeds for random levels, such as 1..200. Other levels are replaced by random"
            + " ones.",
        5,
        view -> shown.apply(view).rule().filter(Preset::isRandom).map(Preset::seedText).orElse(""),
        (view, text) ->
            view.withSetup(view.setup().withLevels(rule(view.setup()).withSeeds(text).spec())));
  }

  /** Names the seeds that failed, or returns nothing. */
  public static String failed(Collection<Integer> seeds) {
    return seeds.isEmpty()
        ? ""
        : (seeds.size() == 1 ? "seed " : seeds.size() + " seeds: ")
            + seeds.stream()
                .sorted()
                .limit(8)
                .map(String::valueOf)
                .collect(Collectors.joining(", "))
            + (seeds.size() > 8 ? ", …" : "")
            + " failed";
  }
}
