package gaudin.figure.export;

import gaudin.model.InvalidInputException;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's own title for an axis, such as one with a unit.
 *
 * @param panel its number, or nothing for all panels
 */
public record AxisTitle(boolean horizontal, OptionalInt panel, String text) {
  private static final int LONGEST = 100;
  private static final Pattern ADDRESSED = Pattern.compile("(?s)(\\d{1,3}|all):(.*)");

  public AxisTitle {
    if (text.length() > LONGEST) {
      throw new InvalidInputException(
          "An axis title has " + text.length() + " characters; the limit is " + LONGEST + ".");
    }
  }

  /** Reads TEXT or all:TEXT for all panels, and P:TEXT for panel P. */
  public static AxisTitle parse(boolean horizontal, String written) {
    Matcher parts = ADDRESSED.matcher(written);
    if (!parts.matches()) {
      return new AxisTitle(horizontal, OptionalInt.empty(), written);
    }
    return new AxisTitle(
        horizontal,
        parts.group(1).equals("all")
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt(parts.group(1))),
        parts.group(2));
  }

  /** Returns what {@link #parse} reads. It is never empty, and cannot be taken for an option. */
  public String written() {
    return (panel.isPresent() ? panel.getAsInt() + ":" : "all:") + text;
  }
}
