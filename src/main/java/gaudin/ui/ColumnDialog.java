package gaudin.ui;

import static java.util.Objects.requireNonNull;

import gaudin.io.columns.Layout;
import gaudin.io.levels.LevelList;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Latest;
import gaudin.ui.state.LevelOffer;
import gaudin.ui.state.Refusals;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Shows a file of levels, and asks which lines hold the table and which columns its levels and
 * spins.
 */
final class ColumnDialog extends Dialog<ButtonType> {
  private static final Pattern CITED_LINE = Pattern.compile("Line (\\d+)");

  private final ToggleGroup group = new ToggleGroup();
  private final Label remark = Controls.note();
  private final HBox columns = new HBox(4);
  private final Latest reader = new Latest();
  private final CheckBox oneList = new CheckBox("All numbers are one list, row by row");
  private final Choice<Integer> spinChoice;
  private final HBox spinRow;
  private final LinePicker lines;
  private final Button confirm;
  private final Hyperlink xxx;

  private LevelOffer offer;
  private LevelOffer.@Nullable Candidate column;

  /** The index among the choices of spins, or null while the user has to answer. */
  private @Nullable Integer spins;

  private LevelOffer.@Nullable Reading reading;

  ColumnDialog(
      Window owner, LevelOffer first, Consumer<LevelList> action, Consumer<LevelList> withXxx) {
    offer = first;
    initOwner(owner);
    setTitle(offer.source().isEmpty() ? "Pasted table" : offer.source());
    setResizable(true);
    setOnHidden(event -> reader.cancel());
    ButtonType use = new ButtonType("Use as Levels", ButtonBar.ButtonData.OK_DONE);
    getDialogPane().getButtonTypes().addAll(use, ButtonType.CANCEL);
    confirm = (Button) getDialogPane().lookupButton(use);
    confirm.setId("column-confirm");
    confirm.addEventHandler(
        ActionEvent.ACTION,
        event -> action.accept(requireNonNull(requireNonNull(reading).levels())));
    xxx =
        Controls.link(
            "column-xxx",
            Refusals.USE_XXX,
            Refusals.USE_XXX_HELP,
            () -> {
              close();
              requireNonNull(reading).withXxx().ifPresent(withXxx);
            });
    remark.setId("column-remark");
    List<String> text = offer.origin().file().lines();
    lines =
        new LinePicker(
            text,
            this::readAgain,
            typo -> {
              reader.cancel();
              setStale(true);
              showProblem(Refusals.text(typo));
            });
    Controls.setShown(lines, text.size() > 1);
    Controls.named(
        oneList,
        "column-one-list",
        oneList.getText(),
        "Read a list that was wrapped over several lines.");
    oneList.setOnAction(event -> readAgain());
    spinChoice =
        new Choice<>(
            "column-degeneracies",
            "Spins",
            "Where each level's spin comes from. A degeneracy 2j + 1 gives a spin of a quarter of"
                + " it.",
            List.of(),
            index -> index < offer.spins().titles().size() ? offer.spins().titles().get(index) : "",
            index -> {
              spins = index;
              showReading();
            });
    spinChoice.setPromptText("Choose");
    spinChoice.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(spinChoice, Priority.ALWAYS);
    spinRow = Controls.row(new Label("Spins"), spinChoice);
    getDialogPane().setContent(content());

    show(first);
    Matcher cited = CITED_LINE.matcher(remark.getText());
    if (cited.find()) {
      lines.reveal(Integer.parseInt(cited.group(1)));
    }
  }

  private Node content() {
    // Leaves room for the scroll bar, which lies over the content.
    columns.setPadding(new Insets(0, 0, 12, 0));
    ScrollPane table = new ScrollPane(columns);
    table.setFitToHeight(true);
    table.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    // The dialog keeps its size while other lines give other columns.
    table.setMinHeight(172);
    VBox below = new VBox(8, spinRow, remark, xxx);
    below.setMinHeight(100);
    HBox question =
        Controls.row(new Label("Which column holds the levels?"), Controls.spacer(), oneList);
    VBox content = new VBox(10, lines, question, table, below);
    content.setPadding(new Insets(16, 16, 0, 16));
    content.setPrefWidth(640);
    return content;
  }

  private void readAgain() {
    Layout layout = new Layout(lines.range(), oneList.isSelected());
    LevelOffer.Origin origin = offer.origin();

    setStale(true);
    reader.submit(layout, 0, () -> LevelOffer.of(origin, layout), this::show, this::showProblem);
  }

  /**
   * The columns of the lines that were marked before must not be taken for those of the new ones.
   */
  private void setStale(boolean stale) {
    List.of(confirm, xxx, columns, spinRow).forEach(node -> node.setDisable(stale));
  }

  private void show(LevelOffer next) {
    setStale(false);
    offer = next;
    column = null;
    Controls.setShown(oneList, offer.mayBeOneList());
    spins = offer.spins().question().isEmpty() ? offer.spins().suggested() : null;
    spinChoice.getSelectionModel().clearSelection();
    spinChoice.showItems(IntStream.range(0, offer.spins().titles().size()).boxed().toList());
    if (spins != null && !spinChoice.getItems().isEmpty()) {
      spinChoice.showItem(spins);
    }
    Controls.setShown(spinRow, offer.spins().titles().size() > 1);
    group.getToggles().clear();
    columns.getChildren().setAll(offer.candidates().stream().map(this::column).toList());
    if (offer.candidates().isEmpty()) {
      columns
          .getChildren()
          .add(Controls.label("These lines cannot be split into columns.", "muted"));
    }
    showReading();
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
    if (offer.refusal() != null) {
      showProblem(offer.refusal().remark());
    } else if (column == null) {
      showOutcome(
          null,
          offer.candidates().stream()
              .map(LevelOffer.Candidate::doubt)
              .filter(doubt -> !doubt.isEmpty())
              .map(doubt -> doubt + " Choose the column to take it as it stands.")
              .findFirst()
              .orElse("The file does not say which column holds the levels. Choose one."),
          "muted");
    } else if (spins == null) {
      showOutcome(null, offer.spins().question() + " Choose where the spins come from.", "muted");
    } else {
      LevelOffer.Reading chosen = column.readings().get(spins);
      boolean refused = chosen.levels() == null;
      showOutcome(
          chosen,
          (chosen.remark() + " " + (refused ? "" : column.doubt())).strip(),
          refused ? "problem" : "muted");
    }
  }

  private void showProblem(String problem) {
    showOutcome(null, problem, "problem");
  }

  private void showOutcome(LevelOffer.@Nullable Reading chosen, String text, String style) {
    reading = chosen;
    confirm.setDisable(chosen == null || chosen.levels() == null);

    Controls.setShown(xxx, chosen != null && chosen.withXxx().isPresent());
    remark.setText(text);
    remark.getStyleClass().setAll("label", style);
  }
}
