package gaudin.io.columns;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Some consecutive lines of a text, counted from 1. Both ends are included. */
public record LineRange(int first, int last) {
  /** As the last line, this stands for the end of the text. */
  static final int END = Integer.MAX_VALUE;

  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})( *[-–] *(\\d{1,9})?)?");

  public LineRange {
    if (first < 1 || last < first) {
      throw new InvalidInputException(
          "There are no lines "
              + first
              + "-"
              + last
              + ". Count from 1, and give the first line before the last.");
    }
  }

  /** Reads 4-7, or 4 for one line, or 4- for all lines from the fourth. */
  public static LineRange parse(String text) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      throw new InvalidInputException(
          "The lines '"
              + Numbers.brief(text)
              + "' are not understood; give the first and the last, such as 4-7.");
    }
    int first = Integer.parseInt(range.group(1));
    return new LineRange(
        first,
        range.group(3) != null
            ? Integer.parseInt(range.group(3))
            : range.group(2) == null ? first : END);
  }

  @Override
  public String toString() {
    return first == last ? "" + first : first + "-" + (last == END ? "" : last);
  }
}
