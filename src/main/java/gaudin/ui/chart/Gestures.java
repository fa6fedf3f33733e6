package gaudin.ui.chart;

import gaudin.figure.Axis;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.render.Picker;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Explanations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** Hover, click, keys and the context menu on a panel. Its zoom by mouse is ChartFX's. */
public final class Gestures {
  private static final double ZOOM_STEP = 1.25;
  private static final double PAN_STEP = 0.1;
  private static final double CLOSER = 0.2;
  private static final double CLICK_SLACK = 4;

  /** The pointer is on a line within this share of the panel. */
  private static final double NEAR_A_LINE = 0.008;

  /** What the owner of a panel does about its gestures. */
  public interface Listener {
    void zoom(Axis x, Axis y);

    void fit();

    /** Hears the states under a click, nearest first. */
    void pick(List<Picker.Hit> hits);

    /** Hears a click that hit no state, in data units. */
    default void point(double x, double y) {}

    /** Hears what is under the pointer, in words. */
    void hover(String text);

    /** Returns the items of the context menu about one state. */
    default List<MenuItem> stateItems(Picker.Hit hit) {
      return List.of();
    }

    /** Returns those about the whole figure. */
    List<MenuItem> figureItems();
  }

  private static final String HINT = "Drag a box or scroll to zoom. Shift-drag pans.";

  private final PanelChart chart;
  private final Listener listener;
  private final ContextMenu menu = new ContextMenu();
  private Point2D pressed = Point2D.ZERO;

  private Gestures(PanelChart chart, Listener listener) {
    this.chart = chart;
    this.listener = listener;
  }

  public static void install(PanelChart chart, Listener listener) {
    Gestures gestures = new Gestures(chart, listener);
    chart.setOnZoom(listener::zoom);
    chart.setFocusTraversable(true);
    chart.setAccessibleHelp("Arrow keys pan, plus and minus zoom, and 0 fits the data.");
    chart.addEventFilter(MouseEvent.MOUSE_PRESSED, gestures::press);
    chart.addEventFilter(MouseEvent.MOUSE_CLICKED, gestures::click);
    chart.addEventFilter(MouseEvent.MOUSE_MOVED, gestures::hover);
    chart.setOnMouseExited(event -> listener.hover(""));
    chart.setOnKeyPressed(gestures::key);
    chart.setOnContextMenuRequested(gestures::offer);
  }

  private Point2D share(MouseEvent event) {
    return chart.share(event.getSceneX(), event.getSceneY());
  }

  private static boolean isInside(Point2D share) {
    return share.getX() >= 0 && share.getX() <= 1 && share.getY() >= 0 && share.getY() <= 1;
  }

  private void press(MouseEvent event) {
    pressed = new Point2D(event.getSceneX(), event.getSceneY());
    menu.hide();
    chart.requestFocus();
  }

  private void offer(ContextMenuEvent event) {
    Point2D share = chart.share(event.getSceneX(), event.getSceneY());
    Point2D place = new Point2D(event.getScreenX(), event.getScreenY());
    if (event.isKeyboardTrigger() || !isInside(share)) {
      showMenu(List.of(), place);
    } else {
      chart.pick(share, false, hits -> showMenu(hits, place));
    }
    event.consume();
  }

  private void showMenu(List<Picker.Hit> hits, Point2D place) {
    Panel panel = chart.panel();
    if (panel == null || chart.getScene() == null) {
      return;
    }
    List<MenuItem> items = new ArrayList<>();
    if (!hits.isEmpty()) {
      Picker.Hit hit = hits.get(0);
      items.addAll(listener.stateItems(hit));
      items.add(
          Controls.item(
              "plot-zoom",
              "Zoom to It",
              () -> listener.zoom(centred(panel.x(), hit.x()), centred(panel.y(), hit.y()))));
      items.add(new SeparatorMenuItem());
    }
    items.add(Controls.item("plot-fit", "Fit Axes", listener::fit));
    items.add(
        Controls.item(
            "plot-limits",
            "Set Limits…",
            () -> new LimitEditor(panel, listener::zoom).show(chart, place.getX(), place.getY())));
    items.addAll(listener.figureItems());
    menu.getItems().setAll(items);
    menu.show(chart, place.getX(), place.getY());
  }

