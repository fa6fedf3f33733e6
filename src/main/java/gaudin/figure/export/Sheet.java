package gaudin.figure.export;

import gaudin.figure.Figure;
import gaudin.figure.Style;
import gaudin.figure.render.Look;
import gaudin.model.InvalidInputException;
import java.util.Locale;

/**
 * How a figure is put on paper: every choice of an export but its format.
 *
 * @param size a preset, WIDTHxHEIGHT in pixels of 1/96 inch, or a size or width such as 86mm
 * @param scale image pixels for each of those
 * @param dark whether the inks are those for dark paper
 * @param transparent whether the paper itself is left out
 */
public record Sheet(
    String size,
    double scale,
    Style style,
    boolean dark,
    boolean transparent,
    Arrangement arrangement) {
  public static final String DEFAULT_SIZE = "900x600";

  /** The widths of one and of two columns of Physical Review. */
  public static final String ONE_COLUMN = "86mm", TWO_COLUMNS = "178mm";

  public static final double PIXELS_PER_INCH = 96;
  private static final double MOST_PIXELS = 1e8;

  public Sheet {
    size = plain(size);
    PageSize page = PageSize.of(size);
    if (!(scale >= 0.25 && scale <= 16)
        || page.width() * page.height().orElse(page.width()) * scale * scale > MOST_PIXELS) {
      throw new InvalidInputException(
          "The scale is " + scale + "; give 0.25 to 16, and keep the image under 100 megapixels.");
    }
  }

  private static String plain(String size) {
    return size.replace(" ", "").toLowerCase(Locale.ROOT);
  }

  /** Returns a white sheet in the standard style, at the resolution that suits its size. */
  public static Sheet of(String size) {
    return new Sheet(
        size, PageSize.of(plain(size)).scale(), Style.STANDARD, false, false, Arrangement.DEFAULT);
  }

  /** Takes another size, and the resolution that suits it. */
  public Sheet withSize(String value) {
    return new Sheet(value, of(value).scale, style, dark, transparent, arrangement);
  }

  public Sheet withScale(double value) {
    return new Sheet(size, value, style, dark, transparent, arrangement);
  }

  public Sheet withStyle(Style value) {
    return new Sheet(size, scale, value, dark, transparent, arrangement);
  }

  public Sheet withPaper(boolean isDark, boolean isTransparent) {
    return new Sheet(size, scale, style, isDark, isTransparent, arrangement);
  }

  public Sheet withArrangement(Arrangement value) {
    return new Sheet(size, scale, style, dark, transparent, value);
  }

  /** Forgets the panels that a figure has lost since they were chosen. */
  public Sheet fitting(Figure figure) {
    return withArrangement(arrangement.fitting(figure));
  }

  PageSize page() {
    return PageSize.of(size);
  }

  Look look() {
    double least = style == Style.JOURNAL ? Look.LEAST_JOURNAL_FONT : 0;
    return new Look(style, Math.max(least, page().fontSize()), dark);
  }
}
