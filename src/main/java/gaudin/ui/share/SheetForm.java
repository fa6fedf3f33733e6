package gaudin.ui.share;

import gaudin.figure.Figure;
import gaudin.figure.Style;
import gaudin.figure.export.Sheet;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import gaudin.ui.controls.Choice;
import gaudin.ui.controls.Controls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The controls of the export dialog that say how a figure is put on paper. */
final class SheetForm {
  /** A size and a style that one click sets. */
  private record Preset(String id, String name, String help, String size, Style style) {}

  private static final List<Preset> PRESETS =
      List.of(
          new Preset(
              "screen", "Screen", "An image with its caption.", Sheet.DEFAULT_SIZE, Style.STANDARD),
          new Preset("slide", "Slide", "16:9, with large text.", "slide", Style.STANDARD),
          new Preset(
              "column",
              "Journal",
              "One column of Physical Review: 86 mm wide, in the journal style.",
              Sheet.ONE_COLUMN,
              Style.JOURNAL),
          new Preset(
              "page",
              "Journal, wide",
              "Both columns of Physical Review: 178 mm wide, in the journal style.",
              Sheet.TWO_COLUMNS,
              Style.JOURNAL));

  private record Paper(String name, boolean dark, boolean transparent) {}

  private static final List<Paper> PAPERS =
      List.of(
          new Paper("White", false, false),
          new Paper("Dark", true, false),
          new Paper("Transparent", false, true),
          new Paper("Transparent, with light ink", true, true));

  private final TextField size =
      FormRows.text(
          "export-size",
          "Size",
          "A width such as 86mm, or a size such as 86x60mm, in mm, cm, in or pt. Without a unit it"
              + " is in pixels at 96 dpi.");
  private final TextField scale =
      FormRows.text(
          "export-scale",
          "Scale",
          "Image pixels for each 1/96 inch, so 6.25 gives 600 dpi. Text and lines stay sharp.");
  private final Choice<Style> style;
  private final Choice<Paper> paper;
  private final Map<Preset, ToggleButton> presets = new LinkedHashMap<>();
  private final ArrangementForm arrangement;
  private final Runnable onChange;
  private boolean animated;

  /** Takes what to do after any change, and what to do when a preset of some style is chosen. */
  SheetForm(Sheet first, Runnable onChange, Consumer<Style> onPreset) {
    this.onChange = onChange;
    arrangement = new ArrangementForm(first.arrangement(), onChange);
    style =
        new Choice<>(
            "export-style",
            "Style",
            "The journal style has a serif font, lettered panels, inward ticks and no caption.",
            List.of(Style.values()),
            each -> each == Style.JOURNAL ? "Journal" : "Standard",
            each -> changed());
    paper =
        new Choice<>(
            "export-theme", "Paper", "The background.", PAPERS, Paper::name, each -> changed());
    for (Preset preset : PRESETS) {
      ToggleButton button =
          Controls.named(
              new ToggleButton(preset.name),
              "export-preset-" + preset.id,
              preset.name,
              preset.help);
      button.setMinWidth(Region.USE_PREF_SIZE);
      button.setOnAction(
          event -> {
            style.showItem(preset.style);
            size.setText(preset.size);
            onPreset.accept(preset.style);
            changed();
          });
      presets.put(preset, button);
    }
    style.showItem(first.style());
    PAPERS.stream()
        .filter(each -> each.dark == first.dark() && each.transparent == first.transparent())
        .forEach(paper::showItem);
    size.setText(first.size());
    scale.setText(Numbers.exact(first.scale()));
    showPreset();
    size.textProperty().addListener((property, before, now) -> suggestScale());
    scale.textProperty().addListener((property, before, now) -> changed());
  }

  void addMainRows(FormRows rows, BooleanBinding picture) {
    rows.add("For", new HBox(4, presets.values().toArray(Node[]::new)), picture);
    rows.add("Size", Controls.row(size), picture);
    arrangement.addMainRows(rows, picture);
  }

  void addFurtherRows(FormRows rows, BooleanBinding picture, BooleanBinding raster) {
    rows.add("Style", style, picture);
    rows.add("Paper", paper, picture);
    rows.add("Scale", Controls.row(scale), raster);
    arrangement.addFurtherRows(rows, picture);
  }

  void showPanelsOf(Figure figure) {
    arrangement.showPanelsOf(figure);
  }

  /** The many frames of an animation get a lower resolution. */
  void setAnimated(boolean value) {
    animated = value;
    suggestScale();
  }

  private void suggestScale() {
    try {
      scale.setText(Numbers.exact(animated ? 1 : Sheet.of(size.getText()).scale()));
    } catch (InvalidInputException e) {
      // The size is still being typed, and the dialog says what it lacks.
    }
    changed();
  }

  private void showPreset() {
    presets.forEach(
        (preset, button) ->
            button.setSelected(
                preset.style == style.getValue() && preset.size.equals(size.getText())));
  }

  private void changed() {
    showPreset();
    onChange.run();
  }

  /** Returns the answers, or throws if one of them is not usable. */
  Sheet sheet() {
    return new Sheet(
        size.getText(),
        Numbers.parse(scale.getText(), "The scale"),
        style.getValue(),
        paper.getValue().dark,
        paper.getValue().transparent,
        arrangement.arrangement());
  }
}
