package gaudin.ui;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The first and the smallest size of the window. */
final class WindowSize {
  private static final double WIDTH = 1440;
  private static final double HEIGHT = 900;
  private static final double SMALLEST_WIDTH = 1000;
  private static final double SMALLEST_HEIGHT = 600;

  /** The least room in which the tabs, two panels and the inspector fit side by side. */
  private static final double LAYOUT_WIDTH = 1200;

  private static final double LAYOUT_HEIGHT = 660;

  private static final long STARTUP_NANOS = 10_000_000_000L;

  private WindowSize() {}

  /** Returns a root that keeps the layout in a small window, or on a scaled screen. */
  static Region fitting(Region content) {
    return new ShrinkToFit(content, LAYOUT_WIDTH, LAYOUT_HEIGHT);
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
    long start = System.nanoTime();
    AtomicBoolean first = new AtomicBoolean(true);
    stage
        .widthProperty()
        .addListener(
            (property, before, now) -> {
              boolean collapsed =
                  before.doubleValue() >= width && now.doubleValue() <= SMALLEST_WIDTH + 20;
              if (collapsed
                  && System.nanoTime() - start < STARTUP_NANOS
                  && first.getAndSet(false)) {
                Platform.runLater(resize);
              }
            });
  }
}
