package gaudin.cli;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that all figures share. {@link PageFlags} adds each page's own. */
final class ViewOptions {
  @Mixin ModelOptions model;
  @Mixin KindOptions kind;

  @Option(
      names = "--label",
      paramLabel = "LABEL",
      description = "The selected state, or 'leading' (the default for charges).")
  String label = "";

  @Option(
      names = "--g-min",
      paramLabel = "G",
      description =
          "All that runs over g: the first coupling; 0 makes the axis linear (default: 0.01).")
  @Nullable Double smallestG;

  @Option(
      names = "--g-max",
      paramLabel = "G",
      description = "All that runs over g: the last coupling (default: 10).")
  Double largestG = Sweep.DEFAULT.to();

  @Option(
      names = "--single-modes",
      description = "spectrum: draw only the leading mode and --label, for large L.")
  boolean singleModes;

  View view(Page<?, ?, ?> page) {
    Setup setup =
        page.defaultLevels()
            .filter(levels -> !model.hasLevels())
            .map(levels -> model.setup(levels, kind.kind()))
            .orElseGet(
                () ->
                    page.has(Page.Trait.SEEDS)
                        ? model.pooledSetup(kind.kind())
                        : model.setup(kind.kind()));
    return Pages.commanded(
        page,
        setup,
        Objects.requireNonNullElse(model.g, 0.0),
        label,
        Sweep.of(smallestG, largestG));
  }
}
