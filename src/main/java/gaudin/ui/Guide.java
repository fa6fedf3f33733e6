package gaudin.ui;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.io.Settings;
import gaudin.model.ExceptionalPoint;
import gaudin.model.internal.Setup;
import gaudin.model.internal.Sweep;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Session;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A few steps that take a newcomer to their first exceptional point. */
final class Guide extends HBox {
  private static final String PAIR = "210";

  /** What a step says, and what its button does. */
  private record Step(String text, String button, Runnable action) {}

  private final Settings settings;
  private final Label text = Controls.note();
  private final Button next =
      Controls.button("guide-next", "", "Take the next step of the guide.", this::advance);
  private final List<Step> steps;
  private final Computations computations;
  private int step;

  Guide(Session session, Computations computations, Settings settings) {
    this.settings = settings;
    this.computations = computations;
    steps =
        List.of(
            new Step(
                "New here? Five short steps lead to your first exceptional point.",
                "Start",
                () -> session.edit(view -> View.of(Setup.of("picket:3"), 0.4))),
            new Step(
                "Three spins have 27 modes. Each point is an eigenvalue γ: further left decays"
                    + " faster, and further from the axis oscillates faster. Only Sᶻ = 0 has a"
                    + " transition.",
                "Show Sᶻ = 0",
                () ->
                    session.edit(
                        view ->
                            View.of(Setup.of("picket:3"), 0.4)
                                .withPlane(
                                    new Plane(
                                            Plane.DEFAULT.layers(),
                                            Set.of(-3, -2, -1, 1, 2, 3),
                                            null)
                                        .with(Plane.Layer.RESCALE, true))
                                .withSelected(PAIR))),
            new Step(
                "The green state, 210, oscillates, and so does its mirror image above. Drag the"
                    + " slider slowly to the right, and watch the two approach the real axis.",
                "Land on the EP",
                () -> session.edit(view -> view.withG(exceptionalCoupling().orElse(view.g())))),
            new Step(
                "This is an exceptional point: the two eigenvalues, all their charges and even"
                    + " their eigenvectors are the same. Each tick above the slider is one.",
                "Go beyond",
                () -> session.edit(view -> view.withG(1.5))),
            new Step(
                "Beyond it both are real: pure decay, and one of them now decays more slowly. The"
                    + " flow shows the whole story against g.",
                "Show the flow",
                () -> session.edit(view -> view.withPage(Page.FLOW).withSweep(new Sweep(0, 2)))),
            new Step(
                "Each ringed fork is an exceptional point. Next, try a larger L, or open the"
                    + " paper's figures from the Gallery.",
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

  private Optional<Double> exceptionalCoupling() {
    return computations.exceptionalPoints().stream()
        .filter(point -> point.b().digits().equals(PAIR))
        .map(ExceptionalPoint::g)
        .findFirst();
  }

  void open() {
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
  }
}
