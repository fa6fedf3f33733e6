package gaudin.io.levels;

import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The levels that a file gave.
 *
 * @param spins null unless there was a column of them
 * @param note which column was chosen and which lines were skipped; empty if there was no choice
 * @param shells whether the spins come from degeneracies, and so ask for the pairing model
 */
public record LevelList(Levels levels, @Nullable Spins spins, String note, boolean shells) {
  /** Returns a model with these levels, unspread, and with their spins if they have any. */
  public Setup into(Setup setup) {
    Setup model = shells ? setup.withKind(Model.Kind.PAIRING) : setup;
    return model.withSpread(1).withLevels(Setup.list(levels), spins);
  }
}
