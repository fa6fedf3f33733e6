package gaudin.figure.render;

/** A rectangle in pixels. */
public record Box(double left, double top, double width, double height) {
  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  public Box widened(double margin) {
    return new Box(left - margin, top, width + 2 * margin, height);
  }

  boolean contains(double x, double y) {
    return x >= left && x <= right() && y >= top && y <= bottom();
  }

  public boolean overlaps(Box other) {
    return left < other.right()
        && other.left < right()
        && top < other.bottom()
        && other.top < bottom();
  }

  Box moved(double dx, double dy) {
    return new Box(left + dx, top + dy, width, height);
  }

  public boolean contains(Box other) {
    return contains(other.left, other.top) && contains(other.right(), other.bottom());
  }

  /** Returns the ends of the part of a segment inside this box, or nothing. */
  double[] clip(double x0, double y0, double x1, double y1) {
    double[] along = {x0 - x1, x1 - x0, y0 - y1, y1 - y0};
    double[] room = {x0 - left, right() - x0, y0 - top, bottom() - y0};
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
}
