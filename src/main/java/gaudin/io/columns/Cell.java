package gaudin.io.columns;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * One entry of a table, at a place such as "Line 3".
 *
 * @param value NaN unless it is a number, and the real part of a complex one
 * @param imaginary NaN unless it is written as a complex number
 */
public record Cell(String place, String text, double value, double imaginary) {
  /** The digits in 213.2(4) or 1.23(4)e5, or whatever number follows a ± sign. */
  static final String UNCERTAINTY =
      "(?<=[\\d.])\\(\\d++(?:\\.\\d++)?\\)| ?(?:±|\\+/-) ?[\\d.,]++(?:[eE][-+]?\\d++)?$";

  public static final String UNIT = "(?:\\p{L}?(?i:Hz|eV)|[mμ]?K|cm\\^?-1|ppm|Ha|Ry|rad/s)";
  public static final Pattern THOUSANDS =
      Pattern.compile("\\W?[1-9]\\d?\\d?([ .,']\\d{3}){1,9}([.,]\\d+)?");
  private static final Pattern QUOTES =
      Pattern.compile("^=?[\"']([^\"']*+)[\"']$|^\\*\\*([^*]++)\\*\\*$|^`([^`]++)`$|^['=](?=.)");
  private static final Pattern UNCERTAIN = Pattern.compile(UNCERTAINTY);
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
  private static final String NO_DATE = "(?i)(?!\\d{1,4}([-./])\\d\\d?\\1\\d)";
  private static final String DAMAGED =
      "\\(?[-+]?((nan|inf(inity)?)("
          + " ?[-+].*)?|#[a-z/]{3}.*|[ol][.,]\\d+|(np\\.|\\\\)?(pi|π)([*/^].*)?)$|\\W{0,3}\\d++([.,'"
          + " ]\\d| ?[(±*^%]| ?(pi|π|.?Hz|.?eV)$)"
          + "|\\W?((\\w{2,5}\\.)?(sqrt|exp|log|ln|sin|cos|tan|frac)[(\\[{]|√)[-.\\d]";
  private static final String ODD = "|\\W{0,3}\\d|(n/?a|null|none|missing|[-−–—+.?]+)$";
  private static final Pattern QUANTITY = Pattern.compile(NO_DATE + "(" + DAMAGED + ")");
  private static final Pattern VALUE = Pattern.compile(NO_DATE + "(" + DAMAGED + ODD + ")");

  static Cell of(String place, String raw) {
    String text = raw.strip().replace('\n', ' ');
    if (!text.isEmpty() && "\"'=*`".indexOf(text.charAt(0)) >= 0) {
      text = QUOTES.matcher(text).replaceAll("$1$2$3");
    }
    double value = number(text);
    if (!Double.isNaN(value)) {
      return new Cell(place, text, value, Double.NaN);
    }
    Complex complex = ComplexText.read(text).orElse(Complex.ofCartesian(Double.NaN, Double.NaN));
    String certain = UNCERTAIN.matcher(text).replaceFirst("");
    return certain.equals(text) || Double.isNaN(number(certain))
        ? new Cell(place, text, complex.real(), complex.imag())
        : new Cell(place, certain, number(certain), Double.NaN);
  }

  static Cell ofText(String place, String text) {
    return new Cell(place, text, Double.NaN, Double.NaN);
  }

  private static double number(String text) {
    return text.endsWith(",") ? Double.NaN : Numbers.read(text).orElse(Double.NaN);
  }

  /** Lists the first few items in a message. */
  public static <T> String some(List<T> items, Function<T, String> text) {
    String first = String.join(", ", items.stream().limit(3).map(text).toList());
    return items.size() > 3 ? first + ", …" : first;
  }

  /** Returns whether the cells count up in ones, from 0 or 1. */
  public static boolean count(List<Cell> cells) {
    double start = cells.isEmpty() ? -1 : cells.get(0).value;
    return (start == 0 || start == 1)
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).value == start + i);
  }

  public boolean isNumber() {
    return !Double.isNaN(value);
  }

  /** Includes what was meant as a number, such as NaN, 5 GHz or Sqrt[2]. */
  public boolean isQuantity() {
    return isNumber() || QUANTITY.matcher(text).lookingAt();
  }

  /** Includes whatever starts like a number or stands for a missing one. */
  public boolean isValue() {
    return isNumber() || VALUE.matcher(text).lookingAt();
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public boolean hasDigit() {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** Takes a constant, which is compiled once. */
  public boolean matches(String regex) {
    return PATTERNS.computeIfAbsent(regex, Pattern::compile).matcher(text).matches();
  }

  public boolean isComplex() {
    return !Double.isNaN(imaginary);
  }

  /** Returns the number of its line or entry. */
  public int position() {
    return Integer.parseInt(place.substring(place.indexOf(' ') + 1));
  }

  /** Returns the value, or refuses the cell. Takes what it should hold, such as "the level". */
  public double real(String what) {
    require(!isComplex(), "is a complex number, and " + what + " must be real.");
    return Double.isFinite(value) ? value : Numbers.parse(text, place + ": " + what);
  }

  /** Refuses a cell that holds no number. */
  void requireNumber() {
    if (!isNumber()) {
      real("an entry");
    }
  }

  String mention() {
    return place.replace('L', 'l') + (isEmpty() ? " (empty)" : " '" + Numbers.brief(text) + "'");
  }

  public String cite(String what) {
    return place + ": '" + Numbers.brief(text) + "' " + what;
  }

  public void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InvalidInputException(cite(otherwise));
    }
  }
}
