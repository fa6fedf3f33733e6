package gaudin.ui.share;

import gaudin.figure.Style;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.Sheet;
import gaudin.io.Settings;
import gaudin.model.input.Numbers;

/**
 * The format, the size and the style of the last export, which the next one starts from, also after
 * a restart.
 */
record LastExport(FigureFormat format, Sheet sheet) {
  static LastExport in(Settings settings) {
    try {
      return new LastExport(
          FigureFormat.valueOf(settings.text("export.format")),
          Sheet.of(settings.text("export.size"))
              .withScale(Numbers.parse(settings.text("export.scale"), "The scale"))
              .withStyle(settings.flag("export.journal") ? Style.JOURNAL : Style.STANDARD)
              .withPaper(settings.flag("export.dark"), settings.flag("export.transparent")));
    } catch (IllegalArgumentException e) {
      // Nothing has been exported yet, or the settings are damaged.
      return new LastExport(FigureFormat.PNG, Sheet.of(Sheet.DEFAULT_SIZE));
    }
  }

  void rememberIn(Settings settings) {
    settings.setText("export.format", format.name());
    settings.setText("export.size", sheet.size());
    settings.setText("export.scale", Numbers.exact(sheet.scale()));
    settings.setFlag("export.dark", sheet.dark());
    settings.setFlag("export.transparent", sheet.transparent());
    settings.setFlag("export.journal", sheet.style() == Style.JOURNAL);
  }
}
