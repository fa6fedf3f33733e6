package gaudin.ui.pages;

import gaudin.explorer.View;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.parts.Sectors;
import gaudin.model.InvalidInputException;
import gaudin.model.traits.Ability;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Digits;
import gaudin.ui.controls.Explanations;
import gaudin.ui.controls.TableStyle;
import gaudin.ui.state.Computations;
import gaudin.ui.state.LabelSearch;
import gaudin.ui.state.Outcome;
import gaudin.ui.state.PlaneResult;
import gaudin.ui.state.Refusals;
import gaudin.ui.state.Session;
import gaudin.ui.state.Staleness;
import gaudin.ui.state.StateRows;
import gaudin.ui.state.StateRows.Column;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableListBase;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** All states as a table, tied to the selection both ways. It holds row numbers, and no states. */
public final class StateTable extends VBox {
  private final Session session;
  private final Computations computations;
  private final Outcome<RowsRequest, StateRows> rows;
  private final RowNumbers numbers = new RowNumbers();
  private final TableView<Integer> table = new TableView<>(numbers);
  private final TextField search =
      Controls.named(
          new TextField(),
          "search",
          "Search by label",
          "The start of a label. ? stands for any one digit, and * for any number of them.");
  private final TextField sector =
      Controls.named(new TextField(), "table-sector", "Filter by sector", "List one sector only.");
  private final Choice<StateRows.Kind> kind =
      new Choice<>(
          "table-kind",
          "Filter by kind",
          "List all eigenvalues, or only the real or the complex ones.",
          List.of(StateRows.Kind.values()),
          value -> value.name().charAt(0) + value.name().substring(1).toLowerCase(Locale.ROOT),
          value -> refresh());
  private final Label count = Controls.label("", "muted");
  private boolean showing;

  private record RowsRequest(SolvedSpectrum spectrum, StateRows.Query query) {}

  /** The numbers from 0 up to a count. */
  private static final class RowNumbers extends ObservableListBase<Integer> {
    private int count;

    @Override
    public Integer get(int index) {
      return index;
    }

    @Override
    public int size() {
      return count;
    }

    void resize(int newCount) {
      int old = count;
      count = newCount;
      beginChange();
      if (newCount > old) {
        nextAdd(old, newCount);
      } else if (newCount < old) {
        nextRemove(newCount, Collections.nCopies(old - newCount, -1));
      }
      endChange();
    }
  }

  public StateTable(Session session, Computations computations) {
    this.session = session;
    this.computations = computations;
    rows = new Outcome<>(session.clock());
    getStyleClass().add("state-table");
    TableStyle.apply(table, "states", "States", "No states to list");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);

    Map<Column, String> titles =
        Map.of(
            Column.LABEL,
            "Label",
            Column.SZ,
            "Sᶻ",
            Column.RE,
            "Re γ",
            Column.IM,
            "Im γ",
            Column.MULTIPLICITY,
            "Multiplicity",
            Column.ERROR,
            "Error");
    new EnumMap<>(titles).forEach(this::addColumn);
    Explanations.explain(table.getColumns().get(0), Explanations.LABEL);
    Explanations.explain(table.getColumns().get(titles.size() - 1), Explanations.ERROR);
    session.watch(
        View::words,
        words -> {
          boolean decays = session.view().has(Ability.DECAY);
          table.getColumns().get(1).setText(words.sectorHeading());
          table.getColumns().get(2).setText(decays ? titles.get(Column.RE) : "Energy E");
          table.getColumns().get(3).setVisible(decays);
          sector.setPromptText(words.sectorHeading());
          sector.clear();
          kind.showItem(StateRows.Kind.ALL);
          Controls.setShown(kind, decays);
        });
    table.setSortPolicy(
        sorted -> {
          refresh();
          return true;
        });
    search.setPromptText("Search labels");
    sector.setPrefColumnCount(4);
    search.setOnAction(
        event -> {
          rows.whenCurrent(table.getSelectionModel()::selectFirst);
          table.requestFocus();
        });
    count.setId("table-count");
    setVgrow(table, Priority.ALWAYS);
    getChildren().addAll(Controls.row(search, sector, kind, count), table);

