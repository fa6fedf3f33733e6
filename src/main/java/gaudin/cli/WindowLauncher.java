package gaudin.cli;

import gaudin.io.SavedViews;
import gaudin.io.columns.Layout;
import gaudin.io.columns.TableFile;
import gaudin.io.levels.LevelFiles;
import gaudin.model.InvalidInputException;
import gaudin.model.hints.Hints;
import gaudin.ui.ExplorerApp;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Opens the window, or says why it cannot be opened and what to do instead. */
final class WindowLauncher {
  private static final String WITHOUT_WINDOW =
      "No command needs a display. This one writes a figure:\n"
          + "  gaudin figure spectrum --levels picket:8 -g 1 -o spectrum.png";

  /** Held here, because the logging framework would forget its level otherwise. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private WindowLauncher() {}

  static int open(@Nullable Path file, PrintStream err) {
    // A bad file is reported here, where the user typed its name.
    if (file != null) {
      requireReadable(file);
    }
    boolean linux = System.getProperty("os.name", "").startsWith("Linux");
    if (linux && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
      err.println(
          "gaudin: there is no display to open the window on (DISPLAY is not set).\n"
              + WITHOUT_WINDOW);
      return Main.BAD_INPUT;
    }
    // JavaFX warns whenever it runs from the class path, which is how a single jar has to run it.
    JAVAFX_LOG.setLevel(Level.SEVERE);
    try {
      ExplorerApp.open(file);
      return 0;
    } catch (RuntimeException | LinkageError e) {
      String cause =
          e.getCause() == null ? String.valueOf(e.getMessage()) : e.getCause().toString();
      err.println(
          "gaudin: the window could not be opened: "
              + cause
              + (linux
                  ? "\nCheck DISPLAY, and that GTK 3 is installed (package libgtk-3-0, or gtk3).\n"
                  : "\n")
              + WITHOUT_WINDOW);
      return Main.FAILED;
    }
  }

  /** A choice between columns or lines is left for the window. */
  private static void requireReadable(Path file) {
    if (SavedViews.isView(file)) {
      SavedViews.read(file);
    } else {
      TableFile levels = LevelFiles.file(file);
      try {
        TableFile.naming(file, () -> LevelFiles.table(levels, Layout.UNSAID));
      } catch (InvalidInputException e) {
        if (!Hints.namesLines(String.valueOf(e.getMessage()))) {
          throw e;
        }
      }
    }
  }
}
