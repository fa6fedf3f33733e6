package gaudin.ui.inspector;

import static java.util.Objects.requireNonNull;

import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Digits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** A list of named values that can be selected and copied. Rows are reused while a slider moves. */
final class Facts extends GridPane {
  /** One row. */
  record Fact(String name, String value, String help) {}

  private final Map<String, TextField> fields = new LinkedHashMap<>();

  private List<Fact> shown = List.of();

  Facts() {
    getStyleClass().add("facts");
    ColumnConstraints values = new ColumnConstraints();
    values.setHgrow(Priority.ALWAYS);
    getColumnConstraints().addAll(new ColumnConstraints(92), values);
  }

  void show(List<Fact> facts) {
    if (!List.copyOf(fields.keySet()).equals(facts.stream().map(Fact::name).toList())) {
      fields.clear();
      getChildren().clear();
      facts.forEach(this::addFact);
    }
    shown = facts;
    fit();
  }

  private void fit() {
    for (Fact fact : shown) {
      TextField field = requireNonNull(fields.get(fact.name));
      field.setText(Digits.fitted(fact.value, field.getFont(), Digits.room(field)));
      field.getTooltip().setText(fact.help);
      field.setAccessibleHelp(fact.help);
    }
  }

  private void addFact(Fact fact) {
    TextField value =
        Controls.named(
            new TextField(),
            "fact-" + fact.name.toLowerCase(Locale.ROOT).replace(' ', '-'),
            fact.name,
            fact.help);
    value.setEditable(false);
    value.widthProperty().addListener((property, before, now) -> fit());
    value.setFocusTraversable(false);
    value.getStyleClass().add("fact");
    Label name = Controls.label(fact.name, "muted");
    name.setTooltip(value.getTooltip());
    name.setLabelFor(value);
    addRow(fields.size(), name, value);
    fields.put(fact.name, value);
  }
}
