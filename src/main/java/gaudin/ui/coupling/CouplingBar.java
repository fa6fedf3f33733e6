package gaudin.ui.coupling;

import gaudin.explorer.View;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.selection.ExceptionalPointSteps;
import gaudin.model.input.Numbers;
import gaudin.model.input.Sweep;
import gaudin.model.traits.Ability;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Field;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Session;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/**
 * The coupling slider with its range, its number field, play, and jumps between exceptional points.
 */
public final class CouplingBar extends HBox {
  private static final double KEY_STEP = 0.01;
  private static final double FAST_KEY_STEP = 0.1;

  private final Session session;
  private final Computations computations;
  private final Player player;
  private final Slider slider =
      Controls.named(
          new Slider(0, 1, 0),
          "coupling",
          "Coupling",
          "The strength of the coupling. Arrow keys move it by 1%, and by 10% with Shift. Page Up"
              + " and Page Down jump between exceptional points.");
  private final Button previous =
      Controls.button(
          "previous-ep",
          "◀ EP",
          "Watch the previous exceptional point: of the selected state, or else the previous tall"
              + " tick.",
          () -> jump(-1));
  private final Button next =
      Controls.button(
          "next-ep",
          "EP ▶",
          "Watch the next exceptional point: of the selected state, or else the next tall tick.",
          () -> jump(1));
  private final SliderTicks ticks;
  private List<ExceptionalPointPath> ownExceptionalPoints = List.of();
  private List<ExceptionalPointPath> pointsInSight = List.of();
  private boolean showing;

  /** Takes where to say what is wrong with a typed number, and the button that opens the list. */
  public CouplingBar(
      Session session,
      Computations computations,
      Player player,
      Label note,
      ToggleButton listToggle) {
    this.session = session;
    this.computations = computations;
    this.player = player;
    getStyleClass().add("coupling-bar");
    ticks = new SliderTicks(slider, session.dark(), this::visit);
    setHgrow(ticks, Priority.ALWAYS);
    Button play = Controls.button("play", "Play", "Sweep the coupling upwards.", player::toggle);
    play.setPrefWidth(64);
    play.textProperty().bind(Bindings.when(player.playing()).then("Pause").otherwise("Play"));
    previous.setAccessibleText("Previous exceptional point");
    next.setAccessibleText("Next exceptional point");
    Button fit =
        Controls.button(
            "fit-range",
            "Fit",
            "Fit the slider's range to the model, and let it follow the model again.",
            this::fitRange);
    fit.setAccessibleText("Fit the range");
    fit.getStyleClass().add("range-end");
    session.watch(View::ownSweep, own -> Controls.setShown(fit, own));
    getChildren()
        .addAll(
            play,
            field(note),
            end(note, true),
            ticks,
            end(note, false),
            fit,
            previous,
            next,
            listToggle);
    session.watch(View::g, g -> showCoupling());
    session.watch(
        view ->
            List.of(
                view.setup(),
                view.selected(),
                view.sweep(),
                view.g() < 0,
                view.page(),
                view.pageZooms(),
                view.on(Pages.SPECTRUM)),
        key -> showExceptionalPoints());
    session.watch(
        view -> view.has(Ability.EXCEPTIONAL_POINTS),
        has -> {
          List.of(previous, next, listToggle).forEach(node -> Controls.setShown(node, has));
          listToggle.setSelected(listToggle.isSelected() && has);
        });
    computations.points().onChange(this::showExceptionalPoints);
    computations.movingPoints().outcome().onChange(this::showExceptionalPoints);
    computations.ownPoints().onChange(this::showExceptionalPoints);
    installSlider();
  }

  private Node field(Label note) {
    Field field =
        new Field(
            session,
            "g",
            "g",
            "The coupling: the rate of gain and loss, or in a Hamiltonian the interaction.",
            7,
            note,
            view -> Numbers.rounded(view.g(), 10),
            text -> {
              session.edit(view -> view.reaching(Numbers.parse(text, view.words().coupling())));
              session.refit();
            });
    field.setMinWidth(Region.USE_PREF_SIZE);
    session.watch(view -> view.words().coupling(), field::rename);
    return field;
  }

