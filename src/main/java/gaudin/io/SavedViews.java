package gaudin.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.explorer.Page;
import gaudin.explorer.Panes;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.Zoom;
import gaudin.explorer.export.Export;
import gaudin.explorer.export.ExportedImage;
import gaudin.explorer.export.FigureRequest;
import gaudin.explorer.export.SavedSheets;
import gaudin.explorer.pages.Pages;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Spins;
import gaudin.model.input.Sweep;
import gaudin.solver.limits.Limits;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Saved views, as JSON. Keys are spelled out here so that renaming code cannot change the format.
 */
public final class SavedViews {
  public static final String ENDING = ".gaudin.json";
  private static final String FORMAT = "gaudin-view";
  private static final int VERSION = 7;

  /** Jackson loads slowly, so only commands that need it pay for it. */
  private static final class Json {
    static final ObjectMapper MAPPER =
        new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  }

  private SavedViews() {}

  /**
   * What a file holds. Those of the formats before 4 say nothing about the panes.
   *
   * @param verifies whether the eigenvalues of dense matrices are ringed
   * @param singleModes whether single modes take the place of the whole spectrum
   */
  public record Saved(View view, Optional<Panes> panes, boolean verifies, boolean singleModes) {
    /** The window draws single modes where it can neither solve the whole spectrum nor search. */
    public Saved(View view, Optional<Panes> panes, boolean verifies) {
      this(
          view,
          panes,
          verifies,
          view.on(Pages.SPECTRUM).slowest() == 0
              && Limits.rows(view.model()) > Workbench.MOST_LIVE_STATES);
    }

    public Saved(View view, Optional<Panes> panes) {
      this(view, panes, false);
    }

    /** Returns whether the page that it opens on needs the dense check. */
    public boolean ringsItsPage() {
      return verifies && view.page().equals(Pages.SPECTRUM);
    }
  }

  public static void write(Path file, View view) throws IOException {
    write(file, new Saved(view, Optional.empty()));
  }

  public static void write(Path file, Saved saved) throws IOException {
    String text = text(saved, JsonGenerator::useDefaultPrettyPrinter) + "\n";
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Returns the view that an exported file carries, in ASCII, which every kind of metadata can
   * hold. It has just what the file's command has, so that the command writes the same bytes.
   */
  public static String embedded(Export export) {
    FigureRequest request = export.request();
    return text(
        new Saved(
            export.onItsSheet(Commands.asCommanded(request.view())),
            Optional.empty(),
            request.verifies(),
            request.singleModes()),
        json -> json.setHighestNonEscapedChar('~'));
  }

  private static String text(Saved saved, Consumer<JsonGenerator> layout) {
    StringWriter text = new StringWriter();
    try (JsonParser tree = tree(saved).traverse();
        JsonGenerator json = new JsonFactory().createGenerator(text)) {
      layout.accept(json);
      tree.nextToken();
      json.copyCurrentStructure(tree);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static ObjectNode tree(Saved saved) {
    View view = saved.view;
    ObjectNode root =
        JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("version", VERSION);
    SavedEntry.put(view.setup(), root.putObject("model"));
    root.put("g", view.g())
        .put("page", view.page().id())
        .put("selected", view.selected())
        .put("title", view.title())
        .put("dense_rings", saved.verifies)
        .put("single_modes", saved.singleModes);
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
    SavedSheets.save(view, root);
    return root;
  }

  /** Tells a saved view or an image, even a damaged one, from a file of levels. */
  public static boolean isView(Path file) {
    return String.valueOf(file.getFileName()).endsWith(ENDING)
        || ExportedImage.of(file).isPresent()
        || new String(TextFiles.bytes(file), StandardCharsets.ISO_8859_1)
            .replace("\0", "")
            .contains('"' + FORMAT);
  }

  public static View read(Path file) {
    return open(file).view;
  }

  /** Reads a saved view, or the one that an exported figure carries. */
  public static Saved open(Path file) {
    return parse(
        file,
        ExportedImage.of(file)
            .map(image -> image.view(file))
            .orElseGet(() -> TextFiles.read(file)));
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
      View view = view(entry);
      Optional<Panes> panes = panes(entry.get("panes"));
      return entry.isOlderThan(7)
          ? new Saved(view, panes)
          : new Saved(
              view, panes, entry.get("dense_rings").flag(), entry.get("single_modes").flag());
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
            plain ? model.setup(Family.XXZ, Spins.ONE) : model.setup(),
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
            root.get("title").text(),
            SavedSheets.load(root));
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
