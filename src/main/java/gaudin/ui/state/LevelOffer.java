package gaudin.ui.state;

import gaudin.io.levels.LevelList;
import gaudin.io.levels.LevelTable;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each column of a file would give, worked out off the FX thread.
 *
 * @param source the name of the file, or empty for pasted text
 * @param rows the first few, as they were read
 */
public record LevelOffer(String source, List<Column> columns, List<List<String>> rows) {
  private static final int MOST_ROWS = 6;
  private static final int MOST_COLUMNS = 40;

  /**
   * A column of numbers.
   *
   * @param index its place in a row
   * @param levels null if it cannot be the levels
   * @param remark what is read from it, or why nothing is
   */
  public record Column(
      int index, String title, boolean suggested, @Nullable LevelList levels, String remark) {}

  static LevelOffer of(String source, LevelTable table, Family family) {
    int suggested = table.suggested().orElse(-1);
    List<Integer> choices = table.choices();
    List<Column> columns =
        IntStream.range(0, choices.size())
            .filter(i -> i < MOST_COLUMNS || choices.get(i) == suggested)
            .mapToObj(i -> column(table, choices.get(i), choices.get(i) == suggested, family))
            .toList();
    return new LevelOffer(source, columns, table.firstRows(MOST_ROWS));
  }

  private static Column column(LevelTable table, int index, boolean suggested, Family family) {
    try {
      LevelList levels = table.levels(index, family);
      return new Column(index, table.title(index), suggested, levels, levels.note());
    } catch (InvalidInputException e) {
      return new Column(index, table.title(index), suggested, null, String.valueOf(e.getMessage()));
    }
  }
}
