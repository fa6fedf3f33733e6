package gaudin.ui.controls;

import atlantafx.base.theme.Styles;
import gaudin.ui.state.Session;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** The look that the tables below the figure share. */
public final class TableStyle {
  /** A column of labels makes room for this many digits. */
  private static final int MOST_DIGITS = 50;

  private static final double DIGIT_WIDTH = 8.3;

  private TableStyle() {}

  /** Takes the name for screen readers, and what the table says while it has no rows. */
  public static void apply(TableView<?> table, String id, String name, String whenEmpty) {
    table.setId(id);
    table.setAccessibleText(name);
    table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
    table.setFixedCellSize(24);
    table.setPlaceholder(new Label(whenEmpty));
  }

  /** Keeps a column wide enough for the labels of the model. */
  public static void fitLabels(TableColumn<?, ?> column, Session session) {
    session.watch(
        view -> Math.min(MOST_DIGITS, view.setup().size()),
        digits -> column.setMinWidth(DIGIT_WIDTH * (digits + 3)));
  }
}
