package gaudin.io.levels;

import gaudin.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Accounts for every row: as a title, the header, a comment, data, or the cause of a refusal. */
record Grid(List<Row> rows, char separator, Row typical, Header header) {
  private static final String MEND = ". Mend it, or start it with #.";
  private static final String TITLE =
      ".*[\\p{L}})]:|\\d+(×\\d+ | (levels|spins|sites|values|qubits)).*";

  /** Such as "about 1.5" or "w1 = 1.5", and unlike "g = 1.5". */
  private static final Pattern HIDDEN_LEVEL =
      Pattern.compile(
          "(?iu)([^\\s=:]*?[ ,;\\t])?\\W?\\d++[.,]\\d|(w|ω|omega|e)_?\\d* ?[=:] ?\\W?\\d");

  /** A blank as the separator stands for any run of them, so that no cell can be empty. */
  static LevelTable table(List<Row> rows, char separator) {
    int from = !rows.isEmpty() && rows.get(0).whole().matches(TITLE) ? 1 : 0;
    for (int i = 2; i < rows.size() - 1 && from < 2; i++) {
      // Instruments put their settings first, then an empty line and the header.
      boolean names = rows.get(i).width() > 1 && rows.get(i).any(c -> Names.LEVELS.has(c.text()));
      from = names && rows.get(i).shape().isEmpty() && rows.get(i - 1).whole().isEmpty() ? i : from;
    }
    int start = Row.typical(rows, from);
    if (start < 0) {
      rows.forEach(row -> row.cells().stream().filter(Cell::isValue).forEach(Cell::level));
      throw new InvalidInputException("No levels were found. Give numbers, in a column or a row.");
    }
    return new Grid(rows, separator, rows.get(start), Header.find(rows, start, separator)).read();
  }

  private LevelTable read() {
    List<Row> data = new ArrayList<>();
    List<Cell> skipped = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // A row that starts like a comment, or an empty one, might have been a level.
      boolean gap = row.whole().isEmpty() && !data.isEmpty();
      boolean heading = data.isEmpty() && row.width() > 0 && isHeading(row, i);
      if (i == header.row()) {
        data.forEach(above -> above.whole().require(false, "stands above the header" + MEND));
      } else if (heading || (row.width() == 0 && (hidesLevel(row) || (gap && !endsBlock(i))))) {
        skipped.add(row.whole());
      } else if (row.width() > 0) {
        data.add(row);
      }
    }
    // MATLAB prints a common factor above its numbers.
    boolean scaled = data.size() > 1 && data.get(0).whole().matches("1\\.0+e[-+]\\d+ +\\*");
    String scale = scaled ? data.remove(0).cell(0).text() : "";
    for (int i = 0; scaled && i < data.size(); i++) {
      String text = data.get(i).text().replaceAll("(?<=\\S)(?!\\S)", scale.replaceAll(".*e", "e"));
      data.set(i, Row.of(data.get(i).whole().place(), text, List.of(text.split(" +"))));
    }
    if (data.size() > 1 && isNumbering(data)) {
      skipped.add(data.remove(0).whole());
    }
    boolean indexed = skipped.stream().anyMatch(line -> line.matches("\\W0\\b.*"));
    boolean down = data.size() > 1 || indexed || header.namesOneLevel(data.get(0));
    return new LevelTable(down ? down(data) : across(data.get(0)), skipped, separator, scale);
  }

  private boolean endsBlock(int index) {
    return index + 1 == rows.size() || rows.get(index + 1).width() == 0;
  }

  private static boolean hidesLevel(Row row) {
    return HIDDEN_LEVEL.matcher(row.text()).lookingAt();
  }

  /** A damaged first row must not pass for a title, or its level would be lost. */
  private boolean isHeading(Row row, int index) {
    List<Cell> values = typical.numbersBeside(row);
    boolean counted = typical.cell(0).matches("[01]") && !row.cell(0).isEmpty();
    boolean emptied = values.stream().anyMatch(Cell::isEmpty);
    boolean headed = header.row() >= 0, valued = values.stream().anyMatch(Cell::isValue);
    if (headed && index > header.row()) {
      boolean units = row.any(cell -> cell.matches("[(\\[]?" + Cell.UNIT + "[)\\]]?"));
      boolean names = typical.shape().startsWith("nn") && !valued && (counted || !emptied);
      boolean prose = typical.width() == 1 && row.width() > 1 && endsBlock(index);
      return (units || names || prose) && !row.isLike(typical) && !row.any(Cell::isQuantity);
    }
    Cell label = row.cell(0);
    boolean twin = row.shape().equals(typical.shape()) && hidesLevel(row);
    boolean setting = headed && !label.matches("\\w\\d+") && (!twin || Names.isKnown(label.text()));
    boolean numbered = counted && row.whole().matches("\\p{L}++ \\d++");
    boolean lacking = emptied && (label.isEmpty() || !typical.cell(0).hasDigit());
    boolean title = setting || numbered || !(valued || lacking || hidesLevel(row));
    title = row.whole().matches(TITLE) || (title && !label.isValue() && !row.isLike(typical));
    return title && !row.equals(typical);
  }

  /** pandas names columns 0, 1, 2, above one row or beside an index. */
  private static boolean isNumbering(List<Row> data) {
    Row top = data.get(0), next = data.get(1);
    int first = top.cell(0).isEmpty() && next.cell(0).value() != 1 ? 1 : 0;
    List<Cell> names = top.cells().subList(first, top.width());
    boolean oneRow = data.size() == 2 && top.width() > 2;
    boolean fits = top.width() == next.width() && (first == 1 || oneRow);
    return fits && top.cell(first).matches("0") && Cell.count(names);
  }

  private List<Column> down(List<Row> data) {
    List<String> names = header.names();
    int width = Math.max(names.size(), data.stream().mapToInt(Row::width).max().orElseThrow());
    LevelFiles.requireFew((long) width * data.size());
    String unlike = "has other cells than " + typical.whole().mention() + MEND;
    for (Row row : data) {
      int reach = row.shape().length();
      boolean valued = typical.numbersBeside(row).stream().allMatch(Cell::isValue);
      boolean full = row.width() == typical.width() && (valued || separator != ' ');
      boolean cut = row.width() <= names.size() && separator != ' ';
      boolean named = names.isEmpty() || reach <= names.size();
      row.whole().require(full || cut || reach == typical.shape().length(), unlike);
      row.whole().require(named, "has more cells than the header has names" + MEND);
    }
    List<Column> columns = new ArrayList<>();
    while (columns.size() < width) {
      int c = columns.size();
      String name = c < names.size() ? names.get(c) : "";
      columns.add(Column.of(c + 1, name, header.maybeProse(), Row.column(data, c)));
    }
    return columns;
  }

  /** Turns a row, which may start with its name, into a column. */
  private static List<Column> across(Row row) {
    List<Cell> cells = new ArrayList<>(row.cells());
    String first = cells.get(0).text().replaceFirst("^\\p{L}[^=:]*+[=:]\\s*+(?=\\S)", "");
    cells.set(0, Cell.of(row.whole().place(), first));
    while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    int start = Names.LEVELS.has(first.replaceFirst(" ?[=:]$", "")) ? 1 : 0;
    start += row.cell(start).matches("[=:]") ? 1 : 0;
    return List.of(Column.of(1, "", false, cells.subList(start, cells.size())));
  }
}
