package gaudin.figure.render;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Sets text in a family of fonts, and fits it to a width. */
public enum Typeface {
  /** Sets every character as it is. */
  SANS,
  /** Sets variables in italics, and raises and lowers scripts, as a paper's own formulas do. */
  SERIF;

  /** The size of a script, and the shifts of its baseline, as shares of the size of the font. */
  private static final double SCRIPT_SIZE = 0.75, RAISED = -0.36, LOWERED = 0.17;

  /** The room that a slanted letter needs beside an upright one or a script. */
  private static final double HAIR_SPACE = 0.05;

  private static final String ELLIPSIS = "…";

  /** What all characters of a run have in common. */
  private record Kind(Face face, int level, MathNotation.Spacing spacing, int bidiLevel) {}

  private record Piece(String text, Kind kind) {}

  public TextLine set(String text, double size) {
    List<TextLine.Run> runs = new ArrayList<>();
    double end = 0, lastStart = 0;
    Kind last = new Kind(Face.ROMAN, 0, MathNotation.Spacing.USUAL, 0);
    for (Piece piece : pieces(text)) {
      Kind kind = piece.kind;
      boolean slants = last.face == Face.ITALIC && kind.level >= 0 && !piece.text.startsWith(" ");
      double gap = slants || (kind.face == Face.ITALIC && kind.level < 0) ? HAIR_SPACE * size : 0;
      double padding = kind.spacing == MathNotation.Spacing.PADDED ? 1.5 * HAIR_SPACE * size : 0;
      // A subscript and a superscript of one symbol stand above each other.
      double start = (last.level * kind.level < 0 ? lastStart : end) + gap + padding;
      TextLine.Run run =
          new TextLine.Run(
              piece.text,
              kind.face,
              kind.bidiLevel % 2 == 1,
              kind.level == 0 ? size : SCRIPT_SIZE * size,
              start,
              size * (kind.level > 0 ? RAISED : kind.level < 0 ? LOWERED : 0));
      runs.add(run);
      double width = kind.spacing == MathNotation.Spacing.CLOSED ? HAIR_SPACE * size : run.width();
      end = Math.max(end, start + width + padding);
      lastStart = start;
      last = kind;
    }
    return new TextLine(text, size, end, List.copyOf(runs));
  }

  /** Returns the runs of a text from left to right. */
  private List<Piece> pieces(String text) {
    Bidi directions = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    List<Piece> pieces = new ArrayList<>();
    byte[] depths = new byte[text.length()];
    for (int end = 0; end < text.length(); ) {
      Kind kind = kindAt(text, end, directions);
      StringBuilder characters = new StringBuilder();
      do {
        int codePoint = text.codePointAt(end);
        characters.appendCodePoint(kind.level == 0 ? codePoint : MathNotation.plain(codePoint));
        end = text.offsetByCodePoints(end, 1);
      } while (end < text.length() && kindAt(text, end, directions).equals(kind));
      depths[pieces.size()] = (byte) kind.bidiLevel;
      pieces.add(new Piece(characters.toString(), kind));
    }
    Piece[] order = pieces.toArray(Piece[]::new);
    if (order.length > 1) {
      Bidi.reorderVisually(depths, 0, order, 0, order.length);
    }
    return List.of(order);
  }

  private Kind kindAt(String text, int index, Bidi directions) {
    int codePoint = text.codePointAt(index), depth = directions.getLevelAt(index);
    return this == SANS
        ? new Kind(Face.SANS.orOneWith(codePoint), 0, MathNotation.Spacing.USUAL, depth)
        : new Kind(
            (MathNotation.isVariable(text, index) ? Face.ITALIC : Face.ROMAN)
                .orOneWith(MathNotation.plain(codePoint)),
            MathNotation.level(codePoint),
            MathNotation.spacing(text, index),
            depth);
  }

  public double width(String text, double size) {
    return set(text, size).width();
  }

  /**
   * Breaks text into lines: after a comma if it can, else before an equals sign, else at a space,
   * else anywhere.
   */
  public List<String> wrap(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ").strip();
    while (!rest.isEmpty()) {
      int end = fittingLength(rest, "", size, width);
      if (end < rest.length()) {
        int comma = rest.lastIndexOf(", ", end - 1) + 1, space = rest.lastIndexOf(' ', end);
        int equals = rest.lastIndexOf(" = ", end);
        end =
            comma > end / 2
                ? comma
                : equals > end / 2 && isAfterWord(rest, equals) ? equals : space > 0 ? space : end;
      }
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** Does the same, but ends with an ellipsis where the text would need more lines. */
  public List<String> wrap(String text, double size, double width, int mostLines) {
    List<String> lines = wrap(text, size, width);
    if (lines.size() <= mostLines) {
      return lines;
    }
    List<String> kept = new ArrayList<>(lines.subList(0, mostLines - 1));
    String rest = String.join(" ", lines.subList(mostLines - 1, lines.size()));
    kept.add(rest.substring(0, fittingLength(rest, ELLIPSIS, size, width)).strip() + ELLIPSIS);
    return kept;
  }

  /** Takes out as much of the middle of a label as it must. Its two ends tell states apart. */
  String shortened(String label, double size, double width) {
    int half = largest(label.length() / 2, kept -> width(withEnds(label, kept), size) <= width);
    return width(label, size) <= width || label.length() <= 2 * half + 1
        ? label
        : withEnds(label, half);
  }

  /** A symbol such as g stays with its value. */
  private static boolean isAfterWord(String text, int index) {
    return index - text.lastIndexOf(' ', index - 1) > 3;
  }

  static String withEnds(String label, int kept) {
    return label.substring(0, kept) + ELLIPSIS + label.substring(label.length() - kept);
  }

  /** Returns how much of a text fits before an ending, which is at least one character. */
  private int fittingLength(String text, String ending, double size, double width) {
    return text.offsetByCodePoints(
        0,
        largest(
            text.codePointCount(0, text.length()),
            count ->
                width(text.substring(0, text.offsetByCodePoints(0, count)) + ending, size)
                    <= width));
  }

  /** Finds the largest count that fits by bisection, or returns 1. */
  private static int largest(int most, IntPredicate fits) {
    int low = 1, high = most + 1;
    for (int count = most; high - low > 1; count = (low + high) / 2) {
      if (fits.test(count)) {
        low = count;
      } else {
        high = count;
      }
    }
    return Math.min(low, most);
  }
}
