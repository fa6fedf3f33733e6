package gaudin.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Counts in bins of equal width. */
public record Histogram(double from, double to, double[] heights) {
  /** Each value adds a weight to its bin. */
  public static Histogram of(DoubleStream values, double from, double to, int bins, double weight) {
    double[] heights = new double[bins];
    values.forEach(
        value ->
            heights[Math.max(0, Math.min(bins - 1, (int) ((value - from) / (to - from) * bins)))] +=
                weight);
    return new Histogram(from, to, heights);
  }

  public double highest() {
    return Arrays.stream(heights).max().orElse(0);
  }

  /** Returns the bars, and their outline under a name. */
  public List<Mark> marks(String series, Ink ink) {
    int corners = 2 * heights.length + 2;
    double[] x = new double[corners], y = new double[corners];
    for (int i = 0; i <= heights.length; i++) {
      x[2 * i] = x[2 * i + 1] = from + (to - from) * i / heights.length;
      y[2 * i] = i == 0 ? 0 : heights[i - 1];
      y[2 * i + 1] = i == heights.length ? 0 : heights[i];
    }
    return List.of(new Mark.Area(x, y, ink.tint()), Mark.Curve.of(series, x, y, ink, 1.2, false));
  }
}
