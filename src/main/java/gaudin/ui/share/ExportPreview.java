package gaudin.ui.share;

import gaudin.explorer.PageOption;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.figure.export.Rasters;
import gaudin.figure.export.Sheet;
import gaudin.solver.Solver;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Latest;
import gaudin.ui.state.Pictures;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;

/** The figure as it will be written, with its layers to choose. It is drawn off the FX thread. */
final class ExportPreview extends StackPane {
  private static final double WIDTH = 600;
  private static final double HEIGHT = 460;
  private static final double LEAST_SCALE = 0.25;

  private final ViewFigure onScreen;
  private final @Nullable Function<View, Function<Solver, ViewFigure>> figures;
  private final Latest drawing = new Latest();
  private final ImageView picture = new ImageView();
  private final Label problem = Controls.note("problem", "banner");
  private final ObjectProperty<ViewFigure> drawn;
  private View view;
  private Sheet sheet = Sheet.of(Sheet.DEFAULT_SIZE);
  private String title = "";

  private record Drawing(ViewFigure figure, Image image) {}

  /** Takes what draws the figure with other layers, or null if it has none. */
  ExportPreview(
      ViewFigure onScreen, @Nullable Function<View, Function<Solver, ViewFigure>> figures) {
    this.onScreen = onScreen;
    this.figures = figures;
    view = onScreen.view();
    drawn = new SimpleObjectProperty<>(onScreen);
    picture.setId("export-preview");
    picture.setAccessibleText("Preview of the figure");
    picture.setPreserveRatio(true);
    picture.fitWidthProperty().bind(widthProperty().subtract(16));
    picture.fitHeightProperty().bind(heightProperty().subtract(16));
    getStyleClass().add("export-preview");
    setMinSize(0, 0);
    setPrefSize(WIDTH + 16, HEIGHT + 16);
    getChildren().addAll(picture, problem);
  }

  /** Returns the view with the chosen layers. */
  View view() {
    return view;
  }

  ReadOnlyObjectProperty<ViewFigure> drawn() {
    return drawn;
  }

  /** Returns a box for each layer that the figure can have. */
  List<Node> layers() {
    return figures == null
        ? List.of()
        : view.page().options().stream()
            .flatMap(
                option ->
                    option instanceof PageOption.Check check
                            && check.layer()
                            && check.applies().test(view)
                        ? Stream.of(box(check))
                        : Stream.<Node>empty())
            .toList();
  }

  private Node box(PageOption.Check check) {
    CheckBox box =
        Controls.named(
            new CheckBox(check.name()), "export-" + check.id(), check.name(), check.help());
    box.setSelected(check.read().apply(view));
    box.setOnAction(
        event -> {
          view = check.write().apply(view, box.isSelected());
          show(sheet, title);
        });
    return box;
  }

  private Callable<ViewFigure> figure() {
    if (figures == null || view.equals(onScreen.view())) {
      return () -> onScreen;
    }
    Function<Solver, ViewFigure> work = figures.apply(view);
    return () -> work.apply(new Solver());
  }

  void show(Sheet newSheet, String newTitle) {
    sheet = newSheet;
    title = newTitle;
    View titled = view.withTitle(title);
    Callable<ViewFigure> figure = figure();
    double sharpness = Screen.getPrimary().getOutputScaleX();
    drawing.submit(
        "",
        0,
        () -> {
          ViewFigure shown = figure.call().framedLike(titled);
          double scale =
              sharpness
                  * Math.min(WIDTH / newSheet.width(), HEIGHT / newSheet.height(shown.fitted()));
          return new Drawing(
              shown,
              Pictures.of(
                  Rasters.image(
                      shown.figure(),
                      new Sheet(newSheet.size(), Math.max(LEAST_SCALE, scale), newSheet.dark()))));
        },
        done -> {
          problem.setText("");
          picture.setImage(done.image);
          drawn.set(done.figure);
        },
        problem::setText);
  }

  /** Hands over the figure with the chosen layers, as soon as that is known. */
  void finish(Consumer<ViewFigure> done, Consumer<String> failed) {
    drawing.submit("", 0, figure(), done, failed);
  }
}
