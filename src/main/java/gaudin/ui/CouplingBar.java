package gaudin.ui;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Model;
import gaudin.model.internal.Numbers;
import gaudin.model.internal.Sweep;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Field;
import gaudin.ui.state.Computations;
import gaudin.ui.state.CouplingScale;
import gaudin.ui.state.Session;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The coupling slider, with its number field, play, and jumps between exceptional points. */
final class CouplingBar extends VBox {
  private static final double KEY_STEP = 0.01;
  private static final double FAST_KEY_STEP = 0.1;
  private static final double PLAY_LOG_PER_SECOND = 0.45;

  private final Session session;
  private final Computations computations;
  private final Slider slider =
      Controls.named(
          new Slider(0, 1, 0),
          "coupling",
          "Coupling",
          "How strongly the spins couple to the bath. Arrow keys move it by 1%, and by 10% with"
              + " Shift. Page Up and Page Down jump between exceptional points.");
  private final Button play =
      Controls.button("play", "Play", "Sweep the coupling upwards.", this::togglePlay);
  private final Button previous =
      Controls.button(
          "previous-ep", "◀ EP", "Land exactly on the previous exceptional point.", () -> jump(-1));
  private final Button next =
      Controls.button(
          "next-ep", "EP ▶", "Land exactly on the next exceptional point.", () -> jump(1));
  private final SliderTicks ticks;
  private final Player player = new Player();
  private double[] stops = new double[0];
  private boolean showing;

  CouplingBar(Session session, Computations computations) {
    this.session = session;
    this.computations = computations;
    getStyleClass().add("coupling-bar");
    Label note = Controls.note("problem");
    note.setId("g-note");
    Field field =
        Field.editing(
            session,
            "g",
            "g",
            "The rate of gain and loss; in the Hermitian model, the interaction G.",
            8,
            note,
            view -> Numbers.exact(view.g()),
            (view, text) -> view.withG(Numbers.parse(text, "g")));
    field.setMinWidth(Region.USE_PREF_SIZE);
    ticks = new SliderTicks(slider, session.dark());
    HBox.setHgrow(ticks, Priority.ALWAYS);
    play.setPrefWidth(64);
    previous.setAccessibleText("Previous exceptional point");
    next.setAccessibleText("Next exceptional point");
    getChildren().addAll(Controls.row(play, field, ticks, previous, next), note);

    session.watch(View::g, g -> showCoupling());
    session.watch(view -> view.g() < 0, ticks::setNegative);
    session.watch(view -> List.of(view.setup(), view.selected()), key -> showStops());
    session.watch(
        view -> view.setup().kind(),
        kind -> field.rename(kind == Model.Kind.HERMITIAN ? "G" : "g"));
    computations.points().onChange(this::showStops);
    computations.ownPoints().onChange(this::showStops);
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!showing) {
                setMagnitude(CouplingScale.coupling(now.doubleValue()));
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

  void focusSlider() {
    slider.requestFocus();
  }

  private void endKeyGesture() {
    if (!player.running && !slider.isPressed()) {
      session.setDragging(false);
    }
  }

  /** A negative G of the Hermitian model keeps its sign. */
  private void setMagnitude(double magnitude) {
    session.edit(view -> view.withG(view.g() < 0 ? -magnitude : magnitude));
  }

  private void showCoupling() {
    double g = Math.abs(session.view().g());
    if (!slider.isValueChanging()) {
      showing = true;
      slider.setValue(CouplingScale.position(g));
      showing = false;
    }
    previous.setDisable(stops.length == 0 || g <= stops[0] * (1 + 1e-12));
    next.setDisable(stops.length == 0 || g >= stops[stops.length - 1] * (1 - 1e-12));
  }

  private void showStops() {
    Computations.OwnPoints own = computations.ownPoints().get();
    double[] selected =
        own == null ? new double[0] : own.couplings().stream().mapToDouble(g -> g).toArray();
    List<ExceptionalPoint> all = computations.exceptionalPoints();
    stops =
        session.view().model().isHermitian()
            ? new double[] {1}
            : all.isEmpty() ? selected : all.stream().mapToDouble(ExceptionalPoint::g).toArray();
    ticks.show(stops, selected);
    showCoupling();
  }

  void jump(int direction) {
    player.stop();
    CouplingScale.next(stops, Math.abs(session.view().g()), direction)
        .ifPresent(this::setMagnitude);
  }

  private void keyPressed(KeyEvent event) {
    double step = event.isShiftDown() ? FAST_KEY_STEP : KEY_STEP;
    switch (event.getCode()) {
      case LEFT, DOWN -> step(-step);
      case RIGHT, UP -> step(step);
      case PAGE_UP -> jump(1);
      case PAGE_DOWN -> jump(-1);
      case HOME -> setMagnitude(0);
      case END -> setMagnitude(CouplingScale.LARGEST);
      case SPACE -> togglePlay();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void step(double logStep) {
    session.setDragging(true);
    setMagnitude(CouplingScale.stepped(session.view().g(), logStep));
  }

  void togglePlay() {
    if (player.running) {
      player.stop();
    } else {
      player.start();
    }
  }

  void stopPlaying() {
    player.stop();
  }

  /** Sweeps to the end of the view's range, starting over if the slider is already there. */
  private final class Player extends AnimationTimer {
    private boolean running;
    private long last;

    private Sweep sweep() {
      View view = session.view();
      return view.page() == Page.FLOW || view.page() == Page.CHARGES ? view.sweep() : Sweep.DEFAULT;
    }

    @Override
    public void start() {
      running = true;
      last = 0;
      play.setText("Pause");
      session.setDragging(true);
      Sweep sweep = sweep();
      if (Math.abs(session.view().g()) >= sweep.to() || session.view().g() == 0) {
        setMagnitude(sweep.logarithmic() ? sweep.from() : sweep.to() / 100);
      }
      super.start();
    }

    @Override
    public void stop() {
      if (running) {
        running = false;
        play.setText("Play");
        session.setDragging(false);
      }
      super.stop();
    }

    @Override
    public void handle(long now) {
      double seconds = last == 0 ? 0 : Math.min(0.1, (now - last) / 1e9);
      last = now;
      double end = sweep().to();
      setMagnitude(
          Math.min(end, CouplingScale.stepped(session.view().g(), PLAY_LOG_PER_SECOND * seconds)));
      if (Math.abs(session.view().g()) >= end) {
        stop();
      }
    }
  }
}
