package gaudin.ui.model;

import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** Finds the marks of the level strip, and moves them as a mouse would. */
public final class StripHand {
  private StripHand() {}

  public static double x(Node strip, int site) {
    return ((LevelStrip) strip).marks().centres()[site].getX();
  }

  public static Point2D onScreen(Node strip, int site) {
    return strip.localToScreen(((LevelStrip) strip).marks().centres()[site]);
  }

  public static void send(Node strip, EventType<MouseEvent> type, double x) {
    Point2D place = strip.localToScene(x, 26);
    strip.fireEvent(
        new MouseEvent(
            type,
            place.getX(),
            place.getY(),
            0,
            0,
            MouseButton.PRIMARY,
            1,
            false,
            false,
            false,
            false,
            true,
            false,
            false,
            false,
            false,
            false,
            null));
  }
}
