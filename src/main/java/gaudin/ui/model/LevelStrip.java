package gaudin.ui.model;

import gaudin.explorer.Sweeps;
import gaudin.explorer.View;
import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Scripts;
import gaudin.figure.Ticks;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.LevelEdits;
import gaudin.model.input.Numbers;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Field;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Session;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** The levels as marks on a strip. One is chosen, and can be dragged, typed or moved by key. */
final class LevelStrip extends Region {
  private static final double HEIGHT = 44;
  private static final double SIDE_ROOM = 8;
  private static final double LINE = 26;
  private static final double RADIUS = 5;
  private static final double REACH = 9;
  private static final double FONT_SIZE = 11;

  /** Marks that would cover each other are stacked, in up to this many rows. */
  private static final int ROWS = 3;

  private static final double ROW_HEIGHT = 9;

  /** Shares of the strip for a key, and of the hand's way with Shift. */
  private static final double KEY_STEP = 0.004;

  private static final double FAST_KEY_STEP = 0.04;
  private static final double FINE = 0.1;

  private final Session session;
  private final Computations computations;
  private final Label note;
  private final Canvas canvas = new Canvas();
  private final Field field;
  private final ContextMenu menu = new ContextMenu();
  private LevelScale scale;
  private int chosen;
  private int hovered = -1;

  /** The scale holds still while a mark is held, or it would move under the hand. */
  private boolean holding;

  private double handX;
  private double heldShare;

  LevelStrip(Session session, Computations computations, Label note) {
    this.session = session;
    this.computations = computations;
    this.note = note;
    scale = LevelScale.of(session.view().model());
    field =
        Field.editing(
            session,
            "level",
            "The chosen level",
            "The level of the chosen mark.",
            5,
            note,
            view -> Numbers.exact(level(view.model())),
            (view, text) ->
                view.withSetup(
                    LevelEdits.moved(view.setup(), site(), Numbers.parse(text, "The level"))));
    String help =
        "Drag a mark to move its level, with Shift more finely. A double click adds one. Keys: ↑ ↓"
            + " choose, ← → move, Enter types, + adds, Delete removes.";
    setId("level-strip");
    getStyleClass().add("level-strip");
    setAccessibleRole(AccessibleRole.SLIDER);
    setAccessibleText("Levels");
    setAccessibleHelp(help);
    Tooltip.install(this, Controls.tooltip(help));
    setFocusTraversable(true);
    setMinSize(0, HEIGHT);
    setPrefSize(0, HEIGHT);
    getChildren().add(canvas);
    session.watch(View::setup, setup -> show());
    session.dark().addListener((property, before, now) -> requestLayout());
    focusedProperty().addListener((property, before, now) -> release());
    setOnMouseMoved(event -> hover(markAt(event.getX(), event.getY())));
    setOnMouseExited(event -> hover(-1));
    setOnMousePressed(this::press);
    setOnMouseDragged(this::drag);
    setOnMouseReleased(event -> release());
    setOnMouseClicked(this::click);
    setOnContextMenuRequested(this::offer);
    setOnKeyPressed(this::keyPressed);
    setOnKeyReleased(
        event -> {
          if (!isPressed()) {
            release();
          }
        });
  }

  /** Returns the field of the chosen level. */
  Field field() {
    return field;
  }

  private int site() {
    return Math.min(chosen, session.view().setup().size() - 1);
  }

  private double level(Model model) {
    return model.levels().get(Math.min(chosen, model.size() - 1));
  }

  private double length() {
    return getWidth() - 2 * SIDE_ROOM;
  }

  private void show() {
    scale = holding ? scale : LevelScale.of(session.view().model());
    field.rename(session.view().words().level() + Scripts.lowered(site() + 1));
    field.refresh();
    requestLayout();
  }

  private void choose(int site) {
    chosen = site;
    show();
  }

  private void hover(int site) {
    if (site != hovered) {
      hovered = site;
      setCursor(site < 0 ? Cursor.DEFAULT : Cursor.H_RESIZE);
      if (!holding) {
        expect(site);
      }
      requestLayout();
    }
  }

  private void expect(int site) {
    if (site < 0) {
      computations.previews().expectNothing();
    } else {
      computations.previews().expect(new Sweeps.Reach(site, scale.from(), scale.to()));
    }
  }

  private void press(MouseEvent event) {
    menu.hide();
    requestFocus();
    int site = markAt(event.getX(), event.getY());
    if (site >= 0) {
      choose(site);
      handX = event.getX();
      if (event.getButton() == MouseButton.PRIMARY) {
        hold();
      }
    }
  }

  private void hold() {
    if (!holding) {
      holding = true;
      heldShare = scale.share(level(session.view().model()));
      session.setDragging(true);
      expect(site());
    }
  }

  private void drag(MouseEvent event) {
    if (holding) {
      heldShare += (event.getX() - handX) / length() * (event.isShiftDown() ? FINE : 1);
      handX = event.getX();
      moveHeld();
    }
  }

  private void moveHeld() {
    edit(
        view ->
            view.withSetupInRange(LevelEdits.moved(view.setup(), site(), scale.level(heldShare))));
  }

  private void release() {
    if (holding) {
      holding = false;
      session.endLevelDrag();
      show();
    }
  }

