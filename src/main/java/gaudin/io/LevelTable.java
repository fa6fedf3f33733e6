package gaudin.io;

import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Spins;
import gaudin.model.input.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks the levels out of rows of fields. */
final class LevelTable {
  private static final Pattern LEVEL_NAME =
      Pattern.compile(
          "(?iu)(levels?|omegas?|w|ω|energy|energies|frequency|frequencies|values?)(_?[ijk])?\\s*([\\[(/].*)?");

  private static final Pattern INDEX_NAME =
      Pattern.compile("(?i)sites?|spins?|index|idx|id|no\\.?|[ijkn]");

  /** A line of the file, counted from 1. */
  record Line(int number, List<String> fields) {
    /** Returns n for each number, w for each word and a space for each empty field. */
    String shape() {
      return fields.stream()
          .map(field -> field.isEmpty() ? " " : Numbers.read(field).isPresent() ? "n" : "w")
          .collect(Collectors.joining());
    }

    String field(int column) {
      return column < fields.size() ? fields.get(column) : "";
    }
  }

  private LevelTable() {}

  static boolean namesLevels(String name) {
    return LEVEL_NAME.matcher(name).matches();
  }

  /** Returns whether the fields count up in ones, from 0 or 1. */
  static boolean isIndex(List<String> fields) {
    double start = Numbers.read(fields.get(0)).orElse(-1);
    return (start == 0 || start == 1)
        && IntStream.range(0, fields.size())
            .allMatch(i -> Numbers.read(fields.get(i)).orElse(-1) == start + i);
  }

  static double level(String field, int line) {
    return Numbers.parse(field, "Line " + line + ": the level");
  }

  /** Returns the column headed "spin", unless it just counts the rows; or −1. */
  private static int spinColumn(List<Line> rows, List<String> header) {
    return IntStream.range(0, header.size())
        .filter(
            c ->
                header.get(c).matches("(?i)spins?")
                    && header.size() > 1
                    && Numbers.read(rows.get(0).field(c)).isPresent()
                    && !isIndex(column(rows, c)))
        .findFirst()
        .orElse(-1);
  }

  private static Spins spins(List<Line> rows, int column) {
    List<Double> spins = new ArrayList<>();
    for (Line row : rows) {
      try {
        spins.add(Spins.of(Numbers.parse(row.field(column), "The spin")).get(0));
      } catch (InvalidInputException e) {
        throw new InvalidInputException("Line " + row.number + ": " + e.getMessage());
      }
    }
    return new Spins(spins);
  }

  /** A comma could also group thousands, unless semicolons show that it is the decimal mark. */
  static void requireOneDecimalMark(List<Line> rows, boolean commaIsDecimal) {
    Map<String, Integer> withComma = new LinkedHashMap<>();
    boolean anyPoint = false;
    for (Line row : rows) {
      for (String field :
          row.fields.stream().filter(field -> Numbers.read(field).isPresent()).toList()) {
        anyPoint |= field.contains(".");
        if (field.contains(",")) {
          withComma.putIfAbsent(field, row.number);
        }
      }
    }
    for (Map.Entry<String, Integer> first : withComma.entrySet()) {
      if (anyPoint) {
        throw new InvalidInputException(
            "Line "
                + first.getValue()
                + ": '"
                + first.getKey()
                + "' has a comma, but other numbers have a decimal point. Use one of the two"
                + " throughout.");
      }
      if (!commaIsDecimal
          && withComma.keySet().stream().allMatch(field -> field.matches("[1-9]\\d{0,2},\\d{3}"))) {
        throw new InvalidInputException(
            "Line "
                + first.getValue()
                + ": the comma in '"
                + first.getKey()
                + "' could mark decimals or thousands. Use a decimal point, or leave it out.");
      }
    }
  }

