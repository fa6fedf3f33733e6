package gaudin.explorer.pages.spectrum;

import gaudin.analysis.previews.PixelTolerance;
import gaudin.explorer.View;
import gaudin.figure.Axis;
import gaudin.figure.Panel;
import java.util.List;

/** Which errors would move a dot of the Spectrum tab by half a pixel. */
public final class PlaneTolerance implements PixelTolerance {
  /** In each direction. Both together make half a pixel. */
  private static final double PIXEL_SHARE = 0.35;

  /** The slow panel is fitted to the slowest rates, so those must be about right at any zoom. */
  private static final double RATE_SHARE = 0.02;

  /** A dot just outside a panel still shows its edge. */
  private static final double REACH = 0.52;

  /** The size of the largest panel, in the screen's own pixels. */
  public record Pixels(double width, double height) {}

  /** A panel by its centre, its size, and the errors that it hides. */
  private record Window(
      double x, double y, double width, double height, double across, double up) {}

  private final Placement placement;
  private final double xFactor;
  private final Window[] windows;

  /** Takes the panels on the axes that they will have on the screen. */
  public PlaneTolerance(View view, List<Panel> panels, Pixels pixels) {
    placement = new Placement(view.on(SpectrumPage.PAGE), view.model());
    xFactor = placement.xFactor();
    windows =
        panels.stream().map(panel -> window(panel.x(), panel.y(), pixels)).toArray(Window[]::new);
  }

  private static Window window(Axis x, Axis y, Pixels pixels) {
    double width = x.max() - x.min(), height = y.max() - y.min();
    return new Window(
        x.valueAt(0.5),
        y.valueAt(0.5),
        width,
        height,
        PIXEL_SHARE * width / pixels.width,
        PIXEL_SHARE * height / pixels.height);
  }

  @Override
  public boolean isExceeded(double sz, double re, double im, double reError, double imError) {
    double xError = reError * xFactor;
    boolean isExceeded = !(reError <= RATE_SHARE * Math.abs(re));
    for (Window window : windows) {
      isExceeded |=
          (xError > window.across || imError > window.up)
              && Math.abs(re * xFactor - window.x) < REACH * window.width + xError
              && Math.abs(im - window.y) < REACH * window.height + imError;
    }
    return isExceeded && placement.shows(sz);
  }
}
