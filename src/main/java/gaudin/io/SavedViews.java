package gaudin.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.explorer.Page;
import gaudin.explorer.Panes;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.explorer.pages.Pages;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Saved views, as JSON. Keys are spelled out here so that renaming code cannot change the format.
 */
public final class SavedViews {
  public static final String ENDING = ".gaudin.json";
  private static final String FORMAT = "gaudin-view";
  private static final int VERSION = 6;

  /** Jackson loads slowly, so only commands that need it pay for it. */
  private static final class Json {
    static final ObjectMapper MAPPER =
        new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  }

  private SavedViews() {}

  /** What a file holds. Those of the formats before 4 say nothing about the panes. */
  public record Saved(View view, Optional<Panes> panes) {}

  public static void write(Path file, View view) throws IOException {
    write(file, new Saved(view, Optional.empty()));
  }

  public static void write(Path file, Saved saved) throws IOException {
    View view = saved.view;
    ObjectNode root = Json.MAPPER.createObjectNode().put("format", FORMAT).put("version", VERSION);
    Setup setup = view.setup();
    root.putObject("model")
        .put("kind", SavedEntry.name(setup.kind()))
        .put("family", SavedEntry.name(setup.family()))
        .put("spins", setup.spins().toString())
        .put("levels", setup.levels())
        .put("spread", setup.spread())
        .put("g0", setup.g0())
        .put("omega0", setup.omega0());
    root.put("g", view.g())
        .put("page", view.page().id())
        .put("selected", view.selected())
        .put("title", view.title());
    if (view.inSecondPanel()) {
      root.put("selected_in_second_panel", true);
    }
    root.putObject("sweep")
        .put("from", view.sweep().from())
        .put("to", view.sweep().to())
        .put("follows_model", !view.ownSweep());
    saved.panes.ifPresent(
        panes ->
            root.putObject("panes")
                .put("model", panes.model())
                .put("state", panes.state())
                .put("width", panes.width()));
    Pages.ALL.forEach(page -> save(page, view, root));
    ArrayNode zooms = root.putArray("zooms");
    view.zooms().stream()
        .map(zoom -> zoom.raised(-zoom.page().zoomOffset(view)))
        .forEach(
            zoom ->
                zooms
                    .addObject()
                    .put("page", zoom.page().id())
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

  /** Tells a saved view, even a damaged one, from a file of levels. */
  public static boolean isView(Path file) {
    return String.valueOf(file.getFileName()).endsWith(ENDING)
        || new String(TextFiles.bytes(file), StandardCharsets.ISO_8859_1)
            .replace("\0", "")
            .contains('"' + FORMAT);
  }

  public static View read(Path file) {
    return open(file).view;
  }

  public static Saved open(Path file) {
    return parse(file, TextFiles.read(file));
  }

  private static Saved parse(Path file, String text) {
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
      SavedEntry entry = new SavedEntry("", root);
      return new Saved(view(entry), panes(entry.get("panes")));
    } catch (InvalidInputException e) {
      throw new InvalidInputException("'" + file.getFileName() + "' is damaged. " + e.getMessage());
    }
  }

  private static Optional<Panes> panes(SavedEntry panes) {
    return panes.node().isMissingNode()
        ? Optional.empty()
        : Optional.of(
            new Panes(
                panes.get("model").flag(), panes.get("state").flag(), panes.get("width").whole()));
  }

  private static View view(SavedEntry root) {
    root.get("version").require(root.get("version").whole() >= 1, "a known version");
    boolean plain = root.get("version").whole() == 1;
    SavedEntry model = root.get("model"),
        sweep = root.get("sweep"),
        second = root.get("selected_in_second_panel");
    Sweep range = new Sweep(sweep.get("from").number(), sweep.get("to").number());
    View view =
        new View(
            new Setup(
                model.get("levels").text(),
                model.get("spread").number(),
                model.get("g0").number(),
                model.get("omega0").number(),
                model.get("kind").choice(Model.Kind.values()),
                plain ? Family.XXZ : model.get("family").choice(Family.values()),
                plain ? Spins.ONE : Setup.parseSpins(model.get("spins").text())),
            root.get("g").number(),
            root.get("page").choice(Pages.ALL, Page::id),
            root.get("selected").text(),
            !second.node().isMissingNode() && second.flag(),
            range,
            // Before format 4, only a range other than the default can have been set by the user.
            root.isOlderThan(4) ? !range.equals(Sweep.DEFAULT) : !sweep.get("follows_model").flag(),
            Pages.parameters(page -> page.load(root)),
            root.get("zooms")
                .list(
                    zoom ->
                        new Zoom(
                            zoom.get("page").choice(Pages.ALL, Page::id),
                            zoom.get("panel").whole(),
                            zoom.get("left").number(),
                            zoom.get("right").number(),
                            zoom.get("bottom").number(),
                            zoom.get("top").number())),
            root.get("title").text());
    // A page that the file does not know starts from its defaults, which must fit the model.
    return view.changing(
            Pages.RATIOS, ratios -> Pages.RATIOS.fitTo(ratios, view.setup(), view.setup()))
        .changing(Pages.SPECTRUM, plane -> Pages.SPECTRUM.fitTo(plane, view.setup(), view.setup()))
        .withZooms(view.zooms().stream().map(zoom -> zoom.raised(zoom.page().zoomOffset(view))));
  }

  private static <P extends Record> void save(Page<P, ?, ?> page, View view, ObjectNode root) {
    page.save(view.on(page), root);
  }
}
