package gaudin.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.explorer.pages.gap.GapRange;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.internal.Setup;
import gaudin.model.internal.Signal;
import gaudin.model.internal.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.StreamSupport;

/**
 * Saved views, as JSON. Keys are spelled out here so that renaming code cannot change the format.
 */
public final class SavedViews {
  public static final String ENDING = ".gaudin.json";
  private static final String FORMAT = "gaudin-view";
  private static final int VERSION = 1;

  /** Jackson loads slowly, so only commands that need it pay for it. */
  private static final class Json {
    static final ObjectMapper MAPPER =
        new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  }

  private SavedViews() {}

  static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static void write(Path file, View view) throws IOException {
    ObjectNode root = Json.MAPPER.createObjectNode().put("format", FORMAT).put("version", VERSION);
    Setup setup = view.setup();
    root.putObject("model")
        .put("kind", name(setup.kind()))
        .put("levels", setup.levels())
        .put("spread", setup.spread())
        .put("g0", setup.g0())
        .put("omega0", setup.omega0());
    root.put("g", view.g())
        .put("page", name(view.page()))
        .put("selected", view.selected())
        .put("title", view.title());
    ObjectNode plane = root.putObject("spectrum").put("second_g", view.plane().secondG());
    ArrayNode layers = plane.putArray("layers");
    view.plane().layers().forEach(layer -> layers.add(name(layer)));
    view.plane().hidden().forEach(plane.putArray("hidden_sz")::add);
    root.putObject("sweep")
        .put("sz", view.sector())
        .put("from", view.sweep().from())
        .put("to", view.sweep().to());
    ObjectNode gap =
        root.putObject("gap")
            .put("largest_size", view.gapRange().largestSize())
            .put("leading_only", view.gapRange().leadingOnly());
    view.gapRange().couplings().forEach(gap.putArray("couplings")::add);
    Signal signal = view.signal();
    root.putObject("dynamics")
        .put("initial", signal.initial())
        .put("observable", signal.observable())
        .put("t_max", signal.duration())
        .put("steps", signal.steps());
    ArrayNode zooms = root.putArray("zooms");
    view.zooms()
        .forEach(
            zoom ->
                zooms
                    .addObject()
                    .put("page", name(zoom.page()))
                    .put("panel", zoom.panel())
                    .put("left", zoom.left())
                    .put("right", zoom.right())
                    .put("bottom", zoom.bottom())
                    .put("top", zoom.top()));
    byte[] text = Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(root);
    AtomicFile.write(
        file,
        out -> {
          out.write(text);
          out.write('\n');
        });
  }

  /** Opens a saved view, or a file of levels as the levels of the current view. */
  public static View open(Path file, View current) {
    String text = TextFiles.read(file);
    if (text.matches("(?s)\\s*\\{\\s*\".*")
        || String.valueOf(file.getFileName()).endsWith(ENDING)) {
      return parse(file, text);
    }
    return current.withSetup(
        current.setup().withSpread(1).withLevels(Setup.list(LevelFiles.read(file))));
  }

  public static View read(Path file) {
    return parse(file, TextFiles.read(file));
  }

  private static View parse(Path file, String text) {
    JsonNode root;
    try {
      root = Json.MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new InvalidInputException(
          "'"
              + file.getFileName()
              + "' is damaged: it stops being JSON"
              + (e.getLocation() == null ? "." : " at line " + e.getLocation().getLineNr() + "."));
    }
    if (!FORMAT.equals(root.path("format").asText())) {
      throw new InvalidInputException(
          "'" + file.getFileName() + "' is not a saved view of Gaudin Explorer.");
    }
    if (root.path("version").asDouble() > VERSION) {
      throw new InvalidInputException(
          "'"
              + file.getFileName()
              + "' was saved by a newer version (format "
              + root.path("version")
              + "; this one reads "
              + VERSION
              + "). Update Gaudin Explorer to open it.");
    }
    try {
      return view(new Entry("", root));
    } catch (InvalidInputException e) {
      throw new InvalidInputException("'" + file.getFileName() + "' is damaged. " + e.getMessage());
    }
  }

  private static View view(Entry root) {
    root.get("version").require(root.get("version").whole() == VERSION, "a known version");
    Entry model = root.get("model"),
        plane = root.get("spectrum"),
        sweep = root.get("sweep"),
        gap = root.get("gap"),
        signal = root.get("dynamics");
    return new View(
        new Setup(
            model.get("levels").text(),
            model.get("spread").number(),
            model.get("g0").number(),
            model.get("omega0").number(),
            model.get("kind").choice(Model.Kind.values())),
        root.get("g").number(),
        root.get("page").choice(Page.values()),
        root.get("selected").text(),
        new Plane(
            Set.copyOf(plane.get("layers").list(layer -> layer.choice(Plane.Layer.values()))),
            Set.copyOf(plane.get("hidden_sz").list(Entry::whole)),
            plane.get("second_g").node.isNull() ? null : plane.get("second_g").number()),
        sweep.get("sz").whole(),
        new Sweep(sweep.get("from").number(), sweep.get("to").number()),
        new GapRange(
            gap.get("couplings").list(Entry::number),
            gap.get("largest_size").whole(),
            gap.get("leading_only").flag()),
        new Signal(
            signal.get("initial").text(),
            signal.get("observable").text(),
            signal.get("t_max").number(),
            signal.get("steps").whole()),
        root.get("zooms")
            .list(
                zoom ->
                    new Zoom(
                        zoom.get("page").choice(Page.values()),
                        zoom.get("panel").whole(),
                        zoom.get("left").number(),
                        zoom.get("right").number(),
                        zoom.get("bottom").number(),
                        zoom.get("top").number())),
        root.get("title").text());
  }

  /** A value with its key, which is named if the value is missing or of the wrong type. */
  private record Entry(String key, JsonNode node) {
    Entry get(String child) {
      return new Entry(key.isEmpty() ? child : key + "." + child, node.path(child));
    }

    void require(boolean valid, String what) {
      if (!valid) {
        throw new InvalidInputException(
            "'" + key + "' is " + (node.isMissingNode() ? "missing." : "not " + what + "."));
      }
    }

    String text() {
      require(node.isTextual(), "text");
      return node.textValue();
    }

    double number() {
      require(node.isNumber(), "a number");
      return node.doubleValue();
    }

    int whole() {
      require(node.isInt(), "a whole number");
      return node.intValue();
    }

    boolean flag() {
      require(node.isBoolean(), "true or false");
      return node.booleanValue();
    }

    <E extends Enum<E>> E choice(E[] values) {
      List<String> names = Arrays.stream(values).map(SavedViews::name).toList();
      require(names.contains(text()), "one of " + String.join(", ", names));
      return values[names.indexOf(text())];
    }

    <T> List<T> list(Function<Entry, T> item) {
      require(node.isArray(), "a list");
      return StreamSupport.stream(node.spliterator(), false)
          .map(child -> item.apply(new Entry(key, child)))
          .toList();
    }
  }
}
