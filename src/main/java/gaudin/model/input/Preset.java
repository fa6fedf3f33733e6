package gaudin.model.input;

import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Levels that a rule makes, such as picket:8 or gaussian:8:100:2:1..50.
 *
 * @param shape the mean and the width of Gaussian levels, as they were typed
 * @param first the first seed, or 0 for levels that have none
 * @param ranged whether the seeds were given as a range, even of one
 */
public record Preset(
    String name, int size, List<String> shape, int first, int last, boolean ranged) {
  public static final String EXAMPLES =
      "picket:8, homogeneous:8, random:8:SEED or gaussian:8:MEAN:WIDTH:SEED";
  private static final Map<String, Integer> FIELDS =
      Map.of("picket", 2, "homogeneous", 2, "random", 3, "gaussian", 5);
  private static final int MOST_SEEDS = 100_000;

  public Preset {
    if (last < first || (long) last - first >= MOST_SEEDS) {
      throw new InvalidInputException(
          "The seeds run from "
              + first
              + " to "
              + last
              + "; give a rising range of at most 100,000.");
    }
  }

  static boolean starts(String spec) {
    return FIELDS.keySet().stream().anyMatch(spec::startsWith);
  }

  /** Returns nothing for a list of numbers. */
  static Optional<Preset> read(String spec) {
    List<String> fields = List.of(spec.split(":", -1));
    if (fields.size() != FIELDS.getOrDefault(fields.get(0), 0)) {
      if (spec.isEmpty() || spec.contains(":") || starts(spec)) {
        throw new InvalidInputException(
            (spec.isEmpty()
                    ? "The levels are missing."
                    : "The levels '" + Numbers.brief(spec) + "' are not understood.")
                + " Give a list such as 1,2,3, or "
                + EXAMPLES
                + ".");
      }
      return Optional.empty();
    }
    Preset plain =
        new Preset(
            fields.get(0),
            Numbers.parseWhole(fields.get(1), "L"),
            fields.subList(2, Math.max(2, fields.size() - 1)),
            0,
            0,
            false);
    return Optional.of(plain.isRandom() ? plain.withSeeds(fields.get(fields.size() - 1)) : plain);
  }

  public boolean isRandom() {
    return name.equals("random") || name.equals("gaussian");
  }

  /** Takes a seed, or a range such as 1..200. */
  public Preset withSeeds(String text) {
    String[] ends = text.split("\\.\\.", 2);
    return new Preset(
        name,
        size,
        shape,
        Numbers.parseWhole(ends[0], "The seed"),
        Numbers.parseWhole(ends[ends.length - 1], "The last seed"),
        ends.length == 2);
  }

  public Preset withSeed(int seed) {
    return new Preset(name, size, shape, seed, seed, false);
  }

  public Preset withSize(int value) {
    return new Preset(name, value, shape, first, last, ranged);
  }

  public List<Integer> seeds() {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  public String seedText() {
    return first + (ranged ? ".." + last : "");
  }

  public double mean() {
    return Numbers.parse(shape.get(0), "The mean");
  }

  public double width() {
    return Numbers.parse(shape.get(1), "The width");
  }

  /** Returns those of the first seed. */
  Levels levels() {
    return switch (name) {
      case "picket" -> Levels.picket(size);
      case "homogeneous" -> Levels.homogeneous(size);
      case "random" -> Levels.random(size, first);
      default -> Levels.gaussian(size, mean(), width(), first);
    };
  }

  public String spec() {
    return name
        + ":"
        + size
        + shape.stream().map(":"::concat).collect(Collectors.joining())
        + (isRandom() ? ":" + seedText() : "");
  }
}
