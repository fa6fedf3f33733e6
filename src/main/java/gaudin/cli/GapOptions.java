package gaudin.cli;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import gaudin.model.input.Preset;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.model.input.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make the gap a table. */
final class GapOptions {
  private static final int MOST_ROWS = 1_000_000;

  @Option(
      names = "--g-min",
      paramLabel = "G",
      description =
          "The first of a range of couplings, in place of -g. They are evenly spaced if it is 0,"
              + " and logarithmically otherwise (default: 0.01).")
  @Nullable Double smallestG;

  @Option(names = "--g-max", paramLabel = "G", description = "The last coupling (default: 10).")
  @Nullable Double largestG;

  @Option(names = "--steps", paramLabel = "N", description = "Write N + 1 couplings (default: 30).")
  @Nullable Integer steps;

  @Option(
      names = "--spread-steps",
      paramLabel = "N",
      description = "Repeat for N + 1 spreads from 0 to 1, with a column 'spread'.")
  @Nullable Integer spreadSteps;

  @Option(
      names = "--sizes",
      paramLabel = "LIST",
      description =
          "Repeat for these L, such as 10,20,40, and report a fit of the gap to a ln L + b on"
              + " standard error. For the real spins the fit is to a power of L.")
  @Nullable String sizes;

  /** One row to find, with the values of the columns that follow the usual ones. */
  record Row(Variant variant, int size, Map<String, String> extras) {
    String name() {
      return extras.entrySet().stream()
              .map(entry -> entry.getKey() + " " + entry.getValue() + " at ")
              .collect(Collectors.joining())
          + "L = "
          + size
          + ", g = "
          + Numbers.exact(variant.g());
    }
  }

  private static int requireSteps(int count) {
    if (count < 1 || count > MOST_ROWS) {
      throw new InvalidInputException(
          "The number of steps is " + count + "; give 1 to " + MOST_ROWS + ".");
    }
    return count;
  }

  private double[] couplings(ModelOptions model) {
    if (smallestG == null && largestG == null && steps == null) {
      return new double[] {model.coupling()};
    }
    if (model.g != null) {
      throw new InvalidInputException(
          "Both -g and a range of couplings are given; keep one of them.");
    }
    return Sweep.of(smallestG, Objects.requireNonNullElse(largestG, Sweep.DEFAULT.to()))
        .steps(requireSteps(Objects.requireNonNullElse(steps, 30)));
  }

  /** Returns the rows by size, spread, seed and coupling. */
  List<Row> rows(Setup setup, ModelOptions model) {
    double[] couplings = couplings(model);
    Arrays.stream(couplings).forEach(setup::model);
    if (sizes != null) {
      setup.requireOneSpin();
    }
    if (spreadSteps != null && setup.spread() != 1) {
      throw new InvalidInputException(
          "Both --spread and --spread-steps are given; keep one of them.");
    }
    List<Setup> sized =
        sizes == null
            ? List.of(setup)
            : Arrays.stream(sizes.split(",", -1))
                .map(word -> setup.withSize(Numbers.parseWhole(word, "A size")))
                .toList();
    double[] spreads =
        spreadSteps == null
            ? new double[] {setup.spread()}
            : new Sweep(0, 1).steps(requireSteps(spreadSteps));
    List<Integer> seeds = setup.seedRange().map(Preset::seeds).orElse(List.of(0));
    if ((double) sized.size() * spreads.length * seeds.size() * couplings.length > MOST_ROWS) {
      throw new InvalidInputException(
          "This makes more than " + MOST_ROWS + " rows. Use fewer steps or seeds.");
    }
    List<Row> rows = new ArrayList<>();
    for (Setup each : sized) {
      int size = each.size();
      for (double spread : spreads) {
        Setup pulled = each.withSpread(spread);
        for (int seed : seeds) {
          Map<String, String> extras = new TreeMap<>();
          each.seedRange().ifPresent(range -> extras.put("seed", Integer.toString(seed)));
          if (spreadSteps != null) {
            extras.put("spread", Numbers.exact(spread));
          }
          String levels =
              each.seedRange().map(range -> range.withSeed(seed).spec()).orElse(each.levels());
          Arrays.stream(couplings)
              .forEach(g -> rows.add(new Row(new Variant(pulled, levels, g), size, extras)));
        }
      }
    }
    return rows;
  }
}
