package gaudin.io.levels;

import gaudin.io.columns.Cell;
import gaudin.io.columns.Column;
import gaudin.io.columns.Names;
import gaudin.io.columns.Table;
import gaudin.model.input.Numbers;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether each cell of a column is a level. A person can overrule a doubt, but not a fault. */
record Checks(Table table, Column levels) {
  private static final String TWO_MARKS = "could have decimals or thousands. Write 1.5 or 1500.";
  private static final String OPERATOR = "[-−–√+/×·^kM]|\\w+\\*|\\*\\w+|e[-+]\\d+|im";
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?iu)^[-−–]\\p{L}|\\b(scal|factor|multipl[yi][^c]|times\\b|units? of)\\D{0,20}\\d"
              + "|(?<!\\w)[x×*] ?(10|1e|2.?(pi|π))|10[\\^?]");

  List<Column> beside() {
    Stream<Column> others = table.columns().stream().filter(c -> c.number() != levels.number());
    return others.filter(c -> c.cells().size() == levels.cells().size()).toList();
  }

  void requireNoFault() {
    levels.cells().forEach(cell -> cell.real("the level"));
    for (Column other : beside()) {
      List<Cell> cells = other.cells();
      List<Cell> units = cells.stream().filter(c -> c.matches(Cell.UNIT)).toList();
      for (Cell unit : units) {
        unit.require(unit.text().equals(units.get(0).text()), "is another unit. Do not mix units.");
      }
      // Elsewhere than in the first column or the last row, these words may be remarks.
      for (Cell cell : cells.subList(other.number() == 1 ? 0 : cells.size() - 1, cells.size())) {
        boolean total = Names.TOTALS.has(cell.text()) && !Names.areSeries(other.texts());
        cell.require(!total, "marks a row of totals. Remove it, or start it with #.");
      }
    }
    // 1,234 and 1.234 are decimals only if the rest of the table agrees.
    List<Cell> all = table.columns().stream().flatMap(c -> c.cells().stream()).toList();
    List<Cell> commas = marked(levels.cells(), ","), points = marked(levels.cells(), ".");
    boolean decimal = table.separator() == ';' || !areThousands(marked(all, ","));
    boolean pointed = table.separator() == ',' || marked(all, ",").isEmpty();
    boolean known = commas.isEmpty() ? pointed : decimal && marked(all, ".").isEmpty();
    List<Cell> marks = commas.isEmpty() ? points : commas;
    Cell first = marks.isEmpty() ? levels.cells().get(0) : marks.get(0);
    first.require(commas.isEmpty() || points.isEmpty(), "has a comma, but others have a point.");
    first.require(known || marks.isEmpty() || !areThousands(marks), TWO_MARKS);
  }

  private static List<Cell> marked(List<Cell> cells, String mark) {
    return cells.stream().filter(cell -> cell.isNumber() && cell.text().contains(mark)).toList();
  }

  private static boolean areThousands(List<Cell> cells) {
    return cells.stream().allMatch(cell -> Cell.THOUSANDS.matcher(cell.text()).matches());
  }

  String doubt() {
    Claim claim = Claim.of(levels);
    if (!table.unnamed().isEmpty()) {
      return table.unnamed();
    }
    if (claim == Claim.NAMED_OTHERWISE) {
      return "The only numbers are in " + levels + ", which names something else.";
    }
    Stream<String> names = table.columns().stream().map(Column::name);
    for (String text : Stream.concat(names, table.skipped().stream().map(Cell::text)).toList()) {
      if (Names.FACTORS.has(text) || FACTOR.matcher(text).find()) {
        return "'" + Numbers.brief(text) + "' gives a factor, which is not applied.";
      }
    }
    boolean named = claim == Claim.NAMED && !levels.name().matches("(?i)values?");
    boolean bulleted = table.skipped().stream().anyMatch(line -> line.text().endsWith(":"));
    for (Column other : beside()) {
      boolean labels = named || Names.areSeries(other.texts());
      boolean free = other.name().isEmpty() && !(bulleted && other.number() == 1);
      for (Cell cell : other.cells()) {
        if (!labels && !cell.isValue() && Names.isKnown(cell.text().replaceFirst(" ?[=:]$", ""))) {
          return cell.cite("sets a parameter, so this is no list of levels.");
        } else if (free && cell.matches(OPERATOR)) {
          return cell.cite("may be part of a formula, which is not applied.");
        }
      }
    }
    Cell first = levels.cells().get(0), last = levels.cells().get(levels.cells().size() - 1);
    if (first.place().equals(last.place()) || table.body().isEmpty()) {
      return "";
    }
    boolean hundreds = levels.cells().stream().allMatch(c -> c.matches("\\d{3}([.,]\\d+)?"));
    boolean titled = table.skipped().stream().anyMatch(line -> Names.LEVELS.has(line.text()));
    if (hundreds && titled && table.separator() == ' ' && levels.number() > 1) {
      return first.cite("may be the end of a number with a blank after its thousands.");
    }
    return "";
  }
}
