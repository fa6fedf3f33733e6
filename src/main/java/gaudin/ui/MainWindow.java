package gaudin.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import gaudin.explorer.Page;
import gaudin.explorer.Panes;
import gaudin.explorer.View;
import gaudin.explorer.ViewFigure;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.parts.Captions;
import gaudin.explorer.selection.SpectrumFraming;
import gaudin.io.Settings;
import gaudin.ui.controls.Controls;
import gaudin.ui.coupling.CouplingBar;
import gaudin.ui.coupling.Player;
import gaudin.ui.coupling.PointList;
import gaudin.ui.inspector.Inspector;
import gaudin.ui.model.ModelPane;
import gaudin.ui.pages.ModeTable;
import gaudin.ui.pages.Notices;
import gaudin.ui.pages.PagePane;
import gaudin.ui.pages.StateTable;
import gaudin.ui.share.Sharing;
import gaudin.ui.state.Clock;
import gaudin.ui.state.Computations;
import gaudin.ui.state.ExportGate;
import gaudin.ui.state.FileActions;
import gaudin.ui.state.LevelOffer;
import gaudin.ui.state.Session;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Puts the window together. */
final class MainWindow {

  final Session session;
  final Computations computations;
  final FileActions files;
  final ExportGate gate;
  final PagePane pages;
  final Stage stage;
  final Settings settings;
  final Sharing sharing;
  final Guide guide;
  final CouplingBar coupling;
  final StatusBar status;
  private final StateTable table;
  private final PointList points;
  final Player player;
  private final Inspector inspector;
  private final ModelPane model;
  final SidePanes sides;
  private final FocusKeeper focus;
  final ToggleButton tableToggle =
      Controls.named(
          new ToggleButton("Table"),
          "table-toggle",
          "State table",
          "List all states, to sort, filter and search them. The Dynamics tab lists the modes of"
              + " its signal.");

  final ToggleButton pointsToggle =
      Controls.named(
          new ToggleButton("EP list"),
          "ep-list",
          "List of exceptional points",
          "List the exceptional points, to choose one and watch it.");

  /** Takes whether the first view was asked for, and not just restored. */
  MainWindow(Stage stage, View first, boolean asked, Settings settings, Clock clock) {
    this.stage = stage;
    this.settings = settings;
    session = new Session(first, clock);
    computations = new Computations(session, asked);
    player = new Player(session);
    files = new FileActions(session, settings, this::askForColumn, computations::verify);
    gate = new ExportGate(session, computations, files, this::figure);
    sharing = new Sharing(stage, session, files, gate, settings);
    guide = new Guide(session, computations, player, settings);
    Notices notices = new Notices(session, computations, files);
    pointsToggle.setMinWidth(Region.USE_PREF_SIZE);
    tableToggle.setMinWidth(Region.USE_PREF_SIZE);
    pages =
        new PagePane(
            session,
            computations,
            sharing,
            notices,
            tableToggle,
            Controls.button(
                "export",
                "Export…",
                "Write this figure as PNG, SVG, PDF, GIF or data.",
                sharing::exportPage));
    coupling = new CouplingBar(session, computations, player, notices.coupling, pointsToggle);
    points = new PointList(session, computations, player);
    status = new StatusBar(session, computations, gate, pages.hover());
    table = new StateTable(session, computations);
    inspector =
        new Inspector(
            session,
            computations,
            gate,
            settings,
            sharing::exportInspectorPlot,
            this::zoomToSelection);

    model = new ModelPane(session, computations, sharing::open, files::pasteLevels);
    Panes remembered = settings.panes();
    session
        .panes()
        .set(WindowSize.fitsSidePanes() ? remembered : new Panes(false, false, remembered.width()));
    session.panes().addListener((property, before, now) -> settings.setPanes(now));
    sides = sides();
    session.dark().set(settings.flag("dark"));
    session.dark().addListener((property, before, now) -> applyTheme());
    applyTheme();
    stage.setScene(scene());
    focus = new FocusKeeper(stage.getScene(), this::focusHome, WindowSize::holdOpen);
    stage.setTitle("Gaudin Explorer");
    WindowSize.apply(stage);

    Optional.ofNullable(MainWindow.class.getResource("icon.png"))
        .ifPresent(icon -> stage.getIcons().add(new Image(icon.toExternalForm())));
    stage.setOnShown(event -> coupling.focusSlider());
  }

  private @Nullable ViewFigure figure() {
    return pages.figure();
  }

  private void askForColumn(LevelOffer offer) {
    new ColumnDialog(
            stage,
            offer,
            levels -> files.use(offer.source(), levels),
            levels -> files.useWithXxx(offer.source(), levels))
        .show();
  }

