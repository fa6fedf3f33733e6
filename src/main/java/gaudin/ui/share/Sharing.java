package gaudin.ui.share;

import static java.util.Objects.requireNonNull;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.export.Animation;
import gaudin.explorer.export.Export;
import gaudin.explorer.pages.Pages;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.Sheet;
import gaudin.io.Commands;
import gaudin.io.SavedViews;
import gaudin.model.Eigenstate;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Words;
import gaudin.solver.Solver;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Computations;
import gaudin.ui.state.FileActions;
import gaudin.ui.state.Latest;
import gaudin.ui.state.PlaneResult;
import gaudin.ui.state.Session;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
  private final Computations computations;
  private final FileActions files;
  private final Supplier<@Nullable ViewFigure> shown;
  private final Latest copying = new Latest();
  private ExportDialog.Habits habits =
      new ExportDialog.Habits(FigureFormat.PNG, Sheet.of(Sheet.DEFAULT_SIZE));
  private Path folder = Path.of("").toAbsolutePath();

  public Sharing(
      Stage stage,
      Session session,
      Computations computations,
      FileActions files,
      Supplier<@Nullable ViewFigure> shown) {
    this.stage = stage;
    this.session = session;
    this.computations = computations;
    this.files = files;
    this.shown = shown;
  }

  private void withFigure(Consumer<ViewFigure> action) {
    ViewFigure figure = shown.get();
    PlaneResult plane = computations.plane().get();
    if (figure == null) {
      files.warn("There is no figure yet.");
    } else if (figure.preview()) {
      files.warn("This picture is a preview. Try again when the checked one has replaced it.");
    } else if (figure.view().page().equals(Pages.SPECTRUM)
        && plane != null
        && plane.awaitsSearch()) {
      files.warn("This picture stands in for a search. Try again when that is done.");
    } else {
      action.accept(figure);
    }
  }

  private Export exportOf(View view, FigureFormat format, Sheet sheet, int frames) {
    PlaneResult plane = computations.plane().get();
    return new Export(
        view,
        format,
        sheet,
        frames,
        view.page().equals(Pages.SPECTRUM)
            && view.on(Pages.SPECTRUM).slowest() == 0
            && plane != null
            && plane.spectrum() == null);
  }

  public void exportPage() {
    withFigure(figure -> ask(figure, figure.view().page().id(), true));
  }

  public void exportInspectorPlot(ViewFigure figure) {
    ask(figure, "state", false);
  }

  private void ask(ViewFigure figure, String name, boolean isPage) {
    ExportPreview preview = new ExportPreview(figure, isPage ? computations::figureOf : null);
    new ExportDialog(
            stage,
            preview,
            isPage && figure.view().page().has(Page.Trait.SLIDER),
            folder.resolve(name + habits.format().ending()),
            habits,
            request -> write(preview, request, isPage))
        .show();
  }

  private void write(ExportPreview preview, ExportDialog.Request request, boolean isPage) {
    View view = preview.view().withTitle(request.title());
    Export export =
        exportOf(
            view.withSweep(request.sweep()), request.format(), request.sheet(), request.frames());
    String command =
        isPage
            ? Commands.figure(
                export.view(), export.arguments(), String.valueOf(request.file().getFileName()))
            : Commands.state(view);
    preview.finish(
        figure ->
            files.export(export.shaped(figure.framedLike(view)), export, command, request.file()),
        files::warn);
    remember(request.file());
    habits = new ExportDialog.Habits(request.format(), request.sheet());
    if (isPage) {
      session.edit(old -> old.withTitle(request.title()));
    }
  }

  private void remember(Path file) {
    folder = requireNonNull(file.toAbsolutePath().getParent());
  }

  /** Runs a change, and says why if it is refused. */
  public void attempt(Runnable change) {
    try {
      change.run();
    } catch (InvalidInputException e) {
      files.warn(String.valueOf(e.getMessage()));
    }
  }

  public void copyText(String text, String message) {
    Controls.copy(text);
    files.tell(message);
  }

  /** Copies all digits that are known, as plain text such as -1.5+0.25i. */
  public void copyEigenvalue(Model model, String name) {
    Function<Solver, Eigenstate> work = computations.stateOf(model, name);
    copying.submit(
        name,
        0,
        () -> work.apply(new Solver()),
        state -> {
          String text =
              Numbers.known(state.eigenvalue(), state.reError(), state.error(), ALL_DIGITS);
          copyText(
              text.replace('−', '-').replace(" ", ""),
              "Copied " + Words.of(model).eigenvalue() + " = " + text + ".");
        },
        files::warn);
  }

  public void copyCommand() {
    withFigure(
        figure -> {
          Export export =
              exportOf(
                  figure.view(),
                  FigureFormat.PNG,
                  Sheet.of(Sheet.DEFAULT_SIZE),
                  Animation.DEFAULT_FRAMES);
          Controls.copy(
              Commands.figure(
                  figure.view(), export.arguments(), figure.view().page().id() + ".png"));
          files.tell("Copied the command that makes this figure.");
        });
  }

  public void copyImage() {
    withFigure(
        figure ->
            files.render(
                figure.figure(),
                image -> {
                  ClipboardContent content = new ClipboardContent();
                  content.putImage(image);
                  Clipboard.getSystemClipboard().setContent(content);
                  files.tell("Copied the figure.");
                }));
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
    File chosen = chooser("Open levels or a saved view").showOpenDialog(stage);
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
      files.save(chosen.toPath());
    }
  }
}
