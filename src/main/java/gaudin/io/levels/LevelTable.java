package gaudin.io.levels;

import gaudin.io.columns.Cell;
import gaudin.io.columns.Column;
import gaudin.io.columns.Layout;
import gaudin.io.columns.Names;
import gaudin.io.columns.Table;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Levels;
import gaudin.model.Spins;
import gaudin.model.hints.Hints;
import gaudin.model.input.Numbers;
import gaudin.model.traits.Ability;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The columns of a level file, and the choice among them. */
public final class LevelTable {
  private static final int MOST_LISTED = 20;

  private final Table table;

  /** Whether the table is a text of several lines, and nobody has said which of them hold it. */
  private final boolean linesOpen;

  /** By the number of the column. */
  private final Map<Integer, Claim> claims = new LinkedHashMap<>();

  LevelTable(Table table, boolean linesOpen) {
    this.table = table;
    this.linesOpen = linesOpen;
    table.columns().forEach(column -> claims.put(column.number(), Claim.of(column)));
  }

  private Claim claim(Column column) {
    return claims.getOrDefault(column.number(), Claim.NO_NUMBERS);
  }

  /** Returns the columns that hold numbers. */
  public List<Column> choices() {
    return table.columns().stream().filter(column -> claim(column) != Claim.NO_NUMBERS).toList();
  }

  public Optional<Column> degeneracies() {
    return named(Names.DEGENERACIES);
  }

  /** Returns the column that is headed "spin", which may give the spins or just number them. */
  public Optional<Column> headedSpin() {
    return table.columns().size() > 1 ? named(Names.SPINS) : Optional.empty();
  }

  private Optional<Column> named(Names names) {
    return choices().stream().filter(column -> names.has(column.name())).findFirst();
  }

  /** Returns the only column that can be the levels, or the only one that is named so. */
  public Optional<Column> suggested(@Nullable SpinColumn spins) {
    List<Column> open = new ArrayList<>(choices());
    open.removeIf(
        c ->
            (spins != null && c.equals(spins.column()))
                || (Names.SPINS.has(c.name()) && table.columns().size() > 1));
    // A single letter can mean many things, so it gives way to the levels' own name.
    if (open.stream()
        .anyMatch(
            column ->
                column.name().matches("(omegas?|ω)(\\P{L}.*)?") && claim(column) == Claim.NAMED)) {
      open.removeIf(column -> column.name().matches("[fE]( ?[(\\[/].*)?"));
    }
    Optional<Column> best = open.stream().max(Comparator.comparing(this::claim));
    return best.filter(one -> open.stream().filter(other -> rivals(one, other)).count() == 1);
  }

  /** 1, 2, 3 beside 6, 2, 4 may be a counter and levels, or levels and degeneracies. */
  private boolean rivals(Column best, Column other) {
    boolean modest = claim(best) == Claim.POSSIBLE && Claim.areSmallAndWhole(best.cells());
    return claim(other) == claim(best) || (modest && claim(other) == Claim.COUNTS_ROWS);
  }

  /** Returns why a person should confirm this column, or nothing. */
  public String doubt(Column column) {
    return new Checks(table, column).doubt();
  }

  /** Returns what a person should know about the rows that this column gives, or nothing. */
  public String warning(Column column) {
    return linesOpen ? new Boundaries(table, column).warning() : "";
  }

  /** Returns the column of the levels, or refuses if there is any doubt. */
  public Column choose(@Nullable SpinColumn spins) {
    String unclear =
        table.unnamed().isEmpty() ? "It is unclear which numbers are the levels." : table.unnamed();
    Column column =
        suggested(spins)
            .orElseThrow(() -> listing(unclear + (linesOpen ? " " + Hints.LINES : ""), choices()));
    requireNoFault(column);
    if (!doubt(column).isEmpty()) {
      throw listing(
          doubt(column) + (linesOpen ? " " + Hints.LINES : ""),
          table.unnamed().isEmpty() ? List.of(column) : choices());
    }
    return column;
  }

  /** Returns whether only a person can tell if the column headed "spin" gives the spins. */
  public boolean areSpinsInDoubt() {
    return headedSpin()
        .filter(c -> SpinColumn.mayNumberRows(c) && !Cell.count(c.cells()))
        .filter(c -> c.cells().stream().allMatch(SpinColumn::isSpin))
        .isPresent();
  }

  /** Returns the column that certainly gives the spins, or null. */
  public @Nullable SpinColumn suggestedSpins() {
    return headedSpin()
        .filter(c -> !SpinColumn.mayNumberRows(c))
        .map(c -> new SpinColumn(c, false))
        .orElse(null);
  }

  /** Returns the question about a column that may give the spins or number them. */
  public String spinQuestion() {
    Column column = headedSpin().orElseThrow();
    return "Does "
        + column
        + " ("
        + Cell.some(column.texts(), Numbers::brief)
        + ") give the size of each spin, or does it only number the spins?";
  }

  /**
   * Returns the column of the spins beside these levels, or null, or refuses if that is in doubt.
   */
  public @Nullable SpinColumn chooseSpins(Column levels) {
    if (headedSpin().filter(levels::equals).isPresent()) {
      return null;
    }
    if (areSpinsInDoubt()) {
      throw new InvalidInputException(
          spinQuestion()
              + " Take the sizes from it (--spin-column "
              + headedSpin().orElseThrow().number()
              + "), or give them yourself (--spins 1).");
    }
    return suggestedSpins();
  }

