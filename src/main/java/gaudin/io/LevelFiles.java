package gaudin.io;

import gaudin.io.LevelTable.Line;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.input.Numbers;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads levels as people have them. docs/files.md lists the forms; an ambiguous one is refused. */
public final class LevelFiles {
  /** A spreadsheet's #N/A or #DIV/0! is a damaged level, and no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("(^|\\s)(%|!|```).*|#(?!N/A|[A-Z/0]++[!?]).*|//.*");

  private static final Pattern BLOCK_COMMENT = Pattern.compile("\\(\\*.*?\\*\\)", Pattern.DOTALL);
  private static final Pattern NUMPY_NOISE =
      Pattern.compile("(?:np|numpy)\\.(?:float|int)\\d+\\(([^()]*)\\)|,\\s*dtype=[\\w.]+");

  /** An optional name or call, and then brackets that close the text. */
  private static final Pattern LIST_START =
      Pattern.compile("^[^\\[{(\\n]*+[\\[{(][\\s\\[{(/]*+(?=[-+.\\d])", Pattern.MULTILINE);

  /** Leaves room for exponents and further columns. */
  private static final int MOST_NUMBERS = 100_000;

  /** A name before a bracket, unless it only makes a list of what follows. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?<!\\w)(?!(?:c|array|asarray|list|tuple|tensor|List|Float\\d\\d|Int\\d*|Any)[(\\[])(\\p{L}\\w*+)[(\\[]");

  private LevelFiles() {}

  public static LevelList read(Path file, Family family) {
    String text = TextFiles.read(file);
    try {
      return parse(text, family);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file.getFileName() + ": " + e.getMessage());
    }
  }

  /** Reads the contents of a file, or pasted text. */
  public static LevelList parse(String text, Family family) {
    return parse(text).requireFor(family);
  }

  private static LevelList parse(String text) {
    if (text.length() > TextFiles.MAX_BYTES) {
      throw new InvalidInputException("The text is longer than the limit of 1 MiB.");
    }
    if (Pattern.compile("\\d[\\d.]*+")
        .matcher(text)
        .results()
        .skip(MOST_NUMBERS)
        .findAny()
        .isPresent()) {
      throw new InvalidInputException("There are far more numbers than the limit of 10000 levels.");
    }
    // Compatibility forms turn wide digits and fixed spaces into plain ones, but would make ² a 2.
    String plain =
        Normalizer.normalize(text.replaceAll("[\\p{No}]", "?"), Normalizer.Form.NFKC)
            .replaceAll("\\R", "\n")
            .replaceAll("\\p{Cf}", "")
            .replace('−', '-');
    plain =
        BLOCK_COMMENT.matcher(plain).replaceAll(comment -> comment.group().replaceAll("[^\n]", ""));
    plain =
        plain
            .lines()
            .map(line -> COMMENT.matcher(line).replaceFirst(""))
            .collect(Collectors.joining("\n"));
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
      return LevelTable.levels(listRows(plain, list.end()), List.of());
    }
    return LevelGrid.levels(plain.lines().toList());
  }

  private static int lineAt(String text, int index) {
    return 1 + (int) text.substring(0, index).chars().filter(c -> c == '\n').count();
  }

  private static boolean isTitle(String text) {
    return text.lines().noneMatch(line -> line.matches("\\s*[-+.\\d][-+.,;\\d\\seEdD]*"));
  }

  /** Within brackets a comma always separates, and a line break does not end a row. */
  private static List<Line> listRows(String text, int start) {
    List<Line> rows = new ArrayList<>();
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
          rows.add(new Line(rowLine, List.copyOf(fields)));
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
        LevelTable.level(word, line);
        rowLine = fields.isEmpty() ? line : rowLine;
        fields.add(word);
        afterSeparator = false;
      }
    }
    return rows;
  }
}
