package gaudin.ui;

import gaudin.explorer.Page;
import gaudin.explorer.Panes;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Session;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * The model and the selected state in one column, beside the plots. Each folds away, and the column
 * goes with the second. Its width stays when a state is selected, so no point moves under a click.
 */
final class SidePanes extends SplitPane {
  private static final double HALF_DIVIDER = 2;

  final ToggleButton modelToggle =
      toggle("model", "Model", "Show or fold away the controls of the model.");
  final ToggleButton stateToggle =
      toggle("state", "State", "Show or fold away the selected state.");

  private final Session session;
  private final Node model;
  private final Node state;
  private final VBox column;
  private boolean arranging;

  SidePanes(Session session, Node model, Node state, Node plots) {
    this.session = session;
    this.model = model;
    this.state = state;
    column = new VBox(model, state);
    column.setId("side-panes");
    column.setMinSize(Panes.NARROWEST, 0);
    column.setMaxWidth(Panes.WIDEST);
    VBox.setVgrow(state, Priority.ALWAYS);
    setResizableWithParent(column, false);
    getItems().add(plots);
    for (ToggleButton toggle : List.of(modelToggle, stateToggle)) {
      toggle
          .selectedProperty()
          .addListener((property, before, now) -> record(session.panes().get().width()));
    }
    session.panes().addListener((property, before, now) -> arrange());
    session.watch(view -> view.page().has(Page.Trait.SELECTION), selects -> arrange());
    widthProperty().addListener((property, before, now) -> arrange());
    // Only the user's own drag counts: a small window must not narrow the column for good.
    addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (event.getTarget() instanceof Node target && isDivider(target)) {
            record((int) Math.round(column.getWidth()));
          }
        });
  }

  private boolean isDivider(Node node) {
    Parent parent = node.getParent();
    return parent != null
        && (node.getStyleClass().contains("split-pane-divider")
            ? parent.equals(this)
            : isDivider(parent));
  }

  private static ToggleButton toggle(String id, String text, String help) {
    ToggleButton toggle =
        Controls.named(new ToggleButton(text), id + "-toggle", text + " pane", help);
    toggle.getStyleClass().add("pane-toggle");
    toggle.setMinWidth(USE_PREF_SIZE);
    return toggle;
  }

  private void record(int width) {
    if (!arranging) {
      session.panes().set(new Panes(modelToggle.isSelected(), stateToggle.isSelected(), width));
    }
  }

  /** Widens the column by this many points, or narrows it. */
  void widen(int points) {
    record(session.panes().get().width() + points);
  }

  private void arrange() {
    Panes panes = session.panes().get();
    boolean selects = session.view().page().has(Page.Trait.SELECTION);
    arranging = true;
    modelToggle.setSelected(panes.model());
    stateToggle.setSelected(panes.state());
    arranging = false;
    stateToggle.setDisable(!selects);
    Controls.setShown(model, panes.model());
    Controls.setShown(state, panes.state() && selects);
    if (!model.isVisible() && !state.isVisible()) {
      getItems().remove(column);
      return;
    }
    if (!getItems().contains(column)) {
      getItems().add(0, column);
    }
    if (getWidth() > 0) {
      setDividerPosition(0, (panes.width() + HALF_DIVIDER) / getWidth());
    }
  }
}
