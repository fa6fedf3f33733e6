package gaudin.ui.state;

import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.export.Export;
import gaudin.explorer.export.FigureRequest;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.FigureLayout;
import gaudin.figure.export.Origin;
import gaudin.figure.export.Rasters;
import gaudin.figure.export.Sheet;
import gaudin.io.AtomicFile;
import gaudin.io.Commands;
import gaudin.io.SavedViews;
import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * The one way by which data leave the window, for a file or for the clipboard.
 *
 * <p>A request is taken from the view at the time of the click, and the data, the caption and the
 * command all come from it. The gate waits while the window is still computing for that request. It
 * then computes whatever is missing just as the figure command does, so that a preview, a partial
 * result or a spectrum that failed its check never gets out.
 */
public final class ExportGate {
  private final Session session;
  private final Computations computations;
  private final FileActions messages;
  private final Supplier<@Nullable ViewFigure> onScreen;
  private final JobQueue files = new JobQueue();
  private final JobQueue clipboard = new JobQueue();
  private final JobQueue previews = new JobQueue();
  private @Nullable FigureRequest previewed;

  /** Takes what gives the figure on the screen, with the axes that are held as its zooms. */
  public ExportGate(
      Session session,
      Computations computations,
      FileActions messages,
      Supplier<@Nullable ViewFigure> onScreen) {
    this.session = session;
    this.computations = computations;
    this.messages = messages;
    this.onScreen = onScreen;
    computations.exportWaits().bind(files.held().or(clipboard.held()).or(previews.held()));
    computations.all().forEach(outcome -> outcome.onChange(this::advance));
    session.viewProperty().addListener((property, before, now) -> advance());
    previews.busy().addListener((property, before, now) -> files.advance());
  }

  private void advance() {
    List.of(previews, files, clipboard).forEach(JobQueue::advance);
  }

  /**
   * Returns the request for the view in hand. It has the axes of the screen if that shows this
   * view.
   */
  public FigureRequest inHand() {
    View view = viewInHand();
    return FigureRequest.asInTheWindow(
        current().map(shown -> view.withZooms(shown.view().zooms().stream())).orElse(view),
        isVerified());
  }

  private boolean isVerified() {
    return computations.dense().answerTo(session.view().model()).isPresent();
  }

  /** Returns the figure on the screen, if it is the finished one of the view in hand. */
  private Optional<ViewFigure> current() {
    return computations
        .figure()
        .filter(
            result ->
                result.answers(session.requests().figure())
                    && result.complete()
                    && result.checked())
        .map(result -> onScreen.get());
  }

  /** The figure may have lost panels that its last export chose. */
  private View viewInHand() {
    View view = session.view();
    return current()
        .flatMap(shown -> view.sheet().map(sheet -> sheet.fitting(shown.fitted())))
        .map(view::withSheet)
        .orElse(view);
  }

  /** Returns what a saved view holds of the window as it is now. */
  public SavedViews.Saved toSave() {
    return new SavedViews.Saved(viewInHand(), Optional.of(session.panes().get()), isVerified());
  }

  /** Queues the export of a tab's figure. */
  public void export(Export export, Path file) {
    String command = Commands.figure(export, String.valueOf(file.getFileName()));

    write(
        file,
        () ->
            export.format() == FigureFormat.GIF
                ? Optional.empty()
                : workFor(export.request().view()),
        solver ->
            out ->
                export.write(
                    command, SavedViews.embedded(export), computations.shared(), solver, out));
  }

  /** Queues the export of a plot of the inspector, which {@link #whenInspected} has let through. */
  public void export(ViewFigure plot, FigureFormat format, Sheet sheet, Path file) {
    String command = Commands.state(plot.view());
    // It opens again as the tab beside which the state was inspected.
    Origin origin =
        new Origin(
            command,
            SavedViews.embedded(Export.asImage(FigureRequest.asInTheWindow(plot.view(), false))));
    write(file, Optional::empty, solver -> out -> format.write(plot.figure(), sheet, origin, out));
  }

