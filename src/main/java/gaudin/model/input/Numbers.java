package gaudin.model.input;

import gaudin.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;

/** Reads and writes numbers the same way in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private static final Pattern FRACTION = Pattern.compile("([+-]?\\d+)/([1-9]\\d*)");

  /** What word processors and web pages make of a minus sign. */
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");

  /** Mathematica's mark, as in 1.9`16. */
  private static final Pattern PRECISION = Pattern.compile("`[\\d.]*");

  private Numbers() {}

  /**
   * Reads a fraction, or a decimal with a point or a comma and an exponent marked by e, d or *^.
   */
  public static OptionalDouble read(String text) {
    // Most cells of a table are plain numbers or plain words.
    if (DECIMAL.matcher(text).matches()) {
      return OptionalDouble.of(Double.parseDouble(text));
    } else if (!text.isEmpty() && Character.isLetter(text.charAt(0))) {
      return OptionalDouble.empty();
    }
    String plain =
        PRECISION
            .matcher(DASH.matcher(text.strip()).replaceAll("-").replace(',', '.'))
            .replaceFirst("")
            .replace("*^", "e")
            .replace('D', 'e')
            .replace('d', 'e');
    Matcher fraction = FRACTION.matcher(plain);
    if (fraction.matches()) {
      return OptionalDouble.of(
          Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2)));
    }
    return DECIMAL.matcher(plain).matches()
        ? OptionalDouble.of(Double.parseDouble(plain))
        : OptionalDouble.empty();
  }

  /** Reads a finite number, or says what is wrong with it. */
  public static double parse(String text, String what) {
    double value = read(text).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          text.isBlank()
              ? what + " is missing; give a number such as 0.5."
              : what
                  + " is '"
                  + brief(text)
                  + "', which is not a finite number; give one such as 0.5.");
    }
    return value;
  }

  public static int parseWhole(String text, String what) {
    if (!text.strip().matches("[+-]?\\d{1,9}")) {
      throw new InvalidInputException(
          what + " is '" + brief(text) + "'; give a whole number of at most nine digits.");
    }
    return Integer.parseInt(text.strip());
  }

  /** Shortens text for a message. */
  public static String brief(String text) {
    String plain = text.strip().replaceAll("[ \\t]+", " ").replaceAll("\\p{Cntrl}", "?");
    return plain.length() > 40 ? plain.substring(0, 40) + "…" : plain;
  }

  /** Writes text that reads back as the same number. */
  public static String exact(double value) {
    String text = Double.toString(value + 0.0).replace(".0E", "e").replace('E', 'e');
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Writes at most this many digits, with a typographic minus sign. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return value == 0 ? "0" : "–";
    }
    BigDecimal decimal = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    String text =
        exponent < -4 || exponent >= Math.max(6, digits)
            ? decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
            : decimal.toPlainString();
    return text.replace('-', '−');
  }

  /** Writes a + b i, leaving out a part that is exactly zero. */
  public static String rounded(Complex value, int digits) {
    return known(value, 0, 0, digits);
  }

  /** Writes at most this many digits, and none that the error leaves in doubt. */
  public static String known(double value, double error, int digits) {
    double known = Math.floor(Math.log10(Math.abs(value))) - Math.ceil(Math.log10(error)) + 1;
    return known < 1 && Double.isFinite(value)
        ? "0"
        : rounded(value, known < digits ? (int) known : digits);
  }

  /** Writes each part of a complex number to its own known digits. */
  public static String known(Complex value, double reError, double error, int digits) {
    String real = known(value.real(), reError, digits),
        imaginary = known(Math.abs(value.imag()), error, digits);
    return imaginary.equals("0")
        ? real
        : real + (value.imag() < 0 ? " − " : " + ") + imaginary + " i";
  }

  /** Writes a value ± its error, both to the error's second digit. */
  public static String withError(double value, double error) {
    if (!(error > 1e-12 * Math.abs(value) && Double.isFinite(value + error))) {
      return rounded(value, 6);
    }
    int places = 1 - (int) Math.floor(Math.log10(error));
    return (BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString()
            + " ± "
            + BigDecimal.valueOf(error).setScale(places, RoundingMode.HALF_UP).toPlainString())
        .replace('-', '−');
  }

  /** Writes the same as 0.4012(18). */
  public static String withDigitsOfError(double value, double error) {
    return withError(value, error).replaceFirst(" ± (?:0\\.0*)?(.*)", "($1)");
  }
}
