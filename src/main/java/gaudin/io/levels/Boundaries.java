package gaudin.io.levels;

import gaudin.io.columns.Cell;
import gaudin.io.columns.Column;
import gaudin.io.columns.Names;
import gaudin.io.columns.Row;
import gaudin.io.columns.Table;
import gaudin.model.input.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether all rows belong to one table of levels. Settings, a count, a total or a second block are
 * numbers too, and give themselves away only by being set apart or written differently.
 */
final class Boundaries {
  private static final String SETTING = "may be a setting or a count, and no level.";
  private static final String ROUND = ".?\\d([.,]\\d\\d?0*)?";

  /** A count at the top of a file may be followed by this many settings before the levels. */
  private static final int MOST_SETTINGS = 3;

  /** The comments and empty lines above the data row of this index. */
  private record Gap(int row, List<Row> lines) {}

  private final Table table;
  private final Column levels;

  /** A header shows where the table starts. */
  private final boolean headed;

  /** Under a header of several names, the cells of a row also show that it still belongs. */
  private final boolean shaped;

  private final List<Row> data = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();

  Boundaries(Table table, Column levels) {
    this.table = table;
    this.levels = levels;
    headed = !levels.name().isEmpty();
    shaped = table.columns().stream().filter(column -> !column.name().isEmpty()).count() > 1;
    List<Row> lines = new ArrayList<>();
    for (Row row : table.body()) {
      if (row.width() > 0) {
        if (!lines.isEmpty() && !data.isEmpty()) {
          gaps.add(new Gap(data.size(), List.copyOf(lines)));
        }
        data.add(row);
        lines.clear();
      } else if (!row.hidesLevel() && !row.whole().isValue()) {
        // A row that was turned into a comment leaves no gap.
        lines.add(row);
      }
    }
  }

  /** Returns why a person should say which lines hold the table. */
  Optional<String> doubt() {
    if (data.size() < 2 || levels.cells().get(0).place().equals(last(levels.cells()).place())) {
      return Optional.empty();
    }
    return secondBlock()
        .or(this::secondCount)
        .or(this::remarkedSetting)
        .or(this::wholeSetting)
        .or(this::unlikeEnd);
  }

  /** Returns a sentence on rows that were taken although they stand out, or nothing. */
  String warning() {
    List<Cell> cells = levels.cells();
    if (!gaps.isEmpty() && !isEvenlySpaced()) {
      return " The blocks above and below line "
          + gaps.get(0).lines.get(0).whole().position()
          + " were joined.";
    }
    boolean zero =
        !headed
            && table.columns().size() == 1
            && data.size() > 1
            && cells.get(0).text().equals("0");
    return zero && cells.stream().skip(1).allMatch(Boundaries::hasDecimals)
        ? " The 0 on line "
            + cells.get(0).position()
            + " was taken as a level, but it may be the header that pandas writes."
        : "";
  }

  private boolean isEvenlySpaced() {
    return gaps.size() == data.size() - 1
        && gaps.stream().map(gap -> gap.lines.size()).distinct().count() == 1;
  }

  private Optional<String> secondBlock() {
    boolean even = isEvenlySpaced(),
        titled = table.body().get(0).width() == 0 && !table.body().get(0).whole().isEmpty();
    for (int i = 0; i < gaps.size(); i++) {
      Gap gap = gaps.get(i);
      List<String> comments =
          gap.lines.stream().map(Row::text).filter(text -> !text.isEmpty()).toList();
      int above = gap.row - (i == 0 ? 0 : gaps.get(i - 1).row);
      int below = (i + 1 < gaps.size() ? gaps.get(i + 1).row : data.size()) - gap.row;
      boolean named =
          comments.stream().anyMatch(text -> Names.SETTINGS.has(text) || Names.LEVELS.has(text));
      boolean restyled =
          areWhole(data.subList(gap.row - above, gap.row))
              != areWhole(data.subList(gap.row, gap.row + below));
      boolean apart = Math.min(above, below) == 1 || restyled || (titled && !comments.isEmpty());
      if (named
          || (!even
              && (gap.lines.size() > 1
                  || (!headed && apart)
                  || (!shaped && gap.row == data.size() - 1)))) {
        return Optional.of(
            data.get(gap.row)
                .whole()
                .cite(
                    "is set apart from line "
                        + data.get(gap.row - 1).whole().position()
                        + ", so the two may belong to different blocks, or one of them to the"
                        + " settings."));
      }
    }
    return Optional.empty();
  }

