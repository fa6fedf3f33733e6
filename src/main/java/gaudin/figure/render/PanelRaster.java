package gaudin.figure.render;

import gaudin.figure.Axis;
import gaudin.figure.Mark;
import gaudin.figure.Panel;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Draws a panel's marks for the screen, on a clear ground. One thread at a time may use it. */
public final class PanelRaster {
  /** Everything that the pixels depend on besides the marks. Width and height are in pixels. */
  public record Target(
      Axis x, Axis y, int width, int height, double scale, double fontSize, boolean dark) {}

  private @Nullable BufferedImage image;
  private @Nullable Target backdropTarget;
  private List<Mark> backdrop = List.of();
  private int[] backdropPixels = new int[0];

  /** Returns premultiplied ARGB pixels, which the next call overwrites. */
  @SuppressWarnings("ReferenceEquality") // Comparing thousands of curves would cost what it saves.
  public int[] draw(Panel panel, Target target) {
    if (image == null || image.getWidth() != target.width || image.getHeight() != target.height) {
      image = new BufferedImage(target.width, target.height, BufferedImage.TYPE_INT_ARGB_PRE);
    }
    BufferedImage canvas = image;
    int[] pixels = RasterSurface.pixels(canvas);
    Viewport viewport =
        new Viewport(
            target.x,
            target.y,
            new Box(0, 0, target.width / target.scale, target.height / target.scale));
    Supplier<MarkPainter> painter =
        () ->
            new MarkPainter(
                new RasterSurface(canvas, target.scale), viewport, target.fontSize, target.dark);
    if (!panel.backdrop().isEmpty()
        && panel.backdrop() == backdrop
        && target.equals(backdropTarget)) {
      System.arraycopy(backdropPixels, 0, pixels, 0, pixels.length);
    } else {
      Arrays.fill(pixels, 0);
      painter.get().paint(panel.backdrop());
      backdrop = panel.backdrop();
      backdropTarget = target;
      backdropPixels = backdrop.isEmpty() ? new int[0] : pixels.clone();
    }
    painter.get().paint(panel.marks());
    return pixels;
  }
}
