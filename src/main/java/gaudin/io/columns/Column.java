package gaudin.io.columns;

import gaudin.model.input.Numbers;
import java.util.List;

/**
 * A column of a table or a list in JSON, numbered from 1.
 *
 * @param maybeProse whether the name may be just a word of a title
 */
public record Column(int number, String name, boolean maybeProse, List<Cell> cells) {
  public List<String> texts() {
    return cells.stream().map(Cell::text).toList();
  }

  @Override
  public String toString() {
    return "column " + number + (name.isEmpty() ? "" : " '" + Numbers.brief(name) + "'");
  }
}
