package gaudin.ui.controls;

import atlantafx.base.theme.Styles;
import gaudin.explorer.View;
import gaudin.model.InvalidInputException;
import gaudin.ui.state.Refusals;
import gaudin.ui.state.Session;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A labelled text field for one part of the view. Bad input gets a note, and changes nothing. */
public final class Field extends HBox {
  private static final String ONE_NUMBER = "[−-]?\\d+\\.\\d+(e[−-]?\\d+)?";

  private final TextField input =
      new TextField() {
        @Override
        public void paste() {
          String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
          if (onTablePasted != null
              && text.strip().chars().anyMatch(c -> c == '\n' || c == '\r' || c == '\t')) {
            onTablePasted.accept(text);
          } else {
            super.paste();
          }
        }
      };
  private @Nullable Consumer<String> onTablePasted;
  private final Label label;
  private final Label note;
  private final Consumer<String> commit;
  private final Supplier<String> current;

  /**
   * The text that was last put into the field. Away from the focus, a number may be rounded and a
   * list cut.
   */
  private String shown = "";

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
              if (isRefused(input)) {
                reset();
              }
            });
    input.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.isShortcutDown() && event.getCode() == KeyCode.Z && isUntouched()) {
            (event.isShiftDown() ? (Runnable) session::redo : (Runnable) session::undo).run();
            event.consume();
          }
        });
    input.setOnAction(event -> apply());
    input
        .widthProperty()
        .addListener(
            (property, before, now) -> {
              if (isUntouched() && !input.isFocused()) {
                reset();
              }
            });
    input
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                apply();
              } else if (isUntouched()) {
                reset();
                input.selectAll();
              }
            });
    input.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            reset();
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
    input.setAccessibleText(name);
  }

  public void hideName() {
    Controls.setShown(label, false);
  }

  public TextField input() {
    return input;
  }

  /** Takes pasted text of several lines or cells, which the field itself would run together. */
  public void setOnTablePasted(Consumer<String> listener) {
    onTablePasted = listener;
  }

  /** Shows the present text, where that depends on more than the view. */
  public void refresh() {
    reset();
  }

  public static boolean isRefused(Node input) {
    return input.getPseudoClassStates().contains(Styles.STATE_DANGER);
  }

  private boolean isUntouched() {
    return input.getText().equals(shown);
  }

  private void reset() {
    String exact = current.get();
    shown =
        input.isFocused()
            ? exact
            : exact.matches(ONE_NUMBER)
                ? Digits.fitted(exact, input.getFont(), Digits.room(input))
                : Digits.fittedList(exact, input.getFont(), Digits.room(input));
    input.setText(shown);
    if (isRefused(input)) {
      note.setText("");
    }
    input.pseudoClassStateChanged(Styles.STATE_DANGER, false);
  }

  private void apply() {
    try {
      if (!isUntouched()) {
        commit.accept(input.getText().strip());
      }
      reset();
    } catch (InvalidInputException e) {
      note.setText(Refusals.text(e));
      input.pseudoClassStateChanged(Styles.STATE_DANGER, true);
    }
  }
}
