package gaudin.ui;

import static java.util.Objects.requireNonNull;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.pages.gap.GapRange;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.model.internal.Numbers;
import gaudin.model.internal.Signal;
import gaudin.model.internal.Sweep;
import gaudin.solver.internal.Limits;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Field;
import gaudin.ui.state.Session;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The row of options above the figure, which differs from page to page. */
final class PageOptions extends VBox {
  private final Session session;
  private final Label note = Controls.note("problem");

  PageOptions(Session session) {
    this.session = session;
    getStyleClass().add("page-options");
    note.setId("page-note");
    Map<Page, Node> rows = new EnumMap<>(Page.class);
    session.watch(
        View::page,
        page -> {
          note.setText("");
          getChildren().setAll(rows.computeIfAbsent(page, this::row), note);
        });
  }

  private Node row(Page page) {
    return switch (page) {
      case SPECTRUM -> spectrum();
      case FLOW -> Controls.row(sector(), from("flow-from"), to("flow-to"));
      case CHARGES ->
          Controls.row(
              from("charges-from"),
              to("charges-to"),
              Controls.label("Shows the selected state, or else the leading mode.", "muted"));
      case GAP -> gap();
      case DYNAMICS -> dynamics();
    };
  }

  private Field field(
      String id,
      String name,
      String help,
      int columns,
      Function<View, String> read,
      BiFunction<View, String, View> write) {
    return Field.editing(session, id, name, help, columns, note, read, write);
  }

  private Node spectrum() {
    SectorLegend legend = new SectorLegend(session);
    HBox.setHgrow(legend, Priority.ALWAYS);
    Label name = Controls.label("Sᶻ", "field-name");
    name.setTooltip(Controls.tooltip("The total spin along z, which the dynamics conserves."));
    name.setMinWidth(Region.USE_PREF_SIZE);
    Button all =
        Controls.button(
            "all-sectors", "All", "Show all sectors again.", () -> legend.hide(Set.of()));
    session.watch(view -> view.plane().hidden().isEmpty(), all::setDisable);
    Field second =
        field(
            "second-g",
            "Also at g",
            "Adds a second panel at a fixed coupling. Leave it empty for none.",
            3,
            view ->
                view.plane().secondG() == null
                    ? ""
                    : Numbers.exact(requireNonNull(view.plane().secondG())),
            (view, text) ->
                view.withPlane(
                    new Plane(
                        view.plane().layers(),
                        view.plane().hidden(),
                        text.isEmpty() ? null : Numbers.parse(text, "The second coupling"))));
    second.setMinWidth(Region.USE_PREF_SIZE);
    return Controls.row(name, legend, all, second);
  }

  private Node sector() {
    return field(
        "flow-sector",
        "Sᶻ",
        "The sector to draw. Selecting a state turns to its sector.",
        3,
        view -> Integer.toString(view.sector()),
        (view, text) -> {
          int sz = Numbers.parseWhole(text.replace('−', '-'), "Sᶻ");
          Limits.requireSector(view.setup().size(), sz);
          return view.withSector(sz).withoutZoom();
        });
  }

  private Node from(String id) {
    return field(
        id,
        "g from",
        "The first coupling. From 0 the axis is linear, and otherwise logarithmic.",
        4,
        view -> Numbers.exact(view.sweep().from()),
        (view, text) -> swept(view, Numbers.parse(text, "The first coupling"), view.sweep().to()));
  }

  private Node to(String id) {
    return field(
        id,
        "to",
        "The last coupling. The trail and animations use the same range.",
        4,
        view -> Numbers.exact(view.sweep().to()),
        (view, text) -> swept(view, view.sweep().from(), Numbers.parse(text, "The last coupling")));
  }

  private static View swept(View view, double from, double to) {
    return view.withSweep(new Sweep(from, to))
        .withZooms(
            view.zooms().stream()
                .filter(zoom -> zoom.page() != Page.FLOW && zoom.page() != Page.CHARGES));
  }

  private Node gap() {
    return Controls.row(
        field(
            "gap-couplings",
            "Couplings",
            "Up to six couplings, with spaces or semicolons between them.",
            8,
            view ->
                view.gapRange().couplings().stream()
                    .map(Numbers::exact)
                    .collect(Collectors.joining("; ")),
            (view, text) ->
                view.withGapRange(
                    new GapRange(
                        Arrays.stream(text.split(text.contains(".") ? "[,;\\s]+" : ",?[;\\s]+"))
                            .map(word -> Numbers.parse(word, "A coupling"))
                            .toList(),
                        view.gapRange().largestSize(),
                        view.gapRange().leadingOnly()))),
        field(
            "gap-size",
            "L up to",
            "The largest size, at most 2000. L = 1000 takes some seconds for each coupling.",
            4,
            view -> Integer.toString(view.gapRange().largestSize()),
            (view, text) ->
                view.withGapRange(
                    new GapRange(
                        view.gapRange().couplings(),
                        Numbers.parseWhole(text, "The largest L"),
                        view.gapRange().leadingOnly()))),
        Controls.check(
            session,
            "gap-leading",
            "Only the leading mode",
            "Follow just the paper's leading mode, with no search for slower ones.",
            view -> view.gapRange().leadingOnly(),
            (view, only) ->
                view.withGapRange(
                    new GapRange(
                        view.gapRange().couplings(), view.gapRange().largestSize(), only))));
  }

  private Node dynamics() {
    Field initial =
        field(
            "initial",
            "Initial state",
            "A direction for each spin: +x, -x, +y, -y, +z or -z.",
            14,
            view ->
                view.signal().initial().isEmpty()
                    ? String.join(",", view.signal().directions(view.setup().size()))
                    : view.signal().initial(),
            (view, text) ->
                signalled(view, text, view.signal().observable(), view.signal().duration()));
    HBox.setHgrow(initial, Priority.ALWAYS);
    return Controls.row(
        initial,
        field(
            "observable",
            "Observable",
            "A letter I, X, Y or Z for each spin, with at most eight other than I.",
            7,
            view ->
                view.signal().observable().isEmpty()
                    ? view.signal().letters(view.setup().size())
                    : view.signal().observable(),
            (view, text) ->
                signalled(view, view.signal().initial(), text, view.signal().duration())),
        field(
            "t-max",
            "t up to",
            "The last time.",
            3,
            view -> Numbers.exact(view.signal().duration()),
            (view, text) ->
                signalled(
                    view,
                    view.signal().initial(),
                    view.signal().observable(),
                    Numbers.parse(text, "The last time"))));
  }

  private static View signalled(View view, String initial, String observable, double duration) {
    int size = view.setup().size();
    Signal typed = new Signal(initial, observable, duration, view.signal().steps());
    return view.withSignal(
            new Signal(
                String.join(",", typed.directions(size)),
                typed.letters(size),
                duration,
                typed.steps()))
        .withoutZoom();
  }
}
