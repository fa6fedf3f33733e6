package gaudin.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that reports only the choices that the user makes. */
public final class Choice<T> extends ComboBox<T> {
  private boolean showing;

  public Choice(
      String id,
      String name,
      String help,
      List<T> items,
      Function<T, String> text,
      Consumer<T> chosen) {
    super(FXCollections.observableArrayList(items));
    Controls.named(this, id, name, help);
    setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : text.apply(item);
          }

          @Override
          public T fromString(String typed) {
            return getValue();
          }
        });
    valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!showing && now != null) {
                chosen.accept(now);
              }
            });
  }

  /** Writes a line of explanation under each item of the open list. */
  public void explainItems(Function<T, String> explanation) {
    setCellFactory(
        list ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(
                    empty || item == null
                        ? null
                        : new VBox(
                            Controls.label(getConverter().toString(item)),
                            Controls.label(explanation.apply(item), "muted")));
              }
            });
    setButtonCell(
        new ListCell<>() {
          @Override
          protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            setText(getConverter().toString(item));
          }
        });
    getStyleClass().add("explained");
  }

  /** Shows an item without reporting it. */
  public void showItem(T item) {
    showing = true;
    setValue(item);
    showing = false;
  }

  /** Replaces the items without reporting a choice. */
  public void showItems(List<T> items) {
    showing = true;
    getItems().setAll(items);
    showing = false;
  }
}
