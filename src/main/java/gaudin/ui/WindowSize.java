package gaudin.ui;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** The first and the smallest size of the window. */
final class WindowSize {
  private static final double WIDTH = 1440;
  private static final double HEIGHT = 900;
  private static final double SMALLEST_WIDTH = 1000;
  private static final double SMALLEST_HEIGHT = 600;

  private static final long STARTUP_NANOS = 10_000_000_000L;

  private WindowSize() {}

  /** Returns whether the screen has room for the side panes beside the plots. */
  static boolean fitsSidePanes() {
    return Screen.getPrimary().getVisualBounds().getWidth() >= SMALLEST_WIDTH;
  }

  static void apply(Stage stage) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double width = Math.min(WIDTH, screen.getWidth()),
        height = Math.min(HEIGHT, screen.getHeight());
    Runnable resize =
        () -> {
          stage.setWidth(width);
          stage.setHeight(height);
        };
    stage.setMinWidth(Math.min(SMALLEST_WIDTH, width));
    stage.setMinHeight(Math.min(SMALLEST_HEIGHT, height));
    resize.run();
    // Under some window managers, JavaFX's GTK window falls to its smallest size as it appears.
    AtomicLong start = new AtomicLong(System.nanoTime());
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> start.set(System.nanoTime()));
    AtomicBoolean first = new AtomicBoolean(true);
    stage
        .widthProperty()
        .addListener(
            (property, before, now) -> {
              boolean collapsed =
                  before.doubleValue() >= width && now.doubleValue() <= SMALLEST_WIDTH + 20;
              if (collapsed
                  && System.nanoTime() - start.get() < STARTUP_NANOS
                  && first.getAndSet(false)) {
                Platform.runLater(resize);
              }
            });
  }

  /**
   * The same collapse befalls dialogs that can be resized, so none gets smaller than it asks to be.
   */
  static void holdOpen(Stage dialog) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Parent root = dialog.getScene().getRoot();
    root.applyCss();
    dialog.setMinWidth(Math.min(screen.getWidth(), root.prefWidth(-1)));
    dialog.setMinHeight(Math.min(screen.getHeight(), root.prefHeight(root.prefWidth(-1))));
  }
}
