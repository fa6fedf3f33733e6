package gaudin.analysis.previews;

/** Tells which errors would show in a picture. */
@FunctionalInterface
public interface PixelTolerance {
  /**
   * Returns whether a state of this sector, so placed and so much in doubt, may be drawn wrongly.
   */
  boolean isExceeded(double sz, double re, double im, double reError, double imError);
}
