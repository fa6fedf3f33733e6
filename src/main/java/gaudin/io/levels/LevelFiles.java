package gaudin.io.levels;

import gaudin.io.TextFiles;
import gaudin.io.columns.Cell;
import gaudin.io.columns.Column;
import gaudin.io.columns.Layout;
import gaudin.io.columns.Table;
import gaudin.io.columns.TableFile;
import gaudin.io.columns.TableKind;
import gaudin.model.InvalidInputException;
import gaudin.model.hints.Hints;
import gaudin.model.input.Setup;
import java.nio.file.Path;

/** Reads levels as people have them: rightly, or not at all. */
public final class LevelFiles {
  private static final TableKind LEVELS =
      new TableKind(TextFiles.MAX_BYTES, 300_000, "10000 levels", key -> true);

  private LevelFiles() {}

  public static TableFile file(Path file) {
    return TableFile.open(file, LEVELS);
  }

  /** Takes pasted or typed text. */
  public static TableFile of(String text) {
    return TableFile.of(text, LEVELS);
  }

  /** Returns a model with the levels of a text field: a preset, or a list in any form. */
  public static Setup typed(Setup setup, String text) {
    if (Setup.isSpec(text) && !text.strip().contains(", ")) {
      return setup.withLevels(text);
    }
    LevelTable table = table(of(text), Layout.UNSAID);
    Column column = table.choose(null);
    LevelList read = table.levels(column, table.chooseSpins(column), setup.family());
    return setup.withLevels(Setup.list(read.levels()), read.spins());
  }

  public static LevelTable table(TableFile file, Layout layout) {
    boolean open =
        layout.lines() == null && file.lines().stream().filter(line -> !line.isBlank()).count() > 1;
    try {
      Table table = file.read(layout);
      return new LevelTable(table, open && !table.body().isEmpty());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.getMessage()
              + (!layout.oneList() && isOneList(file, layout) ? " " + Hints.ONE_LIST : "")
              + (open ? " " + Hints.LINES : ""));
    }
  }

  /** Returns whether there are only numbers in rows of several, as in a list that was wrapped. */
  public static boolean isOneList(TableFile file, Layout layout) {
    try {
      Table table = file.read(new Layout(layout.lines(), true));
      long rows = table.body().stream().filter(row -> row.width() > 0).count();
      var cells = table.columns().get(0).cells();
      return rows > 1 && cells.size() > rows && cells.stream().allMatch(Cell::isNumber);
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
