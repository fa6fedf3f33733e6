package gaudin.ui.pages;

import gaudin.analysis.dynamics.Dynamics;
import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.parts.Captions;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Digits;
import gaudin.ui.controls.Explanations;
import gaudin.ui.controls.TableStyle;
import gaudin.ui.state.Computations;
import gaudin.ui.state.Refusals;
import gaudin.ui.state.Result;
import gaudin.ui.state.Session;
import gaudin.ui.state.Staleness;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The modes of a signal as a table, slowest first, tied to the selection both ways. */
public final class ModeTable extends VBox {
  private static final int DIGITS = 8;

  private final Session session;
  private final Computations computations;
  private final TableView<Dynamics.Mode> table = new TableView<>();
  private final Label summary = Controls.label("", "muted");
  private final Staleness staleness;
  private @Nullable Result<View, Dynamics> shown;
  private int size;
  private boolean showing;

  public ModeTable(Session session, Computations computations) {
    this.session = session;
    this.computations = computations;
    getStyleClass().add("state-table");
    TableStyle.apply(table, "modes", "Modes of the signal", "No mode carries this signal");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);

    TableColumn<Dynamics.Mode, String> labels =
        addColumn("Label", mode -> mode.name().label(size).digits().replace('_', '·'));
    Explanations.explain(labels, Explanations.LABEL);
    TableStyle.fitLabels(labels, session);
    addColumn("Spins", mode -> Labels.joined(mode.name().spins(), ", "));
    addNumbers("Re γ", mode -> mode.eigenvalue().real());
    addNumbers("Im γ", mode -> mode.eigenvalue().imag());
    addNumbers("Re weight", mode -> mode.trueWeight().real());
    addNumbers("Im weight", mode -> mode.trueWeight().imag());
    summary.setId("modes-summary");
    setVgrow(table, Priority.ALWAYS);
    getChildren().addAll(Controls.row(summary), table);
    staleness = new Staleness(session);
    table.opacityProperty().bind(staleness.opacity());
    computations.page().onChange(this::refresh);
    session.viewProperty().addListener((property, before, now) -> refresh());
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, before, now) -> select(now));
  }

  private TableColumn<Dynamics.Mode, String> addColumn(
      String title, Function<Dynamics.Mode, String> text) {
    TableColumn<Dynamics.Mode, String> column = new TableColumn<>(title);
    column.setReorderable(false);
    column.setSortable(false);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    table.getColumns().add(column);
    return column;
  }

  private void addNumbers(String title, ToDoubleFunction<Dynamics.Mode> value) {
    addColumn(
            title,
            mode ->
                Double.isNaN(value.applyAsDouble(mode))
                    ? "diverges"
                    : Numbers.rounded(value.applyAsDouble(mode), DIGITS))
        .setCellFactory(owner -> Digits.cell());
  }

  private void refresh() {
    if (session.view().page().equals(Pages.DYNAMICS)) {
      computations.signal().filter(newest -> !isShown(newest)).ifPresent(this::show);
      staleness.update(
          Optional.ofNullable(shown), session.requests().figure(), session.dragging().get());
    }
  }

  private boolean isShown(Result<View, Dynamics> signal) {
    return shown != null && shown.request().equals(signal.request());
  }

  private void show(Result<View, Dynamics> signal) {
    View view = signal.request();
    Dynamics dynamics = signal.value();
    boolean sameRows = shown != null && shown.request().key().equals(view.key());
    shown = signal;
    size = view.setup().size();
    showing = true;
    if (!sameRows) {
      table.setItems(FXCollections.observableList(dynamics.modes()));
    }
    int row = view.selectsLabel() ? dynamics.rank(new gaudin.model.Label(view.selected())) : -1;
    if (row != table.getSelectionModel().getSelectedIndex()) {
      table.getSelectionModel().clearSelection();
      if (row >= 0) {
        table.getSelectionModel().select(row);
        table.scrollTo(Math.max(0, row - 2));
      }
    }
    showing = false;
    summary.setText(
        String.format(
            Locale.ROOT,
            "%,d modes at %s. %s",
            dynamics.modes().size(),
            Captions.coupling(view.model()),
            dynamics.isAtExceptionalPoint()
                ? "This is an exceptional point, where the weights of the merging modes diverge."
                : "The signal is the sum of weight · exp(γt)."));
  }

  private void select(Dynamics.@Nullable Mode mode) {
    if (!showing
        && mode != null
        && shown != null
        && shown.request().key().equals(session.view().key())) {
      try {
        session.select(mode.name().label(size).digits());
      } catch (InvalidInputException e) {
        summary.setText(Refusals.text(e));
      }
    }
  }
}
