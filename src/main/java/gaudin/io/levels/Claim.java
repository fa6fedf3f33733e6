package gaudin.io.levels;

import gaudin.io.columns.Cell;
import gaudin.io.columns.Column;
import gaudin.io.columns.Names;
import java.util.List;

/** How strongly a column claims to hold the levels, weakest first. */
enum Claim {
  NO_NUMBERS,
  NAMED_OTHERWISE,
  COUNTS_ROWS,
  POSSIBLE,
  NAMED;

  static Claim of(Column column) {
    String name = column.name();
    List<Cell> cells = column.cells();
    boolean named = Names.LEVELS.has(name), counts = Cell.count(cells);
    boolean whole = cells.stream().noneMatch(cell -> Math.abs(cell.value() % 1) > 0);
    boolean small = counts || areSmallAndWhole(cells);
    if (named && !(small && Names.LEVELS_OR_COUNTS.has(name)) && !(column.maybeProse() && counts)) {
      // Even with no number in it: that is an error, and no reason to take another column.
      return NAMED;
    } else if (cells.stream().noneMatch(Cell::isQuantity)) {
      return NO_NUMBERS;
    } else if (!named && Names.isKnown(name) && (whole || !Names.LABELS.has(name))) {
      return NAMED_OTHERWISE;
    }
    return counts && !named ? COUNTS_ROWS : POSSIBLE;
  }

  /** Returns whether they look like degeneracies or quantum numbers. */
  static boolean areSmallAndWhole(List<Cell> cells) {
    return cells.stream().noneMatch(c -> Math.abs(c.value() % 1) > 0 || Math.abs(c.value()) > 99);
  }
}
