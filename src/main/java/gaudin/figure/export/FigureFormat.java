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

  public String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  public boolean isPicture() {
    return this != CSV && this != JSON;
  }

  public boolean isRaster() {
    return this == PNG || this == GIF;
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

  /** Writes a still figure. A GIF is written by {@link Gif}. */
  public void write(Figure figure, Sheet sheet, Origin origin, OutputStream out)
      throws IOException {
    switch (this) {
      case PNG -> Rasters.writePng(FigureLayout.of(figure, sheet), origin, out);
      case SVG -> SvgSurface.write(FigureLayout.of(figure, sheet), origin, out);
      case PDF -> PdfSurface.write(FigureLayout.of(figure, sheet), origin, out);
      case CSV -> PlottedData.writeCsv(figure, origin.command(), out);
      case JSON -> PlottedData.writeJson(figure, origin.command(), out);
      case GIF -> throw new IllegalStateException("A GIF is not a still figure");
    }
  }
}
