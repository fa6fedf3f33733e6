package gaudin.figure.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws into an image of packed integers. Small dots are stamped straight into its pixels. */
public final class RasterSurface implements Surface {
  private static final double LARGEST_STAMP = 20;

  private final BufferedImage image;
  private final Graphics2D graphics;
  private final double scale;
  private final int[] pixels;
  private final Map<List<Double>, DotStamp> stamps = new HashMap<>();
  private Rectangle bounds;

  public RasterSurface(BufferedImage image, double scale) {
    this.image = image;
    this.scale = scale;
    pixels = pixels(image);
    bounds = new Rectangle(image.getWidth(), image.getHeight());
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.scale(scale, scale);
  }

  public static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  private static Rectangle2D shape(Box box) {
    return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
  }

  @Override
  public void clip(Box box) {
    graphics.setClip(shape(box));
    bounds =
        graphics.getTransform().createTransformedShape(shape(box)).getBounds().intersection(bounds);
  }

  @Override
  public void unclip() {
    graphics.setClip(null);
    bounds = new Rectangle(image.getWidth(), image.getHeight());
  }

  @Override
  public void fill(Box box, int rgb) {
    graphics.setColor(new Color(rgb));
    graphics.fill(shape(box));
  }

  @Override
  public void line(double[] x, double[] y, int count, int rgb, double width, double dash) {
    graphics.setColor(new Color(rgb));
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dash > 0 ? new float[] {(float) dash} : null,
            0));
    graphics.draw(path(x, y, count));
  }

  @Override
  public void polygon(double[] x, double[] y, int rgb) {
    graphics.setColor(new Color(rgb));
    graphics.fill(path(x, y, x.length));
  }

  private static Path2D path(double[] x, double[] y, int count) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, count);
    path.moveTo(x[0], y[0]);
    for (int i = 1; i < count; i++) {
      path.lineTo(x[i], y[i]);
    }
    return path;
  }

  @Override
  public void dots(double[] x, double[] y, int count, int rgb, double radius) {
    discs(x, y, count, rgb, radius, 0);
  }

  @Override
  public void rings(double[] x, double[] y, int count, int rgb, double radius, double width) {
    discs(x, y, count, rgb, radius + width / 2, Math.max(0, radius - width / 2));
  }

  /** Draws discs, each with a hole of the given radius. */
  private void discs(double[] x, double[] y, int count, int rgb, double radius, double hole) {
    if (radius * scale > LARGEST_STAMP) {
      graphics.setColor(new Color(rgb));
      for (int i = 0; i < count; i++) {
        Path2D disc = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double edge : new double[] {radius, hole}) {
          disc.append(new Ellipse2D.Double(x[i] - edge, y[i] - edge, 2 * edge, 2 * edge), false);
        }
        graphics.fill(disc);
      }
      return;
    }
    DotStamp stamp =
        stamps.computeIfAbsent(
            List.of(Math.rint(8 * radius * scale) / 8, Math.rint(8 * hole * scale) / 8),
            radii -> new DotStamp(radii.get(0), radii.get(1), image.getWidth()));
    stamp.press(pixels, bounds, x, y, count, scale, rgb);
  }

  @Override
  public void text(TextLine text, double x, double y, int rgb, boolean upwards) {
    AffineTransform saved = graphics.getTransform();
    graphics.translate(x, y);
    graphics.rotate(upwards ? -Math.PI / 2 : 0);
    graphics.setColor(new Color(rgb));
    for (TextLine.Run run : text.runs()) {
      graphics.setFont(run.font(run.size()));
      if (run.rightToLeft()) {
        run.layout(run.size()).draw(graphics, (float) run.x(), (float) run.y());
      } else {
        graphics.drawString(run.text(), (float) run.x(), (float) run.y());
      }
    }
    graphics.setTransform(saved);
  }
}
