package gaudin.io.columns;

import gaudin.model.input.Numbers;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;

/** Complex numbers as Python, NumPy, QuTiP, Julia, MATLAB, R and Mathematica write them. */
final class ComplexText {
  private static final String SIZE =
      "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:(?:[eEdD]|\\*\\^)[-+]?\\d++)?+";
  private static final String UNIT = "\\*?(?:im|[ijI])";
  private static final String NUMBER =
      "([-+−]?" + SIZE + ") *+(\\+ ?-|[-+−]) *+(" + SIZE + ")(?: ?" + UNIT + ")(?!\\w)";

  private static final Pattern WRITTEN =
      Pattern.compile("(?<![\\w.])(?:((?:(?:np|numpy)\\.complex\\d+)?\\()|)" + NUMBER + "(\\))?");

  /** The heading 2j, for twice an angular momentum, is no number. */
  private static final Pattern CELL =
      Pattern.compile("(?!2j)(?:([-+−]?" + SIZE + ")(?=[-+−]))?([-+−]?" + SIZE + ")" + UNIT);

  private ComplexText() {}

  /** Writes each complex number as one word, so that no blank or bracket splits it into cells. */
  static String joined(String text) {
    if (text.indexOf('i') < 0 && text.indexOf('j') < 0 && text.indexOf('I') < 0) {
      return text;
    }
    return WRITTEN
        .matcher(text)
        .replaceAll(
            found -> {
              String open = found.group(1) == null ? "" : "(",
                  close = found.group(5) == null ? "" : ")";
              String word =
                  found.group(2) + (found.group(3).equals("+") ? "+" : "-") + found.group(4) + "j";
              return open.length() == close.length() ? word : open + word + close;
            });
  }

  /** Reads one word of a joined text. */
  static Optional<Complex> read(String word) {
    Matcher parts = CELL.matcher(word);
    if (!parts.matches()) {
      return Optional.empty();
    }
    double re = parts.group(1) == null ? 0 : Numbers.read(parts.group(1)).orElseThrow();
    return Optional.of(Complex.ofCartesian(re, Numbers.read(parts.group(2)).orElseThrow()));
  }
}
