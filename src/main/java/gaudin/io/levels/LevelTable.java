package gaudin.io.levels;

import gaudin.io.levels.Column.Claim;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Spins;
import gaudin.model.hints.Hints;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a level file in any format, and the choice among them.
 *
 * @param skipped the lines that were passed over
 * @param scale a factor that the cells already hold, or nothing
 */
public record LevelTable(List<Column> columns, List<Cell> skipped, char separator, String scale) {
  private static final int MOST_LISTED = 20;

  /** Returns the columns that hold numbers. */
  public List<Column> choices() {
    return columns.stream().filter(column -> column.claim() != Claim.NO_NUMBERS).toList();
  }

  public Optional<Column> degeneracies() {
    return named(Names.DEGENERACIES);
  }

  private Optional<Column> named(Names names) {
    return choices().stream().filter(column -> names.has(column.name())).findFirst();
  }

  /** Returns the only column that can be the levels, or the only one that is named so. */
  public Optional<Column> suggested(@Nullable Column degeneracies) {
    List<Column> open = new ArrayList<>(choices());
    open.removeIf(c -> c.equals(degeneracies) || (Names.SPINS.has(c.name()) && columns.size() > 1));
    Optional<Column> best = open.stream().max(Comparator.comparing(Column::claim));
    return best.filter(one -> open.stream().filter(other -> rivals(one, other)).count() == 1);
  }

  /** 1, 2, 3 beside 6, 2, 4 may be a counter and levels, or levels and degeneracies. */
  private static boolean rivals(Column best, Column other) {
    boolean modest = best.claim() == Claim.POSSIBLE && Column.areSmallAndWhole(best.cells());
    return other.claim() == best.claim() || (modest && other.claim() == Claim.COUNTS_ROWS);
  }

  /** Returns why a person should confirm this column, or nothing. */
  public String doubt(Column column) {
    return new Checks(this, column).doubt();
  }

  /** Returns the column of the levels, or refuses if there is any doubt. */
  public Column choose(@Nullable Column degeneracies) {
    String unclear = "It is unclear which numbers are the levels.";
    Column column = suggested(degeneracies).orElseThrow(() -> listing(unclear, choices()));
    new Checks(this, column).requireNoFault();
    if (!doubt(column).isEmpty()) {
      throw listing(doubt(column), List.of(column));
    }
    return column;
  }

  private static InvalidInputException listing(String problem, List<Column> offered) {
    StringBuilder text = new StringBuilder(problem + " " + Hints.COLUMNS);
    for (Column each : offered.subList(0, Math.min(MOST_LISTED, offered.size()))) {
      text.append("\n  --column ").append(each.number()).append("  for ");
      text.append(each.name().isEmpty() ? "" : "'" + Numbers.brief(each.name()) + "': ");
      text.append(some(each.texts(), Numbers::brief));
    }
    return new InvalidInputException(text + (offered.size() > MOST_LISTED ? "\n  …" : ""));
  }

  private static <T> String some(List<T> items, Function<T, String> text) {
    String first = String.join(", ", items.stream().limit(3).map(text).toList());
    return items.size() > 3 ? first + ", …" : first;
  }

  /** Returns the column of this number, or of this name with or without its unit. */
  public Column find(String wanted) {
    List<Function<Column, Boolean>> matches =
        List.of(
            c -> wanted.matches("0*" + c.number()),
            c -> wanted.equals(c.name()),
            c -> wanted.equalsIgnoreCase(c.name()),
            c -> wanted.equalsIgnoreCase(c.name().replaceAll("^[^ (]*\\.| ?[\\[(].*", "")));
    for (Function<Column, Boolean> match : matches) {
      List<Column> found = columns.stream().filter(match::apply).toList();
      if (found.size() == 1 && !wanted.isEmpty()) {
        return found.get(0);
      }
    }
    throw listing("There is no single column '" + Numbers.brief(wanted) + "'.", choices());
  }

  /** Returns the levels in a column, with the spins that a column of degeneracies gives them. */
  public LevelList levels(Column column, @Nullable Column degeneracies, Family family) {
    Checks checks = new Checks(this, column);
    checks.requireNoFault();
    String positive = "is refused: every level must be positive. " + Hints.DETUNINGS;
    boolean signed = Ability.takesSignedLevels(family);
    column.cells().forEach(cell -> cell.require(signed || cell.value() > 0, positive));
    Levels levels = Levels.detunings(column.cells().stream().mapToDouble(Cell::value).toArray());
    String how = columns.size() > 1 || !column.name().isEmpty() ? " from " + column : "";
    how += scale.isEmpty() ? "" : ", scaled by " + scale;
    how += String.join("", column.texts()).contains(",") ? ", with decimal commas" : "";
    var given = named(Names.SPINS).filter(c -> !c.equals(column) && !Cell.count(c.cells()));
    Optional<Column> sizes = degeneracies == null ? given : Optional.of(degeneracies);
    Spins spins = sizes.map(c -> checks.spins(c, degeneracies != null)).orElse(null);
    how += sizes.map(c -> ", with spins from " + c).orElse("");
    how += skipped.isEmpty() ? "" : "; skipped " + some(skipped, Cell::mention);
    Optional<Column> unused = degeneracies().filter(c -> degeneracies == null && !c.equals(column));
    how += unused.map(c -> ". The degeneracies in " + c + " are not used").orElse("");
    String values = some(column.cells(), cell -> Numbers.exact(cell.value()));
    String read = "Read " + levels.size() + (levels.size() == 1 ? " level (" : " levels (");
    String note = how.isEmpty() ? "" : read + values + ")" + how + ".";
    return new LevelList(levels, spins, note, degeneracies != null);
  }
}
