package gaudin.figure.render;

import static java.util.Objects.requireNonNull;

import gaudin.figure.Figure;
import gaudin.model.ComputationException;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The one font of all figures. It is bundled, so that they look alike on every machine. */
public final class Typeface {
  public static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final float MEASURING_SIZE = 100;
  private static final Font BUNDLED = load();

  /**
   * A stretch of text in one direction and font: the bundled one, or the system's for what that
   * lacks.
   */
  public record Run(String text, boolean bundled, boolean rightToLeft) {
    /** Spaces and brackets have no direction of their own, so the run's is given. */
    public TextLayout layout(double size) {
      return new TextLayout(
          text,
          Map.of(
              TextAttribute.FONT,
              font(size),
              TextAttribute.RUN_DIRECTION,
              rightToLeft ? TextAttribute.RUN_DIRECTION_RTL : TextAttribute.RUN_DIRECTION_LTR),
          EXACT);
    }

    public Font font(double size) {
      return (bundled ? BUNDLED : new Font(Font.SANS_SERIF, Font.PLAIN, 1))
          .deriveFont((float) size);
    }

    public double width(double size) {
      return font(MEASURING_SIZE).getStringBounds(text, EXACT).getWidth() * size / MEASURING_SIZE;
    }
  }

  private Typeface() {}

  public static InputStream open() {
    return requireNonNull(Figure.class.getResourceAsStream("DejaVuSans.ttf"));
  }

  /** Only the window's headings are bold. */
  public static InputStream openBold() {
    return requireNonNull(Figure.class.getResourceAsStream("DejaVuSans-Bold.ttf"));
  }

  private static Font load() {
    try (InputStream in = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException e) {
      throw new ComputationException(
          "The font for figures could not be loaded ("
              + e.getMessage()
              + "). On Linux, install the package fontconfig.");
    }
  }

  /** Returns the runs from left to right, each with its characters in the order of reading. */
  public static List<Run> runs(String text) {
    Bidi directions = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    List<Run> runs = new ArrayList<>();
    byte[] depths = new byte[text.length()];
    for (int start = 0, end = 0; start < text.length(); start = end) {
      int depth = directions.getLevelAt(start);
      boolean bundled = BUNDLED.canDisplay(text.codePointAt(start));
      while (end < text.length()
          && directions.getLevelAt(end) == depth
          && BUNDLED.canDisplay(text.codePointAt(end)) == bundled) {
        end = text.offsetByCodePoints(end, 1);
      }
      depths[runs.size()] = (byte) depth;
      runs.add(new Run(text.substring(start, end), bundled, depth % 2 == 1));
    }
    Run[] order = runs.toArray(Run[]::new);
    if (order.length > 1) {
      Bidi.reorderVisually(depths, 0, order, 0, order.length);
    }
    return List.of(order);
  }

  public static double width(String text, double size) {
    return runs(text).stream().mapToDouble(run -> run.width(size)).sum();
  }

  /** Breaks text into lines: after a comma if it can, else at a space, else anywhere. */
  public static List<String> wrap(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ").strip();
    while (!rest.isEmpty()) {
      int end = rest.length();
      while (width(rest.substring(0, end), size) > width && rest.codePointCount(0, end) > 1) {
        end = rest.offsetByCodePoints(end, -1);
      }
      if (end < rest.length()) {
        int comma = rest.lastIndexOf(", ", end - 1) + 1, space = rest.lastIndexOf(' ', end);
        end = comma > end / 2 ? comma : space > 0 ? space : end;
      }
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }
}
