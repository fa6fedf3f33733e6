package gaudin.cli;

import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose one sector. */
final class SectorOptions {
  @Option(names = "--sz", paramLabel = "M", description = "This sector only, such as 0 or -0.5.")
  @Nullable String sz;

  @Option(
      names = "--pairs",
      paramLabel = "N",
      description = "With --pairing: the sector with N pairs.")
  @Nullable Integer pairs;

  /** Returns null for all sectors. */
  @Nullable Double sector(Model model) {
    if (sz != null && pairs != null) {
      throw new InvalidInputException("Both --sz and --pairs are given; keep one of them.");
    }
    if (pairs != null) {
      return Labels.sectorOfPairs(model, pairs);
    }
    return sz == null ? null : Labels.sector(model, sz);
  }
}
