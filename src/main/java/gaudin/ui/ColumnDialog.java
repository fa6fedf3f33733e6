package gaudin.ui;

import static java.util.Objects.requireNonNull;

import gaudin.io.levels.LevelList;
import gaudin.model.input.Numbers;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.LevelOffer;
import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Shows the first rows of a table, and asks which column holds the levels. */
final class ColumnDialog extends Dialog<ButtonType> {
  private final ToggleGroup group = new ToggleGroup();
  private final Label remark = Controls.note();
  private final Button confirm;
  private @Nullable LevelList chosen;

  ColumnDialog(Window owner, LevelOffer offer, Consumer<LevelList> action) {
    initOwner(owner);
    setTitle(offer.source().isEmpty() ? "Pasted table" : offer.source());
    setResizable(true);
    ButtonType use = new ButtonType("Use as Levels", ButtonBar.ButtonData.OK_DONE);
    getDialogPane().getButtonTypes().addAll(use, ButtonType.CANCEL);
    confirm = (Button) getDialogPane().lookupButton(use);
    confirm.setId("column-confirm");
    confirm.setDisable(true);
    confirm.addEventHandler(ActionEvent.ACTION, event -> action.accept(requireNonNull(chosen)));
    remark.setId("column-remark");
    remark.setText("The header does not say. Choose one.");

    HBox columns = new HBox(4);
    offer.columns().forEach(column -> columns.getChildren().add(column(column, offer.rows())));
    ScrollPane table = new ScrollPane(columns);
    table.setFitToHeight(true);
    table.setMinHeight(Region.USE_PREF_SIZE);
    VBox below = new VBox(remark);
    below.setMinHeight(44);
    VBox content = new VBox(12, new Label("Which column holds the levels?"), table, below);
    content.setPadding(new Insets(16, 16, 0, 16));
    content.setPrefWidth(520);
    getDialogPane().setContent(content);
  }

  private Node column(LevelOffer.Column column, List<List<String>> rows) {
    RadioButton head =
        Controls.named(
            new RadioButton(column.title()),
            "column-" + (column.index() + 1),
            column.title(),
            "Take the levels from this column.");
    head.setMnemonicParsing(false);
    head.setToggleGroup(group);
    VBox cells = new VBox(4, head);
    cells.getStyleClass().add("level-column");
    cells.setMinWidth(Region.USE_PREF_SIZE);
    rows.forEach(row -> cells.getChildren().add(new Label(Numbers.brief(row.get(column.index())))));
    cells.setOnMouseClicked(event -> head.setSelected(true));
    head.selectedProperty()
        .addListener(
            (property, before, selected) -> {
              cells.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), selected);
              if (selected) {
                choose(column);
              }
            });
    head.setSelected(column.suggested());
    return cells;
  }

  private void choose(LevelOffer.Column column) {
    chosen = column.levels();
    confirm.setDisable(chosen == null);
    remark.setText(column.remark());
    remark.getStyleClass().setAll("label", chosen == null ? "problem" : "muted");
  }
}
