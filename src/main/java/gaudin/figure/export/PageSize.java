package gaudin.figure.export;

import gaudin.figure.render.Look;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the text of a size means, in pixels of 1/96 inch.
 *
 * @param height nothing if it follows from the panels
 * @param scale the image pixels for each of those that suit this size
 * @param isPhysical whether it was given as a length on paper
 */
record PageSize(
    double width, OptionalDouble height, double fontSize, double scale, boolean isPhysical) {
  private static final String NUMBER = "(\\d{1,5}(?:\\.\\d{1,6})?)", UNIT = "(mm|cm|in|pt)";
  private static final Pattern IN_PIXELS = Pattern.compile("(\\d{3,4})[x×](\\d{3,4})");
  private static final Pattern ON_PAPER =
      Pattern.compile(NUMBER + "(?:" + UNIT + "?[x×]" + NUMBER + ")?" + UNIT);
  private static final Map<String, Double> PIXELS_PER_UNIT =
      Map.of("mm", Look.PIXELS_PER_MM, "cm", 10 * Look.PIXELS_PER_MM, "in", 96.0, "pt", 96.0 / 72);

  private static final double EIGHT_POINTS = 32 / 3.0;
  private static final int FEWEST_PIXELS = 200, SHORTEST_MM = 25, LONGEST_MM = 2000;

  /** The side of a square of the page's area is this many font sizes long. */
  private static final double FONT_SIZES_ACROSS = 49;

  static PageSize of(String text) {
    Matcher pixels = IN_PIXELS.matcher(text), paper = ON_PAPER.matcher(text);
    if (pixels.matches()) {
      double width = Integer.parseInt(pixels.group(1)), height = Integer.parseInt(pixels.group(2));
      if (Math.min(width, height) >= FEWEST_PIXELS) {
        return new PageSize(
            width,
            OptionalDouble.of(height),
            Math.max(10, Math.sqrt(width * height) / FONT_SIZES_ACROSS),
            width * height > 4e6 ? 1 : 2,
            false);
      }
    }
    if (paper.matches()) {
      String unit = paper.group(4);
      return onPaper(
          length(paper.group(1), Objects.requireNonNullElse(paper.group(2), unit)),
          paper.group(3) == null
              ? OptionalDouble.empty()
              : OptionalDouble.of(length(paper.group(3), unit)));
    }
    return switch (text) {
      case "column" -> new PageSize(326, OptionalDouble.empty(), EIGHT_POINTS, 6.25, false);
      case "wide" -> new PageSize(672, OptionalDouble.empty(), EIGHT_POINTS, 3.125, false);
      case "slide" -> new PageSize(1280, OptionalDouble.of(720), 22, 1.5, false);
      default ->
          throw new InvalidInputException(
              "The size '"
                  + Numbers.brief(text)
                  + "' is not understood. Give a size in mm, cm, in or pt such as 86x60mm, a width"
                  + " such as 86mm, column, wide, slide, or WIDTHxHEIGHT in pixels with each from"
                  + " 200 to 9999.");
    };
  }

  private static double length(String number, String unit) {
    double pixels = Double.parseDouble(number) * PIXELS_PER_UNIT.getOrDefault(unit, Double.NaN);
    double millimetres = Math.rint(1e6 * pixels / Look.PIXELS_PER_MM) / 1e6;
    if (!(millimetres >= SHORTEST_MM && millimetres <= LONGEST_MM)) {
      throw new InvalidInputException(
          "A side of the figure is "
              + number
              + " "
              + unit
              + " long; give "
              + SHORTEST_MM
              + " to "
              + LONGEST_MM
              + " mm.");
    }
    return pixels;
  }

  /** What fits a page has 600 dpi, and a poster has less. */
  private static PageSize onPaper(double width, OptionalDouble height) {
    double longest = Math.max(width, height.orElse(0)) / Look.PIXELS_PER_MM;
    return new PageSize(
        width,
        height,
        Math.max(EIGHT_POINTS, Math.sqrt(width * 0.6 * width) / FONT_SIZES_ACROSS),
        longest <= 300 ? 6.25 : longest <= 600 ? 3.125 : 1,
        true);
  }
}
