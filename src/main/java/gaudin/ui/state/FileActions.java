package gaudin.ui.state;

import gaudin.explorer.View;
import gaudin.io.SavedViews;
import gaudin.io.Settings;
import gaudin.io.columns.Layout;
import gaudin.io.levels.LevelFiles;
import gaudin.io.levels.LevelList;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Setup;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Opening and saving, both off the FX thread. Each ends with a message for the user. */
public final class FileActions {
  /**
   * What happened.
   *
   * @param withXxx uses refused levels after all, if the family XXX takes them
   */
  public record Message(String text, boolean failure, long time, Optional<Runnable> withXxx) {}

  private final Session session;
  private final Settings settings;
  private final Consumer<LevelOffer> chooser;
  private final Runnable denseCheck;
  private final Latest files = new Latest();

  private final ObjectProperty<Message> message =
      new SimpleObjectProperty<>(new Message("", false, 0, Optional.empty()));

  /**
   * Makes one.
   *
   * @param chooser asks the user for a column, and then calls {@link #use}
   * @param denseCheck starts the check whose rings an opened view may have
   */
  public FileActions(
      Session session, Settings settings, Consumer<LevelOffer> chooser, Runnable denseCheck) {
    this.denseCheck = denseCheck;
    this.chooser = chooser;
    this.session = session;
    this.settings = settings;
  }

  public ReadOnlyObjectProperty<Message> message() {
    return message;
  }

  public void tell(String text) {
    message.set(new Message(text, false, System.nanoTime(), Optional.empty()));
  }

  public void warn(String text) {
    warn(text, Optional.empty());
  }

  private void warn(String text, Optional<Runnable> withXxx) {
    message.set(new Message(text, true, System.nanoTime(), withXxx));
  }

  /**
   * Opens a saved view, an exported figure or a file of levels. If it cannot be read, nothing
   * changes.
   */
  public void open(Path file) {
    Setup setup = session.view().setup();
    String name = String.valueOf(file.getFileName());
    files.<Runnable>submit(
        "",
        0,
        () -> {
          if (!SavedViews.isView(file)) {
            return taking(new LevelOffer.Origin(name, LevelFiles.file(file), setup));
          }
          SavedViews.Saved saved = SavedViews.open(file);
          return () -> {
            session.open(saved.view());
            saved.panes().ifPresent(session.panes()::set);
            tell("Opened " + name + ".");
            if (saved.ringsItsPage()) {
              denseCheck.run();
            }
          };
        },
        opening -> {
          opening.run();
          settings.addRecent(file);
        },
        this::warn);
  }

  public void pasteLevels(String text) {
    Setup setup = session.view().setup();
    files.submit(
        "",
        0,
        () -> taking(new LevelOffer.Origin("", LevelFiles.of(text), setup)),
        Runnable::run,
        problem -> warn("The pasted text was not used. " + problem));
  }

  /** Reads a table, and returns what is left for the FX thread to do. */
  private Runnable taking(LevelOffer.Origin origin) {
    LevelOffer offer = LevelOffer.of(origin, Layout.UNSAID);
    LevelOffer.Reading only = offer.onlyReading().orElse(null);
    if (only == null) {
      return () -> chooser.accept(offer);
    }
    String source = offer.source();
    LevelList levels = only.levels();
    if (levels != null) {
      return () -> use(source, levels);
    }
    LevelList signed =
        only.withXxx()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        (source.isEmpty() ? "" : source + ": ") + only.remark()));
    String cause =
        (source.isEmpty() ? "The pasted text was not used. " : source + ": ") + only.remark();
    return () -> warn(cause, Optional.of(() -> useWithXxx(source, signed)));
  }

  /** Takes the name of the file that the levels came from, or nothing if they were pasted. */
  public void use(String source, LevelList levels) {
    use(source, levels, session.view().setup());
  }

  /** Does the same with the family XXX, which takes levels of any sign. */
  public void useWithXxx(String source, LevelList levels) {
    use(source, levels, session.view().setup().withSignedLevels());
  }

  private void use(String source, LevelList levels, Setup setup) {
    try {
      View next = session.view().withSetup(levels.into(setup));
      session.open(next);
      tell(
          (source.isEmpty()
                  ? "Pasted " + next.setup().size() + " levels. "
                  : "Opened " + source + ". ")
              .concat(levels.note())
              .strip());
    } catch (InvalidInputException e) {
      warn("The levels were not used. " + Refusals.text(e));
    }
  }

  public void save(Path file, SavedViews.Saved view) {
    files.submit(
        "",
        0,
        () -> {
          SavedViews.write(file, view);
          return file;
        },
        saved -> {
          settings.addRecent(saved);
          tell("Saved " + saved.getFileName() + ".");
        },
        this::warn);
  }
}
