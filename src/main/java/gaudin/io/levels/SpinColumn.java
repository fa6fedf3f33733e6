package gaudin.io.levels;

import gaudin.io.columns.Cell;
import gaudin.io.columns.Column;
import gaudin.model.Levels;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A column that gives the spin of each level, or the degeneracy 2j + 1 of each shell. A shell holds
 * half as many pairs as its degeneracy, and a spin s holds 2s.
 */
public record SpinColumn(Column column, boolean degeneracies) {
  /** The largest spin, 9/2, holds this many pairs. */
  private static final int MOST_PAIRS = 9;

  /** Returns whether these could be the numbers of the rows: whole, and no two the same. */
  static boolean mayNumberRows(Column column) {
    return column.cells().stream()
            .mapToDouble(Cell::value)
            .filter(value -> value % 1 == 0)
            .distinct()
            .count()
        == column.cells().size();
  }

  static boolean isSpin(Cell cell) {
    double pairs = 2 * cell.value();
    return !cell.isComplex() && pairs % 1 == 0 && pairs >= 1 && pairs <= MOST_PAIRS;
  }

  /**
   * Returns the spins of a row's sites. A large shell has several, which share its pairs evenly.
   */
  List<Double> spins(int row) {
    Cell cell = column.cells().get(row);
    if (!degeneracies) {
      cell.require(isSpin(cell), "is no spin; give 1/2, 1, 3/2 and so on, up to 9/2.");
      return List.of(cell.value());
    }
    cell.require(
        !cell.isComplex() && cell.value() % 2 == 0 && cell.value() >= 2,
        "is no degeneracy 2j + 1; give an even number from 2.");
    cell.require(
        cell.value() <= 2.0 * MOST_PAIRS * Levels.MAX_SIZE,
        "is a degeneracy that needs more than the limit of " + Levels.MAX_SIZE + " levels.");
    int pairs = (int) cell.value() / 2, sites = (pairs + MOST_PAIRS - 1) / MOST_PAIRS;
    int each = pairs / sites, larger = pairs % sites;
    return IntStream.range(0, sites)
        .mapToObj(site -> 0.5 * (site < larger ? each + 1 : each))
        .toList();
  }
}
