package gaudin.ui.share;

import static java.util.Objects.requireNonNull;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.export.Export;
import gaudin.explorer.export.FigureRequest;
import gaudin.explorer.parts.Captions;
import gaudin.io.Commands;
import gaudin.io.SavedViews;
import gaudin.io.Settings;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Words;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.ExportGate;
import gaudin.ui.state.FileActions;
import gaudin.ui.state.Refusals;
import gaudin.ui.state.Session;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Takes figures and views out of the window, and files into it. */
public final class Sharing {
  private static final int ALL_DIGITS = 16;

  private final Stage stage;
  private final Session session;
  private final FileActions files;
  private final ExportGate gate;
  private final Settings settings;
  private @Nullable PageExport openExport;

  private Path folder = Path.of("").toAbsolutePath();

  public Sharing(
      Stage stage, Session session, FileActions files, ExportGate gate, Settings settings) {
    this.stage = stage;
    this.session = session;
    this.files = files;
    this.gate = gate;
    this.settings = settings;
  }

  /**
   * Lets an open export dialog follow the window. It must be called whenever the view or its figure
   * changes.
   */
  public void followWindow() {
    if (openExport != null) {
      openExport.follow();
    }
  }

  public void exportPage() {
    PageExport export = new PageExport(gate);
    Page<?, ?, ?> page = session.view().page();
    ExportDialog dialog =
        dialog(
            export.preview(),
            export.layers(),
            page.has(Page.Trait.SLIDER),
            page.id(),
            answers -> write(export.request(), answers));
    dialog.offerCommand(
        answers ->
            copyCommand(
                Commands.figure(
                    export(export.request(), answers),
                    String.valueOf(answers.file().getFileName()))));
    dialog.setOnHidden(
        event -> {
          openExport = null;
          // After a confirmation, the file takes over what the preview has begun to compute.
          if (dialog.getResult() == null || dialog.getResult().getButtonData().isCancelButton()) {
            gate.cancelPreview();
          }
        });
    openExport = export;
    dialog.show();
  }

  private static Export export(FigureRequest request, ExportDialog.Answers answers) {
    View view = request.view().withTitle(answers.title()).withSweep(answers.sweep());
    return new Export(request.withView(view), answers.format(), answers.sheet(), answers.frames());
  }

  private void write(FigureRequest request, ExportDialog.Answers answers) {
    gate.export(export(request, answers), answers.file());
    session.edit(old -> old.withTitle(answers.title()).withSheet(answers.sheet()));
  }

  public void exportInspectorPlot(ViewFigure plot) {
    ExportPreview preview = new ExportPreview(plot.view());
    preview.show(plot);
    dialog(
            preview,
            List.of(),
            false,
            "state",
            answers ->
                gate.export(
                    plot.framedLike(plot.view().withTitle(answers.title())),
                    answers.format(),
                    answers.sheet(),
                    answers.file()))
        .show();
  }

  private ExportDialog dialog(
      ExportPreview preview,
      List<Node> layers,
      boolean animates,
      String name,
      Consumer<ExportDialog.Answers> write) {
    LastExport last = LastExport.in(settings);
    return new ExportDialog(
        stage,
        preview,
        layers,
        animates,
        folder.resolve(name + last.format().ending()),
        last,
        answers -> {
          write.accept(answers);
          remember(answers.file());
          new LastExport(answers.format(), answers.sheet()).rememberIn(settings);
        });
  }

  private void remember(Path file) {
    folder = requireNonNull(file.toAbsolutePath().getParent());
  }

  /** Runs a change, and says why if it is refused. */
  public void attempt(Runnable change) {
    try {
      change.run();
    } catch (InvalidInputException e) {
      files.warn(Refusals.text(e));
    }
  }

  public void copyText(String text, String message) {
    gate.cancelCopy();
    Controls.copy(text);
    files.tell(message);
  }

  /** Copies all digits that are known, as plain text such as -1.5+0.25i. */
  public void copyEigenvalue(Model model, String name) {
    gate.copyState(
        model,
        name,
        state -> {
          String text =
              Numbers.known(state.eigenvalue(), state.reError(), state.error(), ALL_DIGITS);
          copyText(
              text.replace('−', '-').replace(" ", ""),
              "Copied "
                  + Words.of(model).eigenvalue()
                  + " = "
                  + text
                  + " at "
                  + Captions.coupling(model)
                  + ".");
        });
  }

  public void copyCommand() {
    copyCommand(gate.command());
  }

  private void copyCommand(String command) {
    copyText(command, "Copied the command that makes this figure.");
  }

  public void copyImage() {
    gate.copyImage(
        image -> {
          ClipboardContent content = new ClipboardContent();
          content.putImage(image);
          Clipboard.getSystemClipboard().setContent(content);
          files.tell("Copied the figure.");
        });
  }

  public void paste() {
    Clipboard clipboard = Clipboard.getSystemClipboard();
    if (!receive(clipboard)) {
      files.warn("The clipboard holds no text or file with levels.");
    }
  }

  /** Takes a file or levels from a paste or a drop, and returns whether there were any. */
  public boolean receive(Clipboard source) {
    if (source.hasFiles() && !source.getFiles().isEmpty()) {
      files.open(source.getFiles().get(0).toPath());
    } else if (source.hasString()) {
      files.pasteLevels(source.getString());
    }
    return source.hasFiles() || source.hasString();
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(Files.isDirectory(folder) ? folder.toFile() : null);
    return chooser;
  }

  public void open() {
    File chosen = chooser("Open levels, a saved view or an exported figure").showOpenDialog(stage);
    if (chosen != null) {
      remember(chosen.toPath());
      files.open(chosen.toPath());
    }
  }

  public void save() {
    FileChooser chooser = chooser("Save this view");
    chooser.setInitialFileName("view" + SavedViews.ENDING);
    File chosen = chooser.showSaveDialog(stage);
    if (chosen != null) {
      remember(chosen.toPath());
      files.save(chosen.toPath(), gate.toSave());
    }
  }
}
