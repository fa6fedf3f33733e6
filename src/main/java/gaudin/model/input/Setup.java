package gaudin.model.input;

import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that defines a model but its coupling.
 *
 * @param levels a preset such as {@code picket:8}, or a list such as {@code 1,2,3}
 * @param spread 1 for the levels as given, down to 0 where they all equal the lowest
 */
public record Setup(
    String levels,
    double spread,
    double g0,
    double omega0,
    Model.Kind kind,
    Family family,
    Spins spins) {
  private static final Pattern PRESET =
      Pattern.compile("(picket|homogeneous):([^:]*)|(random):([^:]*):([^:]*)");

  public Setup {
    if (!(spread >= 0 && spread <= 1)) {
      throw new InvalidInputException("The spread is " + spread + "; give a number from 0 to 1.");
    }
    levels = levels.strip();
    spins = model(parse(levels), spread, 0, g0, omega0, kind, family, spins).spins();
  }

  /** Takes the operator's usual family and spins. */
  public Setup(String levels, double spread, double g0, double omega0, Model.Kind kind) {
    this(levels, spread, g0, omega0, kind, usualFamily(kind), usualSpins(kind));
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
    return Levels.detunings(
        IntStream.range(0, fields.length)
            .mapToDouble(j -> Numbers.parse(fields[j], "Level " + (j + 1)))
            .toArray());
  }

  private static Model model(
      Levels given,
      double spread,
      double g,
      double g0,
      double omega0,
      Model.Kind kind,
      Family family,
      Spins spins) {
    double lowest = Arrays.stream(given.toArray()).min().orElseThrow();
    Levels levels =
        spread == 1
            ? given
            : Levels.detunings(
                Arrays.stream(given.toArray())
                    .map(level -> lowest + spread * (level - lowest))
                    .toArray());
    return new Model(levels, g, g0, omega0, kind, family, spins);
  }

  public Model model(double g) {
    return model(parse(levels), spread, g, g0, omega0, kind, family, spins);
  }

  public int size() {
    return parse(levels).size();
  }

  /** Returns picket, homogeneous or random, or nothing for a list. */
  public String preset() {
    return levels.contains(":") ? levels.substring(0, levels.indexOf(':')) : "";
  }

  /** Returns the same preset at another size. */
  public Setup withSize(int size) {
    if (preset().isEmpty()) {
      throw new InvalidInputException(
          "A list of levels has just one size. Choose a preset (picket, homogeneous or random) to"
              + " vary L.");
    }
    return withLevels(levels.replaceFirst(":[^:]*", ":" + size));
  }

  /** A list of spins that no longer fits gives way to the usual spin. */
  public Setup withLevels(String spec) {
    return withLevels(spec, null);
  }

  /** Takes new spins with the levels, or null to keep the old. */
  public Setup withLevels(String spec, @Nullable Spins given) {
    boolean fits =
        spins.values().size() == 1 || spins.values().size() == parse(spec.strip()).size();
    return new Setup(
        spec,
        spread,
        g0,
        omega0,
        kind,
        family,
        given != null ? given : fits ? spins : usualSpins(kind));
  }

  public static Spins usualSpins(Model.Kind kind) {
    return kind == Model.Kind.PAIRING ? Spins.HALF : Spins.ONE;
  }

  public static Family usualFamily(Model.Kind kind) {
    return kind == Model.Kind.PAIRING ? Family.XXX : Family.XXZ;
  }

  /** Reads one spin for all levels, or a list such as 1/2,1,3/2. */
  public static Spins parseSpins(String text) {
    return new Spins(
        Arrays.stream(text.strip().split("\\s*[,;]\\s*|\\s+", -1))
            .map(word -> Numbers.parse(word, "A spin"))
            .toList());
  }

  public Setup withFamily(Family value) {
    return new Setup(levels, spread, g0, omega0, kind, value, spins);
  }

  public Setup withSpins(Spins value) {
    return new Setup(levels, spread, g0, omega0, kind, family, value);
  }

  public Setup withSpread(double value) {
    return new Setup(levels, value, g0, omega0, kind, family, spins);
  }

  public Setup withShifts(double dephasing, double field) {
    return new Setup(levels, spread, dephasing, field, kind, family, spins);
  }

  /**
   * Changes the operator, and with it whatever that one does not take or was just the old one's
   * custom.
   */
  public Setup withKind(Model.Kind value) {
    boolean pairing = value == Model.Kind.PAIRING;
    boolean positive = Arrays.stream(parse(levels).toArray()).allMatch(level -> level > 0);
    return new Setup(
        levels,
        spread,
        pairing || value == Model.Kind.HERMITIAN ? 0 : g0,
        pairing ? 0 : omega0,
        value,
        pairing || (kind == Model.Kind.PAIRING && positive) ? usualFamily(value) : family,
        spins.equals(usualSpins(kind)) || value == Model.Kind.FULL_LINDBLADIAN
            ? usualSpins(value)
            : spins);
  }
}
