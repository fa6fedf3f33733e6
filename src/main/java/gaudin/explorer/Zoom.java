package gaudin.explorer;

import gaudin.figure.Axis;
import gaudin.model.InvalidInputException;

/** The ranges that the user chose for one panel, counted from 0, of one page. */
public record Zoom(
    Page<?, ?, ?> page, int panel, double left, double right, double bottom, double top) {
  public Zoom {
    if (!(left < right
            && bottom < top
            && Double.isFinite(right - left)
            && Double.isFinite(top - bottom))
        || panel < 0) {
      throw new InvalidInputException("A zoom needs a panel, then left < right and bottom < top.");
    }
  }

  public static Zoom of(Page<?, ?, ?> page, int panel, Axis x, Axis y) {
    return new Zoom(page, panel, x.min(), x.max(), y.min(), y.max());
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right && y >= bottom && y <= top;
  }

  public Zoom raised(double by) {
    return new Zoom(page, panel, left, right, bottom + by, top + by);
  }
}
