package gaudin.ui.pages;

import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import gaudin.ui.controls.Field;
import gaudin.ui.state.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The controls that the current page declares: a row above its figure, or its list of layers. */
public final class PageOptions extends VBox {
  private final Session session;
  private final Label note;

  private PageOptions(
      Session session, Label note, Function<List<Node>, Node> arrange, boolean layers) {
    this.session = session;
    this.note = note;
    Map<Page<?, ?, ?>, Node> built = new HashMap<>();
    Function<Page<?, ?, ?>, Node> build =
        page ->
            arrange.apply(
                page.options().stream()
                    .filter(
                        option ->
                            layers == (option instanceof PageOption.Check check && check.layer()))
                    .map(this::control)
                    .toList());
    session.watch(View::page, page -> getChildren().setAll(built.computeIfAbsent(page, build)));
  }

  /** Takes where to say what is wrong with typed text. */
  static Node row(Session session, Label note) {
    PageOptions options =
        new PageOptions(session, note, nodes -> Controls.row(nodes.toArray(Node[]::new)), false);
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
        view -> Pages.modesOf(view.page().tab()),
        pages -> {
          modes.showItems(pages);
          Controls.setShown(modes, pages.size() > 1);
        });
    session.watch(View::page, modes::showItem);
    HBox.setHgrow(options, Priority.ALWAYS);
    options.setAlignment(Pos.CENTER_LEFT);
    options.setMinWidth(0);
    HBox row = Controls.row(modes, options);
    row.setSpacing(14);
    row.getStyleClass().add("page-options");
    return row;
  }

  public static Node layers(Session session) {
    return new PageOptions(
        session,
        Controls.note(),
        nodes -> {
          Label heading = Controls.label("Layers", "heading");
          VBox list = new VBox(8, heading);
          list.getChildren().addAll(nodes);
          // The boxes have their own watchers, which came first.
          session.watch(
              View::setup,
              setup -> Controls.setShown(heading, nodes.stream().anyMatch(Node::isVisible)));
          return list;
        },
        true);
  }

  private Node control(PageOption option) {
    if (option instanceof PageOption.Text text) {
      Field field =
          Field.editing(
              session,
              text.id(),
              text.name(),
              text.help(),
              text.columns(),
              note,
              text.read(),
              text.write());
      if (text.columns() > 10) {
        HBox.setHgrow(field, Priority.ALWAYS);
      } else {
        field.setMinWidth(text.columns() <= 4 ? Region.USE_PREF_SIZE : Region.USE_COMPUTED_SIZE);
      }
      return field;
    }
    if (option instanceof PageOption.Check check) {
      CheckBox box =
          Controls.check(
              session, check.id(), check.name(), check.help(), check.read(), check.write());
      session.watch(check.applies()::test, applies -> Controls.setShown(box, applies));
      return box;
    }
    return option instanceof PageOption.Hint hint
        ? Controls.label(hint.text(), "muted")
        : new SectorLegend(session);
  }
}
