package gaudin.ui;

import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.io.SavedViews;
import gaudin.io.Settings;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Setup;
import gaudin.ui.controls.Fonts;
import gaudin.ui.state.Clock;
import gaudin.ui.state.Refusals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Opens the window: on a given file, or else where it was last closed. */
public final class ExplorerApp extends Application {
  private static final View FIRST_VIEW = firstView();

  private final Settings settings = new Settings(Settings.defaultFolder());
  private View view = FIRST_VIEW;
  private String warning = "";
  private boolean restored;
  private boolean verifies;
  private @Nullable Path levelFile;
  private @Nullable MainWindow window;

  /** Returns what a first start shows. Dividing by g keeps the points in view during a drag. */
  static View firstView() {
    return Pages.view(Setup.of("picket:8"), 1)
        .with(Pages.SPECTRUM, Plane.DEFAULT.with(Plane.Layer.RESCALE, true));
  }

  /** Returns when the window is closed. */
  public static void open(@Nullable Path file) {
    launch(ExplorerApp.class, file == null ? new String[0] : new String[] {file.toString()});
  }

  @Override
  public void init() {
    try {
      if (!getParameters().getRaw().isEmpty()) {
        Path file = Path.of(getParameters().getRaw().get(0));
        if (SavedViews.isView(file)) {
          SavedViews.Saved saved = SavedViews.open(file);
          view = saved.view();
          verifies = saved.ringsItsPage();
          saved.panes().ifPresent(settings::setPanes);
          settings.addRecent(file);
        } else {
          levelFile = file;
        }
      } else if (Files.exists(settings.lastView())) {
        view = SavedViews.read(settings.lastView());
        restored = true;
      }
    } catch (InvalidInputException e) {
      warning = "The last view was not restored. " + Refusals.text(e);
    }
  }

  @Override
  public void start(Stage stage) {
    Fonts.load();
    window = new MainWindow(stage, view, !restored, settings, Clock.SYSTEM);
    window.files.warn(warning);
    stage.show();
    if (verifies) {
      window.computations.verify();
    }
    if (levelFile != null) {
      window.files.open(levelFile);
    }
  }

  @Override
  public void stop() {
    try {
      if (window != null) {
        window.close();
      }
    } catch (IOException | InvalidInputException e) {
      System.err.println(
          "gaudin: the view could not be remembered for the next start: " + e.getMessage());
    }
  }
}
