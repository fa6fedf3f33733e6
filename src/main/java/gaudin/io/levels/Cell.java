package gaudin.io.levels;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One entry of a table, at a place such as "Line 3". Its value is NaN unless it is a number. */
record Cell(String place, String text, double value) {
  static final String UNIT = "(?:\\p{L}?(?i:Hz|eV)|[mμ]?K|cm\\^?-1|ppm|Ha|Ry|rad/s)";
  static final Pattern THOUSANDS =
      Pattern.compile("\\W?[1-9]\\d?\\d?([ .,']\\d{3}){1,9}([.,]\\d+)?");
  private static final Pattern QUOTES = Pattern.compile("^=?[\"']([^\"']*+)[\"']$|^['=](?=.)");
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
  private static final String NO_DATE = "(?i)(?!\\d{1,4}([-./])\\d\\d?\\1\\d)";
  private static final String DAMAGED =
      "[-+]?(nan|inf(inity)?|#[a-z/]{3}.*|[ol][.,]\\d+|(np\\.|\\\\)?(pi|π)([*/^].*)?)$"
          + "|\\W{0,3}\\d++([.,' ]\\d| ?[(±*^%]| ?(pi|π|.?Hz|.?eV)$)"
          + "|\\W?((\\w{2,5}\\.)?(sqrt|exp|log|ln|sin|cos|tan|frac)[(\\[{]|√)[-.\\d]";
  private static final String ODD = "|\\W{0,3}\\d|(n/?a|null|none|missing|[-−–—+.?]+)$";
  private static final Pattern QUANTITY = Pattern.compile(NO_DATE + "(" + DAMAGED + ")");
  private static final Pattern VALUE = Pattern.compile(NO_DATE + "(" + DAMAGED + ODD + ")");

  static Cell of(String place, String raw) {
    String text = QUOTES.matcher(raw.strip().replace('\n', ' ')).replaceAll("$1");
    return new Cell(place, text, Numbers.read(text.endsWith(",") ? "" : text).orElse(Double.NaN));
  }

  /** Returns whether the cells count up in ones, from 0 or 1. */
  static boolean count(List<Cell> cells) {
    double start = cells.isEmpty() ? -1 : cells.get(0).value;
    return (start == 0 || start == 1)
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).value == start + i);
  }

  boolean isNumber() {
    return !Double.isNaN(value);
  }

  /** Includes what was meant as a number, such as NaN, 4.96(2), 5 GHz or Sqrt[2]. */
  boolean isQuantity() {
    return isNumber() || QUANTITY.matcher(text).lookingAt();
  }

  /** Includes whatever starts like a number or stands for a missing one. */
  boolean isValue() {
    return isNumber() || VALUE.matcher(text).lookingAt();
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean hasDigit() {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** Takes a constant, which is compiled once. */
  boolean matches(String regex) {
    return PATTERNS.computeIfAbsent(regex, Pattern::compile).matcher(text).matches();
  }

  /** Returns the value, or refuses the cell. */
  double level() {
    return Double.isFinite(value) ? value : Numbers.parse(text, place + ": the level");
  }

  String mention() {
    return place.replace('L', 'l') + (isEmpty() ? " (empty)" : " '" + Numbers.brief(text) + "'");
  }

  String cite(String what) {
    return place + ": '" + Numbers.brief(text) + "' " + what;
  }

  void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InvalidInputException(cite(otherwise));
    }
  }
}
