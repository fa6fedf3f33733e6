package gaudin.figure.export;

import gaudin.figure.render.RasterSurface;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Reduces a figure to 256 colours. Its commonest ones stay exact, so that white stays white. */
final class Palette {
  private static final int COLOURS = 256;

  private Palette() {}

  static BufferedImage reduce(BufferedImage image) {
    int[] pixels = RasterSurface.pixels(image);
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int start = 0, end = 0; start < pixels.length; start = end) {
      while (end < pixels.length && pixels[end] == pixels[start]) {
        end++;
      }
      counts.merge(pixels[start], end - start, Integer::sum);
    }
    int[] palette =
        Arrays.copyOf(
            counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .limit(COLOURS)
                .mapToInt(Map.Entry::getKey)
                .toArray(),
            COLOURS);
    BufferedImage reduced =
        new BufferedImage(
            image.getWidth(),
            image.getHeight(),
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, COLOURS, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
    byte[] indices = ((DataBufferByte) reduced.getRaster().getDataBuffer()).getData();
    Map<Integer, Integer> nearest = new HashMap<>();
    for (int i = 0; i < pixels.length; i++) {
      indices[i] =
          i > 0 && pixels[i] == pixels[i - 1]
              ? indices[i - 1]
              : nearest.computeIfAbsent(pixels[i], rgb -> nearest(palette, rgb)).byteValue();
    }
    return reduced;
  }

  private static int nearest(int[] palette, int rgb) {
    int best = 0;
    for (int i = 1; i < palette.length; i++) {
      best = distance(palette[i], rgb) < distance(palette[best], rgb) ? i : best;
    }
    return best;
  }

  private static int distance(int a, int b) {
    int red = (a >> 16 & 255) - (b >> 16 & 255),
        green = (a >> 8 & 255) - (b >> 8 & 255),
        blue = (a & 255) - (b & 255);
    return red * red + green * green + blue * blue;
  }
}
