package gaudin.figure.render;

/** Something to draw on, in pixels from the top left. Colours are 0xRRGGBB. */
public interface Surface {
  /** Keeps drawing inside a box until {@link #unclip}. */
  void clip(Box box);

  void unclip();

  void fill(Box box, int rgb);

  /**
   * Draws a line through the first points.
   *
   * @param dash the length of a dash and of a gap, or 0 for a solid line
   */
  void line(double[] x, double[] y, int count, int rgb, double width, double dash);

  /** Fills a polygon. */
  void polygon(double[] x, double[] y, int rgb);

  void dots(double[] x, double[] y, int count, int rgb, double radius);

  /** Draws open circles with a line of this width. */
  void rings(double[] x, double[] y, int count, int rgb, double radius, double width);

  /** Draws text from the left end of its baseline, either level or reading upwards. */
  void text(TextLine text, double x, double y, int rgb, boolean upwards);

  default void segment(
      double x0, double y0, double x1, double y1, int rgb, double width, double dash) {
    line(new double[] {x0, x1}, new double[] {y0, y1}, 2, rgb, width, dash);
  }

  default void cross(double x, double y, int rgb, double radius, double width) {
    segment(x - radius, y - radius, x + radius, y + radius, rgb, width, 0);
    segment(x - radius, y + radius, x + radius, y - radius, rgb, width, 0);
  }
}
