package gaudin.io.levels;

import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Spins;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows and columns of a level file, in any format, and the choice of its levels. */
public final class LevelTable {
  private static final int MOST_SHOWN = 3;

  /** Where the names of the columns come from. Under keys, columns may differ in length. */
  enum Names {
    HEADER,
    COMMENT,
    KEYS
  }

  private final List<LevelRow> rows;
  private final List<String> names;
  private final Names origin;
  private final List<LevelRow> skipped;
  private final int width;
  private final List<Integer> numeric;

  LevelTable(List<LevelRow> rows, List<String> names, Names origin, List<LevelRow> skipped) {
    if (rows.isEmpty()) {
      throw new InvalidInputException("No levels were found.");
    }
    this.rows = rows;
    this.origin = origin;
    this.skipped = skipped;
    width = widthOf(rows);
    this.names = names.size() >= width ? names : List.of();
    numeric =
        IntStream.range(0, width)
            .filter(c -> rows.stream().anyMatch(row -> Numbers.read(row.field(c)).isPresent()))
            .boxed()
            .toList();
  }

  static LevelTable unnamed(List<LevelRow> rows) {
    return new LevelTable(rows, List.of(), Names.HEADER, List.of());
  }

  static int widthOf(List<LevelRow> rows) {
    return rows.stream().mapToInt(row -> row.fields().size()).max().orElse(0);
  }

  /** Returns the columns that could hold the levels, counted from 0; none if a row holds them. */
  public List<Integer> choices() {
    return row().isPresent() ? List.of() : numeric;
  }

  public int width() {
    return width;
  }

  /** Returns a column's name, or else its number. */
  public String title(int column) {
    return name(column).isEmpty() ? "Column " + (column + 1) : Numbers.brief(name(column));
  }

  public List<List<String>> firstRows(int count) {
    return rows.stream()
        .limit(count)
        .map(row -> IntStream.range(0, width).mapToObj(row::field).toList())
        .toList();
  }

  private String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  private List<LevelRow> rowsOf(int column) {
    return origin == Names.KEYS
        ? rows.stream().filter(row -> !row.field(column).isEmpty()).toList()
        : rows;
  }

  private boolean counts(int column) {
    return LevelRow.counts(rowsOf(column).stream().map(row -> row.field(column)).toList());
  }

  private LevelNames.Claim claim(int column) {
    return LevelNames.claim(name(column), counts(column), origin == Names.COMMENT);
  }

  /** Returns the column headed "spin", unless it just counts the rows. */
  private Optional<Integer> spinColumn() {
    return numeric.stream()
        .filter(c -> name(c).matches("(?i)spins?") && numeric.size() > 1 && !counts(c))
        .findFirst();
  }

  /** Returns the one column with the strongest claim. */
  public Optional<Integer> suggested() {
    List<Integer> open = new ArrayList<>(numeric);
    // An empty column that is named as the levels is an error, and no reason to take another.
    IntStream.range(0, width)
        .filter(c -> LevelNames.namesLevels(name(c)) && !numeric.contains(c))
        .filter(c -> origin == Names.HEADER && !name(c).equalsIgnoreCase("level"))
        .forEach(open::add);
    spinColumn().ifPresent(open::remove);
    List<LevelNames.Claim> claims = open.stream().map(this::claim).toList();
    return claims.stream()
        .max(Comparator.naturalOrder())
        .filter(best -> Collections.frequency(claims, best) == 1)
        .filter(best -> best != LevelNames.Claim.NONE || open.size() == 1)
        .map(best -> open.get(claims.indexOf(best)));
  }

  /** Returns the row that holds the levels: the only one, or the one below pandas's 0, 1, 2. */
  private Optional<LevelRow> row() {
    LevelRow first = rows.get(0), last = rows.get(rows.size() - 1);
    if (rows.size() == 1) {
      boolean headed =
          width > 1
              && names.stream().anyMatch(LevelNames::namesLevels)
              && suggested().isPresent()
              && (origin != Names.COMMENT || names.stream().anyMatch(LevelNames::namesOther));
      return headed || origin == Names.KEYS ? Optional.empty() : Optional.of(first);
    }
    return rows.size() == 2
            && width > 2
            && names.isEmpty()
            && first.fields().size() == last.fields().size()
            && first.field(0).equals("0")
            && LevelRow.counts(first.fields())
        ? Optional.of(last)
        : Optional.empty();
  }

  /** Returns the levels that the rules choose, or refuses if they leave a doubt. */
  public LevelList levels(Family family) {
    Optional<LevelRow> row = row();
    if (row.isPresent()) {
      List<LevelRow> cells = cellsOf(row.get());
      return list(cells, 0, null, family, rows.size() > 1 ? "the second row" : "");
    }
    int column = suggested().orElseThrow(this::unclear);
    if (LevelNames.namesCounter(name(column)) && (counts(column) || numeric.size() == 1)) {
      throw rows.get(0)
          .fault(
              "the only numbers are in the column '"
                  + name(column)
                  + "', which counts the sites. Add the levels.");
    }
    if (claim(column).compareTo(LevelNames.Claim.LIKELY) < 0
        || name(column).matches("(?i)values?")) {
      requireNoParameters(column);
    }
    return levels(column, family);
  }

  private InvalidInputException unclear() {
    return rows.stream()
        .filter(row -> row.fields().size() == width)
        .findFirst()
        .orElseThrow()
        .fault(
            "it is unclear which numbers are the levels. Choose a column with --column, or head"
                + " it 'omega'. "
                + listing());
  }

