package gaudin.ui.share;

import gaudin.explorer.ViewFigure;
import gaudin.explorer.export.Animation;
import gaudin.figure.Style;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.FigureLayout;
import gaudin.figure.export.Sheet;
import gaudin.figure.render.Look;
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
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks where and how to export a figure. It stays open until the answers are usable. */
final class ExportDialog extends Dialog<ButtonType> {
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
      FormRows.text("export-file", "File", "Where to write. The ending sets the format.");
  private final TextField title =
      FormRows.text("export-title", "Title", "Written above the figure, exactly as typed.");
  private final TextField from =
      FormRows.text("export-from", "First coupling", "Where the animation starts.");
  private final TextField to =
      FormRows.text("export-to", "Last coupling", "Where the animation ends.");
  private final TextField frames =
      FormRows.text("export-frames", "Frames", "The number of frames.");
  private final Choice<FigureFormat> format;
  private final Label problem = Controls.note("problem");
  private final Label summary = Controls.note("muted");
  private final SheetForm form;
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
    form = new SheetForm(preview.view().sheet().orElse(last.sheet()), this::describe, this::prefer);
    ButtonType export = new ButtonType("Export", ButtonBar.ButtonData.OK_DONE);
    getDialogPane().getButtonTypes().addAll(export, ButtonType.CANCEL);
    getDialogPane().setContent(content(layers));
    confirm = (Button) getDialogPane().lookupButton(export);
    confirm.setId("export-confirm");
    confirm.addEventFilter(ActionEvent.ACTION, event -> submit(action, event));
    problem.setId("export-problem");
    file.setText(
        last.format() == FigureFormat.GIF && !animates
            ? suggestion.toString().replaceFirst("gif$", "png")
            : suggestion.toString());
    title.setText(preview.view().title());

