package gaudin.ui.share;

import gaudin.explorer.Flag;
import gaudin.figure.Figure;
import gaudin.figure.Panel;
import gaudin.figure.export.Arrangement;
import gaudin.figure.export.AxisTitle;
import gaudin.model.InvalidInputException;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The controls of the export dialog that choose the panels, and title their axes. */
final class ArrangementForm {
  /** The axes of one direction that have one title, and so one field. */
  private record Quantity(boolean horizontal, String title) {
    static Quantity of(Panel panel, boolean horizontal) {
      return new Quantity(horizontal, (horizontal ? panel.x() : panel.y()).label());
    }
  }

  private final TextField order =
      FormRows.text(
          "export-order",
          "Order",
          "The numbers of the panels to show, in their order, such as 3,2. Empty shows all.");
  private final CheckBox key =
      Controls.named(
          new CheckBox("Explain the colours, lines and symbols"),
          "export-key",
          "Key",
          "The key lists only the sectors that are in view.");
  private final Choice<Arrangement.Direction> direction;
  private final Choice<Arrangement.Shared> shared;
  private final VBox panelBoxes = new VBox(6), titleFields = new VBox(6);
  private final Map<Integer, CheckBox> boxes = new LinkedHashMap<>();
  private final Map<Quantity, TextField> fields = new LinkedHashMap<>();
  private final IntegerProperty panelCount = new SimpleIntegerProperty();
  private final Runnable onChange;

  /** They stay as they came until the user types one. */
  private List<AxisTitle> titles;

  private boolean titlesTyped;
  private List<Panel> panels = List.of();

  ArrangementForm(Arrangement first, Runnable onChange) {
    this.onChange = onChange;
    titles = first.titles();
    direction =
        new Choice<>(
            "export-arrange",
            "Arrange",
            "How the panels stand.",
            List.of(Arrangement.Direction.values()),
            each ->
                switch (each) {
                  case AUTO -> "Automatic";
                  case SIDE -> "Side by side";
                  case STACKED -> "Stacked";
                },
            each -> onChange.run());
    shared =
        new Choice<>(
            "export-share",
            "Share",
            "The axes that take one range in all panels, and are numbered once.",
            List.of(Arrangement.Shared.values()),
            each ->
                switch (each) {
                  case AUTO -> "Automatic";
                  case NONE -> "No axis";
                  case X -> "The x axis";
                  case Y -> "The y axis";
                  case XY -> "Both axes";
                },
            each -> onChange.run());
    direction.showItem(first.direction());
    shared.showItem(first.shared());
    key.setSelected(first.key());
    key.setOnAction(event -> onChange.run());
    order.setText(Flag.joined(first.panels()));
    order.setPromptText("all");
    order
        .textProperty()
        .addListener(
            (property, before, now) -> {
              showChosen();
              onChange.run();
            });
  }

  void addMainRows(FormRows rows, BooleanBinding picture) {
    rows.add("Panels", panelBoxes, picture.and(panelCount.greaterThan(1)));
  }

  void addFurtherRows(FormRows rows, BooleanBinding picture) {
    BooleanBinding several = picture.and(panelCount.greaterThan(1));
    rows.add("Order", Controls.row(order, direction), several);
    rows.add("Share", shared, several);
    rows.add("Key", Controls.row(key), picture);
    rows.add("Axis titles", titleFields, picture);
  }

  /** Offers the panels and the axes of a figure, and forgets the choices that it has no use for. */
  void showPanelsOf(Figure figure) {
    Arrangement kept;
    try {
      kept = arrangement().fitting(figure);
    } catch (InvalidInputException e) {
      kept = Arrangement.DEFAULT;
    }
    titles = kept.titles();
    titlesTyped = false;
    panels = figure.panels().stream().map(Panel::withoutMarks).toList();
    boxes.clear();
    Arrangement.choices(figure).forEach(n -> boxes.put(n, box(n, figure)));
    panelBoxes.getChildren().setAll(boxes.values());
    panelCount.set(boxes.size());
    fields.clear();
    for (boolean horizontal : List.of(true, false)) {
      for (int number = 0; number < panels.size(); number++) {
        Quantity quantity = Quantity.of(panels.get(number), horizontal);
        if (!quantity.title.isEmpty() && !fields.containsKey(quantity)) {
          fields.put(
              quantity,
              field(quantity, number, kept.title(horizontal, number, panels.get(number))));
        }
      }
    }
    titleFields.getChildren().setAll(fields.values());
    order.setText(Flag.joined(kept.panels()));
    showChosen();
    onChange.run();
  }

