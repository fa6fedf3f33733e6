package gaudin.ui.inspector;

import static java.util.Objects.requireNonNull;

import gaudin.ui.controls.Controls;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One plot of the inspector, shown in place of the main plot. It goes on following the slider. */
final class EnlargedPlot extends VBox {
  private final Label title = Controls.label("");
  private final StackPane frame = new StackPane();
  private final InvalidationListener closeIfHidden = property -> close();
  private @Nullable SmallPlot shown;

  EnlargedPlot(Consumer<SmallPlot> export) {
    setId("enlarged");
    getStyleClass().add("enlarged");
    title.setId("enlarged-title");
    getChildren()
        .addAll(
            Controls.row(
                title,
                Controls.spacer(),
                Controls.button(
                    "enlarged-export",
                    "Export…",
                    "Write this plot as PNG, SVG, PDF or data.",
                    () -> export.accept(requireNonNull(shown))),
                Controls.button(
                    "enlarged-close", "Close", "Go back to the main plot.", this::close)),
            frame);
    setVgrow(frame, Priority.ALWAYS);
    frame.setMinSize(0, 0);
    setMinSize(0, 0);
    setVisible(false);
  }

  void open(SmallPlot plot) {
    close();
    shown = plot;
    plot.visibleProperty().addListener(closeIfHidden);
    title.setText(plot.name());
    frame.getChildren().setAll(plot.enlarge());
    setVisible(true);
  }

  void close() {
    if (shown != null) {
      shown.visibleProperty().removeListener(closeIfHidden);
      shown.shrink();
    }
    shown = null;
    frame.getChildren().clear();
    setVisible(false);
  }

  /** Dims the plot along with the rest of the inspector. */
  void bindOpacity(ObservableValue<? extends Number> opacity) {
    frame.opacityProperty().bind(opacity);
  }
}
