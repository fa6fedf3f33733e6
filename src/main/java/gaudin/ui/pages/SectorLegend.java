package gaudin.ui.pages;

import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.SlowView;
import gaudin.explorer.parts.Sectors;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.solver.limits.Limits;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import gaudin.ui.state.Session;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A list that shows one sector alone, and the colours of S^z, where a click hides or shows one. */
final class SectorLegend extends HBox {
  private static final double WIDEST = 25;
  private static final double NUMBER_GAP = 4;

  /** Beyond this, the colours are too narrow to click, and the list alone serves. */
  private static final int MOST_COLOURS = 61;

  /** What the list offers: one sector, or else all or some of them. */
  private record Shown(@Nullable Double only, boolean all) {
    static final Shown ALL = new Shown(null, true);

    String text(Model model) {
      return only != null
          ? "Only " + Sectors.name(model, only)
          : all ? "All sectors" : "Some sectors";
    }
  }

  private final Session session;
  private final Choice<Shown> choice;
  private final Map<Double, ToggleButton> buttons = new TreeMap<>();
  private final Pane colours =
      new Pane() {
        @Override
        protected void layoutChildren() {
          layOutColours();
        }
      };

  SectorLegend(Session session) {
    super(8);
    this.session = session;
    choice =
        new Choice<>(
            "sectors",
            "Sectors",
            "Show all sectors, or one alone.",
            List.of(),
            shown -> shown.text(session.view().model()),
            this::choose);
    choice.setPrefWidth(136);
    choice.setMinWidth(USE_PREF_SIZE);
    colours.setMinWidth(0);
    colours.setPrefSize(0, 26);
    setHgrow(colours, Priority.ALWAYS);
    setHgrow(this, Priority.ALWAYS);
    Label heading = Controls.label("", "field-name");
    heading.setMinWidth(USE_PREF_SIZE);
    setAlignment(Pos.CENTER_LEFT);
    session.watch(view -> view.words().sectorHeading(), heading::setText);
    getChildren().addAll(choice, heading, colours);
    session.watch(
        view ->
            List.of(view.model().totalSpin(), view.words(), view.on(Pages.SPECTRUM).slowest() > 0),
        key -> build());
    session.watch(view -> view.on(Pages.SPECTRUM).hidden(), hidden -> showHidden());
    session.dark().addListener((property, before, now) -> build());
  }

  private List<Double> sectors() {
    return session.view().setup().size() > Limits.MAX_LABEL_SIZE
        ? List.of()
        : Labels.sectors(session.view().model());
  }

  private void build() {
    Model model = session.view().model();
    buttons.clear();
    List<Double> coloured = sectors().isEmpty() ? List.of() : SlowView.coloured(session.view());
    if (coloured.size() <= MOST_COLOURS) {
      coloured.forEach(sz -> buttons.put(sz, button(model, sz)));
    }
    colours.getChildren().setAll(buttons.values());
    showHidden();
  }

  /** Where the colours are too narrow for their numbers, only some get one. */
  private void layOutColours() {
    double pitch = Math.min(WIDEST, colours.getWidth() / Math.max(1, buttons.size()));
    double widest =
        buttons.values().stream()
            .mapToDouble(button -> numberOf(button).getLayoutBounds().getWidth())
            .max()
            .orElse(0);
    int stride = (int) Math.ceil((widest + NUMBER_GAP) / Math.max(1, pitch)), index = 0;
    for (Map.Entry<Double, ToggleButton> entry : buttons.entrySet()) {
      Text number = numberOf(entry.getValue());
      number.setVisible(Math.floor(entry.getKey()) % stride == 0);
      number.relocate((pitch - 1 - number.getLayoutBounds().getWidth()) / 2, 2);
      entry
          .getValue()
          .resizeRelocate(
              Math.floor(pitch * index++),
              0,
              Math.max(1, Math.floor(pitch) - 1),
              colours.getHeight());
    }
  }

  private static Text numberOf(ToggleButton button) {
    return (Text) button.getGraphic().lookup("Text");
  }

  private ToggleButton button(Model model, double sz) {
    Text number = new Text(Sectors.numeral(model, sz));
    number.getStyleClass().add("number");
    number.setManaged(false);
    ToggleButton button =
        Controls.named(
            new ToggleButton("", new Pane(number)),
            "sector" + Numbers.exact(sz),
            "Sector " + Sectors.name(model, sz),
            "Hide or show " + Sectors.name(model, sz) + ". Shift-click shows it alone.");
    button.getStyleClass().setAll("sector");
    button.setStyle(
        "-sector-colour: "
            + SlowView.ink(session.view().on(Pages.SPECTRUM), model, sz).hex(session.dark().get())
            + ";");
    button.setOnAction(
        event ->
            session.edit(
                view ->
                    view.changing(
                        Pages.SPECTRUM, plane -> plane.withSector(sz, button.isSelected()))));
    button.setOnMouseClicked(
        event -> {
          if (event.isShiftDown()) {
            choose(new Shown(sz, false));
          }
        });
    return button;
  }

  private void choose(Shown shown) {
    Set<Double> hidden =
        sectors().stream()
            .filter(sz -> !shown.all && !sz.equals(shown.only))
            .collect(Collectors.toSet());
    session.edit(view -> view.changing(Pages.SPECTRUM, plane -> plane.hiding(hidden)));
  }

  private void showHidden() {
    Set<Double> hidden = session.view().on(Pages.SPECTRUM).hidden();
    buttons.forEach((sz, button) -> button.setSelected(!hidden.contains(sz)));
    List<Double> shown = sectors().stream().filter(sz -> !hidden.contains(sz)).toList();
    Shown now = new Shown(shown.size() == 1 ? shown.get(0) : null, hidden.isEmpty());
    Model model = session.view().model();
    // The box is blank unless its value is one of its items.
    List<Shown> items =
        Stream.concat(
                Stream.of(Shown.ALL, now).filter(item -> item.only == null).distinct(),
                sectors().stream()
                    .sorted(Comparator.comparingDouble(sz -> Math.abs(Sectors.number(model, sz))))
                    .map(sz -> new Shown(sz, false)))
            .toList();
    // A list must not change while it reports the user's choice.
    Platform.runLater(
        () -> {
          choice.showItems(items);
          choice.showItem(now);
        });
  }
}
