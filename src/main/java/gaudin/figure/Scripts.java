package gaudin.figure;

import gaudin.model.input.Numbers;
import java.util.stream.Collectors;

/** Sub- and superscripts as Unicode, so that they are plain text in every format. */
public final class Scripts {
  private Scripts() {}

  public static String raised(int number) {
    return written(number, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻");
  }

  public static String lowered(int number) {
    return written(number, "₀₁₂₃₄₅₆₇₈₉₋");
  }

  private static String written(int number, String glyphs) {
    return Integer.toString(number)
        .chars()
        .mapToObj(c -> String.valueOf(glyphs.charAt(c == '-' ? 10 : c - '0')))
        .collect(Collectors.joining());
  }

  /** Writes a value of S^z with a typographic minus sign. */
  public static String signed(double sz) {
    return Numbers.rounded(sz, 9);
  }
}
