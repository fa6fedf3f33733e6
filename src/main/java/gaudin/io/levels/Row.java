package gaudin.io.levels;

import java.util.HashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One record of a file, whole and in cells. A comment or a blank line has no cells. */
record Row(Cell whole, List<Cell> cells) {
  static Row of(String place, String text, List<String> fields) {
    return new Row(Cell.of(place, text), fields.stream().map(f -> Cell.of(place, f)).toList());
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

  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : new Cell(whole.place(), "", Double.NaN);
  }

  int width() {
    return cells.size();
  }

  String text() {
    return whole.text();
  }

  boolean any(Predicate<Cell> test) {
    return cells.stream().anyMatch(test);
  }

  /** Returns n for each number and a dash for anything else, up to the last number. */
  String shape() {
    String shape = String.join("", cells.stream().map(c -> c.isNumber() ? "n" : "-").toList());
    return shape.substring(0, shape.lastIndexOf('n') + 1);
  }

  /** Returns the cells of another row that stand where this one has numbers. */
  List<Cell> numbersBeside(Row other) {
    IntStream columns = IntStream.range(0, other.width()).filter(c -> cell(c).isNumber());
    return columns.mapToObj(other::cell).toList();
  }

  /** Returns whether both start with labels of one series, such as Q1 and Q12. */
  boolean isLike(Row other) {
    return cell(0).hasDigit() && Names.areSeries(List.of(cell(0).text(), other.cell(0).text()));
  }
}
