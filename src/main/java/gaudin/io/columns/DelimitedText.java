package gaudin.io.columns;

import static de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the separator of a text, and has FastCSV split it into cells. */
final class DelimitedText {
  /** Starts a comment. A spreadsheet's #N/A or #DIV/0! is a damaged level. */
  static final String MARK = "(?:#(?!N/A|[A-Z/0]++[!?])|//|(?<!\\S)(?:%|!|```))";

  static final String COMMENT = "(?m)^[ \\t]*+" + MARK + "[#%!/]*+";

  private static final String EMPTY = "[ \\t,;|]*+|(\"\"|-)(?:[\\t,;|](\"\"|-))++";
  private static final String RULE = "[ |:+]*+([-=─_]{3}|(?<=:)-|-++ ?[:|] ?[:|-]|--:)[-=─_|:+ ]*+";
  private static final String NO_ROW = "(?m)^(" + EMPTY + "|" + RULE + "|\"?sep=.\"?)$";
  private static final String QUOTED = "(?<![^\\s,;|=])(?:\"[^\"]*+\")++";
  private static final String LAST = "(?<=\\d.{0,40})(?!#\\d+ +\\d|.{0,200}[,;|\\t] *\\W?[\\d\"])";

  /** A comment may end a line of numbers. Where further cells follow, its mark is text. */
  private static final String REMARK =
      "((?<=\\d) # |(?<=[\\s\\d.])(?=" + MARK + "[^,;|\\t\\n])" + LAST + ").*";

  private static final String NAMES = "\\p{L}[^,.]*+,\\p{L}.*+";
  private static final String UNCLOSED = "opens a quotation that runs on into other rows.";
  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Pattern SEPARATING_COMMA =
      Pattern.compile("(?<!\\d),|,(?!\\d)|,\\d++[.,/a-cf-z]|[./\\p{L}]\\d++,");

  private DelimitedText() {}

  /** Of the marks in the last lines, takes the one that leaves the most digits in numbers. */
  static Grid grid(String text, int firstLine, TableKind kind) {
    String bare = withoutRemarks(text).replaceAll(COMMENT + ".*", "").replaceAll(QUOTED, "0");
    List<String> lines = bare.lines().filter(DIGIT.asPredicate()).toList();
    List<String> last = lines.subList(Math.max(0, lines.size() - 3), lines.size());
    List<Row> best = List.of();
    char separator = ' ';
    for (char mark : "\t;|,".toCharArray()) {
      long uses = last.stream().filter(line -> line.strip().indexOf(mark) >= 0).count();
      List<Row> rows =
          uses > 0 && 2 * uses >= last.size() - 1 ? rows(text, firstLine, mark) : List.of();
      boolean better = !rows.isEmpty() && (best.isEmpty() || digits(rows) > digits(best));
      if (better && (mark != ',' || commasSeparate(rows))) {
        best = rows;
        separator = mark;
      }
    }
    return Grid.of(best.isEmpty() ? rows(text, firstLine, ' ') : best, separator, kind);
  }

  private static boolean hasComments(String text) {
    return Stream.of("#", "%", "!", "//", "```").anyMatch(text::contains);
  }

  private static String withoutRemarks(String text) {
    return hasComments(text)
        ? text.replaceAll("(" + COMMENT + ".*|" + QUOTED + ")|" + REMARK, "$1")
        : text;
  }