  private static InvalidInputException listing(String problem, List<Column> offered) {
    StringBuilder text = new StringBuilder(problem + " " + Hints.COLUMNS);
    for (Column each : offered.subList(0, Math.min(MOST_LISTED, offered.size()))) {
      text.append("\n  --column ").append(each.number()).append("  for ");
      text.append(each.name().isEmpty() ? "" : "'" + Numbers.brief(each.name()) + "': ");
      text.append(Cell.some(each.texts(), Numbers::brief));
    }
    text.append(offered.size() > MOST_LISTED ? "\n  …" : "");
    if (offered.size() > 1
        && offered.stream()
            .allMatch(
                each -> each.name().isEmpty() && each.cells().stream().allMatch(Cell::isNumber))) {
      text.append("\n  --column ")
          .append(Layout.ALL)
          .append("  for all of them as one list, row by row");
    }
    return new InvalidInputException(text.toString());
  }

  /** Returns the column of this number, or of this name with or without its unit. */
  public Column find(String wanted) {
    List<Predicate<Column>> matches =
        List.of(
            c -> wanted.matches("0*" + c.number()),
            c -> wanted.equals(c.name()),
            c -> wanted.equalsIgnoreCase(c.name()),
            c -> wanted.equalsIgnoreCase(c.name().replaceAll("^[^ (]*\\.| ?[\\[(].*", "")),
            c -> wanted.equals(Layout.ALL));
    for (Predicate<Column> match : matches) {
      List<Column> found = table.columns().stream().filter(match).toList();
      if (found.size() == 1 && !wanted.isEmpty()) {
        return found.get(0);
      }
    }
    String absent = "There is no single column '" + Numbers.brief(wanted) + "'.";
    throw listing(table.unnamed().isEmpty() ? absent : table.unnamed(), choices());
  }

  private void requireNoFault(Column column) {
    try {
      new Checks(table, column).requireNoFault();
    } catch (InvalidInputException e) {
      throw linesOpen ? new InvalidInputException(e.getMessage() + " " + Hints.LINES) : e;
    }
    Optional<String> doubt = linesOpen ? new Boundaries(table, column).doubt() : Optional.empty();
    if (doubt.isPresent()) {
      throw new InvalidInputException(doubt.get() + " " + Hints.LINES_IN_DOUBT);
    }
  }

  /** Returns the levels in a column, with the spins that another column gives them, if any does. */
  public LevelList levels(Column column, @Nullable SpinColumn source, Family family) {
    requireNoFault(column);
    String warning = warning(column);
    String positive =
        "is refused: every level must be positive. "
            + Hints.DETUNINGS
            + warning
            + (warning.isEmpty() ? "" : " " + Hints.LINES);
    boolean signed = Ability.takesSignedLevels(family);
    column.cells().forEach(cell -> cell.require(signed || cell.value() > 0, positive));
    List<Double> values = new ArrayList<>(), spins = new ArrayList<>();
    if (source == null) {
      column.cells().forEach(cell -> values.add(cell.value()));
    } else {
      boolean beside = new Checks(table, column).beside().contains(source.column());
      source.column().cells().get(0).require(beside, "starts no list beside the levels.");
      for (int row = 0; row < column.cells().size() && values.size() <= Levels.MAX_SIZE; row++) {
        List<Double> sites = source.spins(row);
        spins.addAll(sites);
        values.addAll(Collections.nCopies(sites.size(), column.cells().get(row).value()));
      }
    }
    Levels levels = Levels.detunings(values.stream().mapToDouble(value -> value).toArray());
    return new LevelList(
        levels,
        source == null ? null : new Spins(spins),
        note(column, source, levels.size(), warning),
        source != null && source.degeneracies());
  }

  /** Says what was chosen, skipped and left unused. A plain list needs no note. */
  private String note(Column column, @Nullable SpinColumn source, int sites, String warning) {
    int rows = column.cells().size();
    String how = table.columns().size() > 1 || !column.name().isEmpty() ? " from " + column : "";
    how += table.scale().isEmpty() ? "" : ", scaled by " + table.scale();
    how += String.join("", column.texts()).contains(",") ? ", with decimal commas" : "";
    how += source == null ? "" : ", with spins from " + source.column();
    how += table.skippedLines();
    Predicate<Column> unused =
        c -> !c.equals(column) && (source == null || !c.equals(source.column()));
    boolean shells = source != null && source.degeneracies();
    String more =
        degeneracies()
                .filter(c -> !shells && unused.test(c))
                .map(c -> " The degeneracies in " + c + " are not used.")
                .orElse("")
            + headedSpin()
                .filter(unused)
                .map(c -> " The spins are not taken from " + c + ".")
                .orElse("")
            + (sites > rows
                ? " Each degeneracy above 18 became a group of equal levels, so the model has "
                    + sites
                    + " levels."
                : "")
            + warning;
    String values = Cell.some(column.cells(), cell -> Numbers.exact(cell.value()));
    String read = "Read " + rows + (rows == 1 ? " level (" : " levels (") + values + ")";
    return how.isEmpty() && more.isEmpty() ? "" : read + how + "." + more;
  }
}