  static LevelList levels(List<Line> rows, List<String> header) {
    if (rows.isEmpty()) {
      throw new InvalidInputException("No levels were found.");
    }
    int width = rows.stream().mapToInt(row -> row.fields.size()).max().orElseThrow();
    List<Integer> named =
        IntStream.range(0, header.size()).filter(c -> namesLevels(header.get(c))).boxed().toList();
    boolean hasNamedColumn = header.size() == width && width > 1 && named.size() == 1;
    requireOneUnit(rows);
    if (rows.size() == 1 && !hasNamedColumn) {
      return row(rows.get(0));
    }
    int spinColumn = spinColumn(rows, header);
    List<Integer> columns =
        IntStream.range(0, width)
            .filter(c -> c != spinColumn)
            .filter(c -> rows.stream().anyMatch(row -> Numbers.read(row.field(c)).isPresent()))
            .boxed()
            .toList();
    if (hasNamedColumn) {
      columns = named;
    } else if (columns.size() > 1 && isIndex(column(rows, columns.get(0)))) {
      columns = columns.subList(1, columns.size());
    }
    if (columns.size() == 1) {
      int column = columns.get(0);
      if (column < header.size() && INDEX_NAME.matcher(header.get(column)).matches()) {
        throw new InvalidInputException(
            "Line "
                + rows.get(0).number
                + ": the only numbers are in the column '"
                + header.get(column)
                + "', which counts the sites. Add the levels.");
      }
      rows.forEach(row -> requireSameShape(row, rows.get(0), column));
      return new LevelList(
          Levels.detunings(
              rows.stream().mapToDouble(row -> level(row.field(column), row.number)).toArray()),
          rows.stream().map(Line::number).toList(),
          spinColumn < 0 ? null : spins(rows, spinColumn));
    }
    if (rows.size() == 2
        && width > 2
        && rows.get(0).fields.size() == rows.get(1).fields.size()
        && rows.get(0).field(0).equals("0")
        && isIndex(rows.get(0).fields)) {
      return row(rows.get(1));
    }
    Line widest = rows.stream().filter(row -> row.fields.size() == width).findFirst().orElseThrow();
    throw new InvalidInputException(
        "Line "
            + widest.number
            + ": there are several rows and "
            + width
            + " columns, so it is unclear which numbers are the levels. Keep one row or one column,"
            + " or name the column 'omega' in a header.");
  }

  private static void requireOneUnit(List<Line> rows) {
    Set<String> units = new LinkedHashSet<>();
    for (Line row : rows) {
      row.fields.stream().filter(field -> field.matches("\\p{L}?(Hz|eV)")).forEach(units::add);
      if (units.size() > 1) {
        throw new InvalidInputException(
            "Line "
                + row.number
                + ": the units "
                + String.join(" and ", units)
                + " are mixed. Give all levels in one unit.");
      }
    }
  }

  /** A word beside one level only, such as "Total", shows that its line is something else. */
  private static void requireSameShape(Line row, Line first, int column) {
    if (!row.field(column).isEmpty() && !row.shape().regionMatches(0, first.shape(), 0, column)) {
      throw new InvalidInputException(
          "Line "
              + row.number
              + ": '"
              + Numbers.brief(String.join(" ", row.fields))
              + "' is unlike line "
              + first.number
              + ". Remove it, or start it with #.");
    }
  }

  private static List<String> column(List<Line> rows, int column) {
    return rows.stream().map(row -> row.field(column)).toList();
  }

  /** A row may start with its name. */
  private static LevelList row(Line line) {
    List<String> fields = new ArrayList<>(line.fields);
    fields.set(0, fields.get(0).replaceFirst("^\\p{L}[^=:]*+[=:]\\s*+(?=\\S)", ""));
    while (fields.size() > 1
        && (fields.get(0).matches("[=:]")
            || namesLevels(fields.get(0).replaceFirst("[=:]$", "")))) {
      fields.remove(0);
    }
    return new LevelList(
        Levels.detunings(fields.stream().mapToDouble(field -> level(field, line.number)).toArray()),
        Collections.nCopies(fields.size(), line.number),
        null);
  }
}