  /** A preview that is still being computed leaves its results for the file, as the window does. */
  private Optional<Meter> workFor(View view) {
    boolean previewing = previewed != null && previewed.view().key().equals(view.key());
    return computations
        .workFor(view)
        .or(() -> previews.activity().filter(any -> previewing).map(Activity::meter));
  }

  private void write(
      Path file, Supplier<Optional<Meter>> awaited, Function<Solver, AtomicFile.Body> contents) {
    files.add(
        "Exporting " + file.getFileName(),
        awaited,
        (solver, token) -> {
          AtomicFile.write(
              file,
              out -> {
                contents.apply(solver).write(out);
                token.check();
              });
          return file;
        },
        written -> messages.tell("Exported " + written + "."),
        problem -> messages.warn(file.getFileName() + " was not written. " + problem));
  }

  /** Computes the figure that an export would write, in place of any earlier preview. */
  public void preview(FigureRequest request, Consumer<ViewFigure> done, Consumer<String> failed) {
    previews.cancel();
    previewed = request;
    previews.add(
        "Preparing the export",
        () -> computations.workFor(request.view()),
        (solver, token) -> request.draw(computations.shared(), solver),
        done,
        failed);
  }

  public void cancelPreview() {
    previews.cancel();
  }

  /** Draws the view in hand for the clipboard. */
  public void copyImage(Consumer<Image> done) {
    FigureRequest request = inHand();
    cancelCopy();
    clipboard.add(
        "Copying the figure",
        () -> computations.workFor(request.view()),
        (solver, token) ->
            Pictures.of(
                Rasters.image(
                    FigureLayout.of(
                        request.draw(computations.shared(), solver).figure(),
                        Export.asImage(request).sheet()))),
        done,
        problem -> messages.warn("The figure was not copied. " + problem));
  }

  /** Solves and checks one state for the clipboard. */
  public void copyState(Model model, String name, Consumer<Eigenstate> done) {
    Function<Solver, Eigenstate> work = computations.stateOf(model, name);
    cancelCopy();
    clipboard.add(
        "Copying the eigenvalue",
        Optional::empty,
        (solver, token) -> work.apply(solver),
        done,
        messages::warn);
  }

  /** Drops a copy that is under way, so that it cannot overwrite a later one. */
  public void cancelCopy() {
    clipboard.cancel();
  }

  /** Returns the command that writes the view in hand as a PNG image. */
  public String command() {
    FigureRequest request = inHand();
    return Commands.figure(Export.asImage(request), request.view().page().id() + ".png");
  }

  /**
   * Runs an action that takes data from the inspector, once that shows the state in hand.
   *
   * @param parts the further results that the action needs
   */
  public void whenInspected(List<Outcome<?, ?>> parts, Runnable action) {
    whenInspected(session.requests().state(), parts, action);
  }

  private void whenInspected(
      Optional<Requests.OfState> wanted, List<Outcome<?, ?>> parts, Runnable action) {
    boolean current = computations.isSelectionCurrent();
    List<Outcome<?, ?>> awaited =
        current ? parts : List.of(computations.plane(), computations.selection());
    Optional<Outcome<?, ?>> busy =
        awaited.stream().filter(outcome -> outcome.busy().get()).findFirst();
    if (!wanted.equals(session.requests().state())) {
      messages.warn(
          "Nothing was copied or exported, because the view changed before the state was solved.");
    } else if (busy.isPresent()) {
      busy.get().whenCurrent(() -> whenInspected(wanted, parts, action));
    } else if (current && parts.stream().allMatch(part -> part.result().isPresent())) {
      action.run();
    } else {
      messages.warn(
          "Nothing was copied or exported, because the state is not solved for this view. Press F5"
              + " to solve it.");
    }
  }

  /** Returns the work that is under way, if there is any. */
  public Optional<Activity> activity() {
    return files.activity().or(clipboard::activity).or(previews::activity);
  }

  /** Cancels every export and copy that is running or queued. */
  public void cancel() {
    if (clipboard.cancel()) {
      messages.tell("Copying was cancelled.");
    }
    if (files.cancel()) {
      messages.tell("The export was cancelled.");
    }
    previews.cancel();
  }
}
