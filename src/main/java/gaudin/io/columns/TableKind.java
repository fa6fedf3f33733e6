package gaudin.io.columns;

import gaudin.model.InvalidInputException;
import java.util.function.Predicate;

/**
 * What a table is expected to hold, and how large it may therefore be.
 *
 * @param limit the end of the sentence "There is far more here than the limit of"
 * @param keys says which lists of a JSON file are worth keeping, by their names
 */
public record TableKind(int mostBytes, long mostCells, String limit, Predicate<String> keys) {
  void requireFew(long cells) {
    if (cells > mostCells) {
      throw new InvalidInputException("There is far more here than the limit of " + limit + ".");
    }
  }
}
