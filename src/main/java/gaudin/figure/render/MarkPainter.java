package gaudin.figure.render;

import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.numerics.Cancellation;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;

/** Draws the marks of one panel. */
public final class MarkPainter {
  private static final int RING_CORNERS = 32;
  private static final int BATCH = 1 << 16;

  private final Surface surface;
  private final Viewport viewport;
  private final Box box;
  private final double unit;
  private final boolean dark;
  private final Crowding dots;
  private final Crowding lines;

  /** Takes the size of the text, which all other sizes follow. */
  public MarkPainter(Surface surface, Viewport viewport, double fontSize, boolean dark) {
    this.surface = surface;
    this.viewport = viewport;
    this.dark = dark;
    box = viewport.box();
    unit = fontSize / 13;
    dots = new Crowding(box, 4 * unit);
    lines = new Crowding(box, 4 * unit);
  }

  public void paint(List<Mark> marks) {
    TagPainter tags = new TagPainter(surface, box, 12 * unit, dark, dots, lines);
    surface.clip(box);
    for (Mark mark : marks) {
      Cancellation.check();
      if (mark instanceof Mark.Points points) {
        paintPoints(points);
      } else if (mark instanceof Mark.Curve curve) {
        paintCurve(curve, tags);
      } else if (mark instanceof Mark.Area area) {
        paintArea(area);
      } else if (mark instanceof Mark.Cells map) {
        map.cells().forEach(cell -> paintArea(cell.area()));
      } else if (mark instanceof Mark.Text text) {
        surface.text(
            text.text(),
            near(viewport.x(text.x())) - Typeface.width(text.text(), 12 * unit) / 2,
            near(viewport.y(text.y())) + 12 * unit,
            12 * unit,
            text.ink().rgb(dark),
            false);
      } else if (mark instanceof Mark.Rule rule) {
        paintRule(rule, tags);
      } else if (mark instanceof Mark.Rays rays) {
        paintRays(rays, tags);
      } else if (mark instanceof Mark.Explained explained) {
        if (paintPoints(explained.points()) > 0) {
          tags.addPinned(explained.note());
        }
      } else if (mark instanceof Mark.Frame frame) {
        paintFrame(frame);
      } else if (mark instanceof Mark.Note note) {
        tags.addNote(note);
      }
    }
    tags.paint();
    surface.unclip();
  }

  /** A deep zoom would overflow the coordinates. */
  private static double near(double pixel) {
    return Math.max(-1e6, Math.min(1e6, pixel));
  }

  /** The outline closes the seams that smoothing leaves between neighbours. */
  private void paintArea(Mark.Area area) {
    int corners = area.x().length;
    if (corners > 2) {
      double[] x = new double[corners + 1], y = new double[corners + 1];
      Arrays.setAll(x, i -> near(viewport.x(area.x()[i % corners])));
      Arrays.setAll(y, i -> near(viewport.y(area.y()[i % corners])));
      surface.polygon(x, y, area.ink().rgb(dark));
      surface.line(x, y, x.length, area.ink().rgb(dark), 0.8 * unit, 0);
    }
  }

  /** Returns how many are in sight. */
  private int paintPoints(Mark.Points points) {
    // In a small panel the same dots would run together.
    double crowding =
        Math.max(0.6, Math.min(1, Math.sqrt(box.width() * box.height()) / (420 * unit)));
    double radius =
        points.radius()
            * unit
            * (points.shape() == Mark.Shape.DOT && points.radius() < 3 ? crowding : 1);
    int rgb = points.ink().rgb(dark);
    Box reach = box.grown(radius);
    double[] x = new double[Math.min(BATCH, points.to() - points.from())], y = new double[x.length];
    int seen = 0;
    for (int from = points.from(); from < points.to(); from += BATCH) {
      int count = place(points, from, Math.min(points.to(), from + BATCH), reach, x, y);
      if (count > 0) {
        paintShapes(points.shape(), x, y, count, rgb, radius);
      }
      seen += count;
    }
    return seen;
  }

  /** Puts the pixels of the points within reach into x and y, and returns their number. */
  private int place(Mark.Points points, int from, int to, Box reach, double[] x, double[] y) {
    Axis across = viewport.xAxis(), up = viewport.yAxis();
    // The viewport's sums, taken out of the loop.
    boolean logX = across.logarithmic(), logY = up.logarithmic();
    double firstX = across.scaled(across.min()),
        perX = box.width() / (across.scaled(across.max()) - firstX);
    double firstY = up.scaled(up.min()), perY = box.height() / (up.scaled(up.max()) - firstY);
    double left = box.left(),
        bottom = box.bottom(),
        factor = points.xFactor(),
        leftmost = reach.left();
    double[] values = points.x(), heights = points.y();
    int count = 0;
    for (int i = from; i < to; i++) {
      double value = values[i] * factor,
          pixel = left + ((logX ? Math.log10(value) : value) - firstX) * perX;
      // Most points miss a panel of slow modes on this side.
      if (pixel >= leftmost) {
        x[count] = pixel;
        y[count] = bottom - ((logY ? Math.log10(heights[i]) : heights[i]) - firstY) * perY;
        count += reach.contains(pixel, y[count]) ? 1 : 0;
      }
    }
    return count;
  }

