package gaudin.explorer;

import gaudin.model.InvalidInputException;

/** The ranges that the user chose for one panel, counted from 0, of one page. */
public record Zoom(Page page, int panel, double left, double right, double bottom, double top) {
  public Zoom {
    if (!(left < right
            && bottom < top
            && Double.isFinite(right - left)
            && Double.isFinite(top - bottom))
        || panel < 0) {
      throw new InvalidInputException("A zoom needs a panel, then left < right and bottom < top.");
    }
  }
}
