package gaudin.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.render.Box;
import gaudin.figure.render.Look;
import gaudin.figure.render.Surface;
import gaudin.figure.render.TextLine;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;

/** Writes SVG. Text is drawn as outlines, which need no font, under unseen text to search for. */
final class SvgSurface implements Surface {
  private static final int FINE_DECIMALS = 4;

  /** By the kinds of segment of {@link PathIterator}. */
  private static final String SEGMENT_LETTERS = "MLQCZ";

  private static final int[] SEGMENT_POINTS = {1, 1, 2, 3, 0};

  private final StringBuilder body = new StringBuilder();
  private int clips;

  private SvgSurface() {}

  static void write(FigureLayout layout, Origin origin, OutputStream out) throws IOException {
    Figure figure = layout.figure;
    SvgSurface surface = new SvgSurface();
    FigurePainter.paint(layout, surface);
    boolean inMillimetres = layout.sheet.page().isPhysical();
    String text =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + side(layout.width(), inMillimetres)
            + "\" height=\""
            + side(layout.height(), inMillimetres)
            + "\" viewBox=\"0 0 "
            + number(layout.width(), FINE_DECIMALS)
            + " "
            + number(layout.height(), FINE_DECIMALS)
            + "\" font-family=\""
            + (layout.look.isJournal() ? "serif" : "sans-serif")
            + "\" stroke-linejoin=\"round\">\n"
            + "<title>"
            + escape(FigureFormat.titleOf(figure))
            + "</title>\n"
            + "<desc>"
            + escape(figure.caption())
            + "</desc>\n"
            + "<metadata>"
            + escape(origin.command())
            + "</metadata>\n"
            + "<metadata id=\""
            + Origin.VIEW_KEY
            + "\">"
            + escape(origin.view())
            + "</metadata>\n"
            + surface.body
            + "</svg>\n";
    out.write(text.getBytes(UTF_8));
  }

  /** XML has no way to write most control characters, so those become spaces. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]", " ");
  }

  private static String side(double pixels, boolean inMillimetres) {
    return inMillimetres
        ? number(pixels / Look.PIXELS_PER_MM, FINE_DECIMALS) + "mm"
        : number(pixels);
  }

  private static String number(double value) {
    return number(value, 2);
  }

  private static String number(double value, int decimals) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String rectangle(Box box) {
    return "<rect x=\""
        + number(box.left())
        + "\" y=\""
        + number(box.top())
        + "\" width=\""
        + number(box.width())
        + "\" height=\""
        + number(box.height())
        + "\"";
  }

  @Override
  public void clip(Box box) {
    clips++;
    body.append(
        "<clipPath id=\"panel"
            + clips
            + "\">"
            + rectangle(box)
            + "/></clipPath>\n<g clip-path=\"url(#panel"
            + clips
            + ")\">\n");
  }

  @Override
  public void unclip() {
    body.append("</g>\n");
  }

  @Override
  public void fill(Box box, int rgb) {
    body.append(rectangle(box) + " fill=\"" + Ink.hex(rgb) + "\"/>\n");
  }

  @Override
  public void line(double[] x, double[] y, int count, int rgb, double width, double dash) {
    body.append(
        "<path fill=\"none\" stroke=\""
            + Ink.hex(rgb)
            + "\" stroke-width=\""
            + number(width)
            + (dash > 0 ? "\" stroke-dasharray=\"" + number(dash) : "")
            + "\" d=\"");
    endPath(x, y, count);
  }

  @Override
  public void polygon(double[] x, double[] y, int rgb) {
    body.append("<path fill=\"" + Ink.hex(rgb) + "\" d=\"");
    endPath(x, y, x.length);
  }

  private void endPath(double[] x, double[] y, int count) {
    for (int i = 0; i < count; i++) {
      body.append(i == 0 ? 'M' : 'L').append(number(x[i])).append(' ').append(number(y[i]));
    }
    body.append("\"/>\n");
  }

  @Override
  public void dots(double[] x, double[] y, int count, int rgb, double radius) {
    circles(x, y, count, radius, "fill=\"" + Ink.hex(rgb));
  }

  @Override
  public void rings(double[] x, double[] y, int count, int rgb, double radius, double width) {
    circles(
        x,
        y,
        count,
        radius,
        "fill=\"none\" stroke=\"" + Ink.hex(rgb) + "\" stroke-width=\"" + number(width));
  }

  private void circles(double[] x, double[] y, int count, double radius, String paint) {
    body.append("<g " + paint + "\">\n");
    for (int i : VectorDots.distinct(x, y, count)) {
      body.append(
          "<circle cx=\""
              + number(x[i])
              + "\" cy=\""
              + number(y[i])
              + "\" r=\""
              + number(radius)
              + "\"/>\n");
    }
    body.append("</g>\n");
  }

  @Override
  public void text(TextLine text, double x, double y, int rgb, boolean upwards) {
    body.append("<g><path fill=\"" + Ink.hex(rgb) + "\" d=\"");
    appendOutline(text.outline(x, y, upwards));
    body.append("\"/>\n");
    String place =
        upwards
            ? "transform=\"translate(" + number(x) + " " + number(y) + ") rotate(-90)\""
            : "x=\"" + number(x) + "\" y=\"" + number(y) + "\"";
    body.append(
        "<text "
            + place
            + " font-size=\""
            + number(text.size())
            + "\" textLength=\""
            + number(text.width())
            + "\" fill-opacity=\"0\" xml:space=\"preserve\">"
            + escape(text.text())
            + "</text></g>\n");
  }

  private void appendOutline(Shape outline) {
    double[] points = new double[6];
    for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(points);
      body.append(SEGMENT_LETTERS.charAt(kind));
      for (int i = 0; i < 2 * SEGMENT_POINTS[kind]; i++) {
        body.append(i == 0 ? "" : " ").append(number(points[i]));
      }
    }
  }
}
