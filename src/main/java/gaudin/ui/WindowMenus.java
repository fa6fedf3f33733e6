package gaudin.ui;

import static gaudin.ui.Menus.item;
import static gaudin.ui.Menus.menu;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.pages.Gallery;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.Reference;
import gaudin.model.traits.Ability;
import gaudin.ui.state.Session;
import gaudin.ui.state.SpectrumProof;
import java.util.Objects;
import java.util.function.Predicate;
import javafx.scene.control.Alert;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu bar, which also gives the window its shortcuts. */
final class WindowMenus {
  private static final int PANE_STEP = 40;

  private final MainWindow window;
  private final Session session;

  WindowMenus(MainWindow window) {
    this.window = window;
    session = window.session;
  }

  MenuBar bar() {
    MenuBar bar = new MenuBar(file(), edit(), view(), coupling(), gallery(), help());
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  private Menu file() {
    Menu file = menu("_File");
    file.getItems()
        .addAll(
            item("_Open…", "Shortcut+O", window.sharing::open),
            Menus.recent(file, window.settings, window.files::open),
            item("_Save View…", "Shortcut+S", window.sharing::save),
            new SeparatorMenuItem(),
            item("_Export…", "Shortcut+E", window.sharing::exportPage),
            new SeparatorMenuItem(),
            item("_Quit", "Shortcut+Q", window.stage::close));
    return file;
  }

  private Menu edit() {
    return menu(
        "_Edit",
        item("_Undo", "Shortcut+Z", session::undo, session.canUndo()),
        item("_Redo", "Shortcut+Shift+Z", session::redo, session.canRedo()),
        new SeparatorMenuItem(),
        item("Copy _Image", "Shortcut+Shift+C", window.sharing::copyImage),
        item("Copy as _Command", "Shortcut+K", window.sharing::copyCommand),
        item("_Paste Levels", "Shortcut+Shift+V", window.sharing::paste),
        new SeparatorMenuItem(),
        item("Move the _Levels", "Shortcut+M", window::editLevels),
        item("_Find State", "Shortcut+F", window::find),
        item("Clear _Selection", "Shortcut+D", () -> session.select("")));
  }

  private Menu view() {
    Menu view = menu("_View");
    for (Page<?, ?, ?> page : Pages.TABS) {
      MenuItem item =
          item(
              page.title(),
              "Shortcut+" + (view.getItems().size() + 1),
              () -> session.edit(old -> old.withPage(page)));
      view.getItems().add(offeredIf(item, shown -> Pages.tabsOf(shown).contains(page)));
    }
    view.getItems()
        .addAll(
            new SeparatorMenuItem(),
            item("_Fit Axes", "Shortcut+0", session::fit),
            item("_Zoom to Selection", "Shortcut+L", window::zoomToSelection),
            item(
                "_Pin as Reference",
                "Shortcut+B",
                () -> window.sharing.attempt(() -> session.edit(Reference::pin))),
            Menus.toggle("State _Table", "Shortcut+T", window.tableToggle.selectedProperty()),
            withPoints(
                Menus.toggle("_EP List", "Shortcut+I", window.pointsToggle.selectedProperty())),
            new SeparatorMenuItem(),
            Menus.toggle("_Model Pane", "F3", window.sides.modelToggle.selectedProperty()),
            Menus.toggle("_State Pane", "F4", window.sides.stateToggle.selectedProperty()),
            item("_Wider Panes", "Shift+F4", () -> window.sides.widen(PANE_STEP)),
            item("_Narrower Panes", "Shift+F3", () -> window.sides.widen(-PANE_STEP)),
            Menus.toggle("_Dark Theme", "Shortcut+Shift+D", session.dark()));
    return view;
  }

  private Menu coupling() {
    return menu(
        "_Coupling",
        item("Go to _Slider", "Shortcut+G", window.coupling::focusSlider),
        item("_Play or Pause", "Shortcut+P", window.player::toggle),
        withPoints(
            item("_Next Exceptional Point", "Shortcut+Period", () -> window.coupling.jump(1))),
        withPoints(
            item("P_revious Exceptional Point", "Shortcut+Comma", () -> window.coupling.jump(-1))),
        item(
            "N_arrow the Range",
            "Shortcut+Open Bracket",
            () -> window.coupling.scaleRange(1.0 / 3)),
        item("_Widen the Range", "Shortcut+Close Bracket", () -> window.coupling.scaleRange(3)),
        item("_Fit the Range", "Shortcut+R", window.coupling::fitRange),
        new SeparatorMenuItem(),
        item("_Cancel Computing", "", window.status::cancel),
        item("Solve A_gain", "F5", window.computations::refresh),
        item("_Verify with Dense Matrices", "", window.computations::verify),
        item(
            "Pr_ove the Spectrum",
            "",
            new SpectrumProof(session, window.computations, window.files)::start));
  }

  private Menu gallery() {
    Menu gallery = menu("_Gallery");
    for (Gallery.Entry entry : Gallery.entries()) {
      MenuItem item =
          item(
              (entry.id().startsWith("paper-")
                      ? entry.id().replace("paper-", "Figure _") + ": "
                      : "")
                  + entry.name(),
              "",
              () -> session.open(entry.view()));
      item.setId(entry.id());
      gallery.getItems().add(item);
    }
    return gallery;
  }

  private Menu help() {
    return menu(
        "_Help",
        item(
            "_Keys and Gestures",
            "F1",
            () -> new HelpSheet(window.stage, window.guide::open).show()),
        item("_Guide", "", window.guide::open),
        item("_First Screen", "F2", window::reset),
        item("_About", "", this::about));
  }

  private MenuItem offeredIf(MenuItem item, Predicate<View> applies) {
    session.watch(
        applies::test,
        offered -> {
          item.setVisible(offered);
          item.setDisable(!offered);
        });
    return item;
  }

  private MenuItem withPoints(MenuItem item) {
    return offeredIf(item, view -> view.has(Ability.EXCEPTIONAL_POINTS));
  }

  private void about() {
    Alert alert =
        new Alert(
            Alert.AlertType.INFORMATION,
            "The exact solution of the model in P. W. Claeys and A. Lamacraft, “Dissipative"
                + " dynamics in open XXZ Richardson-Gaudin models”.\n\n"
                + "The same program also runs from a terminal. Edit > Copy as Command gives an"
                + " example.");
    alert.initOwner(window.stage);
    alert.setTitle("About");
    alert.setHeaderText(
        "Gaudin Explorer "
            + Objects.requireNonNullElse(
                MainWindow.class.getPackage().getImplementationVersion(), ""));
    alert.show();
  }
}
