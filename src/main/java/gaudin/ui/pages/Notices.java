package gaudin.ui.pages;

import gaudin.analysis.dense.DenseCheck;
import gaudin.model.Model;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Countdown;
import gaudin.ui.state.FileActions;
import gaudin.ui.state.Outcome;
import gaudin.ui.state.Refusals;
import gaudin.ui.state.Session;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/**
 * Messages that float over the foot of the figure, so that none of them moves a control. Each goes
 * once there was time to read it, and a failure also as soon as the view changes.
 */
public final class Notices extends VBox {
  private static final double LEAST_SECONDS = 4;
  private static final double CHARACTERS_A_SECOND = 15;

  /** What is wrong with a typed coupling, and with a page's option. */
  public final Label coupling = Controls.note("problem", "banner");

  final Label page = Controls.note("problem", "banner");

  private final Label message = Controls.note();
  private final HBox messages;
  private final Countdown reading;
  private String toldVerdict = "";

  public Notices(Session session, Computations computations, FileActions files) {
    super(4);
    coupling.setId("g-note");
    page.setId("page-note");
    message.setId("message");
    Hyperlink dismiss =
        Controls.link("dismiss", "Dismiss", "Hide this message.", () -> files.tell(""));
    dismiss.setMinWidth(Region.USE_PREF_SIZE);
    reading = new Countdown(session.clock(), this::hideUnlessHovered);
    Hyperlink xxx =
        Controls.link(
            "message-xxx",
            Refusals.USE_XXX,
            Refusals.USE_XXX_HELP,
            () -> files.message().get().withXxx().ifPresent(Runnable::run));
    xxx.setMinWidth(Region.USE_PREF_SIZE);
    messages = Controls.row(message, xxx, dismiss);
    messages.setId("messages");
    messages.getStyleClass().add("banner");
    Controls.setShown(messages, false);
    getChildren().addAll(page, coupling, messages);
    getStyleClass().add("notices");
    setFillWidth(false);
    setPickOnBounds(false);
    setMinSize(0, 0);
    files
        .message()
        .addListener(
            (property, before, now) -> {
              message.setText(now.text());
              message.getStyleClass().setAll("label", now.failure() ? "problem" : "success");
              Controls.setShown(messages, !now.text().isEmpty());
              Controls.setShown(xxx, now.withXxx().isPresent());
              if (now.withXxx().isPresent()) {
                // An offer stays until it is taken or dismissed.
                reading.stop();
                return;
              }
              reading.start(
                  Duration.seconds(
                      (now.failure() ? 2 : 1)
                          * (LEAST_SECONDS + now.text().length() / CHARACTERS_A_SECOND)));
            });

    session
        .viewProperty()
        .addListener(
            (property, before, now) -> {
              if (files.message().get().failure()) {
                files.tell("");
              }
            });
    computations.dense().onChange(() -> tellVerdict(computations.dense(), files));
  }

  private void hideUnlessHovered() {
    if (messages.isHover()) {
      reading.start(Duration.seconds(LEAST_SECONDS));
    } else {
      Controls.setShown(messages, false);
    }
  }

  private void tellVerdict(Outcome<Model, DenseCheck> dense, FileActions files) {
    DenseCheck check = dense.get();
    String verdict = check == null ? dense.problem().get() : String.join(" ", check.verdict());
    if (check != null && check.agrees()) {
      files.tell(verdict);
    } else if (!verdict.equals(toldVerdict)) {
      files.warn(verdict);
    }
    toldVerdict = verdict;
  }
}