  private void applyTheme() {
    settings.setFlag("dark", session.dark().get());
    Application.setUserAgentStylesheet(
        (session.dark().get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
  }

  /** Below the figure there is room for one table at a time. */
  private Node centre() {
    StackPane plot = new StackPane(pages, inspector.enlargedPlot());
    plot.setMinSize(0, 0);
    SplitPane centre = new SplitPane(plot);
    centre.setOrientation(Orientation.VERTICAL);
    ToggleGroup group = new ToggleGroup();
    Map<Toggle, Node> tables = Map.of(tableToggle, tableOfPage(), pointsToggle, points);
    tables.forEach(
        (toggle, node) -> {
          toggle.setToggleGroup(group);
          node.visibleProperty().bind(toggle.selectedProperty());
        });
    group
        .selectedToggleProperty()
        .addListener(
            (property, before, now) -> {
              centre
                  .getItems()
                  .setAll(
                      now == null ? List.of(plot) : List.of(plot, requireNonNull(tables.get(now))));
              centre.setDividerPositions(0.7);
              if (pointsToggle.equals(now)) {
                Platform.runLater(points::focusRows);
              }
            });
    return centre;
  }

  /** A signal lists its own modes, and every other page the states of the spectrum. */
  private Node tableOfPage() {
    ModeTable modes = new ModeTable(session, computations);
    StackPane both = new StackPane(table, modes);
    session.watch(
        view -> view.page().equals(Pages.DYNAMICS), signal -> Controls.setShown(modes, signal));
    table.visibleProperty().bind(both.visibleProperty().and(modes.visibleProperty().not()));
    table.managedProperty().bind(modes.visibleProperty().not());
    return both;
  }

  private void showPartsOf(Page<?, ?, ?> page) {
    boolean selects = page.has(Page.Trait.SELECTION), slides = page.has(Page.Trait.SLIDER);
    Controls.setShown(coupling, slides);
    Controls.setShown(tableToggle, selects);
    tableToggle.setSelected(tableToggle.isSelected() && selects);
    pointsToggle.setSelected(pointsToggle.isSelected() && slides);
    if (!slides) {
      player.stop();
    }
  }

  /** Returns where the focus rests: on the slider, if the page has one. */
  private Node home() {
    return coupling.isVisible() ? coupling.slider() : pages;
  }

  private void focusHome() {
    home().requestFocus();
  }

  private SidePanes sides() {
    Node centre = centre();
    VBox.setVgrow(centre, Priority.ALWAYS);
    VBox.setVgrow(inspector, Priority.ALWAYS);
    VBox plots = new VBox(centre, coupling), state = new VBox(guide, inspector);
    List.of(plots, state, inspector).forEach(pane -> pane.setMinSize(0, 0));
    return new SidePanes(session, model, state, plots);
  }

  /** The menus leave room to say what is plotted. */
  private Node topRow() {
    Label operator = Controls.label("", "operator");
    operator.setId("operator");
    operator.setTooltip(Controls.tooltip(""));
    operator.getTooltip().textProperty().bind(operator.textProperty());
    session.watch(Captions::operator, operator::setText);
    operator.setPrefWidth(0);
    operator.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(operator, Priority.ALWAYS);
    MenuBar menus = new WindowMenus(this).bar();
    menus.setMinWidth(Region.USE_PREF_SIZE);
    HBox row = Controls.row(menus, operator, sides.modelToggle, sides.stateToggle);
    row.getStyleClass().add("top-row");
    return row;
  }

  void zoomToSelection() {
    ViewFigure shown = figure();
    if (shown != null && shown.view().page().equals(Pages.SPECTRUM)) {
      session.edit(view -> SpectrumFraming.aroundSelection(view, shown));
    }
  }

  private Scene scene() {
    BorderPane root = new BorderPane(sides, topRow(), null, status, null);
    session.watch(View::page, this::showPartsOf);
    Scene scene = new Scene(root);
    scene
        .getStylesheets()
        .add(requireNonNull(MainWindow.class.getResource("window.css")).toExternalForm());

    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(event -> event.setDropCompleted(sharing.receive(event.getDragboard())));
    scene.setOnKeyPressed(
        event -> {
          // Not a menu shortcut, which would also fire while pasting into a field.
          if (event.isShortcutDown()
              && !event.isShiftDown()
              && event.getCode() == KeyCode.V
              && !(scene.getFocusOwner() instanceof TextInputControl)) {
            sharing.paste();
          } else if (event.getCode() == KeyCode.ESCAPE && home().equals(scene.getFocusOwner())) {
            // Anywhere else, Escape only leaves the control.

            player.stop();
            status.cancel();
          }
        });
    return scene;
  }

  /** Undo brings the view back. */
  void reset() {
    player.stop();
    List.of(tableToggle, pointsToggle).forEach(toggle -> toggle.setSelected(false));
    session.panes().set(Panes.DEFAULT);
    session.open(ExplorerApp.firstView());
    focusHome();
  }

  void editLevels() {
    sides.modelToggle.setSelected(true);
    model.focusLevels();
  }

  void find() {
    tableToggle.setSelected(true);
    table.focusSearch();
  }

  /** Stops all work, and remembers the view for the next start. */
  void close() throws IOException {
    player.stop();
    status.cancel();
    status.close();
    inspector.close();
    focus.close();
    settings.save(session.view());
  }
}