  /** Looks for a first column that counts the rows, and then starts again. */
  private Optional<String> secondCount() {
    Column first = table.columns().get(0);
    List<Cell> cells = first.cells();
    int again = first.texts().lastIndexOf(cells.get(0).text());
    boolean counter =
        first.number() != levels.number()
            && first.name().matches("(?i)|i|#|no\\.?|index|site|level");
    return counter
            && again > 2
            && again < cells.size() - 1
            && Cell.count(cells.subList(0, again))
            && Cell.count(cells.subList(again, cells.size()))
        ? Optional.of(
            cells.get(again).cite("starts to count again, so a second block may begin here."))
        : Optional.empty();
  }

  private static boolean areWhole(List<Row> rows) {
    return rows.stream().noneMatch(row -> row.any(Boundaries::hasDecimals));
  }

  private static boolean hasDecimals(Cell cell) {
    return cell.isNumber() && cell.matches(".*[.,/eEdD].*");
  }

  /** Fortran reads the numbers that it needs from a line, so words after them are a remark too. */
  private String remark(Row row) {
    if (!row.remark().isEmpty() || shaped || table.separator() != ' ') {
      return row.remark();
    }
    Stream<Cell> words = row.cells().stream().skip(row.shape().length());
    return String.join(
        " ", words.filter(cell -> !cell.matches(Cell.UNIT)).map(Cell::text).toList());
  }

  /** Settings tend to have remarks that name them, and levels to have none or numbered ones. */
  private Optional<String> remarkedSetting() {
    List<String> remarks = data.stream().map(this::remark).toList();
    int size = data.size(), first = remarks.indexOf(""), last = remarks.lastIndexOf("");
    boolean onlyAtEnds =
        first >= 0 && remarks.subList(first, last + 1).stream().allMatch(String::isEmpty);
    boolean numbered = first < 0 && remarks.get(size / 2).matches(".*\\d.*");
    return IntStream.range(0, size)
        .filter(
            i -> {
              String remark = remarks.get(i);
              boolean unlike =
                  onlyAtEnds
                      || (numbered && (i == 0 || i == size - 1) && !remark.matches(".*\\d.*"));
              // A label such as Q1 shows that a row belongs with the others.
              Row other = data.get(i == 0 ? size - 1 : 0);
              boolean labelled =
                  levels.number() > 1 && !other.cell(0).isNumber() && data.get(i).isLike(other);
              return !remark.isEmpty()
                  && !labelled
                  && (Names.SETTINGS.has(remark) || (unlike && (!headed || (!shaped && i > last))));
            })
        .mapToObj(
            i ->
                data.get(i)
                    .whole()
                    .cite(
                        "has the remark '" + Numbers.brief(remarks.get(i)) + "', so it " + SETTING))
        .findFirst();
  }

  private Optional<String> wholeSetting() {
    List<Cell> upwards = new ArrayList<>(levels.cells());
    Collections.reverse(upwards);
    if (!headed && (startsWithCount(levels.cells()) || startsWithSetting(levels.cells(), true))) {
      return Optional.of(levels.cells().get(0).cite(SETTING));
    }
    List<Cell> labels = table.columns().get(0).cells();
    boolean uncounted = !Cell.count(labels) && Cell.count(labels.subList(0, labels.size() - 1));
    return Optional.of(upwards.get(0).cite(SETTING))
        .filter(doubt -> (!shaped || uncounted) && startsWithSetting(upwards, false));
  }

