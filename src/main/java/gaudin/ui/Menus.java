package gaudin.ui;

import gaudin.io.Settings;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** Makes menus and their items. */
final class Menus {
  private Menus() {}

  static Menu menu(String text, MenuItem... items) {
    Menu menu = new Menu(text, null, items);
    menu.setId("menu-" + id(text));
    return menu;
  }

  /** Takes a shortcut such as "Shortcut+S", or nothing. */
  static MenuItem item(String text, String shortcut, Runnable action) {
    MenuItem item = describe(new MenuItem(text), shortcut);
    item.setOnAction(event -> action.run());
    return item;
  }

  static MenuItem item(
      String text, String shortcut, Runnable action, ReadOnlyBooleanProperty enabled) {
    MenuItem item = item(text, shortcut, action);
    item.disableProperty().bind(enabled.not());
    return item;
  }

  static MenuItem toggle(String text, String shortcut, BooleanProperty state) {
    CheckMenuItem item = describe(new CheckMenuItem(text), shortcut);
    item.selectedProperty().bindBidirectional(state);
    return item;
  }

  private static <I extends MenuItem> I describe(I item, String shortcut) {
    item.setId("item-" + id(item.getText()));
    if (!shortcut.isEmpty()) {
      item.setAccelerator(KeyCombination.keyCombination(shortcut));
    }
    return item;
  }

  private static String id(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9 ]", "").strip().replace(' ', '-');
  }

  /** Returns a menu that lists the recent files each time its parent opens. */
  static Menu recent(Menu parent, Settings settings, Consumer<Path> open) {
    Menu menu = menu("Open _Recent");
    parent.setOnShowing(
        event -> {
          menu.getItems()
              .setAll(
                  settings.recent().stream()
                      .map(
                          name ->
                              item(name.replace("_", "__"), "", () -> open.accept(Path.of(name))))
                      .toList());
          menu.setDisable(menu.getItems().isEmpty());
        });
    return menu;
  }
}
