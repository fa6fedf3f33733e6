package gaudin.ui.state;

import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.input.Labels;
import java.util.stream.IntStream;

/** The start of a label, in which ? stands for one digit and * for any number. */
public record LabelSearch(String pattern) {
  public LabelSearch {
    pattern = Labels.typed(pattern.strip());
    if (!pattern.matches("[0-9_?*]*")) {
      throw new InvalidInputException(
          "A label has digits alone. Use ? for any one digit, and * for any number of" + " them.");
    }
  }

  /** Takes each piece between stars at its first fit, which cannot backtrack as a regex would. */
  public boolean finds(Label label) {
    String digits = label.digits();
    int at = 0;
    boolean anchored = true;
    for (String piece : pattern.split("\\*", -1)) {
      while (!fits(digits, at, piece)) {
        if (anchored || ++at > digits.length()) {
          return false;
        }
      }
      at += piece.length();
      anchored = false;
    }
    return true;
  }

  private static boolean fits(String digits, int at, String piece) {
    return at + piece.length() <= digits.length()
        && IntStream.range(0, piece.length())
            .allMatch(i -> piece.charAt(i) == '?' || piece.charAt(i) == digits.charAt(at + i));
  }
}
