package gaudin.figure.render;

import gaudin.figure.Axis;
import gaudin.figure.Ink;
import gaudin.figure.Mark;
import gaudin.numerics.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Draws the marks of one panel, without their text. */
public final class MarkPainter {
  private static final int BATCH = 1 << 16;

  /** A journal's points are 1 mm wide, unless together they would cover more than this share. */
  private static final double MOST_COVERED = 0.1;

  /** In a journal's small panels, a ring keeps this share of what it has beyond the usual size. */
  private static final double LARGE_RING_SHARE = 0.4, USUAL_RING = 3.5;

  private final Surface surface;
  private final Viewport viewport;
  private final Look look;
  private final Box box;
  private final double unit;
  private final double leastRadius;

  private MarkPainter(List<Mark> marks, Surface surface, Viewport viewport, Look look) {
    this.surface = surface;
    this.viewport = viewport;
    this.look = look;
    box = viewport.box();
    unit = look.unit();
    leastRadius = look.isJournal() ? leastJournalRadius(marks) : 0;
  }

  public static void paint(List<Mark> marks, Surface surface, Viewport viewport, Look look) {
    MarkPainter painter = new MarkPainter(marks, surface, viewport, look);
    surface.clip(viewport.box());
    for (Mark mark : marks) {
      Cancellation.check();
      painter.paint(mark);
    }
    surface.unclip();
  }

  private void paint(Mark mark) {
    if (mark instanceof Mark.Points points) {
      paintPoints(points);
    } else if (mark instanceof Mark.Explained explained) {
      paintPoints(explained.points());
    } else if (mark instanceof Mark.Curve curve) {
      paintCurve(curve);
    } else if (mark instanceof Mark.Area area) {
      paintArea(area);
    } else if (mark instanceof Mark.Cells map) {
      map.cells().forEach(cell -> paintArea(cell.area()));
    } else if (mark instanceof Mark.Rule rule) {
      paintRule(rule);
    } else if (mark instanceof Mark.Rays rays) {
      viewport.ends(rays).forEach(ends -> paintSegment(ends, Ink.FAINT, 0.9));
    } else if (mark instanceof Mark.Frame frame) {
      paintFrame(frame);
    }
  }

  private double leastJournalRadius(List<Mark> marks) {
    long count =
        Mark.all(marks, Mark.Points.class)
            .mapToLong(points -> points.inSight(viewport.xAxis(), viewport.yAxis()).count())
            .sum();
    return Math.min(
        0.505 * Look.PIXELS_PER_MM,
        Math.sqrt(MOST_COVERED * box.width() * box.height() / (Math.PI * Math.max(1, count))));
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
      surface.polygon(x, y, look.rgb(area.ink()));
      surface.line(x, y, x.length, look.rgb(area.ink()), look.line(0.8), 0);
    }
  }

  private double radius(Mark.Points points) {
    double units = points.radius();
    if (points.shape() == Mark.Shape.CIRCLE) {
      return dotRadius(units) + 1.1 * unit;
    }
    if (points.shape() == Mark.Shape.DOT) {
      return dotRadius(units);
    }
    boolean shrinks = look.isJournal() && units > USUAL_RING;
    return unit * (shrinks ? USUAL_RING + LARGE_RING_SHARE * (units - USUAL_RING) : units);
  }

  private double dotRadius(double units) {
    // In a small panel the same dots would run together.
    double shrunk =
        Math.max(0.6, Math.min(1, Math.sqrt(box.width() * box.height()) / (420 * unit)));
    double share = units < 3 ? shrunk : look.isJournal() ? Math.max(0.7, shrunk) : 1;
    // Dots of less than one unit are a texture or a dense cloud, and are not read one by one.
    return Math.max(units < 1 ? 0 : leastRadius, units * unit * share);
  }

  private void paintPoints(Mark.Points points) {
    double radius = radius(points);
    Box reach = box.grown(radius);
    double[] x = new double[Math.min(BATCH, points.to() - points.from())], y = new double[x.length];
    for (int from = points.from(); from < points.to(); from += BATCH) {
      int count = place(points, from, Math.min(points.to(), from + BATCH), reach, x, y);
      if (count > 0) {
        paintShapes(points.shape(), x, y, count, look.rgb(points.ink()), radius);
      }
    }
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
    switch (shape) {
      case DOT -> surface.dots(x, y, count, rgb, radius);
      case RING -> surface.rings(x, y, count, rgb, radius, look.line(look.isJournal() ? 1.1 : 1.4));
      case CIRCLE -> surface.rings(x, y, count, rgb, radius, look.line(0.8));
      case CROSS ->
          IntStream.range(0, count)
              .forEach(i -> surface.cross(x[i], y[i], rgb, radius, look.line(1.2)));
    }
  }

  /** Only the visible stretches are drawn: a deep zoom would overflow the coordinates otherwise. */
  private void paintCurve(Mark.Curve curve) {
    int length = curve.x().length;
    double[] x = new double[length + 1], y = new double[length + 1];
    Box reach = box.grown(4 * unit);
    int count = 0;
    for (int i = 1; i < length; i++) {
      double x1 = viewport.x(curve.x()[i]), y1 = viewport.y(curve.y()[i]);
      double[] seen =
          reach.clip(viewport.x(curve.x()[i - 1]), viewport.y(curve.y()[i - 1]), x1, y1);
      if (seen.length > 0) {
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
            look.rgb(curve.ink()),
            look.line(curve.width()),
            curve.dashed() ? 4 * unit : 0);
        count = 0;
      }
    }
  }

  private void paintRule(Mark.Rule rule) {
    double x = viewport.x(rule.x());
    if (box.contains(x, box.top())) {
      surface.segment(
          x,
          box.top(),
          x,
          box.bottom(),
          look.rgb(rule.ink()),
          look.line(1),
          rule.dotted() ? 2 * unit : 0);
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
      double[] seen = box.clip(side[0], side[1], side[2], side[3]);
      if (seen.length > 0) {
        paintSegment(seen, Ink.TEXT, 1);
      }
    }
  }

  private void paintSegment(double[] ends, Ink ink, double width) {
    surface.segment(ends[0], ends[1], ends[2], ends[3], look.rgb(ink), look.line(width), 0);
  }
}
