package gaudin.ui;

import static gaudin.ui.Menus.item;
import static gaudin.ui.Menus.menu;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import gaudin.explorer.Gallery;
import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.figure.Figure;
import gaudin.io.Settings;
import gaudin.ui.controls.Controls;
import gaudin.ui.inspector.Inspector;
import gaudin.ui.state.Computations;
import gaudin.ui.state.FileActions;
import gaudin.ui.state.Session;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.geometry.Orientation;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Puts the window together. */
final class MainWindow {

  final Session session;
  final Computations computations;
  final FileActions files;
  final PagePane pages;
  private final Stage stage;
  private final Settings settings;
  private final Sharing sharing;
  private final Guide guide;
  private final CouplingBar coupling;
  private final StatusBar status;
  private final StateTable table;
  private final Inspector inspector;
  private final ToggleButton tableToggle =
      Controls.named(
          new ToggleButton("Table"),
          "table-toggle",
          "State table",
          "List all states, to sort, filter and search them.");

  MainWindow(Stage stage, View first, Settings settings) {
    this.stage = stage;
    this.settings = settings;
    session = new Session(first);
    computations = new Computations(session);
    files = new FileActions(session, settings);
    sharing = new Sharing(stage, session, computations, files, this::figure);
    guide = new Guide(session, computations, settings);
    tableToggle.setMinWidth(Region.USE_PREF_SIZE);
    pages =
        new PagePane(
            session,
            computations,
            guide,
            tableToggle,
            Controls.button(
                "export",
                "Export…",
                "Write this figure as PNG, SVG, PDF, GIF or data.",
                sharing::exportPage));
    coupling = new CouplingBar(session, computations);
    status = new StatusBar(session, computations, files);
    table = new StateTable(session, computations);
    inspector = new Inspector(session, computations, sharing::exportInspectorPlot);

    session.dark().set(settings.flag("dark"));
    session.dark().addListener((property, before, now) -> applyTheme());
    applyTheme();
    stage.setScene(scene());
    stage.setTitle("Gaudin Explorer");
    WindowSize.apply(stage);

    Optional.ofNullable(MainWindow.class.getResource("icon.png"))
        .ifPresent(icon -> stage.getIcons().add(new Image(icon.toExternalForm())));
    stage.setOnShown(event -> coupling.focusSlider());
  }

  private @Nullable Figure figure() {
    return pages.figure();
  }

  private void applyTheme() {
    settings.setFlag("dark", session.dark().get());
    Application.setUserAgentStylesheet(
        (session.dark().get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
  }

  private Scene scene() {
    SplitPane centre = new SplitPane(pages);
    centre.setOrientation(Orientation.VERTICAL);
    table.visibleProperty().bind(tableToggle.selectedProperty());
    tableToggle
        .selectedProperty()
        .addListener(
            (property, before, shown) -> {
              centre.getItems().setAll(shown ? List.of(pages, table) : List.of(pages));
              centre.setDividerPositions(0.62);
            });
    ScrollPane left = new ScrollPane(new ModelPane(session, sharing::open));
    left.setFitToWidth(true);
    left.setFitToHeight(true);
    left.getStyleClass().add("model-pane");
    BorderPane root = new BorderPane(centre, menus(), inspector, new VBox(coupling, status), left);
    inspector.setMinHeight(0);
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
          } else if (event.getCode() == KeyCode.ESCAPE) {
            coupling.stopPlaying();
            status.cancel();
          }
        });
    return scene;
  }

  private MenuBar menus() {
    Menu file = menu("_File");
    file.getItems()
        .addAll(
            item("_Open…", "Shortcut+O", sharing::open),
            Menus.recent(file, settings, files::open),
            item("_Save View…", "Shortcut+S", sharing::save),
            new SeparatorMenuItem(),
            item("_Export…", "Shortcut+E", sharing::exportPage),
            new SeparatorMenuItem(),
            item("_Quit", "Shortcut+Q", stage::close));
    Menu edit =
        menu(
            "_Edit",
            item("_Undo", "Shortcut+Z", session::undo, session.canUndo()),
            item("_Redo", "Shortcut+Shift+Z", session::redo, session.canRedo()),
            new SeparatorMenuItem(),
            item("Copy _Image", "Shortcut+Shift+C", sharing::copyImage),
            item("Copy as _Command", "Shortcut+K", sharing::copyCommand),
            item("_Paste Levels", "Shortcut+Shift+V", sharing::paste),
            new SeparatorMenuItem(),
            item("_Find State", "Shortcut+F", this::find),
            item("Clear _Selection", "Shortcut+D", () -> session.select("")));
    Menu view = menu("_View");
    for (Page page : Page.values()) {
      view.getItems()
          .add(
              item(
                  PagePane.title(page),
                  "Shortcut+" + (view.getItems().size() + 1),
                  () -> session.edit(old -> old.withPage(page))));
    }
    view.getItems()
        .addAll(
            new SeparatorMenuItem(),
            item("_Fit Axes", "Shortcut+0", () -> session.edit(View::withoutZoom)),
            Menus.toggle("State _Table", "Shortcut+T", tableToggle.selectedProperty()),
            Menus.toggle("_Dark Theme", "Shortcut+Shift+D", session.dark()));
    Menu slider =
        menu(
            "_Coupling",
            item("Go to _Slider", "Shortcut+G", coupling::focusSlider),
            item("_Play or Pause", "Shortcut+P", coupling::togglePlay),
            item("_Next Exceptional Point", "Shortcut+Period", () -> coupling.jump(1)),
            item("P_revious Exceptional Point", "Shortcut+Comma", () -> coupling.jump(-1)),
            new SeparatorMenuItem(),
            item("_Cancel Computing", "", status::cancel),
            item("Solve _Again", "F5", computations::refresh),
            item("_Verify with Dense Matrices", "", computations::verify));
    Menu gallery = menu("_Gallery");
    for (Gallery.Entry entry : Gallery.entries()) {
      MenuItem item =
          item(
              "Figure _" + (gallery.getItems().size() + 1) + ": " + entry.name(),
              "",
              () -> session.edit(old -> entry.view()));
      item.setId(entry.id());
      gallery.getItems().add(item);
    }
    MenuBar bar =
        new MenuBar(
            file,
            edit,
            view,
            slider,
            gallery,
            menu("_Help", item("_Guide", "F1", guide::open), item("_About", "", this::about)));
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  private void find() {
    tableToggle.setSelected(true);
    table.focusSearch();
  }

  private void about() {
    Alert alert =
        new Alert(
            Alert.AlertType.INFORMATION,
            "The exact solution of the model in P. W. Claeys and A. Lamacraft, “Dissipative"
                + " dynamics in open XXZ Richardson-Gaudin models”.\n\n"
                + "Run 'gaudin --help' for the command line.");
    alert.initOwner(stage);
    alert.setTitle("About");
    alert.setHeaderText(
        "Gaudin Explorer "
            + Objects.requireNonNullElse(
                MainWindow.class.getPackage().getImplementationVersion(), ""));
    alert.show();
  }

  /** Stops all work, and remembers the view for the next start. */
  void close() throws IOException {
    coupling.stopPlaying();
    status.cancel();
    status.close();
    inspector.close();
    settings.save(session.view());
  }
}
