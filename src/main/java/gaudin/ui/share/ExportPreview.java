package gaudin.ui.share;

import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.figure.export.FigureLayout;
import gaudin.figure.export.Rasters;
import gaudin.figure.export.Sheet;
import gaudin.model.InvalidInputException;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Latest;
import gaudin.ui.state.Pictures;
import gaudin.ui.state.Staleness;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;

/** The figure as it will be written. It is drawn off the FX thread. */
final class ExportPreview extends StackPane {
  private static final double WIDTH = 600;
  private static final double HEIGHT = 460;

  private final Latest drawing = new Latest();
  private final ImageView picture = new ImageView();
  private final Label problem = Controls.note("problem", "banner");
  private final Label waiting = Controls.note("banner");
  private final ObjectProperty<@Nullable ViewFigure> figure = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable FigureLayout> drawn = new SimpleObjectProperty<>();
  private Sheet sheet = Sheet.of(Sheet.DEFAULT_SIZE);
  private View framing;
  private String misfit = "";

  /** Starts with no picture, and takes the view that it is about to show. */
  ExportPreview(View view) {
    framing = view;
    picture.setId("export-preview");
    picture.setAccessibleText("Preview of the figure");
    picture.setPreserveRatio(true);
    picture.fitWidthProperty().bind(widthProperty().subtract(16));
    picture.fitHeightProperty().bind(heightProperty().subtract(16));
    getStyleClass().add("export-preview");
    setMinSize(0, 0);
    setPrefSize(WIDTH + 16, HEIGHT + 16);
    getChildren().addAll(picture, waiting, problem);
  }

  /** Returns the view that is exported, with the title that has been typed. */
  View view() {
    return framing;
  }

  /** Returns the figure, or null while it is being computed. */
  ReadOnlyObjectProperty<@Nullable ViewFigure> figure() {
    return figure;
  }

  /** Returns the layout of the picture, or null if there is none for the present answers. */
  ReadOnlyObjectProperty<@Nullable FigureLayout> drawn() {
    return drawn;
  }

  /** Throws if the figure is known not to fit the sheet that was last shown. */
  void requireFit() {
    if (!misfit.isEmpty()) {
      throw new InvalidInputException(misfit);
    }
  }

  /** Dims the picture until the figure of another view is there. */
  void await() {
    drawing.cancel();
    figure.set(null);
    misfit = "";
    drawn.set(null);
    picture.setOpacity(Staleness.DIMMED);
    problem.setText("");
    waiting.setText(
        "The figure is being computed. If you export now, the file is written as soon as it is"
            + " ready.");
  }

  void refuse(String cause) {
    waiting.setText("");
    problem.setText(cause);
    picture.setOpacity(Staleness.DIMMED);
    drawn.set(null);
  }

  void show(ViewFigure computed) {
    figure.set(computed);
    draw();
  }

  void show(Sheet newSheet, String title) {
    framing = framing.withTitle(title);
    sheet = newSheet;
    draw();
  }

  /** Turns to another view, and keeps the typed title. */
  void frame(View view) {
    View titled = view.withTitle(framing.title());
    if (!titled.equals(framing)) {
      framing = titled;
      draw();
    }
  }

  private void draw() {
    ViewFigure computed = figure.get();
    if (computed == null) {
      return;
    }
    ViewFigure shown = computed.framedLike(framing);
    Sheet paper = sheet;
    misfit = "";
    double density = Screen.getPrimary().getOutputScaleX();
    drawing.submit(
        "",
        0,
        () -> {
          FigureLayout layout = FigureLayout.of(shown.figure(), paper);
          double scale = density * Math.min(WIDTH / layout.width(), HEIGHT / layout.height());
          return Map.entry(
              layout,
              Pictures.of(
                  Rasters.image(
                      layout,
                      (int) Math.round(scale * layout.width()),
                      (int) Math.round(scale * layout.height()))));
        },
        done -> {
          drawn.set(done.getKey());
          problem.setText("");
          waiting.setText("");
          picture.setImage(done.getValue());
          picture.setOpacity(1);
        },
        cause -> {
          misfit = cause;
          refuse(cause);
        });
  }
}
