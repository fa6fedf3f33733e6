package gaudin.io;

import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Spins;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Levels as they were read, before any family has judged them.
 *
 * @param lines where each stood, counted from 1
 * @param spins null unless there was a column of them
 */
public record LevelList(Levels levels, List<Integer> lines, @Nullable Spins spins) {
  /** Refuses levels that the family does not take, by their line. */
  LevelList requireFor(Family family) {
    for (int j = 0; j < levels.size() && family == Family.XXZ; j++) {
      if (levels.get(j) <= 0) {
        throw new InvalidInputException(
            "Line "
                + lines.get(j)
                + ": the level is "
                + Numbers.exact(levels.get(j))
                + ", but every level must be positive. "
                + Labels.DETUNINGS_HINT);
      }
    }
    return this;
  }

  /** Returns a model with these levels, unspread, and with their spins if they have any. */
  public Setup into(Setup setup) {
    return setup.withSpread(1).withLevels(Setup.list(levels), spins);
  }
}
