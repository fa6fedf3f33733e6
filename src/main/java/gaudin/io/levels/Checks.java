package gaudin.io.levels;

import gaudin.model.Spins;
import gaudin.model.input.Numbers;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether each cell of a column is a level. A person can overrule a doubt, but not a fault. */
record Checks(LevelTable table, Column levels) {
  private static final String ROUND = ".?\\d([.,]\\d\\d?0*)?";
  private static final String TWO_MARKS = "could have decimals or thousands. Write 1.5 or 1500.";
  private static final String OPERATOR = "[-−–√+/×·^kM]|\\w+\\*|\\*\\w+|e[-+]\\d+|im";
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?iu)^[-−–]\\p{L}|\\b(scal|factor|multipl[yi][^c]|times\\b|units? of)\\D{0,20}\\d"
              + "|(?<!\\w)[x×*] ?(10|1e|2.?(pi|π))|10[\\^?]");

  private List<Column> beside() {
    Stream<Column> others = table.columns().stream().filter(c -> c.number() != levels.number());
    return others.filter(c -> c.cells().size() == levels.cells().size()).toList();
  }

  void requireNoFault() {
    levels.cells().forEach(Cell::level);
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
    if (levels.claim() == Column.Claim.NAMED_OTHERWISE) {
      return "The only numbers are in " + levels + ", which names something else.";
    }
    Stream<String> names = table.columns().stream().map(Column::name);
    for (String text : Stream.concat(names, table.skipped().stream().map(Cell::text)).toList()) {
      if (Names.FACTORS.has(text) || FACTOR.matcher(text).find()) {
        return "'" + Numbers.brief(text) + "' gives a factor, which is not applied.";
      }
    }
    boolean named = levels.claim() == Column.Claim.NAMED && !levels.name().matches("(?i)values?");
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
    if (first.place().equals(last.place()) || !first.place().startsWith("Line")) {
      return "";
    }
    boolean hundreds = levels.cells().stream().allMatch(c -> c.matches("\\d{3}([.,]\\d+)?"));
    boolean titled = table.skipped().stream().anyMatch(line -> Names.LEVELS.has(line.text()));
    if (hundreds && titled && table.separator() == ' ' && levels.number() > 1) {
      return first.cite("may be the end of a number with a blank after its thousands.");
    }
    int rest = levels.cells().size() - 1;
    boolean count = first.text().equals("" + rest) && marked(levels.cells(), ".").size() == rest;
    if (rest > 1 && levels.name().isEmpty() && (beside().isEmpty() ? count : isUnlike(0))) {
      return first.cite("may be a setting or a count, and no level.");
    }
    double sum = levels.cells().stream().mapToDouble(Cell::value).sum() - last.value();
    // Few or round levels, such as 1.5, 2.5 and 4, add up by chance.
    boolean round = first.matches(ROUND) && last.matches(ROUND) && (rest < 3 || beside().isEmpty());
    boolean chance = round || rest < 2 || Math.abs(sum / first.value() - 3) < 1e-9;
    boolean sums = !chance && Math.abs(sum / last.value() - 1) < 1e-9;
    return sums || isUnlike(rest) ? last.cite("may be a total, and no level.") : "";
  }

  /** Returns whether the label of the first or last row is of another sort than the others. */
  private boolean isUnlike(int row) {
    List<Cell> labels = (levels.number() > 1 ? table.columns().get(0) : levels).cells();
    Cell usual = labels.get((labels.size() - 1) / 2), label = labels.get(row);
    boolean sentence = row > 0 && label.text().contains(" ") && !usual.text().contains(" ");
    boolean plain = sentence || (usual.hasDigit() && !label.hasDigit());
    return label.isEmpty() ? row > 0 && !usual.isEmpty() : plain;
  }

  /** A shell of degeneracy 2j + 1 holds half as many pairs, and a spin s holds 2s. */
  Spins spins(Column source, boolean degeneracies) {
    source.cells().get(0).require(beside().contains(source), "starts no list beside the levels.");
    String spin = "is no spin; give 1/2, 1, 3/2 and so on, up to 9/2.";
    String degeneracy = "is no degeneracy 2j + 1; give an even number from 2 to 18.";
    double share = degeneracies ? 0.25 : 1;
    for (Cell cell : source.cells()) {
      double pairs = 2 * share * cell.value();
      cell.require(pairs % 1 == 0 && pairs >= 1 && pairs <= 9, degeneracies ? degeneracy : spin);
    }
    return new Spins(source.cells().stream().map(cell -> share * cell.value()).toList());
  }
}
