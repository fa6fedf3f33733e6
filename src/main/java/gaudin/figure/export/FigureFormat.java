package gaudin.figure.export;

import gaudin.figure.Figure;
import gaudin.model.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The kinds of file that a figure can become. Each carries its parameters and its command. */
public enum FigureFormat {
  PNG,
  SVG,
  PDF,
  GIF,
  CSV,
  JSON;

  static final String SOFTWARE = "Gaudin Explorer";

  public String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  public boolean isPicture() {
    return this != CSV && this != JSON;
  }

  public boolean ends(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(ending());
  }

  public static FigureFormat of(Path file) {
    String name = String.valueOf(file.getFileName());
    return Arrays.stream(values())
        .filter(format -> format.ends(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The ending of '"
                        + name
                        + "' is not known. Use .png, .svg or .pdf, .gif for a sweep of g, or .csv"
                        + " or .json for the plotted data."));
  }

  static String titleOf(Figure figure) {
    return figure.title().isEmpty() ? figure.caption() : figure.title();
  }

  /** Writes a still figure. A GIF is written by {@link Animation}. */
  public void write(Figure figure, Sheet sheet, String command, OutputStream out)
      throws IOException {
    switch (this) {
      case PNG -> Rasters.writePng(figure, sheet, command, out);
      case SVG -> SvgSurface.write(figure, sheet, command, out);
      case PDF -> PdfSurface.write(figure, sheet, command, out);
      case CSV -> PlottedData.writeCsv(figure, command, out);
      case JSON -> PlottedData.writeJson(figure, command, out);
      case GIF -> throw new IllegalStateException("A GIF is not a still figure");
    }
  }
}