  private Node end(Label note, boolean first) {
    Field field =
        Field.editing(
            session,
            first ? "g-from" : "g-to",
            first ? "The first coupling" : "The last coupling",
            (first
                    ? "Where the slider starts. From 0 it is linear, and otherwise logarithmic."
                    : "Where the slider ends.")
                + " Play, trails and figures against the coupling use the same range.",
            4,
            note,
            view -> Numbers.exact(first ? view.sweep().from() : view.sweep().to()),
            (view, text) -> {
              double end = Numbers.parse(text, first ? "The first coupling" : "The last coupling");
              return swept(
                  view,
                  first ? new Sweep(end, view.sweep().to()) : new Sweep(view.sweep().from(), end));
            });
    field.hideName();
    field.input().getStyleClass().add("range-end");
    field.setMinWidth(Region.USE_PREF_SIZE);
    return field;
  }

  private static View swept(View view, Sweep range) {
    return view.withSweep(range).withoutZoomsAgainstG();
  }

  public void fitRange() {
    session.edit(View::withFittedSweep);
  }

  /** Narrows or widens the slider's range round the present coupling. */
  public void scaleRange(double factor) {
    session.edit(view -> swept(view, scale().scaled(view.g(), factor)));
  }

  private CouplingScale scale() {
    return new CouplingScale(session.view().sweep());
  }

  private void installSlider() {
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!showing) {
                session.setMagnitude(scale().coupling(now.doubleValue()));
              }
            });
    slider.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          player.stop();
          session.setDragging(true);
        });
    slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> session.setDragging(false));
    slider.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    slider.addEventFilter(
        KeyEvent.KEY_RELEASED,
        event -> {
          endKeyGesture();
          event.consume();
        });
    slider.focusedProperty().addListener((property, before, now) -> endKeyGesture());
  }

  public void focusSlider() {
    slider.requestFocus();
  }

  public Node slider() {
    return slider;
  }

  private void endKeyGesture() {
    if (!player.playing().get() && !slider.isPressed()) {
      session.setDragging(false);
    }
  }

  private void showCoupling() {
    double g = Math.abs(session.view().g());
    if (!slider.isValueChanging()) {
      showing = true;
      slider.setValue(scale().position(g));
      showing = false;
    }
    previous.setDisable(nextPoint(-1).isEmpty());
    next.setDisable(nextPoint(1).isEmpty());
  }

  private void showExceptionalPoints() {
    View view = session.view();
    ExceptionalPointList exceptionalPointList = computations.exceptionalPointList();
    ownExceptionalPoints = computations.ownExceptionalPoints();
    pointsInSight = ExceptionalPointSteps.inSight(view, exceptionalPointList);
    List<ExceptionalPointPath> moving =
        computations.points().get() == null ? computations.movingPoints().outcome().get() : null;
    ticks.show(
        new SliderTicks.Marks(
            scale(),
            view.g() < 0,
            view.has(Ability.DARK_STATES),
            exceptionalPointList.all().stream().map(ExceptionalPointPath::of).toList(),
            moving == null ? pointsInSight : moving,
            moving == null
                ? ownExceptionalPoints
                : moving.stream().filter(point -> point.holds(view.selected())).toList()));
    showCoupling();
  }

  private Optional<ExceptionalPointPath> nextPoint(int direction) {
    return ExceptionalPointSteps.next(
        session.view(), ownExceptionalPoints, pointsInSight, direction);
  }

  /** A tick of levels that have been left behind leads nowhere. */
  private void visit(ExceptionalPointPath point) {
    if (computations.points().get() != null || ownExceptionalPoints.contains(point)) {
      player.stop();
      session.visit(point, 0);
    }
    focusSlider();
  }

  /** Goes to the next exceptional point, or to the transition of a model that has one. */
  public void jump(int direction) {
    player.stop();
    if (session.view().has(Ability.DARK_STATES)
        && direction * (1 - Math.abs(session.view().g())) > 0) {
      session.setMagnitude(1);
    }
    nextPoint(direction).ifPresent(point -> session.visit(point, 0));
  }

  private void keyPressed(KeyEvent event) {
    double step = event.isShiftDown() ? FAST_KEY_STEP : KEY_STEP;
    switch (event.getCode()) {
      case LEFT, DOWN -> step(-step);
      case RIGHT, UP -> step(step);
      case PAGE_UP -> jump(1);
      case PAGE_DOWN -> jump(-1);
      case HOME -> session.setMagnitude(0);
      case END -> session.setMagnitude(session.view().sweep().to());
      case SPACE -> player.toggle();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void step(double logStep) {
    player.stop();
    session.setDragging(true);
    session.setMagnitude(scale().stepped(session.view().g(), logStep));
  }
}
