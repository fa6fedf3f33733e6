package gaudin.io.levels;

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
      "(\\w+\\.)?(c|(as)?array|[lL]ist|tuple|tensor|Float\\d*|Int\\d*|Any)?";
  private static final String NUMPY =
      "(?:np|numpy)\\.(?:float|int)\\d+\\((.{0,40}?)\\)|, *+dtype=[\\w.]+";
  private static final String NOISE = NUMPY + "|(?<=\\()/|/(?=\\))|" + DelimitedText.MARK + ".*";
  private static final Pattern TOKEN = Pattern.compile("[^\\s,;\\[\\]{}()&]++|[^\\s&]|$");

  /** NumPy wraps a row at lines longer than this. Shorter ones are the rows of a matrix. */
  private static final int WRAPPED = 55;

  private BracketList() {}

  /** Returns null unless the text ends with such a list. */
  static @Nullable LevelTable table(String text) {
    String code = text.replaceAll(NOISE, "$1").stripTrailing();
    Matcher start = START.matcher(code);
    String end = code.substring(code.lastIndexOf('\n') + 1);
    boolean list = end.matches(".*[\\]})][^,\\]})]*+") && start.find();
    if (!list || start.group("acting").matches(".*\\d .*|.*\\d\\.\\d+")) {
      return null;
    }
    List<Row> rows = DelimitedText.split(code.substring(0, start.start()), ' ');
    int line = code.substring(0, start.start()).split("\n", -1).length, depth = 0;
    Cell acting = Cell.of("Line " + line, start.group("acting"));
    boolean plain = acting.text().matches(CONSTRUCTOR) || Names.LEVELS.has(acting.text());
    acting.require(plain, "is a function or a factor, and is not applied. Give its result.");
    List<String> fields = new ArrayList<>();
    String before = "";
    for (String each : code.substring(start.end()).lines().toList()) {
      String place = "Line " + line++;
      DelimitedText.requireOneKindOfComma(Cell.of(place, each));
      for (Matcher tokens = TOKEN.matcher(each); tokens.find(); ) {
        String token = tokens.group();
        Cell cell = Cell.of(place, token);
        boolean opens = isOneOf(token, "[{("), closes = isOneOf(token, "]})");
        depth += opens ? 1 : closes ? -1 : 0;
        // 1.5(2) has an error, and (1.5) is negative to an accountant.
        boolean lone =
            token.equals(")") && fields.size() == 1 && !before.equals(",") && acting.isEmpty();
        cell.require(depth >= 0 && !lone && !(opens && !fields.isEmpty()), "is out of place.");
        cell.require(
            !isOneOf(token, ",;") || !isOneOf(before, ",;[{("), "follows a missing level.");
        if (!token.isEmpty() && !isOneOf(token, "[{()}],;'")) {
          cell.require(depth > 0, "stands outside the list, and is not applied.");
          cell.level();
          fields.add(token);
        }
        boolean goesOn = before.equals(",") || each.length() >= WRAPPED || each.contains("&");
        if ((closes || token.equals(";") || (token.isEmpty() && !goesOn)) && !fields.isEmpty()) {
          rows.add(Row.of(place, String.join(" ", fields), fields));
          fields.clear();
        }
        before = token.isEmpty() ? before : token;
      }
    }
    acting.require(depth == 0, "starts a list that is not closed.");
    return Grid.table(rows, ' ');
  }

  private static boolean isOneOf(String token, String marks) {
    return token.length() == 1 && marks.contains(token);
  }
}
