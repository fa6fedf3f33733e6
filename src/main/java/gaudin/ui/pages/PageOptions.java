package gaudin.ui.pages;

import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import gaudin.model.InvalidInputException;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Field;
import gaudin.ui.state.Refusals;
import gaudin.ui.state.Session;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The controls that the current page declares, in a row above its figure. */
final class PageOptions extends HBox {
  private final Session session;
  private final Label note;

  /** Takes where to say what is wrong with typed text. */
  PageOptions(Session session, Label note) {
    super(14);
    this.session = session;
    this.note = note;
    setAlignment(Pos.CENTER_LEFT);
    getStyleClass().add("page-options");
    Node modes = modes();
    Map<Page<?, ?, ?>, Node> built = new HashMap<>();
    getChildren().add(modes);
    session.watch(
        View::page,
        page -> {
          getChildren().retainAll(modes);
          getChildren().add(built.computeIfAbsent(page, this::row));
        });
  }

  private Node modes() {
    Choice<Page<?, ?, ?>> modes =
        new Choice<>(
            "mode",
            "Mode",
            "What this tab shows.",
            List.of(),
            Page::modeTitle,
            page -> session.edit(view -> view.withPage(page)));
    modes.setMinWidth(Region.USE_PREF_SIZE);
    session.watch(
        view -> Pages.modesOf(view.page().tab(), view),
        pages -> {
          modes.showItems(pages);
          modes.showItem(session.view().page());
          Controls.setShown(modes, pages.size() > 1);
        });
    session.watch(View::page, modes::showItem);
    return modes;
  }

  private Node row(Page<?, ?, ?> page) {
    HBox row = Controls.row();
    List<PageOption.Check> layers = new ArrayList<>();
    for (PageOption option : page.options()) {
      if (option instanceof PageOption.Check check && check.layer()) {
        layers.add(check);
      } else {
        row.getChildren().add(control(option));
      }
    }
    if (row.getChildren().stream().allMatch(node -> getHgrow(node) == null)) {
      row.getChildren().add(Controls.spacer());
    }
    row.getChildren().add(layers(layers));
    row.setMinWidth(0);
    setHgrow(row, Priority.ALWAYS);
    return row;
  }

  private Node layers(List<PageOption.Check> layers) {
    MenuButton menu =
        Controls.named(
            new MenuButton("Layers"), "layers", "Layers", "Choose what the figure shows.");
    menu.setMinWidth(Region.USE_PREF_SIZE);
    for (PageOption.Check layer : layers) {
      CheckMenuItem item = new CheckMenuItem(layer.name());
      item.setId(layer.id());
      item.setOnAction(
          event -> session.edit(view -> layer.write().apply(view, !layer.read().apply(view))));
      session.watch(layer.read(), item::setSelected);
      session.watch(layer.applies()::test, item::setVisible);
      menu.getItems().add(item);
    }
    session.watch(
        view -> layers.stream().anyMatch(layer -> layer.applies().test(view)),
        any -> Controls.setShown(menu, any));
    return menu;
  }

  private Node menu(PageOption.Suggestions suggestions) {
    MenuButton menu =
        Controls.named(new MenuButton(), suggestions.id(), suggestions.name(), suggestions.help());
    menu.getStyleClass().add("suggestions");
    menu.setMinWidth(Region.USE_PREF_SIZE);
    for (String value : suggestions.values()) {
      menu.getItems()
          .add(
              Controls.item(
                  suggestions.id() + "-" + menu.getItems().size(),
                  value,
                  () -> {
                    try {
                      session.edit(view -> suggestions.write().apply(view, value));
                      note.setText("");
                    } catch (InvalidInputException e) {
                      note.setText(Refusals.text(e));
                    }
                  }));
    }
    return menu;
  }

  private Node control(PageOption option) {
    if (option instanceof PageOption.Text text) {
      Field field =
          Field.editing(
              session,
              text.id(),
              text.name().apply(session.view()),
              text.help(),
              text.columns(),
              note,
              text.read(),
              text.write());
      session.watch(text.name(), field::rename);
      session.watch(text.applies()::test, applies -> Controls.setShown(field, applies));
      if (text.columns() > 10) {
        HBox.setHgrow(field, Priority.ALWAYS);
      } else {
        field.setMinWidth(text.columns() <= 4 ? Region.USE_PREF_SIZE : Region.USE_COMPUTED_SIZE);
      }
      return field;
    }
    if (option instanceof PageOption.Suggestions suggestions) {
      return menu(suggestions);
    }
    if (option instanceof PageOption.Check check) {
      CheckBox box =
          Controls.check(
              session, check.id(), check.name(), check.help(), check.read(), check.write());
      session.watch(check.applies()::test, applies -> Controls.setShown(box, applies));
      return box;
    }
    if (option instanceof PageOption.Action action) {
      Button button =
          Controls.button(
              action.id(),
              action.name(),
              action.help(),
              () -> session.open(action.change().apply(session.view())));
      session.watch(
          view -> action.change().apply(view).equals(view),
          idle -> Controls.setShown(button, !idle));
      return button;
    }
    if (option instanceof PageOption.Hint hint) {
      Label label = Controls.label("", "muted");
      session.watch(hint.text(), label::setText);
      return label;
    }
    return new SectorLegend(session);
  }
}
