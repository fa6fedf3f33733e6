package gaudin.io.levels;

import gaudin.io.columns.Column;
import gaudin.io.columns.Layout;
import gaudin.model.Family;
import java.nio.file.Path;

/** Reads levels of any sign as a command does when no column is given. */
final class Reading {
  private Reading() {}

  static LevelTable table(String text) {
    return LevelFiles.table(LevelFiles.of(text), Layout.UNSAID);
  }

  static LevelTable table(Path file) {
    return LevelFiles.table(LevelFiles.file(file), Layout.UNSAID);
  }

  static LevelList of(String text) {
    return of(table(text));
  }

  static LevelList of(String text, String lines) {
    return of(LevelFiles.table(LevelFiles.of(text), Layout.parse(lines, null)));
  }

  static LevelList of(Path file) {
    return of(table(file));
  }

  static LevelList of(LevelTable table) {
    Column column = table.choose(null);
    return table.levels(column, table.chooseSpins(column), Family.XXX);
  }
}
