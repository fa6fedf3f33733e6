package gaudin.io.levels;

import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes the comments out of text, and reads what is left as a list in brackets or as a grid. */
final class LevelText {
  /** A spreadsheet's #N/A or #DIV/0! is a damaged level, and no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("(^|\\s)(%|!|```).*|#(?!N/A|[A-Z/0]++[!?]).*|//.*");

  private static final Pattern BLOCK_COMMENT = Pattern.compile("\\(\\*.*?\\*\\)", Pattern.DOTALL);
  private static final Pattern NUMPY_NOISE =
      Pattern.compile("(?:np|numpy)\\.(?:float|int)\\d+\\(([^()]*)\\)|,\\s*dtype=[\\w.]+");

  /** An optional name or call, and then brackets that close the text. */
  private static final Pattern LIST_START =
      Pattern.compile("^[^\\[{(\\n]*+[\\[{(][\\s\\[{(/]*+(?=[\"']?[-+.\\d])", Pattern.MULTILINE);

  /** A name before a bracket, unless it only makes a list of what follows. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?<!\\w)(?!(?:c|array|asarray|list|tuple|tensor|List|Float\\d\\d|Int\\d*|Any)[(\\[])(\\p{L}\\w*+)[(\\[]");

  private LevelText() {}

  static LevelTable table(String text) {
    LevelFiles.requireFew(Pattern.compile("\\d[\\d.]*+").matcher(text).results().count());
    // Compatibility forms turn wide digits and fixed spaces into plain ones, but would make ² a 2.
    String plain =
        Normalizer.normalize(text.replaceAll("[\\p{No}]", "?"), Normalizer.Form.NFKC)
            .replaceAll("\\R", "\n")
            .replaceAll("\\p{Cf}", "")
            .replace('−', '-');
    plain =
        BLOCK_COMMENT.matcher(plain).replaceAll(comment -> comment.group().replaceAll("[^\n]", ""));
    List<String> withComments = plain.lines().toList();
    plain =
        withComments.stream()
            .map(line -> COMMENT.matcher(line).replaceFirst(""))
            .collect(Collectors.joining("\n"));
    if (LevelJson.holds(plain)) {
      return LevelJson.table(plain);
    }
    plain =
        NUMPY_NOISE
            .matcher(plain)
            .replaceAll(
                match -> match.group(1) == null ? "" : Matcher.quoteReplacement(match.group(1)));
    Matcher list = LIST_START.matcher(plain);
    if (list.find()
        && plain.matches("(?s).*[\\]})][\\s;]*")
        && isTitle(plain.substring(0, list.start()))) {
      Matcher call = CALL.matcher(list.group());
      if (call.find()) {
        throw new InvalidInputException(
            "Line "
                + lineAt(plain, list.start())
                + ": '"
                + Numbers.brief(call.group(1))
                + "' is a function, and is not run. Give the numbers that it makes.");
      }
      List<String> above = plain.substring(0, list.start()).lines().toList();
      return new LevelTable(
          listRows(plain, list.end()),
          List.of(),
          LevelTable.Names.HEADER,
          IntStream.range(0, above.size())
              .filter(i -> !above.get(i).isBlank())
              .mapToObj(i -> LevelRow.ofLine(i + 1, List.of(above.get(i))))
              .toList());
    }
    return LevelGrid.table(plain.lines().toList(), withComments);
  }

  private static int lineAt(String text, int index) {
    return 1 + (int) text.substring(0, index).chars().filter(c -> c == '\n').count();
  }

  private static boolean isTitle(String text) {
    return text.lines().noneMatch(line -> line.matches("\\s*[-+.\\d][-+.,;\\d\\seEdD]*"));
  }

  /** Within brackets a comma always separates, and a line break does not end a row. */
  private static List<LevelRow> listRows(String text, int start) {
    List<LevelRow> rows = new ArrayList<>();
    List<String> fields = new ArrayList<>();
    int line = lineAt(text, start);
    int rowLine = line;
    boolean afterSeparator = false;
    Matcher token =
        Pattern.compile("[^\\s,;\\[\\]{}()&]+|[\\]}),;\\n]")
            .matcher(text.substring(start).replaceFirst("/\\s*\\)[\\s;]*$", ")"));
    while (token.find()) {
      String word = token.group();
      if (word.equals("\n")) {
        line++;
      } else if (word.matches("[\\]})]")) {
        if (!fields.isEmpty()) {
          rows.add(LevelRow.ofLine(rowLine, List.copyOf(fields)));
        }
        fields.clear();
        afterSeparator = false;
      } else if (word.matches("[,;]")) {
        if (afterSeparator) {
          throw new InvalidInputException(
              "Line " + line + ": a level is missing between two separators.");
        }
        afterSeparator = true;
      } else {
        word = word.replaceAll("^[\"']|[\"']$", "");
        Numbers.parse(word, "Line " + line + ": the level");
        rowLine = fields.isEmpty() ? line : rowLine;
        fields.add(word);
        afterSeparator = false;
      }
    }
    return rows;
  }
}
