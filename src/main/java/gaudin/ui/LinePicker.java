package gaudin.ui;

import gaudin.io.columns.LineRange;
import gaudin.model.InvalidInputException;
import gaudin.ui.controls.Controls;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * Shows the lines of a text, and lets the user mark a range of them with the mouse or by typing.
 */
final class LinePicker extends VBox {
  private static final int MOST_SHOWN = 8;
  private static final int LONGEST_LINE = 200;
  private static final double LINE_HEIGHT = 20;

  private final List<String> lines;
  private final ListView<Integer> list = new ListView<>();
  private final TextField field = new TextField();
  private final ObjectProperty<@Nullable LineRange> range = new SimpleObjectProperty<>();

  /** The line on which the mouse was pressed. */
  private int anchor = 1;

  /** Takes what hears of each new range, and what hears of typed text that is no range. */
  LinePicker(List<String> lines, Runnable changed, Consumer<InvalidInputException> refused) {
    super(6);
    this.lines = lines;
    String help = "The first and the last line of the table, with its header, such as 4-7.";
    Controls.named(field, "column-lines", "Lines of the table", help);
    field.setPromptText("such as 4-7");
    field.setPrefColumnCount(7);
    field
        .textProperty()
        .addListener(
            (property, before, text) -> {
              try {
                range.set(text.isBlank() ? null : LineRange.parse(text));
                changed.run();
              } catch (InvalidInputException e) {
                range.set(null);
                refused.accept(e);
              }
            });
    Button all =
        Controls.button(
            "column-all-lines", "All Lines", "Mark every line.", () -> mark(1, lines.size()));

    list.setId("column-text");
    list.setAccessibleText("The lines of the file");
    list.setItems(
        FXCollections.observableList(IntStream.rangeClosed(1, lines.size()).boxed().toList()));
    list.setCellFactory(view -> new Line());
    list.setFixedCellSize(LINE_HEIGHT);
    list.setFocusTraversable(false);
    // Leaves room for the scroll bar of long lines.
    list.setPrefHeight(LINE_HEIGHT * Math.min(MOST_SHOWN, lines.size()) + 12);
    list.setMinHeight(USE_PREF_SIZE);
    getChildren()
        .addAll(
            Controls.row(
                new Label("Which lines hold the table? Drag over them, or type."),
                Controls.spacer(),
                field,
                all),
            list);
  }

  /** Returns null as long as nothing is marked. */
  @Nullable LineRange range() {
    return range.get();
  }

  /** Scrolls to a line, and leaves the two above it in view. */
  void reveal(int line) {
    list.scrollTo(Math.max(0, line - 3));
  }

  private void mark(int one, int other) {
    field.setText(new LineRange(Math.min(one, other), Math.max(one, other)).toString());
  }

  private final class Line extends ListCell<Integer> {
    private final Label number = new Label();

    Line() {
      number.setMinWidth(9 * Integer.toString(lines.size()).length() + 4);
      number.setAlignment(Pos.CENTER_RIGHT);
      number.setStyle("-fx-text-fill: -color-fg-subtle");
      setPadding(new Insets(0, 8, 0, 8));
      setGraphicTextGap(12);
      setMnemonicParsing(false);
      setOnMousePressed(
          event -> {
            if (!isEmpty()) {
              anchor = event.isShiftDown() ? anchor : getItem();
              mark(anchor, getItem());
            }
          });
      range.addListener((property, before, now) -> showMark());
      setOnDragDetected(event -> startFullDrag());
      setOnMouseDragEntered(event -> mark(anchor, isEmpty() ? lines.size() : getItem()));
    }

    @Override
    protected void updateItem(@Nullable Integer line, boolean empty) {
      super.updateItem(line, empty);
      String text = empty || line == null ? "" : lines.get(line - 1);
      setText(text.substring(0, Math.min(LONGEST_LINE, text.length())));
      number.setText(empty || line == null ? "" : line.toString());
      setGraphic(number);
      showMark();
    }

    private void showMark() {
      LineRange now = range.get();
      boolean marked =
          !isEmpty() && now != null && getItem() >= now.first() && getItem() <= now.last();
      setStyle(
          "-fx-font-family: monospace; -fx-border-width: 0; -fx-background-color: "
              + (marked ? "-color-accent-muted" : "transparent"));
    }
  }
}
