package gaudin.figure.render;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Reads plain text as a physicist would, to tell variables from words and scripts from the line.
 * There is no markup, so a user's text keeps every character.
 */
final class MathNotation {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ˣʸᶻ†";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋ₐᵢⱼₖₙ";

  /** The symbols of units that are one letter long. The gram is left out in favour of g. */
  private static final String UNITS = "smAJKTVW";

  /** What precedes a unit: a number and a space, or a bracket that a space sets apart. */
  private static final Pattern BEFORE_A_UNIT = Pattern.compile(".*(\\d | [(\\[][^)\\]]*)");

  private static final Pattern PANEL_LETTER = Pattern.compile("\\([a-z]\\)( .*)?");

  /** How the room for a character differs from what its font gives it. */
  enum Spacing {
    USUAL,
    CLOSED,
    PADDED
  }

  private MathNotation() {}

  /** Returns 1 for a superscript, −1 for a subscript, and 0 for any other character. */
  static int level(int codePoint) {
    return SUPERSCRIPTS.indexOf(codePoint) >= 0 ? 1 : SUBSCRIPTS.indexOf(codePoint) >= 0 ? -1 : 0;
  }

  /** Returns the ordinary character that a script stands for, or else the character itself. */
  static int plain(int codePoint) {
    return level(codePoint) == 0
        ? codePoint
        : Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKC).codePointAt(0);
  }

  /** A variable is a Latin or small Greek letter that stands alone, and is no unit or article. */
  static boolean isVariable(String text, int index) {
    int letter = plain(text.charAt(index));
    if (!(letter < 128 && Character.isLetter(letter)) && !(letter >= 'α' && letter <= 'ω')) {
      return false;
    }
    if (level(text.charAt(index)) != 0) {
      return true;
    }
    boolean inWord =
        isLetter(text, index - 1)
            || isLetter(text, index + 1)
            || (isLetter(text, index - 2) && "'’".indexOf(text.charAt(index - 1)) >= 0);
    boolean article =
        "aA".indexOf(letter) >= 0 && text.startsWith(" ", index + 1) && isLetter(text, index + 2);
    boolean unit =
        UNITS.indexOf(letter) >= 0 && BEFORE_A_UNIT.matcher(text.substring(0, index)).matches();
    return !inWord && !article && !unit && !(index == 1 && PANEL_LETTER.matcher(text).matches());
  }

  private static boolean isLetter(String text, int index) {
    return index >= 0
        && index < text.length()
        && Character.isLetter(text.charAt(index))
        && level(text.charAt(index)) == 0;
  }

  /** The spaces in a quotient such as Re γ / g close up, and a thin bar or dot needs some room. */
  static Spacing spacing(String text, int index) {
    if (text.startsWith(" / ", index) || text.startsWith(" / ", index - 2)) {
      return Spacing.CLOSED;
    }
    return "|·".indexOf(text.charAt(index)) >= 0 ? Spacing.PADDED : Spacing.USUAL;
  }
}
