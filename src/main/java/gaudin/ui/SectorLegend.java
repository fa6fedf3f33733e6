package gaudin.ui;

import gaudin.explorer.pages.spectrum.Plane;
import gaudin.figure.Ink;
import gaudin.figure.Scripts;
import gaudin.solver.internal.Limits;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Session;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The colours of S^z. A click hides or shows a sector, and Shift shows it alone. */
final class SectorLegend extends ScrollPane {
  private final Session session;
  private final HBox row = new HBox(1);
  private final Map<Integer, ToggleButton> buttons = new HashMap<>();

  SectorLegend(Session session) {
    this.session = session;
    setContent(row);
    setVbarPolicy(ScrollBarPolicy.NEVER);
    setFitToHeight(true);
    setFocusTraversable(false);
    setMinHeight(Region.USE_PREF_SIZE);
    row.setAlignment(Pos.CENTER_LEFT);
    row.widthProperty()
        .addListener((property, before, now) -> Platform.runLater(() -> setHvalue(0.5)));
    session.watch(
        view -> Limits.MAX_LABEL_SIZE < view.setup().size() ? 0 : view.setup().size(), this::build);
    session.watch(view -> view.plane().hidden(), hidden -> showHidden());
    session.dark().addListener((property, before, now) -> build(buttons.size() / 2));
  }

  private void build(int size) {
    buttons.clear();
    row.getChildren().clear();
    for (int sz = -size; sz <= size && size > 0; sz++) {
      row.getChildren().add(button(sz, size));
    }
    showHidden();
  }

  private ToggleButton button(int sz, int size) {
    ToggleButton button =
        Controls.named(
            new ToggleButton(Scripts.signed(sz)),
            "sector" + sz,
            "Sector Sz " + sz,
            "Hide or show Sᶻ = " + Scripts.signed(sz) + ". Shift-click shows it alone.");
    button.getStyleClass().setAll("sector");
    button.setStyle(
        "-sector-colour: #"
            + HexFormat.of()
                .toHexDigits(Ink.ofSector(sz, size).rgb(session.dark().get()))
                .substring(2)
            + ";");
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(
        event ->
            session.edit(view -> view.withPlane(view.plane().withSector(sz, button.isSelected()))));
    button.setOnMouseClicked(
        event -> {
          if (event.isShiftDown()) {
            hide(
                IntStream.rangeClosed(-size, size)
                    .filter(other -> other != sz)
                    .boxed()
                    .collect(Collectors.toSet()));
          }
        });
    buttons.put(sz, button);
    return button;
  }

  void hide(Set<Integer> sectors) {
    session.edit(
        view -> view.withPlane(new Plane(view.plane().layers(), sectors, view.plane().secondG())));
  }

  private void showHidden() {
    buttons.forEach(
        (sz, button) -> button.setSelected(!session.view().plane().hidden().contains(sz)));
  }
}
