package gaudin.ui.share;

import gaudin.explorer.ViewFigure;
import gaudin.explorer.export.Animation;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.Sheet;
import gaudin.io.AtomicFile;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import gaudin.model.input.Sweep;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Refusals;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks where and how to export a figure. It stays open until the answers are usable. */
final class ExportDialog extends Dialog<ButtonType> {
  private static final String CUSTOM = "custom";
  private static final Map<String, String> SIZES =
      Map.of(
          "column",
          "One column (3.4 in)",
          "wide",
          "Two columns (7 in)",
          "slide",
          "Slide (16:9)",
          CUSTOM,
          "Size in pixels");
  private static final Map<FigureFormat, String> FORMATS =
      Map.of(
          FigureFormat.PNG,
          "PNG image",
          FigureFormat.SVG,
          "SVG vector",
          FigureFormat.PDF,
          "PDF vector",
          FigureFormat.GIF,
          "GIF of a sweep",
          FigureFormat.CSV,
          "CSV data",
          FigureFormat.JSON,
          "JSON data");

  /** What the user asked for. */
  record Answers(
      Path file, FigureFormat format, Sheet sheet, int frames, Sweep sweep, String title) {}

  private final TextField file =
      text("export-file", "File", "Where to write. The ending sets the format.");
  private final TextField pixels =
      text("export-pixels", "Width and height", "WIDTHxHEIGHT, in pixels at 96 dpi.");
  private final TextField scale =
      text("export-scale", "Scale", "Image pixels for each of those. Text and lines stay sharp.");
  private final TextField title =
      text("export-title", "Title", "Written above the figure, exactly as typed.");
  private final TextField from =
      text("export-from", "First coupling", "Where the animation starts.");
  private final TextField to = text("export-to", "Last coupling", "Where the animation ends.");
  private final TextField frames = text("export-frames", "Frames", "The number of frames.");
  private final Choice<String> size =
      new Choice<>(
          "export-size",
          "Size",
          "A preset for a journal or a talk, or your own size.",
          List.of("column", "wide", "slide", CUSTOM),
          key -> SIZES.getOrDefault(key, ""),
          key -> showSize());
  private final Choice<Boolean> theme =
      new Choice<>(
          "export-theme",
          "Theme",
          "The colour of the paper.",
          List.of(false, true),
          dark -> dark ? "Dark" : "White",
          dark -> describe());
  private final Choice<FigureFormat> format;
  private final Label problem = Controls.note("problem");
  private final Label summary = Controls.note("muted");
  private final VBox rows = new VBox(8);
  private final Button confirm;
  private final ExportPreview preview;

