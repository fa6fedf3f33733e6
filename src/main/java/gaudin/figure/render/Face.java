package gaudin.figure.render;

import static java.util.Objects.requireNonNull;

import gaudin.figure.Figure;
import gaudin.model.ComputationException;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One font file. They are bundled, so that figures look alike on every machine. */
public enum Face {
  SANS("DejaVuSans.ttf"),
  /** Only the window's headings are bold. */
  SANS_BOLD("DejaVuSans-Bold.ttf"),
  ROMAN("STIXGeneral.ttf"),
  ITALIC("STIXGeneralItalic.ttf"),
  /** The system's font, for the characters that the others lack. */
  SYSTEM("");

  private static final Map<Face, Font> LOADED = new ConcurrentHashMap<>();

  private final String file;

  Face(String file) {
    this.file = file;
  }

  /** Opens the file of a bundled font. */
  public InputStream open() {
    return requireNonNull(Figure.class.getResourceAsStream(file));
  }

  Font font() {
    return LOADED.computeIfAbsent(this, Face::load);
  }

  /** Returns this face if it has a character, or else the first of the others that does. */
  Face orOneWith(int codePoint) {
    return font().canDisplay(codePoint)
        ? this
        : this == SANS ? SYSTEM : (this == ITALIC ? ROMAN : SANS).orOneWith(codePoint);
  }

  private Font load() {
    if (this == SYSTEM) {
      return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    }
    try (InputStream in = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException e) {
      throw new ComputationException(
          "The font for figures could not be loaded ("
              + e.getMessage()
              + "). On Linux, install the package fontconfig.");
    }
  }
}
