package gaudin.ui.controls;

import atlantafx.base.theme.Styles;
import gaudin.explorer.View;
import gaudin.model.InvalidInputException;
import gaudin.ui.state.Session;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** A labelled text field for one part of the view. Bad input gets a note, and changes nothing. */
public final class Field extends HBox {
  private final TextField input = new TextField();
  private final Label label;
  private final Label note;
  private final Consumer<String> commit;
  private final Supplier<String> current;

  /**
   * Makes a field.
   *
   * @param note where to say what is wrong; several fields may share one
   * @param commit applies the text, or throws {@link InvalidInputException}
   */
  public Field(
      Session session,
      String id,
      String name,
      String help,
      int columns,
      Label note,
      Function<View, String> read,
      Consumer<String> commit) {
    this.note = note;
    this.commit = commit;
    current = () -> read.apply(session.view());
    Controls.named(input, id, name, help);
    input.setPrefColumnCount(columns);
    label = Controls.label(name, "field-name");
    label.setLabelFor(input);
    label.setTooltip(input.getTooltip());
    label.setMinWidth(Region.USE_PREF_SIZE);
    getChildren().addAll(label, input);
    setHgrow(input, Priority.ALWAYS);
    setAlignment(Pos.CENTER_LEFT);
    setSpacing(6);
    session.watch(read, text -> reset());
    // Refused text must not go on standing beside the results of other changes.
    session
        .viewProperty()
        .addListener(
            (property, before, now) -> {
              if (isRefused()) {
                reset();
              }
            });
    input.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.isShortcutDown()
              && event.getCode() == KeyCode.Z
              && input.getText().equals(current.get())) {
            (event.isShiftDown() ? (Runnable) session::redo : (Runnable) session::undo).run();
            event.consume();
          }
        });
    input.setOnAction(event -> apply());
    input
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                apply();
              }
            });
    input.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && !input.getText().equals(current.get())) {
            reset();
            event.consume();
          }
        });
  }

  /** Returns a field that changes the view by a function of its text. */
  public static Field editing(
      Session session,
      String id,
      String name,
      String help,
      int columns,
      Label note,
      Function<View, String> read,
      BiFunction<View, String, View> write) {
    return new Field(
        session,
        id,
        name,
        help,
        columns,
        note,
        read,
        text -> session.edit(view -> write.apply(view, text)));
  }

  public void rename(String name) {
    label.setText(name);
  }

  public void hideName() {
    Controls.setShown(label, false);
  }

  public TextField input() {
    return input;
  }

  private boolean isRefused() {
    return input.getPseudoClassStates().contains(Styles.STATE_DANGER);
  }

  private void reset() {
    input.setText(current.get());
    if (isRefused()) {
      note.setText("");
    }
    input.pseudoClassStateChanged(Styles.STATE_DANGER, false);
  }

  private void apply() {
    try {
      if (!input.getText().equals(current.get())) {
        commit.accept(input.getText().strip());
      }
      reset();
    } catch (InvalidInputException e) {
      note.setText(e.getMessage());
      input.pseudoClassStateChanged(Styles.STATE_DANGER, true);
    }
  }
}