  private static Axis centred(Axis axis, double value) {
    return moved(axis, axis.share(value) - 0.5, CLOSER);
  }

  private void click(MouseEvent event) {
    boolean still = pressed.distance(event.getSceneX(), event.getSceneY()) <= CLICK_SLACK;
    if (still && event.getButton() == MouseButton.PRIMARY && isInside(share(event))) {
      chart.pick(
          share(event),
          false,
          hits -> {
            if (!hits.isEmpty()) {
              listener.pick(hits);
            } else if (event.getClickCount() == 2) {
              listener.fit();
            } else {
              Optional.ofNullable(chart.panel())
                  .ifPresent(
                      panel ->
                          listener.point(
                              panel.x().valueAt(share(event).getX()),
                              panel.y().valueAt(share(event).getY())));
            }
          });
    }
  }

  private void hover(MouseEvent event) {
    Panel panel = chart.panel();
    Point2D share = share(event);
    if (panel == null || !isInside(share)) {
      listener.hover(HINT);
      return;
    }
    chart.pick(
        share,
        true,
        hits -> {
          chart.setCursor(hits.isEmpty() ? Cursor.DEFAULT : Cursor.HAND);
          if (hits.isEmpty()) {
            listener.hover(
                lineAt(panel, share)
                    .map(line -> line.tag() + ". " + Explanations.LINE)
                    .orElseGet(
                        () ->
                            place(
                                panel,
                                panel.x().valueAt(share.getX()),
                                panel.y().valueAt(share.getY()),
                                4)));
          } else {
            Picker.Hit hit = hits.get(0);
            listener.hover(
                "State "
                    + Labels.shown(hit.name())
                    + ":  "
                    + place(panel, hit.x(), hit.y(), 6)
                    + (hits.size() > 1 ? "   (click again for the next one here)" : ""));
          }
        });
  }

  /** Returns the pair of lines 1/(2p + 1) that passes under the pointer, if there is one. */
  private static Optional<Mark.Rays> lineAt(Panel panel, Point2D share) {
    Point2D origin = new Point2D(panel.x().share(0), panel.y().share(0));
    double x = panel.x().valueAt(share.getX()), side = Math.signum(panel.y().valueAt(share.getY()));
    return panel.marks().stream()
        .flatMap(mark -> mark instanceof Mark.Rays rays && x < 0 ? Stream.of(rays) : Stream.empty())
        .filter(
            rays -> {
              Point2D along =
                  new Point2D(share.getX(), panel.y().share(-x * side * rays.slope()))
                      .subtract(origin)
                      .normalize();
              return Math.abs(along.crossProduct(share.subtract(origin)).getZ()) < NEAR_A_LINE;
            })
        .findFirst();
  }

  private static String place(Panel panel, double x, double y, int digits) {
    return Stream.of(Map.entry(panel.x(), x), Map.entry(panel.y(), y))
        .filter(entry -> !entry.getKey().isBare())
        .map(entry -> entry.getKey().label() + " = " + Numbers.rounded(entry.getValue(), digits))
        .collect(Collectors.joining(",  "));
  }

  /** Moves by shares of the axes, and then scales round the middle. */
  private void move(double right, double up, double factor) {
    Panel panel = chart.panel();
    if (panel != null) {
      listener.zoom(moved(panel.x(), right, factor), moved(panel.y(), up, factor));
    }
  }

  private static Axis moved(Axis axis, double share, double factor) {
    return axis.withRange(
        axis.valueAt(share + (1 - factor) / 2), axis.valueAt(share + (1 + factor) / 2));
  }

  private void key(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case LEFT -> move(-PAN_STEP, 0, 1);
      case RIGHT -> move(PAN_STEP, 0, 1);
      case UP -> move(0, PAN_STEP, 1);
      case DOWN -> move(0, -PAN_STEP, 1);
      case PLUS, ADD, EQUALS -> move(0, 0, 1 / ZOOM_STEP);
      case MINUS, SUBTRACT -> move(0, 0, ZOOM_STEP);
      case DIGIT0, NUMPAD0 -> listener.fit();
      default -> {
        return;
      }
    }
    event.consume();
  }
}
