package gaudin.io.columns;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The line with a name for each column, or with row -1 its lack. It may be a comment.
 *
 * @param maybeProse whether it could be a title with just as many words
 * @param misfit why the names cannot be matched with the columns, or nothing
 */
record Header(int row, List<String> names, boolean maybeProse, String misfit) {
  private static final int FARTHEST = 200;
  private static final String BETWEEN_WORDS = " ++(?![(\\[]|[^\"]{0,40}+(?<! )\"( |$))";
  private static final String SENTENCE = "(?i)[^(\\[]*\\b(of|the|in|for|from)\\b.*|.*[=:]";

  /** Prefers known names, and then the line nearest to the typical row at start. */
  static Header find(List<Row> rows, int start, char separator) {
    Header best = new Header(-1, List.of(), true, "");
    int width = rows.stream().skip(start).mapToInt(Row::width).max().orElseThrow();
    List<Cell> labels =
        Row.column(rows.stream().skip(start).filter(row -> row.width() > 1).toList(), 0);
    boolean indexed = rows.get(start).cell(0).value() == 0 && Cell.count(labels);
    for (int i = Math.max(0, start - FARTHEST);
        i < start && (best.weight() < 2 || rows.get(i).shape().isEmpty());
        i++) {
      Row row = rows.get(i), typical = rows.get(start);
      boolean loose = row.width() == 0 || separator == ' ';
      List<String> cells = row.cells().stream().map(Cell::text).toList();
      List<String> names =
          loose ? words(row.text(), typical, width, indexed && row.width() > 0) : cells;
      boolean spaced = row.text().contains(", ") && !typical.text().contains(", ");
      boolean prose = names.size() > 1 && (spaced || row.whole().matches("[^,;|\\t]*+"));
      Header found = new Header(i, names.stream().map(Header::withoutRemark).toList(), prose, "");
      int last = typical.shape().length() - 1;
      boolean full = row.width() > 1 && names.size() > last && !row.cell(last).isEmpty();
      boolean wide = loose || row.width() > 1 || width == 1;
      boolean fits = found.weight() > 0 ? wide : full && last > 0 && best.maybeProse;
      boolean better =
          found.weight() >= best.weight() || (!loose && rows.get(best.row).width() == 0);
      best = fits && better && !row.any(Cell::isQuantity) && !row.isLike(typical) ? found : best;
    }
    return best.isShort(rows, start) ? best.withMisfit(rows, start) : best;
  }

  /**
   * If most rows have more cells than there are names, any of the names may be the missing one. The
   * others would then stand one column too far to the left.
   */
  private boolean isShort(List<Row> rows, int start) {
    Row typical = rows.get(start);
    int missing = filled(typical) - names.size();
    List<Row> data = rows.stream().skip(start).filter(each -> each.width() > 0).toList();
    long wider = data.stream().filter(each -> filled(each) > names.size()).count();
    if (row < 0
        || missing <= 0
        || 2 * wider <= data.size()
        || !typical.shape().matches(".*n.*n.*")) {
      return false;
    }
    // The levels cannot lie further to the right if there are only words there.
    return IntStream.range(0, names.size())
        .filter(c -> Names.LEVELS.has(names.get(c)))
        .noneMatch(c -> typical.shape().length() == c + 1);
  }

  /** Counts the cells, without empty ones and units at the end of the row. */
  private static int filled(Row row) {
    int width = row.width();
    while (width > 0 && (row.cell(width - 1).isEmpty() || row.cell(width - 1).matches(Cell.UNIT))) {
      width--;
    }
    return width;
  }

  private Header withMisfit(List<Row> rows, int start) {
    String counts = "has " + names.size() + " names for " + filled(rows.get(start)) + " columns";
    return new Header(
        row,
        names,
        maybeProse,
        rows.get(row).whole().cite(counts + ", so it does not say which column has which name."));
  }

  private static String withoutRemark(String name) {
    return name.replaceAll("^[#%] | (#|//) .*|\"", "");
  }

  /** Parts a line into as many names as there are columns. A unit stays with its name. */
  private static List<String> words(String line, Row typical, int width, boolean counted) {
    String text = line.replaceAll("(?i)^(columns?|fields?): *|(?<!\\S)\\d++:", "");
    boolean one = Names.LEVELS.has(text), plural = text.matches("\\S{4,}+ \\w*(ies|els|ues)");
    boolean title = Names.isKnown(text.replaceFirst(" .*", "")) ? one && plural : one || plural;
    String blank = title || text.matches(SENTENCE) ? "\n" : BETWEEN_WORDS;
    int needed = typical.shape().length();
    for (String mark : List.of(" ?[,;|\\t] *+", " {2,}+", blank)) {
      // pandas prints its index with no name.
      boolean indexed = counted && needed > 2 && text.split(mark).length < needed;
      List<String> words = List.of((indexed ? "\n" + text : text).split("\n|" + mark));
      if (words.size() >= Math.max(needed, mark.equals(blank) ? 1 : 2) && words.size() <= width) {
        return words;
      }
    }
    return List.of();
  }

  private int weight() {
    boolean values =
        names.stream().anyMatch(name -> Names.LEVELS.has(name) || Names.REAL_PARTS.has(name));
    return values ? 2 : (int) Math.min(1, known());
  }

  private long known() {
    return names.stream().filter(Names::isHeading).count();
  }

  /** Returns whether a lone row is one level with other facts, and no row of levels. */
  boolean namesOneLevel(Row data) {
    boolean mixed = data.any(cell -> !cell.isNumber());
    boolean clear = !maybeProse || mixed || known() > 1 || weight() < 2;
    data.whole().require(clear, "could be a row of levels, or just one. Write them in a column.");
    boolean series = names.size() > 1 ? Names.areSeries(names) : data.width() > 1;
    return known() > (maybeProse && !mixed ? 1 : 0) && !series;
  }
}
