package gaudin.ui.controls;

import gaudin.figure.render.Face;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javafx.scene.text.Font;

/** The window's font. It is that of the figures, so the layout is the same on every system. */
public final class Fonts {
  /** window.css names it too. */
  private static final String FAMILY = "DejaVu Sans";

  private Fonts() {}

  /** Makes the bundled faces known to JavaFX. Call it before the first scene is styled. */
  public static void load() {
    try (InputStream plain = Face.SANS.open();
        InputStream bold = Face.SANS_BOLD.open()) {
      Font.loadFont(plain, 1);
      Font.loadFont(bold, 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the font for text on a canvas, which no style sheet reaches. */
  public static Font sized(double size) {
    return Font.font(FAMILY, size);
  }
}
