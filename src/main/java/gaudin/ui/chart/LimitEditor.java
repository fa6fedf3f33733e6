package gaudin.ui.chart;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import gaudin.ui.controls.Controls;
import io.fair_acc.chartfx.Chart;
import io.fair_acc.chartfx.plugins.EditAxis;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;

/**
 * ChartFX's editor, which a right click on an axis opens, cut down to the two limits. Its own
 * fields refuse a lone minus sign, and its other switches would part the screen from the exported
 * figure.
 */
final class LimitEditor extends EditAxis {
  @Override
  protected void addMouseEventHandlers(@Nullable Chart chart) {
    super.addMouseEventHandlers(chart);
    List<?> editors = popUpList;
    for (int i = 0; chart != null && i < editors.size(); i++) {
      fill((PopOver) editors.get(i), (TickAxis) chart.getAxes().get(i));
    }
  }

  private static void fill(PopOver editor, TickAxis axis) {
    TextField low =
        Controls.named(new TextField(), "limit-low", "Lower limit", "Where the axis starts.");
    TextField high =
        Controls.named(new TextField(), "limit-high", "Upper limit", "Where the axis ends.");
    Label note = Controls.note("problem");
    note.setMaxWidth(260);
    Runnable apply =
        () -> {
          try {
            axis.limit(
                Numbers.parse(low.getText(), "The lower limit"),
                Numbers.parse(high.getText(), "The upper limit"));
            editor.hide();
          } catch (InvalidInputException e) {
            note.setText(e.getMessage());
          }
        };
    for (TextField field : List.of(low, high)) {
      field.setPrefColumnCount(7);
      field.setOnAction(event -> apply.run());
    }
    VBox content =
        new VBox(
            6,
            Controls.row(
                low,
                new Label("to"),
                high,
                Controls.button("limit-apply", "Set", "Use these limits.", apply)),
            note);
    content.getStyleClass().add("limit-editor");
    editor.setContentNode(content);
    editor.setDetachable(false);
    editor.getScene().getStylesheets().clear();
    editor.setOnShowing(
        event -> {
          double width = axis.getMax() - axis.getMin();
          low.setText(
              Numbers.known(axis.getMin(), 1e-4 * Math.min(width, Math.abs(axis.getMin())), 15));
          high.setText(
              Numbers.known(axis.getMax(), 1e-4 * Math.min(width, Math.abs(axis.getMax())), 15));
          note.setText("");
        });
  }
}
