package gaudin.model.hints;

/**
 * Sentences that follow a refusal, and say what to do instead. A message that the window can meet
 * names a command-line flag only in parentheses, or in the list that {@link #COLUMNS} begins.
 */
public final class Hints {
  public static final String DETUNINGS =
      "The family XXX takes detunings of any sign (--family xxx), and Ω shifts all frequencies"
          + " (--omega0).";

  public static final String COLUMNS = "To take a column as it stands, add:";

  private static final String LINES_FLAG = "(--lines A-B)";

  public static final String LINES =
      "If only some lines hold the table, say which " + LINES_FLAG + ".";

  public static final String LINES_IN_DOUBT =
      "Say which lines hold the table, even if all do " + LINES_FLAG + ".";

  public static final String ONE_LIST =
      "If the numbers are one list over several lines, say so (--column all).";

  private static final String COLUMNS_IN_THE_WINDOW =
      "Give the levels alone, as one list of numbers.";

  private Hints() {}

  /** Returns whether a refusal may be mended by saying which lines hold the table. */
  public static boolean namesLines(String message) {
    return message.contains(LINES_FLAG);
  }

  /** Returns a message as the window says it, where there are no flags to give. */
  public static String withoutFlags(String message) {
    int list = message.indexOf(COLUMNS);
    return (list < 0 ? message : message.substring(0, list) + COLUMNS_IN_THE_WINDOW)
        .replaceAll(" \\(--[^)]*\\)", "");
  }
}
