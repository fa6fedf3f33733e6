package gaudin.explorer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.StreamSupport;

/**
 * A value of a saved view with its key, which is named if the value is missing or of the wrong
 * type.
 */
public record SavedEntry(String key, JsonNode node) {
  /** Returns how a constant is written in files and commands. */
  public static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public SavedEntry get(String child) {
    return new SavedEntry(key.isEmpty() ? child : key + "." + child, node.path(child));
  }

  /** Asks the root whether the file predates a version of the format. */
  public boolean isOlderThan(int version) {
    return get("version").whole() < version;
  }

  public void require(boolean valid, String what) {
    if (!valid) {
      throw new InvalidInputException(
          "'" + key + "' is " + (node.isMissingNode() ? "missing." : "not " + what + "."));
    }
  }

  public String text() {
    require(node.isTextual(), "text");
    return node.textValue();
  }

  public double number() {
    require(node.isNumber(), "a number");
    return node.doubleValue();
  }

  public int whole() {
    require(node.isInt(), "a whole number");
    return node.intValue();
  }

  public boolean flag() {
    require(node.isBoolean(), "true or false");
    return node.booleanValue();
  }

  public <T> T choice(List<T> values, Function<T, String> name) {
    List<String> names = values.stream().map(name).toList();
    require(names.contains(text()), "one of " + String.join(", ", names));
    return values.get(names.indexOf(text()));
  }

  public <E extends Enum<E>> E choice(E[] values) {
    return choice(List.of(values), SavedEntry::name);
  }

  public <T> List<T> list(Function<SavedEntry, T> item) {
    require(node.isArray(), "a list");
    return StreamSupport.stream(node.spliterator(), false)
        .map(child -> item.apply(new SavedEntry(key, child)))
        .toList();
  }

  public static void put(Setup setup, ObjectNode keys) {
    keys.put("kind", name(setup.kind()))
        .put("family", name(setup.family()))
        .put("spins", setup.spins().toString())
        .put("levels", setup.levels())
        .put("spread", setup.spread())
        .put("g0", setup.g0())
        .put("omega0", setup.omega0());
  }

  public Setup setup() {
    return setup(get("family").choice(Family.values()), Setup.parseSpins(get("spins").text()));
  }

  /** Reads a model of the first format, which names no family and no spins. */
  public Setup setup(Family family, Spins spins) {
    return new Setup(
        get("levels").text(),
        get("spread").number(),
        get("g0").number(),
        get("omega0").number(),
        get("kind").choice(Model.Kind.values()),
        family,
        spins);
  }
}