  private void paintShapes(
      Mark.Shape shape, double[] x, double[] y, int count, int rgb, double radius) {
    dots.addPoints(x, y, count);
    if (shape == Mark.Shape.DOT) {
      surface.dots(x, y, count, rgb, radius);
      return;
    }
    for (int i = 0; i < count; i++) {
      if (shape == Mark.Shape.RING) {
        ring(surface, x[i], y[i], radius, rgb, 1.4 * unit);
      } else {
        surface.segment(
            x[i] - radius, y[i] - radius, x[i] + radius, y[i] + radius, rgb, 1.2 * unit, 0);
        surface.segment(
            x[i] - radius, y[i] + radius, x[i] + radius, y[i] - radius, rgb, 1.2 * unit, 0);
      }
    }
  }

  static void ring(
      Surface surface, double centreX, double centreY, double radius, int rgb, double width) {
    double[] x = new double[RING_CORNERS + 2], y = new double[x.length];
    Arrays.setAll(x, k -> centreX + radius * Math.cos(2 * Math.PI * k / RING_CORNERS));
    Arrays.setAll(y, k -> centreY + radius * Math.sin(2 * Math.PI * k / RING_CORNERS));
    surface.line(x, y, x.length, rgb, width, 0);
  }

  /** Only the visible stretches are drawn: a deep zoom would overflow the coordinates otherwise. */
  private void paintCurve(Mark.Curve curve, TagPainter tags) {
    int length = curve.x().length;
    double[] x = new double[length + 1], y = new double[length + 1];
    Box reach = box.grown(4 * unit);
    int count = 0;
    for (int i = 1; i < length; i++) {
      double x1 = viewport.x(curve.x()[i]), y1 = viewport.y(curve.y()[i]);
      double[] seen =
          clipped(reach, viewport.x(curve.x()[i - 1]), viewport.y(curve.y()[i - 1]), x1, y1);
      if (seen.length > 0) {
        lines.addSegment(seen);
        if (count == 0) {
          x[0] = seen[0];
          y[count++] = seen[1];
        }
        x[count] = seen[2];
        y[count++] = seen[3];
      }
      if (count > 0 && (i == length - 1 || !reach.contains(x1, y1))) {
        surface.line(
            x,
            y,
            count,
            curve.ink().rgb(dark),
            curve.width() * unit,
            curve.dashed() ? 4 * unit : 0);
        count = 0;
      }
      if (i == length - 1 && box.contains(x1, y1) && !curve.tag().isEmpty()) {
        tags.addAtEnd(curve.tag(), x1, y1, curve.ink());
      }
    }
  }

  /** Returns the ends of the part of a segment inside a box, or nothing. */
  private static double[] clipped(Box box, double x0, double y0, double x1, double y1) {
    double[] along = {x0 - x1, x1 - x0, y0 - y1, y1 - y0};
    double[] room = {x0 - box.left(), box.right() - x0, y0 - box.top(), box.bottom() - y0};
    double enter = 0, leave = 1;
    for (int edge = 0; edge < 4; edge++) {
      if (along[edge] < 0) {
        enter = Math.max(enter, room[edge] / along[edge]);
      } else if (along[edge] > 0) {
        leave = Math.min(leave, room[edge] / along[edge]);
      } else if (!(room[edge] >= 0 && along[edge] == 0)) {
        return new double[0];
      }
    }
    return enter <= leave
        ? new double[] {
          x0 + enter * along[1], y0 + enter * along[3], x0 + leave * along[1], y0 + leave * along[3]
        }
        : new double[0];
  }

  private void paintRule(Mark.Rule rule, TagPainter tags) {
    double x = viewport.x(rule.x());
    if (box.contains(x, box.top())) {
      surface.segment(
          x, box.top(), x, box.bottom(), rule.ink().rgb(dark), unit, rule.dotted() ? 2 * unit : 0);
      tags.addBesideRule(rule.tag(), x, rule.ink());
    }
  }

  /** A frame is drawn a little outside its part, so that even a tiny one is seen. */
  private void paintFrame(Mark.Frame frame) {
    double gap = 2.5 * unit;
    double left = viewport.x(frame.x().min()) - gap, right = viewport.x(frame.x().max()) + gap;
    double top = viewport.y(frame.y().max()) - gap, bottom = viewport.y(frame.y().min()) + gap;
    double[][] sides = {
      {left, top, right, top},
      {right, top, right, bottom},
      {right, bottom, left, bottom},
      {left, bottom, left, top}
    };
    for (double[] side : sides) {
      double[] seen = clipped(box, side[0], side[1], side[2], side[3]);
      if (seen.length > 0) {
        surface.segment(seen[0], seen[1], seen[2], seen[3], Ink.TEXT.rgb(dark), unit, 0);
        // It is as dark as the text, which keeps clear of it as of a dot.
        dots.addSegment(seen);
      }
    }
  }

  private void paintRays(Mark.Rays rays, TagPainter tags) {
    double far = Math.min(0, viewport.xAxis().min());
    for (double slope : new double[] {-rays.slope(), rays.slope()}) {
      double[] seen =
          clipped(box, viewport.x(0), viewport.y(0), viewport.x(far), viewport.y(far * slope));
      if (seen.length > 0 && far < 0) {
        surface.segment(seen[0], seen[1], seen[2], seen[3], Ink.FAINT.rgb(dark), 0.9 * unit, 0);
        lines.addSegment(seen);
        tags.addAlong(rays.tag(), new Line2D.Double(seen[0], seen[1], seen[2], seen[3]));
      }
    }
  }
}
