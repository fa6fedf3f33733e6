package gaudin.figure.render;

/** A coarse map of where a panel has ink, so that text can keep clear of it. */
final class Crowding {
  private final Box box;
  private final double perCell;
  private final int columns;
  private final int rows;
  private final boolean[] inked;

  Crowding(Box box, double cell) {
    this.box = box;
    perCell = 1 / cell;
    columns = (int) (box.width() / cell) + 1;
    rows = (int) (box.height() / cell) + 1;
    inked = new boolean[columns * rows];
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - box.left()) * perCell)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - box.top()) * perCell)));
  }

  void addPoints(double[] x, double[] y, int count) {
    for (int i = 0; i < count; i++) {
      addPoint(x[i], y[i]);
    }
  }

  private void addPoint(double x, double y) {
    inked[row(y) * columns + column(x)] = true;
  }

  /** Takes a segment that is already clipped to about the box. */
  void addSegment(double[] ends) {
    double dx = ends[2] - ends[0], dy = ends[3] - ends[1];
    int steps = 1 + (int) ((Math.abs(dx) + Math.abs(dy)) * perCell);
    for (int step = 0; step <= steps; step++) {
      addPoint(ends[0] + dx * step / steps, ends[1] + dy * step / steps);
    }
  }

  boolean isClear(Box place) {
    for (int row = row(place.top()); row <= row(place.bottom()); row++) {
      for (int column = column(place.left()); column <= column(place.right()); column++) {
        if (inked[row * columns + column]) {
          return false;
        }
      }
    }
    return true;
  }
}