  /**
   * Among whole levels a count stands out only by its place: out of order, or far from them all.
   */
  private static boolean startsWithCount(List<Cell> cells) {
    int rest = cells.size() - 1;
    double first = cells.get(0).value(), second = cells.get(1).value();
    return rest > 1
        && cells.get(0).text().equals(Integer.toString(rest))
        && (!isSorted(cells)
            || Math.abs(second - first) > 2 * Math.abs(last(cells).value() - second));
  }

  /** Looks for whole numbers before decimals, which count the decimals or break their order. */
  private static boolean startsWithSetting(List<Cell> cells, boolean atTop) {
    List<Cell> whole = cells.stream().takeWhile(cell -> cell.matches("[1-9]\\d*")).toList();
    List<Cell> rest = cells.subList(whole.size(), cells.size());
    if (whole.isEmpty() || rest.size() < 2 || !rest.stream().allMatch(Boundaries::hasDecimals)) {
      return false;
    }
    boolean counts = atTop && whole.stream().anyMatch(cell -> cell.value() == rest.size());
    double between = rest.size() - whole.get(0).value();
    boolean countsMost =
        atTop && whole.get(0).value() > 1 && between > 0 && between <= MOST_SETTINGS;
    boolean inOrder = isSorted(cells);
    return (counts && (whole.size() == 1 || !inOrder))
        || (!inOrder && (countsMost || (rest.size() > 2 && isSorted(rest))));
  }

  private static boolean isSorted(List<Cell> cells) {
    return IntStream.range(1, cells.size())
            .mapToDouble(i -> Math.signum(cells.get(i).value() - cells.get(i - 1).value()))
            .filter(step -> step != 0)
            .distinct()
            .count()
        < 2;
  }

  private Optional<String> unlikeEnd() {
    Cell first = levels.cells().get(0), last = last(levels.cells());
    int rest = levels.cells().size() - 1;
    boolean alone = table.columns().size() == 1;
    List<Cell> labels = table.columns().get(0).cells();
    boolean uncounted =
        rest > 2 && !Cell.count(labels) && Cell.count(labels.subList(1, labels.size()));
    if (rest > 1 && !headed && !alone && (isUnlike(0) || uncounted)) {
      return Optional.of(first.cite(SETTING));
    }
    double sum = levels.cells().stream().mapToDouble(Cell::value).sum() - last.value();
    // Few or round levels, such as 1.5, 2.5 and 4, add up by chance.
    boolean round = isRound(first) && isRound(last) && (rest < 3 || alone);
    boolean chance = round || rest < 2 || Math.abs(sum / first.value() - 3) < 1e-9;
    boolean sums = !chance && Math.abs(sum / last.value() - 1) < 1e-9;
    return sums || isUnlike(rest)
        ? Optional.of(last.cite("may be a total, and no level."))
        : Optional.empty();
  }

  private static boolean isRound(Cell cell) {
    return cell.matches(ROUND)
        || BigDecimal.valueOf(cell.value()).stripTrailingZeros().precision() <= 2;
  }

  /** Returns whether the label of the first or last row is of another sort than the others. */
  private boolean isUnlike(int row) {
    List<Cell> labels = (levels.number() > 1 ? table.columns().get(0) : levels).cells();
    Cell usual = labels.get((labels.size() - 1) / 2), label = labels.get(row);
    boolean sentence = row > 0 && label.text().contains(" ") && !usual.text().contains(" ");
    boolean plain = sentence || (usual.hasDigit() && !label.hasDigit());
    return label.isEmpty() ? row > 0 && !usual.isEmpty() : plain;
  }

  private static Cell last(List<Cell> cells) {
    return cells.get(cells.size() - 1);
  }
}
