package gaudin.ui.controls;

import gaudin.explorer.View;
import gaudin.figure.Ink;
import gaudin.ui.state.Session;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.util.Duration;

/** Makes controls that each have an id, a name for screen readers and a tooltip in plain words. */
public final class Controls {
  private Controls() {}

  public static <C extends Control> C named(C control, String id, String name, String help) {
    control.setId(id);
    control.setAccessibleText(name);
    control.setAccessibleHelp(help);
    control.setTooltip(tooltip(help));
    return control;
  }

  public static Tooltip tooltip(String help) {
    Tooltip tooltip = new Tooltip(help);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(340);
    tooltip.setShowDelay(Duration.millis(500));
    tooltip.setShowDuration(Duration.seconds(20));
    return tooltip;
  }

  public static Button button(String id, String text, String help, Runnable action) {
    Button button = named(new Button(text), id, text, help);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Hyperlink link(String id, String text, String help, Runnable action) {
    Hyperlink link = named(new Hyperlink(text), id, text, help);
    link.setMnemonicParsing(false);
    link.setOnAction(event -> action.run());
    return link;
  }

  /** Returns a check box that shows one part of the view, and changes it. */
  public static CheckBox check(
      Session session,
      String id,
      String text,
      String help,
      Function<View, Boolean> read,
      BiFunction<View, Boolean, View> write) {
    CheckBox box = named(new CheckBox(text), id, text, help);
    box.setMinWidth(Region.USE_PREF_SIZE);
    session.watch(read, box::setSelected);
    box.setOnAction(event -> session.edit(view -> write.apply(view, box.isSelected())));
    return box;
  }

  public static Label label(String text, String... styles) {
    Label label = new Label(text);
    label.getStyleClass().addAll(styles);
    return label;
  }

  /** Returns wrapping text that takes no room while it is empty. */
  public static Label note(String... styles) {
    Label label = label("", styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.visibleProperty().bind(label.textProperty().isNotEmpty());
    label.managedProperty().bind(label.visibleProperty());
    return label;
  }

  public static void setShown(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  /** Returns whether a node and all that holds it are visible. */
  public static boolean isShown(Node node) {
    return node.isVisible() && (node.getParent() == null || isShown(node.getParent()));
  }

  /** Returns a pane that scrolls up and down. */
  public static ScrollPane scrolling(Node content) {
    ScrollPane scroll = new ScrollPane(content);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setFocusTraversable(false);
    // The skin keeps a picture of the content, which can stay blank where controls come and go.
    scroll
        .skinProperty()
        .addListener(
            (property, before, now) ->
                scroll.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
    return scroll;
  }

  /** Returns an item of a context menu. */
  public static MenuItem item(String id, String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setId(id);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  public static Color colour(Ink ink, boolean dark, double opacity) {
    int rgb = ink.rgb(dark);
    return Color.rgb(rgb >> 16, (rgb >> 8) & 255, rgb & 255, opacity);
  }

  public static HBox row(Node... children) {
    HBox row = new HBox(8, children);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  public static void copy(String text) {
    ClipboardContent content = new ClipboardContent();
    content.putString(text);
    Clipboard.getSystemClipboard().setContent(content);
  }
}
