package gaudin.io.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a list in brackets, as Python, Julia, MATLAB, R, Mathematica, C or Fortran write it. */
final class BracketList {
  private static final String NAME = "([^=,;\\n]{0,99}(?<![-+*/])(=|<-|:))?";
  private static final String ACTING = "(?<acting>[^,;|\\t\\[{(\\n]{0,99}+)";
  private static final String BRACKETS = "(?=[\\[{(][\\s\\[{(/]{0,99}+[\"']?[-+−–]?[.\\d])";
  private static final Pattern START = Pattern.compile("(?m)^" + NAME + ACTING + BRACKETS);
  private static final String CONSTRUCTOR =
      "(\\w+\\.)?(c|(as)?array|[lL]ist|tuple|tensor|Float\\d*|Int\\d*|ComplexF\\d*|Any)?";
  private static final String NUMPY =
      "(?:np|numpy)\\.(?:float|int)\\d+\\((.{0,40}?)\\)|, *+dtype=[\\w.]+";
  private static final String NOISE =
      NUMPY + "|" + Cell.UNCERTAINTY + "|(?<=\\()/|/(?=\\))|" + DelimitedText.MARK + ".*";
  private static final Pattern TOKEN = Pattern.compile("[^\\s,;\\[\\]{}()&]++|[^\\s&]|$");

  /** Brackets that numbers follow, and further lines, are part of a label such as 1/2[521]. */
  private static final Pattern LABEL =
      Pattern.compile(
          ".[^\\]})\\n]*+[\\]})](?! *[*/^.])[^\\[\\]{}()\\n\\d]*+\\d[^\\[\\]{}()\\n]*+\\n");

  /** NumPy wraps a row at lines longer than this. Shorter ones are the rows of a matrix. */
  private static final int WRAPPED = 55;

  private BracketList() {}

  /** Returns whether the last line of a text could end a list. */
  static boolean closes(String text) {
    String code = text.replaceAll(NOISE, "$1").stripTrailing();
    return code.substring(code.lastIndexOf('\n') + 1).matches(".*[\\]})][^,\\]})]*+");
  }

  /** Returns null unless the text ends with such a list. */
  static @Nullable List<Row> rows(String text, int firstLine) {
    if (!closes(text)) {
      return null;
    }
    String code = text.replaceAll(NOISE, "$1").stripTrailing();
    Matcher start = START.matcher(code);
    if (!start.find()
        || start.group("acting").matches(".*\\d .*|.*\\d\\.\\d+")
        || LABEL.matcher(code).region(start.end(), code.length()).lookingAt()) {
      return null;
    }
    List<Row> rows = DelimitedText.rows(code.substring(0, start.start()), firstLine, ' ');
    int line = firstLine - 1 + code.substring(0, start.start()).split("\n", -1).length, depth = 0;
    Cell acting = Cell.of("Line " + line, start.group("acting"));
    boolean plain = acting.text().matches(CONSTRUCTOR) || Names.LEVELS.has(acting.text());
    acting.require(plain, "is a function or a factor, and is not applied. Give its result.");
    List<String> fields = new ArrayList<>();
    String before = "";
    for (String each : code.substring(start.end()).lines().toList()) {
      String place = "Line " + line++;
      DelimitedText.requireOneKindOfComma(Cell.ofText(place, each.strip()));
      if (each.isBlank() && depth == 0) {
        rows.add(Row.of(place, "", List.of()));
      }
      // Complex numbers have lost their padding, so the length of their line says nothing.
      boolean wrapped = each.length() >= WRAPPED || each.contains("&") || each.endsWith("j");
      for (Matcher tokens = TOKEN.matcher(each); tokens.find(); ) {
        String token = tokens.group();
        Cell cell = Cell.of(place, token);
        boolean opens = isOneOf(token, "[{("), closes = isOneOf(token, "]})");
        depth += opens ? 1 : closes ? -1 : 0;
        // (1.5) is negative to an accountant.
        boolean lone =
            token.equals(")") && fields.size() == 1 && !before.equals(",") && acting.isEmpty();
        cell.require(depth >= 0 && !lone && !(opens && !fields.isEmpty()), "is out of place.");
        cell.require(
            !isOneOf(token, ",;") || !isOneOf(before, ",;[{("), "follows a missing number.");
        if (!token.isEmpty() && !isOneOf(token, "[{()}],;'")) {
          cell.require(depth > 0, "stands outside the list, and is not applied.");
          cell.requireNumber();
          fields.add(token);
        }
        boolean goesOn = before.equals(",") || wrapped;
        if ((closes || token.equals(";") || (token.isEmpty() && !goesOn)) && !fields.isEmpty()) {
          rows.add(Row.of(place, String.join(" ", fields), fields));
          fields.clear();
        }
        before = token.isEmpty() ? before : token;
      }
    }
    acting.require(depth == 0, "starts a list that is not closed.");
    return rows;
  }

  private static boolean isOneOf(String token, String marks) {
    return token.length() == 1 && marks.contains(token);
  }
}
