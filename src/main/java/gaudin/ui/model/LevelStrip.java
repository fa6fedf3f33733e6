package gaudin.ui.model;

import gaudin.explorer.Sweeps;
import gaudin.explorer.View;
import gaudin.figure.Scripts;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.LevelEdits;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Field;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Refusals;
import gaudin.ui.state.Session;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** The levels as marks on a strip. One is chosen, and can be dragged, typed or moved by key. */
final class LevelStrip extends Region {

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
    setMinSize(0, StripMarks.HEIGHT);
    setPrefSize(0, StripMarks.HEIGHT);
    getChildren().add(canvas);
    session.watch(View::setup, setup -> show());
    session.watch(LevelStrip::selectedSpins, spins -> requestLayout());
    session.dark().addListener((property, before, now) -> requestLayout());
    focusedProperty().addListener((property, before, now) -> release());
    setOnMouseMoved(event -> hover(marks().siteAt(event.getX(), event.getY())));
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
    int site = marks().siteAt(event.getX(), event.getY());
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
      heldShare +=
          (marks().share(event.getX()) - marks().share(handX)) * (event.isShiftDown() ? FINE : 1);
      handX = event.getX();
      moveHeld();
    }
  }

  private void moveHeld() {
    edit(
        view ->
            view.withSetupInRange(LevelEdits.moved(view.setup(), site(), scale.level(heldShare))));
    expect(site());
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
      if (marks().siteAt(event.getX(), event.getY()) >= 0) {
        field.input().requestFocus();
      } else {
        add(scale.level(marks().share(event.getX())));
      }
    }
  }

  private void offer(ContextMenuEvent event) {
    String name = session.view().words().level() + Scripts.lowered(site() + 1);
    double here = scale.level(marks().share(event.getX()));
    boolean onMark = event.isKeyboardTrigger() || marks().siteAt(event.getX(), event.getY()) >= 0;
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
    List<Integer> rising = StripMarks.rising(session.view().model());
    choose(rising.get(Math.floorMod(rising.indexOf(site()) + direction, rising.size())));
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
      note.setText(Refusals.text(e));
    }
  }

  /** Returns the real spins that the selected mode lives on. Other models have no such. */
  static List<Integer> selectedSpins(View view) {
    return view.has(Ability.SUBSETS) && view.selectsLabel()
        ? Labels.spins(view.selected())
        : List.of();
  }

  StripMarks marks() {
    return StripMarks.of(session.view().model(), scale, getWidth());
  }

  @Override
  protected void layoutChildren() {
    marks().paint(canvas, site(), hovered, selectedSpins(session.view()), session.dark().get());
  }
}
