package gaudin.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.figure.Figure;
import gaudin.figure.render.Box;
import gaudin.figure.render.Surface;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HexFormat;

/** Writes SVG. Text stays text. */
final class SvgSurface implements Surface {
  private final StringBuilder body = new StringBuilder();
  private int clips;

  private SvgSurface() {}

  static void write(Figure figure, Sheet sheet, String command, OutputStream out)
      throws IOException {
    SvgSurface surface = new SvgSurface();
    FigurePainter.paint(figure, sheet, surface);
    String width = number(sheet.width()), height = number(sheet.height(figure));
    String text =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + width
            + "\" height=\""
            + height
            + "\" viewBox=\"0 0 "
            + width
            + " "
            + height
            + "\" font-family=\"DejaVu Sans, Verdana, sans-serif\" stroke-linejoin=\"round\">\n"
            + "<title>"
            + escape(FigureFormat.titleOf(figure))
            + "</title>\n"
            + "<desc>"
            + escape(figure.caption())
            + "</desc>\n"
            + "<metadata>"
            + escape(command)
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

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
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
    body.append(rectangle(box) + " fill=\"" + colour(rgb) + "\"/>\n");
  }

  @Override
  public void line(double[] x, double[] y, int count, int rgb, double width, double dash) {
    body.append(
        "<path fill=\"none\" stroke=\""
            + colour(rgb)
            + "\" stroke-width=\""
            + number(width)
            + (dash > 0 ? "\" stroke-dasharray=\"" + number(dash) : "")
            + "\" d=\"");
    endPath(x, y, count);
  }

  @Override
  public void polygon(double[] x, double[] y, int rgb) {
    body.append("<path fill=\"" + colour(rgb) + "\" d=\"");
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
    body.append("<g fill=\"" + colour(rgb) + "\">\n");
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
  public void text(String text, double x, double y, double size, int rgb, boolean upwards) {
    String place =
        upwards
            ? "transform=\"translate(" + number(x) + " " + number(y) + ") rotate(-90)\""
            : "x=\"" + number(x) + "\" y=\"" + number(y) + "\"";
    body.append(
        "<text "
            + place
            + " font-size=\""
            + number(size)
            + "\" fill=\""
            + colour(rgb)
            + "\" xml:space=\"preserve\">"
            + escape(text)
            + "</text>\n");
  }
}
