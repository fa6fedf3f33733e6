package gaudin.ui;

import gaudin.explorer.selection.Passage;
import gaudin.io.Settings;
import gaudin.ui.controls.Controls;
import gaudin.ui.coupling.Player;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Session;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A few steps that take a newcomer to the collision of the slowest modes. */
final class Guide extends HBox {
  /** What a step says, and what its button does. */
  private record Step(String text, String button, Runnable action) {}

  private final Session session;
  private final Computations computations;
  private final Settings settings;
  private final Label text = Controls.note();
  private final Button next =
      Controls.button("guide-next", "", "Take the next step of the guide.", this::advance);
  private final List<Step> steps;
  private int step;

  Guide(Session session, Computations computations, Player player, Settings settings) {
    this.session = session;
    this.settings = settings;
    this.computations = computations;
    steps =
        List.of(
            new Step(
                "New here? Each point is a mode: further left decays faster, and further from the"
                    + " axis oscillates faster. The right panel magnifies the slowest.",
                "Find the slowest pair",
                () -> slowest().ifPresent(computations::open)),
            new Step(
                "The green mode and the violet one oscillate at opposite frequencies. A stronger"
                    + " coupling pulls them along their trails.",
                "Watch them collide",
                () -> slowest().ifPresent(player::play)),
            new Step(
                "Where they meet is an exceptional point: their eigenvalues, charges and"
                    + " eigenvectors are all the same. Beyond it, both are pure decay.",
                "Land on it",
                () ->
                    slowest()
                        .ifPresent(
                            passage -> {
                              player.stop();
                              session.setMagnitude(passage.point().g());
                            })),
            new Step(
                "Each tall tick above the slider is such a point. “EP list” has them all, and the"
                    + " Flow tab shows every mode against g.",
                "Finish",
                this::close));
    setId("guide");
    getStyleClass().add("guide");
    next.getStyleClass().add("accent");
    text.setId("guide-text");
    text.setMaxWidth(Double.MAX_VALUE);
    setHgrow(text, Priority.ALWAYS);
    getChildren()
        .addAll(
            text,
            next,
            Controls.button(
                "guide-close",
                "Close",
                "Close the guide. It stays in the Help menu.",
                this::close));
    computations.points().onChange(this::showStep);
    showStep();
    Controls.setShown(this, !settings.flag("guide.seen"));
  }

  private Optional<Passage> slowest() {
    return computations.collisions().slow().stream()
        .max(Comparator.comparingDouble(point -> point.eigenvalue().real()))
        .map(Passage::new);
  }

  /** A model with no exceptional points gives way to the first screen. */
  void open() {
    if (slowest().isEmpty()) {
      session.open(ExplorerApp.firstView());
    }
    step = 0;
    showStep();
    Controls.setShown(this, true);
    next.requestFocus();
  }

  private void close() {
    settings.setFlag("guide.seen", true);
    Controls.setShown(this, false);
  }

  private void advance() {
    steps.get(step).action.run();
    step = (step + 1) % steps.size();
    showStep();
  }

  private void showStep() {
    text.setText(steps.get(step).text);
    next.setText(steps.get(step).button);
    next.setAccessibleText(steps.get(step).button);
    next.setDisable(step < steps.size() - 1 && slowest().isEmpty());
  }
}
