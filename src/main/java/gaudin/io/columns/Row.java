package gaudin.io.columns;

import java.util.HashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One record of a file, whole and in cells. A comment or a blank line has no cells.
 *
 * @param remark the comment that follows the cells on their line, or nothing
 */
public record Row(Cell whole, List<Cell> cells, String remark) {
  /** Such as "about 1.5" or "w1 = 1.5", and unlike "g = 1.5". */
  private static final Pattern HIDDEN_LEVEL =
      Pattern.compile(
          "(?iu)([^\\s=:]*?[ ,;\\t])?\\W?\\d++[.,]\\d|(w|ω|omega|e)_?\\d* ?[=:] ?\\W?\\d");

  static Row of(String place, String text, List<String> fields) {
    List<Cell> cells = fields.stream().map(field -> Cell.of(place, field)).toList();
    // A line of many cells is no number, and trying to read it as one would take time.
    return new Row(
        cells.size() > 2 ? Cell.ofText(place, text.strip()) : Cell.of(place, text), cells, "");
  }

  /** Returns the index of the first row of the commonest shape that has a number, or -1. */
  static int typical(List<Row> rows, int from) {
    List<String> shapes = rows.stream().skip(from).map(Row::shape).toList();
    var counts = new HashMap<String, Integer>();
    String best = "none";
    for (String shape : shapes) {
      int count = counts.merge(shape, 1, Integer::sum);
      best = !shape.isEmpty() && count >= counts.getOrDefault(best, 0) ? shape : best;
    }
    return shapes.contains(best) ? from + shapes.indexOf(best) : -1;
  }

  static List<Cell> column(List<Row> rows, int index) {
    return rows.stream().map(row -> row.cell(index)).toList();
  }

  public Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.ofText(whole.place(), "");
  }

  public int width() {
    return cells.size();
  }

  public String text() {
    return whole.text();
  }

  public boolean any(Predicate<Cell> test) {
    return cells.stream().anyMatch(test);
  }

  /** Returns n for each number and a dash for anything else, up to the last number. */
  public String shape() {
    StringBuilder shape = new StringBuilder();
    cells.forEach(cell -> shape.append(cell.isNumber() ? 'n' : '-'));
    return shape.substring(0, shape.lastIndexOf("n") + 1);
  }

  /** Returns whether a comment or a title may be a row that was taken out or damaged. */
  public boolean hidesLevel() {
    return HIDDEN_LEVEL.matcher(text()).lookingAt();
  }

  /** Returns the cells of another row that stand where this one has numbers. */
  List<Cell> numbersBeside(Row other) {
    IntStream columns = IntStream.range(0, other.width()).filter(c -> cell(c).isNumber());
    return columns.mapToObj(other::cell).toList();
  }

  /** Returns whether both start with labels of one series, such as Q1 and Q12. */
  public boolean isLike(Row other) {
    return cell(0).hasDigit() && Names.areSeries(List.of(cell(0).text(), other.cell(0).text()));
  }
}
