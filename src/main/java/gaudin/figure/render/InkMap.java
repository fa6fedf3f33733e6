package gaudin.figure.render;

import java.awt.image.BufferedImage;

/** Where a panel has ink, read from its marks as they were drawn on a clear ground. */
final class InkMap {
  private final int[] pixels;
  private final int columns;
  private final int rows;
  private final double scale;

  InkMap(BufferedImage marks, double scale) {
    pixels = RasterSurface.pixels(marks);
    columns = marks.getWidth();
    rows = marks.getHeight();
    this.scale = scale;
  }

  boolean isClear(Box place) {
    int left = Math.max(0, (int) (place.left() * scale)),
        right = Math.min(columns, (int) Math.ceil(place.right() * scale)),
        bottom = Math.min(rows, (int) Math.ceil(place.bottom() * scale));
    for (int row = Math.max(0, (int) (place.top() * scale)); row < bottom; row++) {
      for (int column = left; column < right; column++) {
        if (pixels[row * columns + column] != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
