package gaudin.ui.chart;

import gaudin.figure.render.Box;
import gaudin.figure.render.PanelRaster;
import gaudin.figure.render.Viewport;
import io.fair_acc.chartfx.renderer.spi.AbstractRendererXY;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.events.ChartBits;
import java.nio.IntBuffer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/**
 * Puts a panel's marks into ChartFX's canvas. They come as pixels, painted off the FX thread by the
 * painter that also writes the files. While a zoom waits for new ones, the old are stretched to it.
 */
final class MarkRenderer extends AbstractRendererXY<MarkRenderer> {
  private @Nullable PixelBuffer<IntBuffer> buffer;
  private @Nullable WritableImage image;
  private PanelRaster.@Nullable Target painted;

  void show(PanelRaster.Target target, int[] pixels) {
    if (buffer == null
        || buffer.getWidth() != target.width()
        || buffer.getHeight() != target.height()) {
      buffer =
          new PixelBuffer<>(
              target.width(),
              target.height(),
              IntBuffer.allocate(pixels.length),
              PixelFormat.getIntArgbPreInstance());
      image = new WritableImage(buffer);
    }
    buffer.updateBuffer(
        updated -> {
          updated.getBuffer().put(0, pixels);
          return null;
        });
    painted = target;
    getChart().fireInvalidated(ChartBits.ChartCanvas);
  }

  void clear() {
    painted = null;
    getChart().fireInvalidated(ChartBits.ChartCanvas);
  }

  /** There are no data sets: a million points would have to be copied into them at every step. */
  @Override
  public void render() {
    if (painted == null) {
      return;
    }
    Canvas canvas = getChart().getCanvas();
    Viewport now =
        new Viewport(
            ((TickAxis) xAxis).range(),
            ((TickAxis) yAxis).range(),
            new Box(0, 0, canvas.getWidth(), canvas.getHeight()));
    Viewport then =
        new Viewport(painted.x(), painted.y(), new Box(0, 0, painted.width(), painted.height()));
    double left = now.x(then.xAxis().min()), top = now.y(then.yAxis().max());
    double width = now.x(then.xAxis().max()) - left, height = now.y(then.yAxis().min()) - top;
    if (width < 50 * canvas.getWidth() && height < 50 * canvas.getHeight()) {
      GraphicsContext pen = canvas.getGraphicsContext2D();
      pen.setImageSmoothing(false);
      pen.drawImage(image, left, top, width, height);
    }
  }

  @Override
  protected void render(GraphicsContext pen, DataSet data, DataSetNode style) {
    render();
  }

  @Override
  protected MarkRenderer getThis() {
    return this;
  }
}
