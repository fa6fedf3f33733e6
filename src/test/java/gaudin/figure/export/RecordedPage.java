package gaudin.figure.export;

import gaudin.figure.Figure;
import gaudin.figure.Ink;
import gaudin.figure.render.Box;
import gaudin.figure.render.Surface;
import gaudin.figure.render.TextLine;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps the exact shape of all that is drawn, so that tests can measure it without any pixels. */
final class RecordedPage implements Surface {
  /** A mark or a part of an axis, of which only the part inside the clip is seen. */
  record Drawn(Shape shape, Rectangle2D bounds, Rectangle2D clip, int rgb) {
    boolean touches(Rectangle2D place) {
      Rectangle2D seen = place.createIntersection(clip);
      return bounds.intersects(seen) && shape.intersects(seen);
    }
  }

  /** A text, with the box round its glyphs. */
  record Written(TextLine line, Rectangle2D bounds) {}

  final List<Drawn> marks = new ArrayList<>();
  final List<Written> texts = new ArrayList<>();
  final List<Rectangle2D> panels = new ArrayList<>();
  final List<Double> dotRadii = new ArrayList<>();
  final Rectangle2D page;
  double thinnestLine = Double.POSITIVE_INFINITY;
  private Rectangle2D clip;

  RecordedPage(Figure figure, Sheet sheet) {
    FigureLayout layout = FigureLayout.of(figure, sheet);
    page = new Rectangle2D.Double(0, 0, layout.width(), layout.height());
    clip = page;
    FigurePainter.paint(layout, this);
  }

  List<String> words() {
    return texts.stream().map(text -> text.line.text()).toList();
  }

  private static Rectangle2D rectangle(Box box) {
    return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
  }

  /** The paper and its grid are the background, and no marks. */
  private void add(Shape shape, int rgb) {
    if (rgb != Ink.GRID.light() && !shape.contains(page)) {
      marks.add(new Drawn(shape, shape.getBounds2D(), clip, rgb));
    }
  }

  private void stroke(Shape shape, int rgb, double width) {
    thinnestLine = Math.min(thinnestLine, width);
    add(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
            .createStrokedShape(shape),
        rgb);
  }

  private static Path2D path(double[] x, double[] y, int count) {
    Path2D path = new Path2D.Double();
    path.moveTo(x[0], y[0]);
    IntStream.range(1, count).forEach(i -> path.lineTo(x[i], y[i]));
    return path;
  }

  private static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  @Override
  public void clip(Box box) {
    clip = rectangle(box);
    panels.add(clip);
  }

  @Override
  public void unclip() {
    clip = page;
  }

  @Override
  public void fill(Box box, int rgb) {
    add(rectangle(box), rgb);
  }

  @Override
  public void line(double[] x, double[] y, int count, int rgb, double width, double dash) {
    stroke(path(x, y, count), rgb, width);
  }

  @Override
  public void polygon(double[] x, double[] y, int rgb) {
    add(path(x, y, x.length), rgb);
  }

  @Override
  public void dots(double[] x, double[] y, int count, int rgb, double radius) {
    for (int i = 0; i < count; i++) {
      add(circle(x[i], y[i], radius), rgb);
      dotRadii.add(radius);
    }
  }

  @Override
  public void rings(double[] x, double[] y, int count, int rgb, double radius, double width) {
    IntStream.range(0, count).forEach(i -> stroke(circle(x[i], y[i], radius), rgb, width));
  }

  @Override
  public void text(TextLine text, double x, double y, int rgb, boolean upwards) {
    texts.add(new Written(text, text.outline(x, y, upwards).getBounds2D()));
  }
}
