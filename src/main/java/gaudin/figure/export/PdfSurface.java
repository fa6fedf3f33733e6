package gaudin.figure.export;

import gaudin.figure.Figure;
import gaudin.figure.render.Box;
import gaudin.figure.render.Face;
import gaudin.figure.render.Surface;
import gaudin.figure.render.TextLine;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Writes PDF, with its fonts embedded. */
final class PdfSurface implements Surface {
  private static final float POINTS_PER_PIXEL = 0.75f;
  private static final int BUTT_CAP = 0;
  private static final int ROUND = 1;

  private interface Drawing {
    void run() throws IOException;
  }

  private final PDDocument document;
  private final PDPageContentStream content;
  private final Map<Face, PDFont> fonts = new EnumMap<>(Face.class);

  private PdfSurface(PDDocument document, PDPageContentStream content) {
    this.document = document;
    this.content = content;
  }

  static void write(FigureLayout layout, Origin origin, OutputStream out) throws IOException {
    Figure figure = layout.figure;
    try (PDDocument document = new PDDocument()) {
      float height = (float) (layout.height() * POINTS_PER_PIXEL);
      PDPage page =
          new PDPage(new PDRectangle((float) (layout.width() * POINTS_PER_PIXEL), height));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(new Matrix(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, height));
        content.setLineJoinStyle(ROUND);
        FigurePainter.paint(layout, new PdfSurface(document, content));
      } catch (UncheckedIOException e) {
        throw new IOException(e);
      }
      PDDocumentInformation information = document.getDocumentInformation();
      information.setTitle(FigureFormat.titleOf(figure));
      information.setSubject(figure.caption());
      information.setCreator(Origin.SOFTWARE);
      information.setCustomMetadataValue("Command", origin.command());
      information.setCustomMetadataValue(Origin.VIEW_KEY, origin.view());
      document.getDocument().setDocumentID(identity(page, origin.command()));
      document.save(out);
    }
  }

  /** PDFBox would take the id from the clock, and no two runs would give the same bytes. */
  private static COSArray identity(PDPage page, String command) throws IOException {
    try (InputStream drawing = page.getContents()) {
      COSString id =
          new COSString(
              UUID.nameUUIDFromBytes(
                      (UUID.nameUUIDFromBytes(drawing.readAllBytes()) + command)
                          .getBytes(StandardCharsets.UTF_8))
                  .toString());
      COSArray pair = new COSArray();
      pair.add(id);
      pair.add(id);
      return pair;
    }
  }

  /** Embeds a font when it is first used. */
  private PDFont font(Face face) throws IOException {
    PDFont font = fonts.get(face);
    if (font == null) {
      try (InputStream file = face.open()) {
        TrueTypeFont glyphs = new TTFParser().parse(new RandomAccessReadBuffer(file));
        document.registerTrueTypeFontForClosing(glyphs);
        // Ligatures would change both the widths that were measured and the text that is copied.
        glyphs.setEnableGsub(false);
        font = PDType0Font.load(document, glyphs, true);
      }
      fonts.put(face, font);
    }
    return font;
  }

  private static void draw(Drawing drawing) {
    try {
      drawing.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void colour(int rgb) throws IOException {
    float red = (rgb >> 16 & 255) / 255f,
        green = (rgb >> 8 & 255) / 255f,
        blue = (rgb & 255) / 255f;
    content.setStrokingColor(red, green, blue);
    content.setNonStrokingColor(red, green, blue);
  }

  private void pen(int rgb, double width, double dash, int cap) throws IOException {
    colour(rgb);
    content.setLineWidth((float) width);
    content.setLineCapStyle(cap);
    content.setLineDashPattern(dash > 0 ? new float[] {(float) dash} : new float[0], 0);
  }

  private void rectangle(Box box) throws IOException {
    content.addRect(
        (float) box.left(), (float) box.top(), (float) box.width(), (float) box.height());
  }

  @Override
  public void clip(Box box) {
    draw(
        () -> {
          content.saveGraphicsState();
          rectangle(box);
          content.clip();
        });
  }

  @Override
  public void unclip() {
    draw(content::restoreGraphicsState);
  }

  @Override
  public void fill(Box box, int rgb) {
    draw(
        () -> {
          colour(rgb);
          rectangle(box);
          content.fill();
        });
  }

  @Override
  public void line(double[] x, double[] y, int count, int rgb, double width, double dash) {
    draw(
        () -> {
          pen(rgb, width, dash, BUTT_CAP);
          path(x, y, count);
          content.stroke();
        });
  }

  @Override
  public void polygon(double[] x, double[] y, int rgb) {
    draw(
        () -> {
          colour(rgb);
          path(x, y, x.length);
          content.fill();
        });
  }

  private void path(double[] x, double[] y, int count) throws IOException {
    content.moveTo((float) x[0], (float) y[0]);
    for (int i = 1; i < count; i++) {
      content.lineTo((float) x[i], (float) y[i]);
    }
  }

  @Override
  public void dots(double[] x, double[] y, int count, int rgb, double radius) {
    draw(
        () -> {
          pen(rgb, 2 * radius, 0, ROUND);
          for (int i : VectorDots.distinct(x, y, count)) {
            content.moveTo((float) x[i], (float) y[i]);
            content.lineTo((float) (x[i] + VectorDots.STUB), (float) y[i]);
            content.stroke();
          }
        });
  }

  @Override
  public void rings(double[] x, double[] y, int count, int rgb, double radius, double width) {
    draw(
        () -> {
          pen(rgb, width, 0, BUTT_CAP);
          for (int i : VectorDots.distinct(x, y, count)) {
            trace(
                new Ellipse2D.Double(x[i] - radius, y[i] - radius, 2 * radius, 2 * radius)
                    .getPathIterator(null));
            content.stroke();
          }
        });
  }

  /** Takes a path of straight lines and cubic curves. */
  private void trace(PathIterator path) throws IOException {
    float[] p = new float[6];
    for (; !path.isDone(); path.next()) {
      switch (path.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> content.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> content.lineTo(p[0], p[1]);
        case PathIterator.SEG_CUBICTO -> content.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        default -> content.closePath();
      }
    }
  }

  @Override
  public void text(TextLine text, double x, double y, int rgb, boolean upwards) {
    draw(
        () -> {
          colour(rgb);
          for (TextLine.Run run : text.runs()) {
            Matrix place =
                Matrix.getRotateInstance(upwards ? -Math.PI / 2 : 0, (float) x, (float) y);
            place.translate((float) run.x(), (float) run.y());
            content.saveGraphicsState();
            content.transform(place);
            if (run.face() != Face.SYSTEM
                && !run.rightToLeft()
                && canEncode(run.face(), run.text())) {
              show(run.face(), run.text(), run.size());
            } else {
              showAsShapes(run);
            }
            content.restoreGraphicsState();
          }
        });
  }

  /** Scripts that need shaping are left to Java, as are invisible characters with no glyph. */
  private boolean canEncode(Face face, String text) throws IOException {
    try {
      return font(face).encode(text).length > 0
          && !Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private void show(Face face, String text, double size) throws IOException {
    content.beginText();
    content.setFont(font(face), (float) size);
    content.setTextMatrix(Matrix.getScaleInstance(1, -1));
    content.showText(text);
    content.endText();
  }

  /** Draws outlines, and ties the real characters to an unseen glyph so that they can be copied. */
  private void showAsShapes(TextLine.Run run) throws IOException {
    double size = run.size();
    PathIterator outline = run.outline().getPathIterator(null, 0.01);
    if (!outline.isDone()) {
      trace(outline);
      content.fill();
    }
    if (!run.rightToLeft()) {
      hide(run.text(), 0, run.width(), size);
      return;
    }
    // Readers take such text to be stored as it is seen, and turn it round themselves.
    for (int end = run.text().length(), start; end > 0; end = start) {
      start = run.text().offsetByCodePoints(end, -1);
      Rectangle2D place = run.layout(size).getLogicalHighlightShape(start, end).getBounds2D();
      hide(run.text().substring(start, end), place.getMinX(), place.getWidth(), size);
    }
  }

  private void hide(String text, double left, double width, double size) throws IOException {
    content.saveGraphicsState();
    content.transform(Matrix.getTranslateInstance((float) left, 0));
    beginSpan(text);
    content.setRenderingMode(RenderingMode.NEITHER);
    content.setHorizontalScaling(
        (float) (1e5 * width / (size * font(Face.SANS).getStringWidth("?"))));
    show(Face.SANS, "?", size);
    content.endMarkedContent();
    content.restoreGraphicsState();
  }

  /** Poppler reads ActualText only inline, and PDFBox would put it among the page's resources. */
  @SuppressWarnings("deprecation")
  private void beginSpan(String text) throws IOException {
    content.appendRawCommands(
        "/Span <</ActualText <"
            + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16))
            + ">>> BDC\n");
  }
}