  private String listing() {
    return "The columns are "
        + IntStream.range(0, Math.min(width, 12))
            .mapToObj(c -> (c + 1) + (name(c).isEmpty() ? "" : " '" + title(c) + "'"))
            .collect(Collectors.joining(", "))
        + (width > 12 ? ", …" : ".");
  }

  /** Returns the column of this name, or else of this number, counted from 1. */
  public int find(String wanted) {
    List<Predicate<String>> matches =
        List.of(
            wanted::equals,
            wanted::equalsIgnoreCase,
            name -> name.replaceFirst("\\s*[\\[(].*", "").equalsIgnoreCase(wanted));
    for (Predicate<String> match : matches) {
      int[] found = IntStream.range(0, width).filter(c -> match.test(name(c))).toArray();
      if (found.length == 1 && !wanted.matches("\\d*")) {
        return found[0];
      }
    }
    int number = wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) : 0;
    if (number < 1 || number > width) {
      throw new InvalidInputException(
          "There is no single column '" + Numbers.brief(wanted) + "'. " + listing());
    }
    return number - 1;
  }

  /** Returns the levels in a column, counted from 0. */
  public LevelList levels(int column, Family family) {
    List<LevelRow> used = rowsOf(column);
    if (origin != Names.KEYS) {
      used.forEach(row -> requireSameShape(row, used.get(0), column));
    }
    Spins spins = spinColumn().filter(c -> c != column).map(c -> spins(used, c)).orElse(null);
    String source =
        origin == Names.KEYS
            ? "'" + title(column) + "'"
            : "column " + (column + 1) + (name(column).isEmpty() ? "" : " '" + title(column) + "'");
    return list(used, column, spins, family, width > 1 || origin == Names.KEYS ? source : "");
  }

  private LevelList list(
      List<LevelRow> used, int column, @Nullable Spins spins, Family family, String source) {
    Levels levels = Levels.detunings(used.stream().mapToDouble(row -> row.level(column)).toArray());
    for (int j = 0; j < levels.size() && !Ability.takesSignedLevels(family); j++) {
      if (levels.get(j) <= 0) {
        throw used.get(j)
            .fault(
                "the level is "
                    + Numbers.exact(levels.get(j))
                    + ", but every level must be positive. "
                    + Labels.DETUNINGS_HINT);
      }
    }
    return new LevelList(levels, spins, note(levels, spins != null, source));
  }

  private String note(Levels levels, boolean withSpins, String source) {
    if (source.isEmpty() && skipped.isEmpty()) {
      return "";
    }
    String values =
        Arrays.stream(levels.toArray())
            .limit(MOST_SHOWN)
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(", ", " (", levels.size() > MOST_SHOWN ? ", …)" : ")"));
    String lines =
        skipped.stream()
            .limit(MOST_SHOWN)
            .map(row -> row.place().toLowerCase(Locale.ROOT) + " '" + row.text() + "'")
            .collect(Collectors.joining(", "));
    return "Read "
        + levels.size()
        + (levels.size() == 1 ? " level" : " levels")
        + values
        + (source.isEmpty() ? "" : " from " + source)
        + (withSpins ? ", with their spins" : "")
        + (skipped.isEmpty() ? "" : "; skipped " + lines)
        + (skipped.size() > MOST_SHOWN ? " and " + (skipped.size() - MOST_SHOWN) + " more." : ".");
  }

  private static Spins spins(List<LevelRow> rows, int column) {
    List<Double> spins = new ArrayList<>();
    for (LevelRow row : rows) {
      try {
        spins.add(Spins.of(Numbers.parse(row.field(column), "The spin")).get(0));
      } catch (InvalidInputException e) {
        throw row.fault(String.valueOf(e.getMessage()));
      }
    }
    return new Spins(spins);
  }

  /** Rows may be named as a series (w1, w2 or a, b, c), but not set as parameters are. */
  private void requireNoParameters(int column) {
    List<String> labels =
        rows.stream().map(row -> row.field(0).replaceFirst("\\s*[=:]$", "")).toList();
    boolean series =
        labels.stream().map(label -> label.replaceAll("\\d", "")).distinct().count() == 1
            || "abcdefghijklmnopqrstuvwxyz"
                .startsWith(String.join("", labels).toLowerCase(Locale.ROOT));
    for (int i = 0; i < rows.size() && column > 0 && !series; i++) {
      LevelRow row = rows.get(i);
      if (LevelNames.namesParameter(labels.get(i)) || row.text().contains("=")) {
        throw row.fault(
            "'"
                + row.text()
                + "' sets a parameter, so this is no list of levels. If it is one, give --column "
                + (column + 1)
                + ".");
      }
    }
  }

  /** A word beside one level only, such as "Total", shows that its line is something else. */
  private static void requireSameShape(LevelRow row, LevelRow first, int column) {
    if (!row.field(column).isEmpty() && !row.shape().regionMatches(0, first.shape(), 0, column)) {
      throw row.fault(
          "'"
              + row.text()
              + "' is unlike "
              + first.place().toLowerCase(Locale.ROOT)
              + ". Remove it, or start it with #.");
    }
  }

  /** Turns a row, which may start with its name, into a column. */
  private static List<LevelRow> cellsOf(LevelRow row) {
    List<String> fields = new ArrayList<>(row.fields());
    fields.set(0, fields.get(0).replaceFirst("^\\p{L}[^=:]*+[=:]\\s*+(?=\\S)", ""));
    while (fields.size() > 1
        && (fields.get(0).matches("[=:]")
            || LevelNames.namesLevels(fields.get(0).replaceFirst("[=:]$", "")))) {
      fields.remove(0);
    }
    return fields.stream().map(field -> new LevelRow(row.place(), List.of(field))).toList();
  }
}
