package gaudin.figure.render;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;

/**
 * A line of text that has been typeset. Its origin is the left end of its baseline.
 *
 * @param size of its font, in pixels. Subscripts and superscripts are smaller
 * @param runs from left to right
 */
public record TextLine(String text, double size, double width, List<Run> runs) {
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  /** Glyphs are measured this large, where no hinting bends them. */
  private static final float MEASURING_SIZE = 100;

  /**
   * A stretch of text in one font, size and direction, with its characters in the order of reading.
   *
   * @param y how far its baseline lies below that of the line
   */
  public record Run(String text, Face face, boolean rightToLeft, double size, double x, double y) {
    /** Spaces and brackets have no direction of their own, so the run's is given. */
    public TextLayout layout(double atSize) {
      return new TextLayout(
          text,
          Map.of(
              TextAttribute.FONT,
              font(atSize),
              TextAttribute.RUN_DIRECTION,
              rightToLeft ? TextAttribute.RUN_DIRECTION_RTL : TextAttribute.RUN_DIRECTION_LTR),
          EXACT);
    }

    Font font(double atSize) {
      return face.font().deriveFont((float) atSize);
    }

    public double width() {
      return font(MEASURING_SIZE).getStringBounds(text, EXACT).getWidth() * size / MEASURING_SIZE;
    }

    /** Returns the shapes of its glyphs, from its own origin. */
    public Shape outline() {
      double scale = size / MEASURING_SIZE;
      return layout(MEASURING_SIZE).getOutline(AffineTransform.getScaleInstance(scale, scale));
    }
  }

  /** Returns the shapes of all glyphs, placed as {@link Surface#text} places them. */
  public Shape outline(double x, double y, boolean upwards) {
    Path2D all = new Path2D.Double();
    for (Run run : runs) {
      AffineTransform place = AffineTransform.getTranslateInstance(x, y);
      place.quadrantRotate(upwards ? -1 : 0);
      place.translate(run.x, run.y);
      all.append(run.outline().getPathIterator(place), false);
    }
    return all;
  }

  /** Returns the box round that outline. */
  public Box bounds(double x, double y, boolean upwards) {
    Rectangle2D ink = outline(x, y, upwards).getBounds2D();
    return new Box(ink.getX(), ink.getY(), ink.getWidth(), ink.getHeight());
  }
}
