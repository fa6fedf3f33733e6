package gaudin.ui.coupling;

import gaudin.explorer.SavedEntry;
import gaudin.explorer.cache.ExceptionalPointList;
import gaudin.explorer.cache.ExceptionalPointPath;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.selection.ExceptionalPointSteps;
import gaudin.model.ExceptionalPoint;
import gaudin.model.InvalidInputException;
import gaudin.model.Spins;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Digits;
import gaudin.ui.controls.Explanations;
import gaudin.ui.controls.TableStyle;
import gaudin.ui.state.Computations;
import gaudin.ui.state.LabelSearch;
import gaudin.ui.state.Outcome;
import gaudin.ui.state.Refusals;
import gaudin.ui.state.Session;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The exceptional points as a table. Choosing one frames its pair, ready to be played through. */
public final class PointList extends VBox {
  private record RowsRequest(
      ExceptionalPointList points,
      boolean slowOnly,
      LabelSearch search,
      PointRows.Column column,
      boolean rising) {}

  private final Computations computations;
  private final Session session;
  private final Player player;
  private final Outcome<RowsRequest, List<ExceptionalPoint>> rows;
  private final TableView<ExceptionalPoint> table = new TableView<>();
  private final TextField search =
      Controls.named(
          new TextField(),
          "ep-search",
          "Search by label",
          "The start of either label. ? stands for any one digit, and * for any number of them.");
  private final CheckBox slowOnly =
      Controls.named(
          new CheckBox("Slow modes only"),
          "ep-slow",
          "Slow modes only",
          "List only the 16 points whose decay rate, divided by g, is smallest.");
  private final Button play =
      Controls.button(
          "ep-play",
          "Play through it",
          "Take g slowly through the chosen point, and rest on it for a moment.",
          this::play);
  private Spins spins = Spins.ONE;
  private final Label count = Controls.label("", "muted");

  public PointList(Session session, Computations computations, Player player) {
    this.session = session;
    this.computations = computations;
    this.player = player;
    rows = new Outcome<>(session.clock());
    getStyleClass().add("state-table");
    TableStyle.apply(table, "eps", "Exceptional points", "No exceptional points to list");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);

    Arrays.stream(PointRows.Column.values()).forEach(this::addColumn);
    table.setSortPolicy(
        sorted -> {
          refresh();
          return true;
        });
    search.setPromptText("Search labels");
    search.setPrefColumnCount(8);
    slowOnly.setSelected(true);
    slowOnly.setMinWidth(Region.USE_PREF_SIZE);
    count.setId("ep-count");
    play.getStyleClass().add("accent");
    play.disableProperty().bind(table.getSelectionModel().selectedItemProperty().isNull());
    setVgrow(table, Priority.ALWAYS);
    getChildren().addAll(Controls.row(slowOnly, search, count, Controls.spacer(), play), table);
    List.of(search.textProperty(), slowOnly.selectedProperty(), visibleProperty())
        .forEach(property -> property.addListener((source, before, now) -> refresh()));
    computations.points().onChange(this::refresh);
    rows.value().addListener((property, before, now) -> show(now == null ? List.of() : now));
    table.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> open());
    search.setOnAction(
        event -> {
          rows.whenCurrent(table.getSelectionModel()::selectFirst);
          focusRows();
        });
    table.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            play();
          }
        });
    // A click on the chosen row goes back to where the pair begins to approach its point.
    table.setRowFactory(
        owner -> {
          TableRow<ExceptionalPoint> row = new TableRow<>();
          row.setOnMouseClicked(event -> open());
          return row;
        });
  }

  private void addColumn(PointRows.Column column) {
    TableColumn<ExceptionalPoint, String> added = new TableColumn<>(column.title());
    added.setUserData(column);
    added.setId("ep-column-" + SavedEntry.name(column));
    added.setReorderable(false);
    added.setPrefWidth(
        column == PointRows.Column.PAIR ? 240 : column == PointRows.Column.SZ ? 40 : 110);
    added.setCellValueFactory(
        cell -> new SimpleStringProperty(column.text(cell.getValue(), spins)));
    if (column != PointRows.Column.PAIR) {
      added.setCellFactory(owner -> Digits.cell());
    } else {
      Explanations.explain(added, "The two states that meet. " + Explanations.LABEL);
    }
    table.getColumns().add(added);
  }

  private void refresh() {
    ExceptionalPointList exceptionalPointList = computations.exceptionalPointList();
    Optional<TableColumn<ExceptionalPoint, ?>> sort = table.getSortOrder().stream().findFirst();
    PointRows.Column column =
        sort.map(each -> (PointRows.Column) each.getUserData()).orElse(PointRows.Column.RATE);
    boolean rising =
        sort.map(each -> each.getSortType() == TableColumn.SortType.ASCENDING).orElse(true);
    boolean slow = slowOnly.isSelected();
    if (!isVisible() || exceptionalPointList.all().isEmpty()) {
      rows.clear();
      count.setText(
          computations.points().busy().get()
              ? "Searching…"
              : computations.points().problem().get());
      return;
    }
    try {
      LabelSearch pattern = new LabelSearch(search.getText());
      rows.compute(
          new RowsRequest(exceptionalPointList, slow, pattern, column, rising),
          "",
          0,
          solver -> PointRows.of(exceptionalPointList, slow, pattern, column, rising));
    } catch (InvalidInputException e) {
      count.setText(Refusals.text(e));
    }
  }

  private void show(List<ExceptionalPoint> points) {
    table.getSelectionModel().clearSelection();
    // Replacing the list would clear the order of the columns.
    spins = computations.exceptionalPointList().setup().spins();
    table.getItems().setAll(points);
    // The first press of Down then chooses the first row.
    table.getFocusModel().focus(-1);
    count.setText(
        String.format(
            Locale.ROOT,
            "%,d of %,d",
            points.size(),
            computations.exceptionalPointList().all().size()));
  }

  private Optional<ExceptionalPointPath> chosen() {
    return Optional.ofNullable(table.getSelectionModel().getSelectedItem())
        .map(ExceptionalPointPath::of);
  }

  private void open() {
    chosen()
        .ifPresent(
            point -> {
              player.stop();
              session.open(
                  ExceptionalPointSteps.visit(session.view().withPage(Pages.SPECTRUM), point, -1));
            });
  }

  private void play() {
    open();
    chosen().ifPresent(player::play);
  }

  public void focusRows() {
    table.requestFocus();
  }
}
