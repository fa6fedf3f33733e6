package gaudin.figure.export;

import gaudin.figure.Figure;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The size of an exported figure, in pixels of 1/96 inch.
 *
 * @param size a preset, or WIDTHxHEIGHT
 * @param scale image pixels for each of those
 * @param dark whether the paper is dark, and not white
 */
public record Sheet(String size, double scale, boolean dark) {
  public static final String DEFAULT_SIZE = "900x600";
  public static final double PIXELS_PER_INCH = 96;
  private static final Pattern CUSTOM = Pattern.compile("(\\d{3,4})[x×](\\d{3,4})");
  private static final double MOST_PIXELS = 1e8;

  /** Journal columns are 3.4 and 7 inches wide with 8-point text. A second panel adds height. */
  private record Shape(
      double width, double height, double heightPerPanel, double fontSize, double scale) {}

  public Sheet {
    Shape shape = shape(size);
    if (!(scale >= 0.25 && scale <= 16)
        || shape.width * (shape.height + 3 * shape.heightPerPanel) * scale * scale > MOST_PIXELS) {
      throw new InvalidInputException(
          "The scale is " + scale + "; give 0.25 to 16, and keep the image under 100 megapixels.");
    }
  }

  public Sheet(String size, double scale) {
    this(size, scale, false);
  }

  public Sheet withDark(boolean value) {
    return new Sheet(size, scale, value);
  }

  /** Returns a sheet at the resolution that suits its size. */
  public static Sheet of(String size) {
    return new Sheet(size, shape(size).scale);
  }

  private static Shape shape(String size) {
    Matcher custom = CUSTOM.matcher(size);
    if (custom.matches()
        && Integer.parseInt(custom.group(1)) >= 200
        && Integer.parseInt(custom.group(2)) >= 200) {
      double width = Integer.parseInt(custom.group(1)), height = Integer.parseInt(custom.group(2));
      return new Shape(
          width,
          height,
          0,
          Math.max(10, Math.sqrt(width * height) / 49),
          width * height > 4e6 ? 1 : 2);
    }
    return switch (size) {
      case "column" -> new Shape(326, 270, 130, 32 / 3.0, 6.25);
      case "wide" -> new Shape(672, 360, 120, 32 / 3.0, 3.125);
      case "slide" -> new Shape(1280, 720, 0, 22, 1.5);
      default ->
          throw new InvalidInputException(
              "The size '"
                  + Numbers.brief(size)
                  + "' is not understood. Give column, wide, slide, or WIDTHxHEIGHT with each from"
                  + " 200 to 9999.");
    };
  }

  public double width() {
    return shape(size).width;
  }

  public double height(Figure figure) {
    return shape(size).height
        + shape(size).heightPerPanel
            * (figure.rows(isWide()).stream()
                    .filter(row -> !figure.panels().get(row.get(0)).y().isBare())
                    .count()
                - 1
                + 0.5 * figure.panels().stream().filter(panel -> panel.y().isBare()).count());
  }

  /** Returns whether two panels fit side by side. */
  public boolean isWide() {
    return width() >= 40 * fontSize();
  }

  public double fontSize() {
    return shape(size).fontSize;
  }
}
