package gaudin.io.levels;

import gaudin.model.Levels;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The levels that a file gave.
 *
 * @param spins null unless there was a column of them
 * @param note which column was chosen and which lines were skipped; empty if there was no choice
 */
public record LevelList(Levels levels, @Nullable Spins spins, String note) {
  /** Returns a model with these levels, unspread, and with their spins if they have any. */
  public Setup into(Setup setup) {
    return setup.withSpread(1).withLevels(Setup.list(levels), spins);
  }
}
