package gaudin.io.levels;

import gaudin.model.input.Numbers;
import java.util.List;

/** A column of a table or a list in JSON, numbered from 1. */
public record Column(int number, String name, List<Cell> cells, Claim claim) {
  /** How strongly it claims to hold the levels, weakest first. */
  enum Claim {
    NO_NUMBERS,
    NAMED_OTHERWISE,
    COUNTS_ROWS,
    POSSIBLE,
    NAMED
  }

  /** Takes whether the name may be just a word of a title. */
  static Column of(int number, String name, boolean maybeProse, List<Cell> cells) {
    boolean named = Names.LEVELS.has(name), counts = Cell.count(cells);
    boolean whole = cells.stream().noneMatch(cell -> Math.abs(cell.value() % 1) > 0);
    boolean small = counts || areSmallAndWhole(cells);
    Claim claim = counts && !named ? Claim.COUNTS_ROWS : Claim.POSSIBLE;
    if (named && !(small && Names.LEVELS_OR_COUNTS.has(name)) && !(maybeProse && counts)) {
      // Even with no number in it: that is an error, and no reason to take another column.
      claim = Claim.NAMED;
    } else if (cells.stream().noneMatch(Cell::isQuantity)) {
      claim = Claim.NO_NUMBERS;
    } else if (!named && Names.isKnown(name) && (whole || !Names.LABELS.has(name))) {
      claim = Claim.NAMED_OTHERWISE;
    }
    return new Column(number, name, cells, claim);
  }

  public List<String> texts() {
    return cells.stream().map(Cell::text).toList();
  }

  /** Returns whether they look like degeneracies or quantum numbers. */
  static boolean areSmallAndWhole(List<Cell> cells) {
    return cells.stream().noneMatch(c -> Math.abs(c.value() % 1) > 0 || Math.abs(c.value()) > 99);
  }

  @Override
  public String toString() {
    return "column " + number + (name.isEmpty() ? "" : " '" + Numbers.brief(name) + "'");
  }
}