  private void click(MouseEvent event) {
    if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY) {
      if (markAt(event.getX(), event.getY()) >= 0) {
        field.input().requestFocus();
      } else {
        add(scale.level((event.getX() - SIDE_ROOM) / length()));
      }
    }
  }

  private void offer(ContextMenuEvent event) {
    String name = session.view().words().level() + Scripts.lowered(site() + 1);
    double here = scale.level((event.getX() - SIDE_ROOM) / length());
    boolean onMark = event.isKeyboardTrigger() || markAt(event.getX(), event.getY()) >= 0;
    menu.getItems()
        .setAll(
            onMark
                ? List.of(
                    Controls.item("level-type", "Type " + name, field.input()::requestFocus),
                    Controls.item("level-add", "Add a Level Beside It", this::addBesideChosen),
                    Controls.item("level-remove", "Remove " + name, this::removeChosen))
                : List.of(Controls.item("level-add", "Add a Level Here", () -> add(here))));
    menu.show(this, event.getScreenX(), event.getScreenY());
  }

  private void keyPressed(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    double step = event.isShiftDown() ? FAST_KEY_STEP : KEY_STEP;
    switch (event.getCode()) {
      case LEFT -> step(-step);
      case RIGHT -> step(step);
      case UP -> chooseNext(1);
      case DOWN -> chooseNext(-1);
      case ENTER -> field.input().requestFocus();
      case PLUS, ADD, EQUALS, INSERT -> addBesideChosen();
      case MINUS, SUBTRACT, DELETE, BACK_SPACE -> removeChosen();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void step(double share) {
    hold();
    heldShare = Math.max(0, Math.min(1, heldShare + share));
    moveHeld();
  }

  private void chooseNext(int direction) {
    release();
    List<Integer> rising = rising(session.view().model());
    choose(rising.get(Math.floorMod(rising.indexOf(site()) + direction, rising.size())));
  }

  private static List<Integer> rising(Model model) {
    return IntStream.range(0, model.size())
        .boxed()
        .sorted(Comparator.comparingDouble(model.levels()::get))
        .toList();
  }

  /** Adds a level halfway to the next, or above the highest. */
  void addBesideChosen() {
    Model model = session.view().model();
    double own = level(model);
    add(
        scale.level(
            scale.share(
                Arrays.stream(model.levels().toArray())
                    .filter(other -> other > own)
                    .map(other -> (own + other) / 2)
                    .min()
                    .orElse(scale.to()))));
  }

  private void add(double level) {
    release();
    int site = LevelEdits.siteFor(session.view().setup(), level);
    edit(view -> view.withSetup(LevelEdits.added(view.setup(), level)));
    choose(site);
  }

  void removeChosen() {
    release();
    edit(view -> view.withSetup(LevelEdits.removed(view.setup(), site())));
  }

  private void edit(UnaryOperator<View> change) {
    try {
      session.edit(change);
    } catch (InvalidInputException e) {
      note.setText(e.getMessage());
    }
  }

  /** Returns the centre of each site's mark. */
  Point2D[] marks() {
    Model model = session.view().model();
    Point2D[] marks = new Point2D[model.size()];
    double[] lastInRow = new double[ROWS];
    Arrays.fill(lastInRow, Double.NEGATIVE_INFINITY);
    for (int site : rising(model)) {
      double x = SIDE_ROOM + scale.share(model.levels().get(site)) * length();
      int row =
          IntStream.range(0, ROWS)
              .filter(each -> x - lastInRow[each] > 1.5 * RADIUS)
              .findFirst()
              .orElse(0);
      lastInRow[row] = x;
      marks[site] = new Point2D(x, LINE - row * ROW_HEIGHT);
    }
    return marks;
  }

  /** Returns the site whose mark is at a place, or −1. */
  private int markAt(double x, double y) {
    Point2D[] marks = marks();
    return IntStream.range(0, marks.length)
        .boxed()
        .filter(site -> Math.abs(marks[site].getX() - x) <= REACH)
        .min(Comparator.comparingDouble(site -> marks[site].distance(x, y)))
        .orElse(-1);
  }

  private Color colour(Ink ink) {
    return Controls.colour(ink, session.dark().get(), 1);
  }

  @Override
  protected void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(HEIGHT);
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.clearRect(0, 0, getWidth(), HEIGHT);
    paintScale(pen);
    Point2D[] marks = marks();
    for (int site = 0; site < marks.length; site++) {
      paintMark(pen, marks[site], site == hovered ? RADIUS + 1 : RADIUS, Ink.MUTED);
    }
    paintMark(pen, marks[site()], RADIUS + 1.5, Ink.distinct(0));
  }

  private void paintMark(GraphicsContext pen, Point2D at, double radius, Ink ink) {
    pen.setFill(colour(ink));
    pen.fillOval(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
  }

  private void paintScale(GraphicsContext pen) {
    pen.setFill(colour(Ink.FAINT));
    pen.fillRect(SIDE_ROOM, LINE - 1, length(), 2);
    pen.setFill(colour(Ink.MUTED));
    pen.setFont(Font.font(FONT_SIZE));
    pen.setTextAlign(TextAlignment.CENTER);
    for (Ticks.Tick tick :
        Ticks.of(
            Axis.linear("", 0, 1).withRange(scale.from(), scale.to()),
            Math.max(1, length()) / FONT_SIZE,
            true)) {
      double x = SIDE_ROOM + scale.share(tick.value()) * length(),
          half = 0.31 * FONT_SIZE * tick.label().length();
      if (x - half >= 0 && x + half <= getWidth()) {
        pen.fillRect(Math.floor(x), LINE, 1, 7);
        pen.fillText(tick.label(), x, HEIGHT - 1);
      }
    }
  }
}
