package gaudin.ui.state;

import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Turns the painter's images into those of JavaFX. */
public final class Pictures {
  private Pictures() {}

  public static Image of(BufferedImage drawn) {
    int width = drawn.getWidth(), height = drawn.getHeight();
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            width,
            height,
            PixelFormat.getIntArgbInstance(),
            drawn.getRGB(0, 0, width, height, null, 0, width),
            0,
            width);
    return image;
  }
}
