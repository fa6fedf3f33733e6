package gaudin.model.input;

import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.traits.Ability;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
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
  private static final int MOST_SEEDS_TRIED = 100;

  public Setup {
    levels = levels.strip();
    spins =
        new Model(
                parse(single(levels, family)).withSpread(spread),
                0,
                g0,
                omega0,
                kind,
                family,
                spins)
            .spins();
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

  /**
   * Returns whether text is meant as a preset or as numbers between commas, where 1,5 is two
   * levels. Any other list is for the reader of level files.
   */
  public static boolean isSpec(String text) {
    String spec = text.strip();
    return Preset.starts(spec)
        || spec.matches("[^\\s;|\\[{(]*+")
        || Arrays.stream(spec.split(",", -1)).allMatch(field -> Numbers.read(field).isPresent());
  }

  private static Levels parse(String spec) {
    Optional<Preset> preset = Preset.read(spec);
    if (preset.isPresent()) {
      return preset.get().levels();
    }
    String[] fields = spec.split(",", -1);
    return Levels.detunings(
        IntStream.range(0, fields.length)
            .mapToDouble(j -> Numbers.parse(fields[j], "Level " + (j + 1)))
            .toArray());
  }

  public Model model(double g) {
    return new Model(
        parse(single(levels, family)).withSpread(spread), g, g0, omega0, kind, family, spins);
  }

  public int size() {
    return parse(levels).size();
  }

  /** Returns the name of the preset, or nothing for a list. */
  public String preset() {
    return levels.contains(":") ? levels.substring(0, levels.indexOf(':')) : "";
  }

  public Optional<Preset> rule() {
    return Preset.read(levels);
  }

  /** Returns the preset if it has a range of seeds. A single model then takes the first. */
  public Optional<Preset> seedRange() {
    return rule().filter(Preset::ranged);
  }

  public Setup withFirstSeed() {
    return seedRange().isEmpty() ? this : withLevels(single(levels, family));
  }

  /** Of a range of seeds, picks the first whose levels the family takes. */
  private static String single(String spec, Family family) {
    return Preset.read(spec)
        .filter(Preset::ranged)
        .map(
            range ->
                IntStream.rangeClosed(range.first(), range.last())
                    .limit(MOST_SEEDS_TRIED)
                    .mapToObj(range::withSeed)
                    .filter(each -> Ability.takesSignedLevels(family) || each.levels().get(0) > 0)
                    .findFirst()
                    .orElse(range.withSeed(range.first()))
                    .spec())
        .orElse(spec);
  }

  public void requireOneSpin() {
    if (spins.values().size() > 1) {
      throw new InvalidInputException(
          "A list of spins has just one size. Give one spin for all levels to vary L.");
    }
  }

  /** Returns the same preset at another size. */
  public Setup withSize(int size) {
    if (preset().isEmpty()) {
      throw new InvalidInputException(
          "A list of levels has just one size. Choose a preset (picket, homogeneous, random or"
              + " gaussian) to vary L.");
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

  /** Turns to the family that takes levels of any sign. */
  public Setup withSignedLevels() {
    return withFamily(Family.XXX);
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
    Predicate<Ability> takes = ability -> ability.of(value, family, spins);
    boolean positive = Arrays.stream(parse(levels).toArray()).allMatch(level -> level > 0);
    boolean familyWasForced = !Ability.ANY_FAMILY.of(kind, family, spins);
    return new Setup(
        levels,
        spread,
        takes.test(Ability.DEPHASING) ? g0 : 0,
        takes.test(Ability.FIELD) ? omega0 : 0,
        value,
        !takes.test(Ability.ANY_FAMILY) || (familyWasForced && positive)
            ? usualFamily(value)
            : family,
        spins.equals(usualSpins(kind)) || !takes.test(Ability.ANY_SPINS)
            ? usualSpins(value)
            : spins);
  }
}
