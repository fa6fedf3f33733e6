package gaudin.figure.render;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An antialiased dot or ring of one size, ready at each quarter-pixel offset. */
final class DotStamp {
  private static final int OFFSETS = 4;

  /** Further dots of the same colour in one pixel would add no ink that can be seen. */
  private static final int MOST_IN_A_PIXEL = 4;

  /** Fewer dots than this are not worth counting. */
  private static final int CROWD = 2000;

  private static final long CHANNELS = 0x00ff00ff00ff00ffL;

  private final int reach;
  private final int width;

  /**
   * By offset: for each pixel that gets ink, its column and row from the centre and its coverage
   * out of 256.
   */
  private final int[][] ink = new int[OFFSETS * OFFSETS][];

  /**
   * The same for dots clear of the edges: each pixel's distance in the image, times 512, plus its
   * coverage.
   */
  private final int[][] packed = new int[OFFSETS * OFFSETS][];

  private byte[] dotsInPixel = new byte[0];

  /** Takes the radius of the hole, which is 0 for a dot, and the width of the image. */
  DotStamp(double radius, double hole, int width) {
    this.width = width;
    reach = (int) Math.ceil(radius - 0.1);
    for (int offset = 0; offset < ink.length; offset++) {
      double centreX = (offset % OFFSETS + 0.5) / OFFSETS,
          centreY = (Math.floorDiv(offset, OFFSETS) + 0.5) / OFFSETS;
      IntStream.Builder found = IntStream.builder();
      for (int row = -reach; row <= reach; row++) {
        for (int column = -reach; column <= reach; column++) {
          double distance = Math.hypot(column + 0.5 - centreX, row + 0.5 - centreY);
          double open = hole == 0 ? 0 : Math.max(0, Math.min(1, hole + 0.5 - distance));
          int cover = (int) Math.round(256 * (Math.min(1, radius + 0.5 - distance) - open));
          if (cover > 0) {
            found.add(column).add(row).add(cover);
          }
        }
      }
      ink[offset] = found.build().toArray();
    }
    // Spots with no coverage give all loops one length, which the processor can predict.
    int longest = Arrays.stream(ink).mapToInt(spots -> spots.length).max().orElse(0);
    for (int offset = 0; offset < ink.length; offset++) {
      int[] spots = ink[offset];
      packed[offset] = new int[longest / 3];
      for (int k = 0; k < spots.length; k += 3) {
        packed[offset][k / 3] = (spots[k + 1] * width + spots[k]) * 512 + spots[k + 2];
      }
    }
  }

  /** Blends dots of an opaque colour over premultiplied pixels, within the bounds. */
  void press(
      int[] pixels, Rectangle bounds, double[] x, double[] y, int count, double scale, int rgb) {
    boolean crowded = count > CROWD;
    if (crowded) {
      dotsInPixel = dotsInPixel.length == 0 ? new byte[pixels.length] : dotsInPixel;
      Arrays.fill(dotsInPixel, (byte) 0);
    }
    int left = bounds.x + reach,
        right = bounds.x + bounds.width - reach,
        top = bounds.y + reach,
        bottom = bounds.y + bounds.height - reach;
    for (int i = 0; i < count; i++) {
      int fineX = (int) Math.floor(x[i] * scale * OFFSETS),
          fineY = (int) Math.floor(y[i] * scale * OFFSETS);
      int column = fineX >> 2, row = fineY >> 2, centre = row * width + column;
      boolean inside = column >= left && column < right && row >= top && row < bottom;
      if (inside && crowded) {
        if (dotsInPixel[centre] == MOST_IN_A_PIXEL) {
          continue;
        }
        dotsInPixel[centre]++;
      }
      int offset = (fineY & 3) * OFFSETS + (fineX & 3);
      if (inside) {
        for (int spot : packed[offset]) {
          int at = centre + (spot >> 9);
          pixels[at] = blend(pixels[at], rgb, spot & 511);
        }
      } else {
        pressAtEdge(pixels, bounds, column, row, ink[offset], rgb);
      }
    }
  }

  private void pressAtEdge(
      int[] pixels, Rectangle bounds, int column, int row, int[] spots, int rgb) {
    for (int k = 0; k < spots.length; k += 3) {
      if (bounds.contains(column + spots[k], row + spots[k + 1])) {
        int at = (row + spots[k + 1]) * width + column + spots[k];
        pixels[at] = blend(pixels[at], rgb, spots[k + 2]);
      }
    }
  }

  /** All four channels are blended at once, each in its own quarter of a long. */
  private static int blend(int old, int rgb, int cover) {
    long mixed = (spread(0xff000000 | rgb) * cover + spread(old) * (256 - cover)) >>> 8 & CHANNELS;
    return (int) (mixed | mixed >>> 24);
  }

  private static long spread(int pixel) {
    return (pixel & 0xff00ffL) | (pixel & 0xff00ff00L) << 24;
  }
}
