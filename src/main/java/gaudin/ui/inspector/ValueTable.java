package gaudin.ui.inspector;

import atlantafx.base.theme.Styles;
import gaudin.model.input.Numbers;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Digits;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.apache.commons.numbers.complex.Complex;

/** A short table of complex numbers. Copy puts them on the clipboard with all their digits. */
final class ValueTable extends TableView<ValueTable.Entry> {
  private static final double ROW_HEIGHT = 22;
  private static final int MOST_ROWS_SHOWN = 10;

  record Entry(String name, Complex value) {
    /** A part far below the other is rounding. */
    String text(double part) {
      return Numbers.known(part, 1e-12 * value.abs(), 8);
    }
  }

  /** Takes what runs a copy once the table shows the view in hand. */
  ValueTable(String id, String nameTitle, String symbol, Consumer<Runnable> whenCurrent) {
    setId(id);
    setAccessibleText(symbol);
    getStyleClass().addAll(Styles.DENSE, "values");
    setFixedCellSize(ROW_HEIGHT);
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    addColumn(nameTitle, nameTitle.length() > 1 ? 100 : 30, Entry::name);
    addColumn("Re " + symbol, 110, entry -> entry.text(entry.value.real()));
    addColumn("Im " + symbol, 110, entry -> entry.text(entry.value.imag()));
    // A column that comes back would otherwise get only what the others leave.
    TableColumn<Entry, ?> names = getColumns().get(0), imaginary = getColumns().get(2);
    names.setMinWidth(names.getPrefWidth());
    names.setMaxWidth(names.getPrefWidth());
    widthProperty()
        .addListener(
            (property, before, now) ->
                imaginary.setMinWidth(0.45 * (getWidth() - names.getMaxWidth())));
    MenuItem copy = new MenuItem("Copy Table");
    copy.setOnAction(event -> whenCurrent.accept(this::copy));
    setContextMenu(new ContextMenu(copy));
    setOnKeyPressed(
        event -> {
          if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            whenCurrent.accept(this::copy);
            event.consume();
          }
        });
  }

  private void addColumn(String title, double width, Function<Entry, String> text) {
    TableColumn<Entry, String> column = new TableColumn<>(title);
    column.setSortable(false);
    column.setReorderable(false);
    column.setPrefWidth(width);
    column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
    if (!getColumns().isEmpty()) {
      column.setCellFactory(owner -> Digits.cell());
    }
    getColumns().add(column);
  }

  private void copy() {
    Controls.copy(
        getItems().stream()
            .map(entry -> entry.name + "\t" + entry.value.real() + "\t" + entry.value.imag() + "\n")
            .collect(Collectors.joining()));
  }

  void show(List<Entry> entries) {
    getItems().setAll(entries);
    boolean real = entries.stream().allMatch(entry -> entry.value.imag() == 0);
    getColumns().get(1).setText(real ? getAccessibleText() : "Re " + getAccessibleText());
    getColumns().get(2).setVisible(!real);
    Controls.setShown(this, !entries.isEmpty());
    setPrefHeight(ROW_HEIGHT * Math.min(MOST_ROWS_SHOWN, entries.size()) + 30);
    setMinHeight(Region.USE_PREF_SIZE);
  }

  void showNumbered(List<Complex> values) {
    show(
        IntStream.range(0, values.size())
            .mapToObj(i -> new Entry(Integer.toString(i + 1), values.get(i)))
            .toList());
  }
}
