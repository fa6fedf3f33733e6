package gaudin.figure.render;

import gaudin.figure.Axis;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import gaudin.figure.Style;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws a panel's marks on a clear ground, and finds places for its text between them. One thread
 * at a time may use it.
 */
public final class PanelRaster {
  /** The places of a file's text are found in an image whose font is this many pixels high. */
  private static final double PLANNING_FONT_SIZE = 18;

  /** Everything that the pixels depend on besides the marks. Width and height are in pixels. */
  public record Target(
      Axis x, Axis y, int width, int height, double scale, double fontSize, boolean dark) {}

  /**
   * A panel for the screen.
   *
   * @param pixels premultiplied ARGB, which the next drawing overwrites
   * @param outside the notes that have no clear place in it
   */
  public record Drawn(int[] pixels, List<Mark.Note> outside) {}

  private @Nullable BufferedImage image;
  private @Nullable Target backdropTarget;
  private List<Mark> backdrop = List.of();
  private int[] backdropPixels = new int[0];

  @SuppressWarnings("ReferenceEquality") // Comparing thousands of curves would cost what it saves.
  public Drawn draw(Panel panel, Target target) {
    if (image == null || image.getWidth() != target.width || image.getHeight() != target.height) {
      image = new BufferedImage(target.width, target.height, BufferedImage.TYPE_INT_ARGB_PRE);
    }
    int[] pixels = RasterSurface.pixels(image);
    Viewport viewport =
        new Viewport(
            target.x,
            target.y,
            new Box(0, 0, target.width / target.scale, target.height / target.scale));
    Look look = new Look(Style.STANDARD, target.fontSize, target.dark);
    Surface surface = new RasterSurface(image, target.scale);
    if (!panel.backdrop().isEmpty()
        && panel.backdrop() == backdrop
        && target.equals(backdropTarget)) {
      System.arraycopy(backdropPixels, 0, pixels, 0, pixels.length);
    } else {
      Arrays.fill(pixels, 0);
      MarkPainter.paint(panel.backdrop(), surface, viewport, look);
      backdrop = panel.backdrop();
      backdropTarget = target;
      backdropPixels = backdrop.isEmpty() ? new int[0] : pixels.clone();
    }
    MarkPainter.paint(panel.marks(), surface, viewport, look);
    Lettering lettering =
        new TextPlacer(viewport, look, new InkMap(image, target.scale)).place(panel.marks(), "");
    lettering.paint(surface, viewport.box());
    return new Drawn(pixels, lettering.outside());
  }

  /**
   * Finds the places for the text of a panel in a file. They do not depend on its format or its
   * resolution.
   *
   * @param heading goes into the top left corner, and may be empty
   */
  public static Lettering plan(Panel panel, Box box, Look look, String heading) {
    double scale = PLANNING_FONT_SIZE / look.fontSize();
    BufferedImage marks =
        new BufferedImage(
            (int) Math.ceil(box.width() * scale),
            (int) Math.ceil(box.height() * scale),
            BufferedImage.TYPE_INT_ARGB_PRE);
    Viewport viewport =
        new Viewport(panel.x(), panel.y(), new Box(0, 0, box.width(), box.height()));
    MarkPainter.paint(panel.allMarks(), new RasterSurface(marks, scale), viewport, look);
    return new TextPlacer(viewport, look, new InkMap(marks, scale)).place(panel.marks(), heading);
  }
}
