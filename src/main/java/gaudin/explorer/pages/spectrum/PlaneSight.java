package gaudin.explorer.pages.spectrum;

import gaudin.explorer.Pages;
import gaudin.explorer.SteadyAxes;
import gaudin.explorer.View;
import gaudin.explorer.Zoom;
import gaudin.figure.Figure;
import gaudin.solver.sweep.Sight;
import java.util.stream.IntStream;

/**
 * Which errors would move a dot of the Spectrum tab by half a pixel.
 *
 * <p>A panel that is not zoomed may be on axes held from an earlier coupling. Those span at least
 * what fits the present one, and hold the origin. So a dot further out can only be seen on axes
 * that reach as far, where a pixel is that much larger.
 */
public final class PlaneSight implements Sight {
  /** In each direction. Both together make half a pixel. */
  private static final double PIXEL_SHARE = 0.33;

  /** The slow panel is fitted to the slowest rates, so those must be about right at any zoom. */
  private static final double RATE_SHARE = 0.02;

  /** The size of the largest panel, in the screen's own pixels. */
  public record Pixels(double width, double height) {}

  private final Placement placement;
  private final double xFactor;
  private final double across;
  private final double up;
  private final Zoom[] zooms;

  /**
   * Of each panel that is not zoomed: its width and height, and how far out held axes can reach.
   */
  private final double[][] fits;

  /** Takes the panels as they would be fitted to a preview. */
  public PlaneSight(View view, Figure fitted, Pixels pixels) {
    placement = new Placement(view.on(Pages.SPECTRUM), view.model());
    xFactor = placement.xFactor();
    across = PIXEL_SHARE / pixels.width;
    up = PIXEL_SHARE / pixels.height;
    zooms = view.pageZooms().toArray(Zoom[]::new);
    fits =
        IntStream.range(0, fitted.panels().size())
            .filter(i -> !view.isZoomed(i))
            .mapToObj(fitted.panels()::get)
            .map(
                panel ->
                    new double[] {
                      panel.x().max() - panel.x().min(),
                      panel.y().max() - panel.y().min(),
                      SteadyAxes.widest(panel)
                    })
            .toArray(double[][]::new);
  }

  @Override
  public boolean blurs(double sz, double re, double im, double reError, double imError) {
    double x = re * xFactor, xError = reError * xFactor;
    boolean blurs = !(reError <= RATE_SHARE * Math.abs(re));
    for (double[] fit : fits) {
      blurs |=
          Math.abs(x) - xError < fit[2]
              && ((xError > across * fit[0] && xError > across * Math.abs(x))
                  || (imError > up * fit[1] && imError > up * Math.abs(im)));
    }
    for (int i = 0; i < zooms.length && !blurs; i++) {
      blurs = blursIn(zooms[i], x, im, xError, imError);
    }
    return blurs && placement.shows(sz);
  }

  private boolean blursIn(Zoom zoom, double x, double y, double xError, double yError) {
    double width = zoom.right() - zoom.left(), height = zoom.top() - zoom.bottom();
    // A dot just outside still shows its edge.
    return (xError > across * width || yError > up * height)
        && Math.abs(x - zoom.left() - width / 2) < 0.55 * width + xError
        && Math.abs(y - zoom.bottom() - height / 2) < 0.55 * height + yError;
  }
}