  ExportDialog(
      Window owner,
      ExportPreview preview,
      List<Node> layers,
      boolean animates,
      Path suggestion,
      LastExport last,
      Consumer<Answers> action) {
    this.preview = preview;
    initOwner(owner);
    setTitle("Export");
    setResizable(true);
    format =
        new Choice<>(
            "export-format",
            "Format",
            "The kind of file.",
            Arrays.stream(FigureFormat.values())
                .filter(value -> animates || value != FigureFormat.GIF)
                .toList(),
            key -> FORMATS.getOrDefault(key, ""),
            chosen ->
                file.setText(file.getText().replaceFirst("(\\.\\w{1,4})?$", chosen.ending())));
    ButtonType export = new ButtonType("Export", ButtonBar.ButtonData.OK_DONE);
    getDialogPane().getButtonTypes().addAll(export, ButtonType.CANCEL);
    getDialogPane().setContent(content(layers));
    confirm = (Button) getDialogPane().lookupButton(export);
    confirm.setId("export-confirm");
    confirm.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          try {
            action.accept(answers());
          } catch (InvalidInputException e) {
            problem.setText(Refusals.text(e));
            event.consume();
          }
        });
    problem.setId("export-problem");
    theme.showItem(last.sheet().dark());
    boolean preset = SIZES.containsKey(last.sheet().size());
    file.setText(
        last.format() == FigureFormat.GIF && !animates
            ? suggestion.toString().replaceFirst("gif$", "png")
            : suggestion.toString());
    title.setText(preview.view().title());
    pixels.setText(preset ? Sheet.DEFAULT_SIZE : last.sheet().size());
    from.setText(Numbers.exact(preview.view().sweep().from()));
    to.setText(Numbers.exact(preview.view().sweep().to()));
    frames.setText(Integer.toString(Animation.DEFAULT_FRAMES));
    size.showItem(preset ? last.sheet().size() : CUSTOM);
    List.of(file, pixels, scale, title)
        .forEach(field -> field.textProperty().addListener((property, before, now) -> describe()));
    format.valueProperty().addListener((property, before, now) -> showSize());
    preview.figure().addListener((property, before, now) -> summarise());
    showSize();
    scale.setText(Numbers.exact(last.sheet().scale()));
    setOnShown(event -> Platform.runLater(this::selectName));
  }

  /** Typing then replaces just the name, and keeps its folder and its ending. */
  private void selectName() {
    String text = file.getText();
    file.requestFocus();
    file.selectRange(text.lastIndexOf(File.separatorChar) + 1, text.lastIndexOf('.'));
  }

  private static TextField text(String id, String name, String help) {
    TextField field = Controls.named(new TextField(), id, name, help);
    field.setPrefColumnCount(6);
    return field;
  }

  private Node content(List<Node> layers) {
    HBox.setHgrow(file, Priority.ALWAYS);

    BooleanBinding picture =
        Bindings.createBooleanBinding(
            () -> format.getValue() == null || format.getValue().isPicture(),
            format.valueProperty());
    BooleanBinding gif = format.valueProperty().isEqualTo(FigureFormat.GIF),
        always = Bindings.createBooleanBinding(() -> true);
    addRow(
        "File",
        Controls.row(
            file,
            Controls.button(
                "export-browse", "Browse…", "Choose the file in a dialog.", this::browse)),
        always);
    addRow("Format", format, always);
    pixels.visibleProperty().bind(size.valueProperty().isEqualTo(CUSTOM));
    addRow("Size", Controls.row(size, pixels), picture);
    addRow(
        "Scale", Controls.row(scale), gif.or(format.valueProperty().isEqualTo(FigureFormat.PNG)));
    addRow("Theme", theme, picture);
    addRow("Title", title, always);
    List.of(from, to, frames).forEach(field -> field.setPrefColumnCount(4));
    addRow(
        "Sweep",
        Controls.row(from, new Label("to"), to, new Label("in"), frames, new Label("frames")),
        gif);

    if (!layers.isEmpty()) {
      addRow("Layers", new VBox(6, layers.toArray(Node[]::new)), always);
    }
    VBox notes = new VBox(4, summary, problem);
    notes.setMinHeight(52);
    notes.setPrefWidth(396);
    HBox.setHgrow(preview, Priority.ALWAYS);
    VBox answers = new VBox(8, rows, notes);
    answers.setMinWidth(Region.USE_PREF_SIZE);
    HBox content = new HBox(16, preview, answers);
    content.setPadding(new Insets(16, 16, 0, 16));
    return content;
  }

  /** Adds a row that is there only while it applies. */
  private void addRow(String name, Node control, BooleanBinding applies) {
    Label label = new Label(name);
    label.setMinHeight(control instanceof VBox ? 20 : 28);
    label.setMinWidth(56);
    HBox.setHgrow(control, Priority.ALWAYS);
    HBox row = new HBox(10, label, control);
    row.visibleProperty().bind(applies);
    row.managedProperty().bind(applies);
    rows.getChildren().add(row);
  }

  private void browse() {
    FileChooser chooser = new FileChooser();
    File current = new File(file.getText()).getAbsoluteFile();
    chooser.setInitialFileName(current.getName());
    chooser.setInitialDirectory(
        current.getParentFile() != null && current.getParentFile().isDirectory()
            ? current.getParentFile()
            : null);
    File chosen = chooser.showSaveDialog(getDialogPane().getScene().getWindow());
    if (chosen != null) {
      file.setText(chosen.getPath());
    }
  }

  private void showSize() {
    boolean custom = size.getValue().equals(CUSTOM);

    scale.setText(
        format.getValue() == FigureFormat.GIF
            ? "1"
            : Numbers.exact(Sheet.of(custom ? Sheet.DEFAULT_SIZE : size.getValue()).scale()));
    describe();
  }

  private Path path() {
    try {
      return Path.of(
          file.getText()
              .strip()
              .replaceFirst("^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home"))));
    } catch (InvalidPathException e) {
      throw new InvalidInputException("This is not a valid file name: " + e.getReason() + ".");
    }
  }

  private Sheet sheet() {
    return new Sheet(
        size.getValue().equals(CUSTOM) ? pixels.getText().replace(" ", "") : size.getValue(),
        Numbers.parse(scale.getText(), "The scale"),
        theme.getValue());
  }

  /** Text that is still being typed gets no complaint yet, only a hint. */
  private void describe() {
    problem.setText("");
    summarise();
    try {
      preview.show(sheet(), title.getText());
    } catch (InvalidInputException e) {
      summary.setText(Refusals.text(e));
    }
  }

  private void summarise() {
    try {
      format.showItem(FigureFormat.of(path()));
      boolean exists = Files.exists(path());
      confirm.setText(exists ? "Replace" : "Export");
      Sheet sheet = sheet();
      ViewFigure figure = preview.figure().get();
      boolean raster =
          format.getValue() == FigureFormat.PNG || format.getValue() == FigureFormat.GIF;
      summary.setText(
          (raster && figure != null
                  ? Math.round(sheet.width() * sheet.scale())
                      + " × "
                      + Math.round(sheet.height(figure.fitted()) * sheet.scale())
                      + " pixels at "
                      + Math.round(Sheet.PIXELS_PER_INCH * sheet.scale())
                      + " dpi. "
                  : "")
              + (exists ? "The file exists, and will be replaced." : ""));
    } catch (InvalidInputException e) {
      summary.setText("");
    }
  }

  private Answers answers() {
    FigureFormat chosen = FigureFormat.of(path());
    if (!format.getItems().contains(chosen)) {
      throw new InvalidInputException(
          "This figure does not move with the coupling, so it makes no animation. Choose another"
              + " format.");
    }
    AtomicFile.requireWritable(path());
    Sweep sweep =
        chosen != FigureFormat.GIF
            ? preview.view().sweep()
            : new Sweep(
                Numbers.parse(from.getText(), "The first coupling"),
                Numbers.parse(to.getText(), "The last coupling"));
    return new Answers(
        path(),
        chosen,
        sheet(),
        Numbers.parseWhole(frames.getText(), "The number of frames"),
        sweep,
        title.getText());
  }
}
