package gaudin.ui;

import gaudin.explorer.Panes;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.selection.ExceptionalPointSteps;
import gaudin.io.Settings;
import gaudin.model.traits.Ability;
import gaudin.solver.limits.Limits;
import gaudin.ui.controls.Controls;
import gaudin.ui.coupling.Player;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Session;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A few steps that take a newcomer to the collision of the slowest modes. */
final class Guide extends VBox {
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
  private boolean wanted;
  private boolean asked;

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
                () ->
                    slowest()
                        .ifPresent(
                            point ->
                                session.open(
                                    ExceptionalPointSteps.visit(
                                        session.view().withPage(Pages.SPECTRUM), point, -1)))),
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
                            point -> {
                              player.stop();
                              session.visit(point, 0);
                            })),
            new Step(
                "Each tick above the slider is such a point: click one, or step with “EP ▶”. Drag a"
                    + " level on the strip above, and they move.",
                "Finish",
                this::close));
    setId("guide");
    getStyleClass().add("guide");
    next.getStyleClass().add("accent");
    text.setId("guide-text");
    getChildren()
        .addAll(
            text,
            Controls.row(
                next,
                Controls.button(
                    "guide-close",
                    "Close",
                    "Close the guide. It stays in the Help menu.",
                    this::close)));
    setMinHeight(USE_PREF_SIZE);
    computations.points().onChange(this::showStep);
    showStep();
    wanted = !settings.flag("guide.seen");
    session.watch(
        view -> List.of(view.setup(), view.page(), view.selected()), key -> showIfItApplies());
  }

  private Optional<ExceptionalPointPath> slowest() {
    return computations.exceptionalPointList().slow().stream()
        .max(Comparator.comparingDouble(point -> point.eigenvalue().real()))
        .map(ExceptionalPointPath::of);
  }

  /** A model with no exceptional points gives way to the first screen. */
  void open() {
    if (slowest().isEmpty()) {
      session.open(ExplorerApp.firstView());
    }
    session.edit(view -> view.withPage(Pages.SPECTRUM));
    Panes panes = session.panes().get();
    session.panes().set(new Panes(panes.model(), true, panes.width()));
    step = 0;
    wanted = true;
    asked = true;
    showStep();
    next.requestFocus();
  }

  private void close() {
    settings.setFlag("guide.seen", true);
    wanted = false;
    showIfItApplies();
  }

  /** It speaks of the spectrum, and needs a model that has exceptional points. */
  private void showIfItApplies() {
    View view = session.view();
    // One who has selected a state without it needs the room for that state.
    boolean exploring = step == 0 && !asked && !view.selected().isEmpty();
    boolean none =
        computations.points().get() != null && computations.exceptionalPointList().all().isEmpty();
    Controls.setShown(
        this,
        wanted
            && !none
            && !exploring
            && view.has(Ability.EXCEPTIONAL_POINTS)
            && view.page().equals(Pages.SPECTRUM)
            && Limits.rows(view.model()) <= Workbench.MOST_LIVE_STATES);
  }

  private void advance() {
    asked = true;
    steps.get(step).action.run();
    step = (step + 1) % steps.size();
    showStep();
  }

  private void showStep() {
    text.setText(steps.get(step).text);
    next.setText(steps.get(step).button);
    next.setAccessibleText(steps.get(step).button);
    next.setDisable(step < steps.size() - 1 && slowest().isEmpty());
    showIfItApplies();
  }
}