  private static long digits(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.isNumber() || Cell.THOUSANDS.matcher(cell.text()).matches())
        .mapToLong(cell -> cell.text().chars().filter(Character::isDigit).count())
        .sum();
  }

  /** Takes rows split at their commas, and tells whether those were not inside numbers. */
  private static boolean commasSeparate(List<Row> rows) {
    int start = Row.typical(rows, 0);
    if (start < 0) {
      return rows.stream().anyMatch(row -> row.cell(1).isQuantity() || row.whole().matches(NAMES));
    }
    List<Row> data = rows.stream().skip(start).filter(row -> row.width() > 0).toList();
    var above = rows.stream().limit(start).map(Row::text).filter(line -> !line.isEmpty());
    String header = above.reduce("", (a, b) -> b), number = "\\W?\\d+(,\\d+)?|" + Cell.THOUSANDS;
    boolean numbers = data.size() > 1 && data.stream().allMatch(row -> row.whole().matches(number));
    if (numbers && Names.LEVELS.has(header)) {
      return false;
    }
    List<String> names = List.of(header.split(", *", -1));
    boolean terse = !header.contains(", ") || names.stream().allMatch(Names::isKnown);
    boolean headed = terse && names.size() == data.get(0).width();
    // Rows of numbers above the typical one count too, or a short last row would hide the commas.
    Stream<Row> earlier = rows.stream().limit(start).filter(row -> row.shape().matches("nn+"));
    if (headed
        || Stream.concat(earlier, data.stream())
            .anyMatch(row -> SEPARATING_COMMA.matcher(row.text()).find())) {
      requireOneKindOfComma(data.get(0).whole());
      return true;
    }
    boolean pairs = data.stream().allMatch(row -> row.shape().equals("nn"));
    boolean counted = data.size() == 1 || Cell.count(Row.column(data, 0));
    String both = "could be one number with a decimal comma, or two. Write 1.5, or else 1;5.";
    data.get(0).whole().require(!pairs || !counted, both);
    return false;
  }

  static void requireOneKindOfComma(Cell line) {
    String both = "could have decimal commas or separators. Use decimal points, or semicolons.";
    line.require(!line.matches("\\D*+\\d++,\\d++(,? ++-?\\d++,\\d++)++\\D*+"), both);
  }

  /** Returns the text as FastCSV takes it: every line that holds no row starts with #. */
  private static String marked(String text, char separator) {
    String marked = text;
    // Most parts of a long table need none of this, and each pass takes time.
    if (hasComments(text)) {
      marked = marked.replaceAll("(?m)^(?!" + MARK + ")#", " #").replaceAll(COMMENT, "#");
    }
    if (text.contains("\"")) {
      marked = marked.replaceAll("(?m)(?<=^|[" + separator + "])(?<! ) ++(?=\")", "");
    }
    marked = marked.replaceAll(NO_ROW, "#");
    if (separator == '|') {
      // Markdown draws a bar on either side of a row.
      marked = marked.replaceAll("(?m)^ *+\\|(.*)\\| *+$", " $1");
    } else if (separator == ' ') {
      marked = marked.replace('\t', ' ').replace(" ± ", "±").replace(" +/- ", "±");
      marked = text.contains("\"\"") ? marked.replaceAll("(?<!\\S)\"\"(?!\\S)", "NA") : marked;
    }
    return marked + "\n#";
  }

  static List<Row> rows(String text, int firstLine, char separator) {
    String bare = withoutRemarks(text), marked = marked(bare, separator);
    List<String> whole = text.lines().toList(), shortened = bare.lines().toList();
    List<String> lines = marked.lines().toList();
    List<Row> rows = new ArrayList<>();
    var csv = CsvReader.builder().fieldSeparator(separator).commentStrategy(CommentStrategy.READ);
    csv.extraFieldStrategy(IGNORE).missingFieldStrategy(IGNORE);
    csv.allowExtraCharsAfterClosingQuote(true);
    var handler = CsvRecordHandler.builder().maxFields(marked.length()).build();
    for (CsvRecord record : csv.build(handler, marked)) {
      int line = (int) record.getStartingLineNumber(), width = record.getFieldCount();
      List<String> fields = new ArrayList<>(record.isComment() ? List.of() : record.getFields());
      fields.removeIf(field -> separator == ' ' && field.isEmpty());
      String content = lines.get(line - 1).substring(record.isComment() ? 1 : 0);
      Row row = Row.of("Line " + (firstLine + line - 1), content, fields);
      if (line <= shortened.size()
          && whole.get(line - 1).length() > shortened.get(line - 1).length()) {
        String remark = whole.get(line - 1).substring(shortened.get(line - 1).length());
        row = new Row(row.whole(), row.cells(), remark.replaceFirst("^[\\s#%!/]*", "").strip());
      }
      // Two stray quotes would hide the rows between them.
      for (String inner : String.join("", fields).lines().skip(1).toList()) {
        long marks = inner.chars().filter(c -> c == separator).count();
        boolean hidden = marks >= Math.max(1, width - 1) && DIGIT.matcher(inner).find();
        row.whole().require(!hidden, UNCLOSED);
      }
      rows.add(row);
    }
    // Only a quote that is never closed swallows the last comment.
    Row last = rows.remove(rows.size() - 1);
    last.whole().require(last.width() == 0, UNCLOSED);
    return rows;
  }
}