  private static String name(int number, Figure figure) {
    Panel panel = figure.panels().get(number);
    if (panel.detailOf().isPresent()) {
      return "Close-up";
    }
    if (figure.panels().stream().anyMatch(other -> other.detailOf().orElse(-1) == number)) {
      return "Overview";
    }
    return panel.x().isBare() ? "Densities" : panel.y().label() + " against " + panel.x().label();
  }

  private CheckBox box(int number, Figure figure) {
    String label = figure.panels().get(number).label();
    String text = number + ": " + name(number, figure) + (label.isEmpty() ? "" : " at " + label);
    CheckBox box =
        Controls.named(new CheckBox(text), "export-panel-" + number, text, "Show this panel.");
    box.setMnemonicParsing(false);
    box.setOnAction(event -> toggle(number));
    return box;
  }

  /** A panel that comes back takes its usual place, unless the user has given another order. */
  private void toggle(int number) {
    List<Integer> all = List.copyOf(boxes.keySet()), chosen = new ArrayList<>(chosen());
    boolean inUsualOrder = chosen.equals(all.stream().filter(chosen::contains).toList());
    if (!chosen.remove(Integer.valueOf(number))) {
      chosen.add(number);
    }
    if (inUsualOrder) {
      chosen.sort(Comparator.comparingInt(all::indexOf));
    }
    if (!chosen.isEmpty()) {
      order.setText(chosen.equals(all) ? "" : Flag.joined(chosen));
    }
    showChosen();
  }

  /** While the list is empty or half typed, all panels count as chosen. */
  private List<Integer> chosen() {
    try {
      List<Integer> typed = Arrangement.parsePanels(order.getText());
      return typed.isEmpty() ? List.copyOf(boxes.keySet()) : typed;
    } catch (InvalidInputException e) {
      return List.copyOf(boxes.keySet());
    }
  }

  private void showChosen() {
    boxes.forEach((number, box) -> box.setSelected(chosen().contains(number)));
  }

  private TextField field(Quantity quantity, int firstPanel, Optional<String> typed) {
    TextField field =
        FormRows.text(
            "export-" + (quantity.horizontal ? "x" : "y") + "-title-" + firstPanel,
            "Title in place of " + quantity.title,
            "Your own title for the axis " + quantity.title + ", for example with a unit.");
    field.setPromptText(quantity.title);
    field.setText(typed.orElse(""));
    // A unit is usually added to the title, whose symbols would be hard to type.
    field.setOnMouseClicked(
        event -> {
          if (field.getText().isEmpty()) {
            field.setText(quantity.title);
            field.end();
          }
        });
    field
        .textProperty()
        .addListener(
            (property, before, now) -> {
              titlesTyped = true;
              onChange.run();
            });
    return field;
  }

  private List<AxisTitle> typedTitles() {
    List<AxisTitle> typed = new ArrayList<>();
    fields.forEach(
        (quantity, field) ->
            IntStream.range(0, panels.size())
                .filter(n -> Quantity.of(panels.get(n), quantity.horizontal).equals(quantity))
                .filter(n -> !List.of("", quantity.title).contains(field.getText()))
                .mapToObj(
                    n -> new AxisTitle(quantity.horizontal, OptionalInt.of(n), field.getText()))
                .forEach(typed::add));
    return typed;
  }

  /** Returns the answers, or throws if one of them is not usable. */
  Arrangement arrangement() {
    return new Arrangement(
        Arrangement.parsePanels(order.getText()),
        direction.getValue(),
        shared.getValue(),
        key.isSelected(),
        titlesTyped ? typedTitles() : titles);
  }
}
