package gaudin.io.columns;

import java.util.List;

/**
 * The columns of a file in any format, and what the reader noticed on the way.
 *
 * @param body the rows of a text that follow its header, with the comments and empty lines among
 *     them. It is empty for a format that says itself where its lists end
 * @param skipped the lines that were passed over
 * @param scale a factor that the cells already hold, or nothing
 * @param unnamed why the names in the header were not given to the columns, or nothing
 */
public record Table(
    List<Column> columns,
    List<Row> body,
    List<Cell> skipped,
    char separator,
    String scale,
    String unnamed) {
  static Table of(List<Column> columns) {
    return new Table(columns, List.of(), List.of(), ',', "", "");
  }

  /** Returns the end of a note that names the skipped lines, or nothing. */
  public String skippedLines() {
    return skipped.isEmpty() ? "" : "; skipped " + Cell.some(skipped, Cell::mention);
  }
}
