package gaudin.io.levels;

import java.util.List;

/**
 * The line with a name for each column, or with row -1 its lack. It may be a comment.
 *
 * @param maybeProse whether it could be a title with just as many words
 */
record Header(int row, List<String> names, boolean maybeProse) {
  private static final int FARTHEST = 200;
  private static final String BETWEEN_WORDS = " ++(?![(\\[]|[^\"]{0,40}+(?<! )\"( |$))";
  private static final String SENTENCE = "(?i)[^(\\[]*\\b(of|the|in|for|from)\\b.*|.*[=:]";

  /** Prefers known names, and then the line nearest to the typical row at start. */
  static Header find(List<Row> rows, int start, char separator) {
    Header best = new Header(-1, List.of(), true);
    int width = rows.stream().skip(start).mapToInt(Row::width).max().orElseThrow();
    for (int i = Math.max(0, start - FARTHEST);
        i < start && (best.weight() < 2 || rows.get(i).shape().isEmpty());
        i++) {
      Row row = rows.get(i), typical = rows.get(start);
      boolean loose = row.width() == 0 || separator == ' ';
      List<String> cells = row.cells().stream().map(Cell::text).toList();
      List<String> names = loose ? words(row.text(), typical, width) : cells;
      boolean spaced = row.text().contains(", ") && !typical.text().contains(", ");
      boolean prose = names.size() > 1 && (spaced || row.whole().matches("[^,;|\\t]*+"));
      Header found = new Header(i, names.stream().map(Header::withoutRemark).toList(), prose);
      int last = typical.shape().length() - 1;
      boolean full = row.width() > 1 && names.size() > last && !row.cell(last).isEmpty();
      boolean wide = loose || row.width() > 1 || width == 1;
      boolean fits = found.weight() > 0 ? wide : full && last > 0 && best.maybeProse;
      boolean better =
          found.weight() >= best.weight() || (!loose && rows.get(best.row).width() == 0);
      best = fits && better && !row.any(Cell::isQuantity) && !row.isLike(typical) ? found : best;
    }
    return best;
  }

  private static String withoutRemark(String name) {
    return name.replaceAll("^[#%] | (#|//) .*|\"", "");
  }

  /** Parts a line into as many names as there are columns. A unit stays with its name. */
  private static List<String> words(String line, Row typical, int width) {
    String text = line.replaceAll("(?i)^(columns?|fields?): *|(?<!\\S)\\d++:", "");
    boolean one = Names.LEVELS.has(text), plural = text.matches("\\S{4,}+ \\w*(ies|els|ues)");
    boolean title = Names.isKnown(text.replaceFirst(" .*", "")) ? one && plural : one || plural;
    String blank = title || text.matches(SENTENCE) ? "\n" : BETWEEN_WORDS;
    int needed = typical.shape().length();
    for (String mark : List.of(" ?[,;|\\t] *+", " {2,}+", blank)) {
      // pandas prints its index with no name.
      boolean indexed =
          typical.cell(0).value() == 0 && needed > 2 && text.split(mark).length < needed;
      List<String> words = List.of((indexed ? "\n" + text : text).split("\n|" + mark));
      if (words.size() >= Math.max(needed, mark.equals(blank) ? 1 : 2) && words.size() <= width) {
        return words;
      }
    }
    return List.of();
  }

  private int weight() {
    return names.stream().anyMatch(Names.LEVELS::has) ? 2 : (int) Math.min(1, known());
  }

  private long known() {
    return names.stream().filter(Names::isKnown).count();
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
