package gaudin.io.columns;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the layout of a file.
 *
 * @param lines those that hold the table, or null if that has not been said
 * @param oneList whether all numbers form one list, which is read row by row
 */
public record Layout(@Nullable LineRange lines, boolean oneList) {
  public static final Layout UNSAID = new Layout(null, false);

  /** In the place of a column's name, this word asks for one list. */
  public static final String ALL = "all";

  /** Takes the texts of two options, each of which may be absent. */
  public static Layout parse(@Nullable String lines, @Nullable String column) {
    return new Layout(lines == null ? null : LineRange.parse(lines), ALL.equals(column));
  }
}
