package gaudin.io.columns;

import gaudin.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** Accounts for every row: as a title, the header, a comment, data, or the cause of a refusal. */
record Grid(List<Row> rows, char separator, Row typical, Header header, TableKind kind) {
  private static final String MEND = ". Mend it, or start it with #.";
  private static final String TITLE =
      ".*[\\p{L}})]:|\\d+(×\\d+ | (levels|spins|sites|values|qubits)).*";

  /** MATLAB prints a common factor above its numbers. */
  static final String SCALE = "1\\.0+e[-+]\\d+ +\\*";

  /** A blank as the separator stands for any run of them, so that no cell can be empty. */
  static Grid of(List<Row> rows, char separator, TableKind kind) {
    int from = !rows.isEmpty() && rows.get(0).whole().matches(TITLE) ? 1 : 0;
    for (int i = 2; i < rows.size() - 1 && from < 2; i++) {
      // Instruments put their settings first, then an empty line and the header.
      boolean names = rows.get(i).width() > 1 && rows.get(i).any(c -> Names.LEVELS.has(c.text()));
      from = names && rows.get(i).shape().isEmpty() && rows.get(i - 1).whole().isEmpty() ? i : from;
    }
    int start = Row.typical(rows, from);
    if (start < 0) {
      rows.forEach(row -> row.cells().stream().filter(Cell::isValue).forEach(Cell::requireNumber));
      throw new InvalidInputException("No numbers were found. Give them in a column or a row.");
    }
    return new Grid(rows, separator, rows.get(start), Header.find(rows, start, separator), kind);
  }

  /** Takes whether all numbers form one list. */
  Table read(boolean oneList) {
    List<Row> data = new ArrayList<>();
    List<Cell> skipped = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // A row that starts like a comment, or an empty one, might have been a level.
      boolean gap = row.whole().isEmpty() && !data.isEmpty();
      boolean heading = data.isEmpty() && row.width() > 0 && isHeading(row, i);
      if (i == header.row()) {
        data.forEach(above -> above.whole().require(false, "stands above the header" + MEND));
      } else if (heading || (row.width() == 0 && (row.hidesLevel() || (gap && !endsBlock(i))))) {
        skipped.add(row.whole());
      } else if (row.width() > 0) {
        data.add(row);
      }
    }
    boolean scaled = data.size() > 1 && data.get(0).whole().matches(SCALE);
    String scale = scaled ? data.remove(0).cell(0).text() : "";
    for (int i = 0; scaled && i < data.size(); i++) {
      String text = data.get(i).text().replaceAll("(?<=\\S)(?!\\S)", scale.replaceAll(".*e", "e"));
      data.set(i, Row.of(data.get(i).whole().place(), text, List.of(text.split(" +"))));
    }
    if (data.size() > 1 && isNumbering(data)) {
      skipped.add(data.remove(0).whole());
    }
    boolean indexed = skipped.stream().anyMatch(line -> line.matches("\\W0\\b.*"));
    boolean down = !oneList && (data.size() > 1 || indexed || header.namesOneLevel(data.get(0)));
    return new Table(
        down ? down(data) : across(data),
        body(data.get(0)),
        skipped,
        separator,
        scale,
        header.misfit());
  }

  /**
   * Returns the rows from the first of the data, and from the comment above that if there is one.
   */
  private List<Row> body(Row first) {
    int start = 0;
    while (!rows.get(start).whole().place().equals(first.whole().place())
        || rows.get(start).width() == 0) {
      start++;
    }
    boolean titled = start > 0 && start - 1 != header.row() && rows.get(start - 1).width() == 0;
    return rows.subList(titled ? start - 1 : start, rows.size());
  }

  /** Reads further rows of a long table, which must be like those that have been read. */
  Table readOn(List<Row> more) {
    return Table.of(down(more.stream().filter(row -> row.width() > 0).toList()));
  }

  private boolean endsBlock(int index) {
    return index + 1 == rows.size() || rows.get(index + 1).width() == 0;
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
    boolean twin = row.shape().equals(typical.shape()) && row.hidesLevel();
    boolean setting = headed && !label.matches("\\w\\d+") && (!twin || Names.isKnown(label.text()));
    boolean numbered = counted && row.whole().matches("\\p{L}++ \\d++");
    boolean lacking = emptied && (label.isEmpty() || !typical.cell(0).hasDigit());
    boolean title = setting || numbered || !(valued || lacking || row.hidesLevel());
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
    int widest = data.stream().mapToInt(Row::width).max().orElse(0);
    int width = Math.max(Math.max(names.size(), typical.width()), widest);
    kind.requireFew((long) width * data.size());
    int usualReach = typical.shape().length();
    String unlike = "has other cells than " + typical.whole().mention() + MEND;
    for (Row row : data) {
      int reach = row.shape().length();
      boolean full =
          row.width() == typical.width()
              && (separator != ' ' || typical.numbersBeside(row).stream().allMatch(Cell::isValue));
      boolean cut = row.width() <= names.size() && separator != ' ';
      boolean named = names.isEmpty() || reach <= names.size();
      row.whole().require(full || cut || reach == usualReach, unlike);
      row.whole().require(named, "has more cells than the header has names" + MEND);
    }
    List<Column> columns = new ArrayList<>();
    while (columns.size() < width) {
      int c = columns.size();
      String name = c < names.size() && header.misfit().isEmpty() ? names.get(c) : "";
      columns.add(new Column(c + 1, name, header.maybeProse(), Row.column(data, c)));
    }
    return columns;
  }

  /** Turns rows into one column. The first may start with the name of the list. */
  private static List<Column> across(List<Row> data) {
    List<Cell> cells = new ArrayList<>();
    for (Row row : data) {
      cells.addAll(row.cells());
      while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
    }
    String first = cells.get(0).text().replaceFirst("^\\p{L}[^=:]*+[=:]\\s*+(?=\\S)", "");
    cells.set(0, Cell.of(cells.get(0).place(), first));
    int start = Names.LEVELS.has(first.replaceFirst(" ?[=:]$", "")) ? 1 : 0;
    start += data.get(0).cell(start).matches("[=:]") ? 1 : 0;
    return List.of(new Column(1, "", false, cells.subList(start, cells.size())));
  }
}
