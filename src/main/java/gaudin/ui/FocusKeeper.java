package gaudin.ui;

import gaudin.ui.chart.PanelChart;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Field;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Brings the focus home, where the arrow keys move the coupling, whenever the user is done. */
final class FocusKeeper {
  private final Scene scene;
  private final Runnable home;
  private final Consumer<Stage> opened;
  private final ListChangeListener<Window> dialogs = this::windowsChanged;

  /** Also takes what to do with each dialog of the scene as it opens. */
  FocusKeeper(Scene scene, Runnable home, Consumer<Stage> opened) {
    this.opened = opened;
    this.scene = scene;
    this.home = home;
    scene.focusOwnerProperty().addListener((property, before, now) -> catchFocus(before));
    scene.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    scene.addEventFilter(
        MouseEvent.MOUSE_CLICKED,
        event -> {
          Node owner = scene.getFocusOwner();
          if ((owner instanceof ButtonBase && !(owner instanceof MenuButton))
              || owner instanceof TabPane
              || owner instanceof PanelChart) {
            leave(owner);
          }
        });
    for (EventType<Event> closed : List.of(ComboBoxBase.ON_HIDDEN, MenuButton.ON_HIDDEN)) {
      scene.addEventFilter(closed, event -> leave((Node) event.getTarget()));
    }
    Window.getWindows().addListener(dialogs);
  }

  void close() {
    Window.getWindows().removeListener(dialogs);
  }

  private void keyPressed(KeyEvent event) {
    Node owner = scene.getFocusOwner();
    boolean confirmed =
        event.getCode() == KeyCode.ENTER
            && (owner instanceof TextInputControl
                || owner instanceof ComboBoxBase<?>
                || owner instanceof TableView<?>
                || owner instanceof Slider);
    if (owner != null && (confirmed || event.getCode() == KeyCode.ESCAPE)) {
      leave(owner);
    }
  }

  /** The control has its turn first. It keeps the focus if it refuses its text, or passes it on. */
  private void leave(Node control) {
    Platform.runLater(
        () -> {
          if (control.equals(scene.getFocusOwner()) && !Field.isRefused(control)) {
            home.run();
          }
        });
  }

  private void windowsChanged(ListChangeListener.Change<? extends Window> change) {
    while (change.next()) {
      if (change.getRemoved().stream().anyMatch(this::isDialog)) {
        home.run();
      }
      change.getAddedSubList().stream()
          .filter(this::isDialog)
          .forEach(dialog -> opened.accept((Stage) dialog));
    }
  }

  private boolean isDialog(Window window) {
    return window instanceof Stage dialog && scene.getWindow().equals(dialog.getOwner());
  }

  /** JavaFX hands the focus of a control that is disabled or gone to the very first one. */
  private void catchFocus(@Nullable Node lost) {
    if (lost != null && (lost.isDisabled() || lost.getScene() == null || !Controls.isShown(lost))) {
      Platform.runLater(home);
    }
  }
}
