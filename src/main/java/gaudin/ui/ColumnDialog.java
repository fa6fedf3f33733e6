package gaudin.ui;

import static java.util.Objects.requireNonNull;

import gaudin.io.levels.LevelList;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.LevelOffer;
import gaudin.ui.state.Refusals;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Shows the first rows of a table, and asks which columns hold the levels and any degeneracies. */
final class ColumnDialog extends Dialog<ButtonType> {
  private final ToggleGroup group = new ToggleGroup();
  private final Label remark = Controls.note();
  private final Button confirm;
  private final Hyperlink xxx;
  private LevelOffer.@Nullable Candidate column;

  /** Counted from 1 among those offered; 0 for none. */
  private int degeneracies;

  private @Nullable LevelList chosen;

  ColumnDialog(
      Window owner, LevelOffer offer, Consumer<LevelList> action, Consumer<LevelList> withXxx) {
    initOwner(owner);
    setTitle(offer.source().isEmpty() ? "Pasted table" : offer.source());
    setResizable(true);
    ButtonType use = new ButtonType("Use as Levels", ButtonBar.ButtonData.OK_DONE);
    getDialogPane().getButtonTypes().addAll(use, ButtonType.CANCEL);
    confirm = (Button) getDialogPane().lookupButton(use);
    confirm.setId("column-confirm");
    confirm.setDisable(true);
    confirm.addEventHandler(ActionEvent.ACTION, event -> action.accept(requireNonNull(chosen)));
    xxx =
        Controls.link(
            "column-xxx",
            Refusals.USE_XXX,
            Refusals.USE_XXX_HELP,
            () -> {
              close();
              requireNonNull(column).readings().get(degeneracies).withXxx().ifPresent(withXxx);
            });
    Controls.setShown(xxx, false);
    remark.setId("column-remark");
    remark.setText(
        offer.candidates().stream()
            .map(LevelOffer.Candidate::doubt)
            .filter(doubt -> !doubt.isEmpty())
            .map(doubt -> doubt + " Choose the column to take it as it stands.")
            .findFirst()
            .orElse("The header does not say which column holds the levels. Choose one."));

    HBox columns = new HBox(4);
    // Leaves room for the scroll bar, which lies over the content.
    columns.setPadding(new Insets(0, 0, 12, 0));
    offer.candidates().forEach(candidate -> columns.getChildren().add(column(candidate)));
    ScrollPane table = new ScrollPane(columns);
    table.setFitToHeight(true);
    table.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    table.setMinHeight(Region.USE_PREF_SIZE);
    VBox below = new VBox(remark, xxx);
    below.setMinHeight(72);
    VBox content = new VBox(12, new Label("Which column holds the levels?"), table, below);
    if (!offer.degeneracies().isEmpty()) {
      content.getChildren().add(2, degeneracyChoice(offer.degeneracies()));
    }
    content.setPadding(new Insets(16, 16, 0, 16));
    content.setPrefWidth(620);
    getDialogPane().setContent(content);
  }

  private Node degeneracyChoice(List<String> titles) {
    Choice<Integer> choice =
        new Choice<>(
            "column-degeneracies",
            "Degeneracies",
            "The column with each level's degeneracy 2j + 1. Its spin is a quarter of that.",
            IntStream.rangeClosed(0, titles.size()).boxed().toList(),
            index -> index == 0 ? "None" : titles.get(index - 1),
            index -> {
              degeneracies = index;
              showReading();
            });
    choice.showItem(0);
    return Controls.row(new Label("Degeneracies 2j + 1, for the pairing model"), choice);
  }

  private Node column(LevelOffer.Candidate candidate) {
    RadioButton head =
        Controls.named(
            new RadioButton(candidate.title()),
            "column-" + candidate.number(),
            candidate.title(),
            "Take the levels from this column.");
    head.setMnemonicParsing(false);
    head.setStyle("-fx-background-color: transparent");
    head.setToggleGroup(group);
    VBox cells = new VBox(4, head);
    cells.getStyleClass().add("level-column");
    cells.setMinWidth(Region.USE_PREF_SIZE);
    candidate.firstCells().forEach(text -> cells.getChildren().add(new Label(text)));
    cells.setOnMouseClicked(event -> head.setSelected(true));
    head.selectedProperty()
        .addListener(
            (property, before, selected) -> {
              cells.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), selected);
              if (selected) {
                column = candidate;
                showReading();
              }
            });
    head.setSelected(candidate.suggested());
    return cells;
  }

  private void showReading() {
    if (column != null) {
      LevelOffer.Reading reading = column.readings().get(degeneracies);
      chosen = reading.levels();
      confirm.setDisable(chosen == null);
      Controls.setShown(xxx, reading.withXxx().isPresent());
      remark.setText((reading.remark() + " " + (chosen == null ? "" : column.doubt())).strip());
      remark.getStyleClass().setAll("label", chosen == null ? "problem" : "muted");
    }
  }
}
