package gaudin.figure.render;

import java.awt.Rectangle;

/** An antialiased dot of one radius, ready at each quarter-pixel offset. */
final class DotStamp {
  private static final int OFFSETS = 4;

  private final int reach;
  private final int side;

  /** Coverage from 0 to 256, by offset and then by pixel. */
  private final int[][] coverage = new int[OFFSETS * OFFSETS][];

  DotStamp(double radius) {
    reach = (int) Math.ceil(radius - 0.1);
    side = 2 * reach + 1;
    for (int offset = 0; offset < coverage.length; offset++) {
      double centreX = reach + (offset % OFFSETS + 0.5) / OFFSETS,
          centreY = reach + (Math.floorDiv(offset, OFFSETS) + 0.5) / OFFSETS;
      coverage[offset] = new int[side * side];
      for (int pixel = 0; pixel < side * side; pixel++) {
        double dx = pixel % side + 0.5 - centreX, dy = Math.floorDiv(pixel, side) + 0.5 - centreY;
        coverage[offset][pixel] =
            (int)
                Math.round(
                    256 * Math.max(0, Math.min(1, radius + 0.5 - Math.sqrt(dx * dx + dy * dy))));
      }
    }
  }

  /** Blends an opaque colour over premultiplied pixels, within the bounds. */
  void press(int[] pixels, int width, Rectangle bounds, double x, double y, int rgb) {
    int fineX = (int) Math.floor(x * OFFSETS), fineY = (int) Math.floor(y * OFFSETS);
    int left = Math.floorDiv(fineX, OFFSETS) - reach, top = Math.floorDiv(fineY, OFFSETS) - reach;
    int[] mask = coverage[Math.floorMod(fineY, OFFSETS) * OFFSETS + Math.floorMod(fineX, OFFSETS)];
    int firstColumn = Math.max(0, bounds.x - left),
        lastColumn = Math.min(side, bounds.x + bounds.width - left);
    int lastRow = Math.min(side, bounds.y + bounds.height - top);
    // Two channels are blended at once, each in its own half of an int.
    int redBlue = rgb & 0xff00ff, alphaGreen = 0xff0000 | (rgb >> 8 & 0xff);
    for (int row = Math.max(0, bounds.y - top); row < lastRow; row++) {
      int start = (top + row) * width + left;
      for (int column = firstColumn; column < lastColumn; column++) {
        int cover = mask[row * side + column], old = pixels[start + column];
        pixels[start + column] =
            ((redBlue * cover + (old & 0xff00ff) * (256 - cover)) >>> 8 & 0xff00ff)
                | ((alphaGreen * cover + (old >>> 8 & 0xff00ff) * (256 - cover)) & 0xff00ff00);
      }
    }
  }
}
