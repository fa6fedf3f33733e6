package gaudin.cli;

import gaudin.figure.Style;
import gaudin.figure.export.Arrangement;
import gaudin.figure.export.AxisTitle;
import gaudin.figure.export.FigureFormat;
import gaudin.figure.export.Sheet;
import gaudin.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a figure is put on paper. Each replaces that of a saved view. */
final class SheetOptions {
  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description =
          "standard (the default), or journal: a serif font, lettered panels, inward ticks and no"
              + " caption.")
  @Nullable Style style;

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      description =
          "A size in mm, cm, in or pt such as 86x60mm, a width such as 86mm, column, wide (two"
              + " columns), slide, or WIDTHxHEIGHT in pixels at 96 dpi (default: 900x600; column"
              + " for paper-N; 86mm for the journal style).")
  @Nullable String size;

  @Option(
      names = "--panel",
      paramLabel = "LIST",
      description = "The panels to show and their order, counted as in --zoom, such as 2,3.")
  @Nullable String panels;

  @Option(
      names = "--arrange",
      paramLabel = "HOW",
      description = "side (by side), stacked, or auto (the default).")
  Arrangement.@Nullable Direction direction;

  @Option(
      names = "--share",
      paramLabel = "AXES",
      description =
          "x, y or xy: give the panels one range, and number it once. Also none, or auto (the"
              + " default).")
  Arrangement.@Nullable Shared shared;

  @Option(names = "--no-key", description = "Leave out the key to colours, lines and symbols.")
  boolean noKey;

  @Option(
      names = "--x-title",
      paramLabel = "[P:]TEXT",
      description = "The title of the x axis of panel P, or of all panels.")
  List<String> xTitles = new ArrayList<>();

  @Option(names = "--y-title", paramLabel = "[P:]TEXT", description = "The same for the y axis.")
  List<String> yTitles = new ArrayList<>();

  @Option(
      names = "--scale",
      paramLabel = "K",
      description = "Image pixels for each pixel of --size (default: 2; 600 dpi on paper).")
  @Nullable Double scale;

  @Option(names = "--dpi", paramLabel = "DPI", description = "The resolution, in place of --scale.")
  @Nullable Double dpi;

  @Option(names = "--dark", description = "Draw on dark paper, as the window's dark theme does.")
  boolean dark;

  @Option(names = "--transparent", description = "Leave out the background.")
  boolean transparent;

  /** Takes the sheet of a saved view, if there is one, and the size to use otherwise. */
  Sheet sheet(Optional<Sheet> saved, String usualSize, FigureFormat format) {
    if (scale != null && dpi != null) {
      throw new InvalidInputException("Both --scale and --dpi are given; keep one of them.");
    }
    Sheet sheet =
        saved.orElseGet(() -> Sheet.of(style == Style.JOURNAL ? Sheet.ONE_COLUMN : usualSize));
    sheet = size == null ? sheet : sheet.withSize(size);
    return new Sheet(
        sheet.size(),
        scale != null
            ? scale
            : dpi != null
                ? dpi / Sheet.PIXELS_PER_INCH
                : format == FigureFormat.GIF ? 1 : sheet.scale(),
        Objects.requireNonNullElse(style, sheet.style()),
        dark || sheet.dark(),
        transparent || sheet.transparent(),
        arrangement(sheet.arrangement()));
  }

  private Arrangement arrangement(Arrangement saved) {
    return new Arrangement(
        panels == null ? saved.panels() : Arrangement.parsePanels(panels),
        Objects.requireNonNullElse(direction, saved.direction()),
        Objects.requireNonNullElse(shared, saved.shared()),
        saved.key() && !noKey,
        Stream.of(
                saved.titles().stream(),
                xTitles.stream().map(text -> AxisTitle.parse(true, text)),
                yTitles.stream().map(text -> AxisTitle.parse(false, text)))
            .flatMap(titles -> titles)
            .toList());
  }
}