    List.of(
            search.textProperty(),
            sector.textProperty(),
            visibleProperty(),
            computations.plane().value())
        .forEach(property -> property.addListener((source, before, now) -> refresh()));
    rows.value().addListener((property, before, now) -> show(before == null));
    Staleness staleness = new Staleness(session);
    table.opacityProperty().bind(staleness.opacity());
    Runnable judge =
        () ->
            staleness.update(
                computations.plane().result(),
                session.requests().spectrum(),
                computations.plane().problem().get().isEmpty());
    computations.plane().onChange(judge);
    session.viewProperty().addListener((property, before, now) -> judge.run());
    computations.label().addListener((property, before, now) -> showSelection(true));
    table
        .getSelectionModel()
        .selectedIndexProperty()
        .addListener((property, before, now) -> select(now.intValue()));
  }

  public void focusSearch() {
    search.requestFocus();
  }

  private void addColumn(Column column, String title) {
    TableColumn<Integer, String> added = new TableColumn<>(title);
    added.setUserData(column);
    added.setId("column-" + column.name().toLowerCase(Locale.ROOT));
    added.setReorderable(false);
    if (column != Column.LABEL) {
      added.setCellFactory(owner -> Digits.cell());
    } else {
      TableStyle.fitLabels(added, session);
    }
    added.setCellValueFactory(
        cell ->
            Bindings.createStringBinding(
                () -> {
                  StateRows shown = rows.get();
                  return shown == null || cell.getValue() >= shown.slots().length
                      ? ""
                      : shown.text(cell.getValue(), column);
                },
                rows.value()));
    table.getColumns().add(added);
  }

  private void refresh() {
    PlaneResult plane = computations.plane().get();
    SolvedSpectrum spectrum = plane == null ? null : plane.spectrum();
    if (spectrum == null || !isVisible()) {
      rows.clear();
      return;
    }
    try {
      Optional<TableColumn<Integer, ?>> sort = table.getSortOrder().stream().findFirst();
      StateRows.Query query =
          new StateRows.Query(
              new LabelSearch(search.getText()),
              sector.getText().matches("\\s*-?\\s*")
                  ? null
                  : Sectors.read(spectrum.model(), sector.getText()),
              kind.getValue(),
              sort.map(column -> (Column) column.getUserData()).orElse(null),
              sort.map(column -> column.getSortType() == TableColumn.SortType.ASCENDING)
                  .orElse(true));
      rows.compute(
          new RowsRequest(spectrum, query), "", 0, solver -> StateRows.of(spectrum, query));
    } catch (InvalidInputException e) {
      count.setText(Refusals.text(e));
    }
  }

  private void show(boolean opening) {
    StateRows shown = rows.get();
    showing = true;
    table.getSelectionModel().clearSelection();
    numbers.resize(shown == null ? 0 : shown.slots().length);
    showing = false;
    count.setText(
        shown == null
            ? ""
            : String.format(
                Locale.ROOT,
                "%,d of %,d rows, at %s",
                shown.slots().length,
                shown.spectrum().order().length,
                Captions.coupling(shown.spectrum().model())));
    if (opening && getScene() != null) {
      // Scrolling needs the height that the table is about to get.
      getScene().getRoot().applyCss();
      getScene().getRoot().layout();
    }
    showSelection(opening);
  }

  private void showSelection(boolean reveal) {
    StateRows shown = rows.get();
    int row =
        shown == null
            ? -1
            : shown.rowOf(
                session.view(),
                session.view().selectsLabel()
                    ? session.view().selected()
                    : computations.label().get());
    if (row != table.getSelectionModel().getSelectedIndex()) {
      showing = true;
      table.getSelectionModel().clearSelection();
      if (row >= 0) {
        table.getSelectionModel().select(row);
      }
      if (row >= 0 && reveal) {
        table.scrollTo(Math.max(0, row - 2));
      }
      showing = false;
    }
  }

  private void select(int row) {
    StateRows shown = rows.get();
    if (!showing
        && row >= 0
        && shown != null
        && shown.spectrum().model().withCoupling(0).equals(session.view().setup().model(0))) {
      session.select(shown.label(row));
    }
  }
}
