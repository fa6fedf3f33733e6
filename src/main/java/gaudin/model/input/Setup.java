package gaudin.model.input;

import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Everything that defines a model but its coupling.
 *
 * @param levels a preset such as {@code picket:8}, or a list such as {@code 1,2,3}
 * @param spread 1 for the levels as given, down to 0 where they all equal the lowest
 */
public record Setup(String levels, double spread, double g0, double omega0, Model.Kind kind) {
  private static final Pattern PRESET =
      Pattern.compile("(picket|homogeneous):([^:]*)|(random):([^:]*):([^:]*)");

  public Setup {
    if (!(spread >= 0 && spread <= 1)) {
      throw new InvalidInputException("The spread is " + spread + "; give a number from 0 to 1.");
    }
    levels = levels.strip();
    model(parse(levels), spread, 0, g0, omega0, kind);
  }

  public static Setup of(String levels) {
    return new Setup(levels, 1, 0, 0, Model.Kind.LIOUVILLIAN);
  }

  /** Writes levels as a list that reads back exactly. */
  public static String list(Levels levels) {
    return Arrays.stream(levels.toArray())
        .mapToObj(Numbers::exact)
        .collect(Collectors.joining(","));
  }

  private static Levels parse(String spec) {
    Matcher preset = PRESET.matcher(spec);
    if (preset.matches()) {
      if (preset.group(3) != null) {
        return Levels.random(
            Numbers.parseWhole(preset.group(4), "L"),
            Numbers.parseWhole(preset.group(5), "The seed"));
      }
      int size = Numbers.parseWhole(preset.group(2), "L");
      return preset.group(1).equals("picket") ? Levels.picket(size) : Levels.homogeneous(size);
    }
    if (spec.isEmpty() || spec.matches("(?s).*:.*|picket.*|homogeneous.*|random.*")) {
      throw new InvalidInputException(
          (spec.isEmpty()
                  ? "The levels are missing."
                  : "The levels '" + Numbers.brief(spec) + "' are not understood.")
              + " Give a list such as 1,2,3, or picket:8, homogeneous:8 or random:8:SEED.");
    }
    String[] fields = spec.split(",", -1);
    return Levels.of(
        IntStream.range(0, fields.length)
            .mapToDouble(j -> Numbers.parse(fields[j], "Level " + (j + 1)))
            .toArray());
  }

  private static Model model(
      Levels given, double spread, double g, double g0, double omega0, Model.Kind kind) {
    double lowest = Arrays.stream(given.toArray()).min().orElseThrow();
    Levels levels =
        spread == 1
            ? given
            : Levels.of(
                Arrays.stream(given.toArray())
                    .map(level -> lowest + spread * (level - lowest))
                    .toArray());
    return new Model(levels, g, g0, omega0, kind);
  }

  public Model model(double g) {
    return model(parse(levels), spread, g, g0, omega0, kind);
  }

  public int size() {
    return parse(levels).size();
  }

  /** Reads a value of S^z, and refuses one that these levels do not have. */
  public int sector(String text) {
    int sz = Numbers.parseWhole(text.replace('−', '-'), "S^z");
    Labels.requireSector(size(), sz);
    return sz;
  }

  /** Returns picket, homogeneous or random, or nothing for a list. */
  public String family() {
    return levels.contains(":") ? levels.substring(0, levels.indexOf(':')) : "";
  }

  /** Returns the same preset at another size. */
  public Setup withSize(int size) {
    if (family().isEmpty()) {
      throw new InvalidInputException(
          "A list of levels has just one size. Choose a preset (picket, homogeneous or random) to"
              + " vary L.");
    }
    return withLevels(levels.replaceFirst(":[^:]*", ":" + size));
  }

  public Setup withLevels(String spec) {
    return new Setup(spec, spread, g0, omega0, kind);
  }

  public Setup withSpread(double value) {
    return new Setup(levels, value, g0, omega0, kind);
  }

  public Setup withShifts(double dephasing, double field) {
    return new Setup(levels, spread, dephasing, field, kind);
  }

  public Setup withKind(Model.Kind value) {
    return new Setup(levels, spread, g0, omega0, value);
  }
}
