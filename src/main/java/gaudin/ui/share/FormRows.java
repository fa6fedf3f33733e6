package gaudin.ui.share;

import gaudin.ui.controls.Controls;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The rows of a form, each with its name on the left. */
final class FormRows extends VBox {
  FormRows() {
    super(8);
  }

  static TextField text(String id, String name, String help) {
    TextField field = Controls.named(new TextField(), id, name, help);
    field.setPrefColumnCount(6);
    return field;
  }

  HBox add(String name, Node control) {
    Label label = new Label(name);
    label.setMinHeight(control instanceof VBox ? 20 : 28);
    label.setMinWidth(68);
    HBox.setHgrow(control, Priority.ALWAYS);
    HBox row = new HBox(10, label, control);
    getChildren().add(row);
    return row;
  }

  /** Adds a row that is there only while it applies. */
  void add(String name, Node control, ObservableValue<Boolean> applies) {
    HBox row = add(name, control);
    row.visibleProperty().bind(applies);
    row.managedProperty().bind(applies);
  }
}
