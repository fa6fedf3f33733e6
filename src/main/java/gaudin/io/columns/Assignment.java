package gaudin.io.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The one statement that gives a list to a name of the levels, among others such as {@code g =
 * 0.3}. TOML, a Fortran namelist and a script all have this form.
 *
 * @param values the text after the equals sign, which starts on the line of this number
 * @param others the lines of the other statements
 */
record Assignment(String name, String values, int line, List<Cell> others) {
  private static final Pattern STATEMENT =
      Pattern.compile("\\s*+([\\p{L}_][\\p{L}\\w]*+)\\s*+=(?!=)\\s*+(.*)");
  private static final Pattern NEXT =
      Pattern.compile("\\s*+([\\p{L}_][^=,]{0,99}+=|/\\s*$|[&$]\\p{L}|\\[\\p{L}[\\w.]*+])");
  private static final Pattern BRACKETS = Pattern.compile("[^\\d\\[{(]*+[\\[{(].*");
  private static final Pattern LIST =
      Pattern.compile("[-+]?[.\\d][^\\s,;]*+(,$|[\\s,;]++[-+]?[.\\d].*)");

  /** Finds nothing unless every other number in the text belongs to another statement. */
  static Optional<Assignment> find(String text, int firstLine) {
    List<String> lines =
        text.lines().map(line -> line.replaceFirst(DelimitedText.MARK + ".*", "").strip()).toList();
    int[] starts =
        IntStream.range(0, lines.size()).filter(i -> assignsLevels(lines.get(i))).toArray();
    Matcher statement = STATEMENT.matcher(starts.length == 1 ? lines.get(starts[0]) : "");
    if (!statement.matches()) {
      return Optional.empty();
    }
    String name = statement.group(1);
    StringBuilder values = new StringBuilder(statement.group(2));
    boolean brackets = BRACKETS.matcher(values).matches();
    int start = starts[0], end = start + 1;
    while (end < lines.size()
        && (brackets || lines.get(end - 1).endsWith(","))
        && !NEXT.matcher(lines.get(end)).lookingAt()) {
      values.append(brackets ? '\n' : ' ').append(lines.get(end++));
    }
    // Another statement that uses the name may change the list.
    Pattern mention =
        Pattern.compile("(?i)(?<![\\p{L}\\w])" + Pattern.quote(name) + "(?!_?\\p{L})");
    List<Cell> others = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Cell other = Cell.of("Line " + (firstLine + i), lines.get(i));
      if ((i < start || i >= end) && !other.isEmpty()) {
        boolean continues = i > 0 && lines.get(i - 1).matches(".*[,\\[{(]");
        if ((other.isValue() && !continues) || mention.matcher(other.text()).find()) {
          return Optional.empty();
        }
        others.add(other);
      }
    }
    return Optional.of(new Assignment(name, values.toString(), firstLine + start, others));
  }

  private static boolean assignsLevels(String line) {
    Matcher statement = STATEMENT.matcher(line);
    return statement.matches()
        && Names.LEVELS.has(statement.group(1))
        && Stream.of(BRACKETS, LIST).anyMatch(form -> form.matcher(statement.group(2)).matches());
  }

  /** Takes the table of the values, and adds what the rest of the text says. */
  Table naming(Table table) {
    List<Column> columns = table.columns();
    return new Table(
        columns.size() > 1 ? columns : List.of(new Column(1, name, false, columns.get(0).cells())),
        table.body(),
        Stream.concat(others.stream(), table.skipped().stream()).toList(),
        table.separator(),
        table.scale(),
        table.unnamed());
  }
}
