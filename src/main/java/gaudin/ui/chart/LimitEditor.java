package gaudin.ui.chart;

import gaudin.figure.Axis;
import gaudin.figure.Panel;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Refusals;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;

/** A popup in which to type the limits of a panel's axes. */
final class LimitEditor extends Popup {
  private final Label note = Controls.note("problem");
  private final GridPane grid = new GridPane();

  /** The two fields of one axis. */
  private record Limits(Axis axis, TextField low, TextField high) {
    Axis typed() {
      double from = Numbers.parse(low.getText(), "The lower limit"),
          to = Numbers.parse(high.getText(), "The upper limit");
      Axis limited = axis.withRange(from, to);
      if (limited.min() != from || limited.max() != to) {
        throw new InvalidInputException(
            "The lower limit must lie below the upper"
                + (axis.logarithmic() ? ", and above 0." : "."));
      }
      return limited;
    }
  }

  LimitEditor(Panel panel, BiConsumer<Axis, Axis> zoom) {
    Limits x = row("x", panel.x()), y = row("y", panel.y());
    Runnable apply =
        () -> {
          try {
            zoom.accept(x.typed(), y.typed());
            hide();
          } catch (InvalidInputException e) {
            note.setText(Refusals.text(e));
          }
        };
    List.of(x.low, x.high, y.low, y.high)
        .forEach(
            field ->
                field.setOnAction(
                    event -> {
                      apply.run();
                      event.consume();
                    }));
    Button set = Controls.button("limit-apply", "Set", "Use these limits.", apply);
    set.getStyleClass().add("accent");
    note.setId("limit-note");
    note.setMaxWidth(320);
    grid.setHgap(8);
    grid.setVgap(6);
    VBox content = new VBox(8, grid, Controls.row(note, Controls.spacer(), set));
    content.getStyleClass().addAll("banner", "limit-editor");
    getContent().add(content);
    setAutoHide(true);
    setOnShown(event -> x.low.requestFocus());
  }

  private Limits row(String id, Axis axis) {
    String name = axis.label().isEmpty() ? id : axis.label();
    Limits limits =
        new Limits(
            axis,
            field("limit-" + id + "-low", name + " from", axis, axis.min()),
            field("limit-" + id + "-high", name + " to", axis, axis.max()));
    grid.addRow(grid.getRowCount(), new Label(name), limits.low, new Label("to"), limits.high);
    return limits;
  }

  private static TextField field(String id, String name, Axis axis, double end) {
    TextField field =
        Controls.named(
            new TextField(
                Numbers.known(end, 1e-4 * Math.min(axis.max() - axis.min(), Math.abs(end)), 15)),
            id,
            name,
            "An end of the axis.");
    field.setPrefColumnCount(8);
    return field;
  }
}
