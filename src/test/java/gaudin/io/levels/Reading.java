package gaudin.io.levels;

import gaudin.model.Family;
import java.nio.file.Path;

/** Reads levels of any sign as a command does when no column is given. */
final class Reading {
  private Reading() {}

  static LevelList of(String text) {
    return of(LevelFiles.table(text));
  }

  static LevelList of(Path file) {
    return of(LevelFiles.open(file));
  }

  static LevelList of(LevelTable table) {
    return table.levels(table.choose(null), null, Family.XXX);
  }
}
