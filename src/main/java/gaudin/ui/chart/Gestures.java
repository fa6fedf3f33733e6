package gaudin.ui.chart;

import gaudin.figure.Axis;
import gaudin.figure.Panel;
import gaudin.figure.draw.Picker;
import gaudin.model.internal.Numbers;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** Zoom, pan, hover and click on a panel, by mouse and by keyboard. */
public final class Gestures {
  private static final double ZOOM_STEP = 1.25;
  private static final double WHEEL_NOTCH = 40;
  private static final double PAN_STEP = 0.1;
  private static final double CLICK_SLACK = 4;

  /** What the owner of a panel does about its gestures. */
  public interface Listener {
    void zoom(Axis x, Axis y);

    void fit();

    /** Hears the states under a click, nearest first. */
    void pick(List<Picker.Hit> hits);

    /** Hears what is under the pointer, in words. */
    void hover(String text);
  }

  private final PanelChart chart;
  private final Listener listener;
  private Point2D pressed = Point2D.ZERO;
  private @Nullable Panel pressedPanel;
  private boolean panning;

  private Gestures(PanelChart chart, Listener listener) {
    this.chart = chart;
    this.listener = listener;
  }

  public static void install(PanelChart chart, Listener listener) {
    Gestures gestures = new Gestures(chart, listener);
    chart.setFocusTraversable(true);
    chart.setAccessibleHelp("Arrow keys pan, plus and minus zoom, and 0 fits the data.");
    chart.addEventFilter(MouseEvent.MOUSE_PRESSED, gestures::press);
    chart.addEventFilter(MouseEvent.MOUSE_DRAGGED, gestures::drag);
    chart.addEventFilter(MouseEvent.MOUSE_CLICKED, gestures::click);
    chart.addEventFilter(MouseEvent.MOUSE_MOVED, gestures::hover);
    chart.setOnMouseExited(event -> listener.hover(""));
    chart.addEventFilter(ScrollEvent.SCROLL, gestures::scroll);
    chart.setOnKeyPressed(gestures::key);
  }

  private Point2D share(MouseEvent event) {
    return chart.share(event.getSceneX(), event.getSceneY());
  }

  private static boolean isInside(Point2D share) {
    return share.getX() >= 0 && share.getX() <= 1 && share.getY() >= 0 && share.getY() <= 1;
  }

  private void press(MouseEvent event) {
    pressed = new Point2D(event.getSceneX(), event.getSceneY());
    pressedPanel = chart.panel();
    panning = false;
    chart.requestFocus();
  }

  private void drag(MouseEvent event) {
    panning |= pressed.distance(event.getSceneX(), event.getSceneY()) > CLICK_SLACK;
    if (panning && pressedPanel != null) {
      Point2D move = chart.share(pressed.getX(), pressed.getY()).subtract(share(event));
      listener.zoom(shifted(pressedPanel.x(), move.getX()), shifted(pressedPanel.y(), move.getY()));
    }
  }

  private void click(MouseEvent event) {
    if (!panning && event.getButton() == MouseButton.PRIMARY && isInside(share(event))) {
      chart.pick(
          share(event),
          false,
          hits -> {
            if (!hits.isEmpty()) {
              listener.pick(hits);
            } else if (event.getClickCount() == 2) {
              listener.fit();
            }
          });
    }
  }

  private void hover(MouseEvent event) {
    Panel panel = chart.panel();
    Point2D share = share(event);
    if (panel == null || !isInside(share)) {
      listener.hover("");
      return;
    }
    chart.pick(
        share,
        true,
        hits -> {
          chart.setCursor(hits.isEmpty() ? Cursor.DEFAULT : Cursor.HAND);
          if (hits.isEmpty()) {
            listener.hover(
                place(panel, panel.x().valueAt(share.getX()), panel.y().valueAt(share.getY()), 4));
          } else {
            Picker.Hit hit = hits.get(0);
            listener.hover(
                Numbers.brief(hit.name())
                    + ":  "
                    + place(panel, hit.x(), hit.y(), 6)
                    + (hits.size() > 1 ? "   (click again for the next one here)" : ""));
          }
        });
  }

  private static String place(Panel panel, double x, double y, int digits) {
    return panel.x().label()
        + " = "
        + Numbers.rounded(x, digits)
        + ",  "
        + panel.y().label()
        + " = "
        + Numbers.rounded(y, digits);
  }

  /** Beside an axis, the wheel zooms that axis alone. */
  private void scroll(ScrollEvent event) {
    Point2D share = chart.share(event.getSceneX(), event.getSceneY());
    double factor =
        Math.pow(ZOOM_STEP, -Math.max(-3, Math.min(3, event.getDeltaY() / WHEEL_NOTCH)));
    zoom(share, share.getX() < 0 ? 1 : factor, share.getY() < 0 ? 1 : factor);
    event.consume();
  }

  private void zoom(Point2D centre, double xFactor, double yFactor) {
    Panel panel = chart.panel();
    if (panel != null) {
      listener.zoom(
          scaled(panel.x(), centre.getX(), xFactor), scaled(panel.y(), centre.getY(), yFactor));
    }
  }

  private void pan(double right, double up) {
    Panel panel = chart.panel();
    if (panel != null) {
      listener.zoom(shifted(panel.x(), right), shifted(panel.y(), up));
    }
  }

  private void key(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    Point2D middle = new Point2D(0.5, 0.5);
    switch (event.getCode()) {
      case LEFT -> pan(-PAN_STEP, 0);
      case RIGHT -> pan(PAN_STEP, 0);
      case UP -> pan(0, PAN_STEP);
      case DOWN -> pan(0, -PAN_STEP);
      case PLUS, ADD, EQUALS -> zoom(middle, 1 / ZOOM_STEP, 1 / ZOOM_STEP);
      case MINUS, SUBTRACT -> zoom(middle, ZOOM_STEP, ZOOM_STEP);
      case DIGIT0, NUMPAD0 -> listener.fit();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private static Axis shifted(Axis axis, double share) {
    return axis.withRange(axis.valueAt(share), axis.valueAt(1 + share));
  }

  private static Axis scaled(Axis axis, double centre, double factor) {
    return axis.withRange(
        axis.valueAt(centre - centre * factor), axis.valueAt(centre + (1 - centre) * factor));
  }
}