    from.setText(Numbers.exact(preview.view().sweep().from()));
    to.setText(Numbers.exact(preview.view().sweep().to()));
    frames.setText(Integer.toString(Animation.DEFAULT_FRAMES));
    List.of(file, title)
        .forEach(field -> field.textProperty().addListener((property, before, now) -> describe()));
    summarise();
    format
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (before == FigureFormat.GIF || now == FigureFormat.GIF) {
                form.setAnimated(now == FigureFormat.GIF);
              }
            });
    preview.figure().addListener((property, before, now) -> showPanels());
    preview.drawn().addListener((property, before, now) -> summarise());
    showPanels();
    describe();
    setOnShown(event -> Platform.runLater(this::selectName));
  }

  /** Adds a button that hands over the answers without closing the dialog. */
  void offerCommand(Consumer<Answers> copy) {
    ButtonType type = new ButtonType("Copy as Command", ButtonBar.ButtonData.LEFT);
    getDialogPane().getButtonTypes().add(type);
    Node button = getDialogPane().lookupButton(type);
    button.setId("export-command");
    ButtonBar.setButtonUniformSize(button, false);
    button.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          submit(
              answers -> {
                copy.accept(answers);
                summary.setText("Copied the command that writes this file.");
              },
              event);
          event.consume();
        });
  }

  private void submit(Consumer<Answers> action, ActionEvent event) {
    try {
      action.accept(answers());
    } catch (InvalidInputException e) {
      problem.setText(Refusals.text(e));
      event.consume();
    }
  }

  /** Journals want vector figures, so their presets turn an image into a PDF. */
  private void prefer(Style style) {
    if (style == Style.JOURNAL && format.getValue() == FigureFormat.PNG) {
      format.setValue(FigureFormat.PDF);
    }
  }

  private void showPanels() {
    ViewFigure figure = preview.figure().get();
    if (figure != null) {
      form.showPanelsOf(figure.fitted());
    }
  }

  /** Typing then replaces just the name, and keeps its folder and its ending. */
  private void selectName() {
    String text = file.getText();
    file.requestFocus();
    file.selectRange(text.lastIndexOf(File.separatorChar) + 1, text.lastIndexOf('.'));
  }

  private Node content(List<Node> layers) {
    HBox.setHgrow(file, Priority.ALWAYS);

    BooleanBinding picture =
        Bindings.createBooleanBinding(
            () -> format.getValue() == null || format.getValue().isPicture(),
            format.valueProperty());
    BooleanBinding gif = format.valueProperty().isEqualTo(FigureFormat.GIF);
    FormRows front = new FormRows(), folded = new FormRows();
    front.add(
        "File",
        Controls.row(
            file,
            Controls.button(
                "export-browse", "Browse…", "Choose the file in a dialog.", this::browse)));
    front.add("Format", format);
    List.of(from, to, frames).forEach(field -> field.setPrefColumnCount(3));
    front.add(
        "Sweep",
        Controls.row(from, new Label("to"), to, new Label("in"), frames, new Label("frames")),
        gif);
    form.addMainRows(front, picture);
    folded.add("Title", title);
    form.addFurtherRows(
        folded, picture, gif.or(format.valueProperty().isEqualTo(FigureFormat.PNG)));
    if (!layers.isEmpty()) {
      folded.add("Layers", new VBox(6, layers.toArray(Node[]::new)));
    }
    Controls.setShown(folded, false);
    Hyperlink more =
        Controls.link(
            "export-more",
            "▸ More options",
            "The style, the titles, the key, the order of the panels and the layers.",
            () -> Controls.setShown(folded, !folded.isVisible()));
    more.textProperty()
        .bind(
            Bindings.when(folded.visibleProperty())
                .then("▾ Fewer options")
                .otherwise("▸ More options"));
    VBox rows = new VBox(8, front, more, folded);
    rows.setPadding(new Insets(1, 12, 1, 1));
    ScrollPane scroll = Controls.scrolling(rows);
    scroll.setPrefSize(440, 0);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    summary.setId("export-summary");
    VBox notes = new VBox(4, summary, problem);
    notes.setMinHeight(36);
    notes.setPrefWidth(440);
    HBox.setHgrow(preview, Priority.ALWAYS);
    VBox answers = new VBox(8, scroll, notes);
    answers.setMinWidth(Region.USE_PREF_SIZE);
    HBox content = new HBox(16, preview, answers);
    content.setPadding(new Insets(16, 8, 0, 16));
    return content;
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

  /** Text that is still being typed gets no complaint yet, only a hint. */
  private void describe() {
    problem.setText("");
    summarise();
    try {
      preview.show(form.sheet(), title.getText());
    } catch (InvalidInputException e) {
      summary.setText(Refusals.text(e));
    }
  }

  private void summarise() {
    try {
      format.showItem(FigureFormat.of(path()));
      boolean exists = Files.exists(path());
      confirm.setText(exists ? "Replace" : "Export");
      FigureLayout layout = preview.drawn().get();
      summary.setText(
          (layout == null ? "" : size(layout, format.getValue()))
              + (exists ? "The file exists, and will be replaced." : ""));
    } catch (InvalidInputException e) {
      summary.setText("");
    }
  }

  private static String size(FigureLayout layout, FigureFormat format) {
    return !format.isPicture()
        ? ""
        : Numbers.rounded(layout.width() / Look.PIXELS_PER_MM, 4)
            + " × "
            + Numbers.rounded(layout.height() / Look.PIXELS_PER_MM, 4)
            + " mm"
            + (format.isRaster()
                ? ", "
                    + layout.pixelsWide()
                    + " × "
                    + layout.pixelsHigh()
                    + " pixels at "
                    + Math.round(Sheet.PIXELS_PER_INCH * layout.pixelsWide() / layout.width())
                    + " dpi. "
                : ". ");
  }

  private Answers answers() {
    FigureFormat chosen = FigureFormat.of(path());
    if (!format.getItems().contains(chosen)) {
      throw new InvalidInputException(
          "This figure does not move with the coupling, so it makes no animation. Choose another"
              + " format.");
    }
    if (chosen.isPicture()) {
      preview.requireFit();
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
        form.sheet(),
        Numbers.parseWhole(frames.getText(), "The number of frames"),
        sweep,
        title.getText());
  }
}
