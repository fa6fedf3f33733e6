package gaudin.ui.state;

import gaudin.io.columns.Column;
import gaudin.io.columns.Layout;
import gaudin.io.columns.TableFile;
import gaudin.io.levels.LevelFiles;
import gaudin.io.levels.LevelList;
import gaudin.io.levels.LevelTable;
import gaudin.io.levels.SpinColumn;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.hints.Hints;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each column of a file would give, worked out off the FX thread.
 *
 * @param refusal why these lines give no columns at all, or null
 * @param mayBeOneList whether all numbers could be one list that runs over several lines
 */
public record LevelOffer(
    Origin origin,
    List<Candidate> candidates,
    SpinChoices spins,
    @Nullable Reading refusal,
    boolean mayBeOneList) {
  private static final int MOST_ROWS = 5;
  private static final int MOST_COLUMNS = 40;
  private static final int MOST_DEGENERACIES = 6;

  /**
   * A file, and the model that its levels are for.
   *
   * @param name empty for pasted text
   */
  public record Origin(String name, TableFile file, Setup setup) {}

  /**
   * A column of numbers.
   *
   * @param doubt why it may hold more than levels, or nothing
   * @param warned whether its readings have a warning that a person should see first
   * @param readings one for each of the {@link SpinChoices}
   */
  public record Candidate(
      int number,
      String title,
      List<String> firstCells,
      boolean suggested,
      String doubt,
      boolean warned,
      List<Reading> readings) {}

  /**
   * Where the spins may come from. The first choice keeps those of the model.
   *
   * @param question what must be answered before any choice is made, or nothing
   */
  public record SpinChoices(List<String> titles, int suggested, String question) {}

  /**
   * The levels and what is said about them, or null and why there are none.
   *
   * @param withXxx the levels, if only their sign was refused
   * @param needsLines whether marking lines may end the refusal
   */
  public record Reading(
      @Nullable LevelList levels, String remark, Optional<LevelList> withXxx, boolean needsLines) {
    private static Reading refused(InvalidInputException cause, Optional<LevelList> withXxx) {
      return new Reading(
          null,
          Refusals.text(cause),
          withXxx,
          Hints.namesLines(String.valueOf(cause.getMessage())));
    }
  }

  public static LevelOffer of(Origin origin, Layout layout) {
    boolean oneList = layout.oneList() || LevelFiles.isOneList(origin.file, layout);
    LevelTable table;
    try {
      table = LevelFiles.table(origin.file, layout);
    } catch (InvalidInputException e) {
      return new LevelOffer(
          origin,
          List.of(),
          new SpinChoices(List.of(), 0, ""),
          Reading.refused(e, Optional.empty()),
          oneList);
    }
    List<SpinColumn> sources = spinSources(table, origin.setup);
    Column suggested = table.suggested(null).orElse(null);
    List<Candidate> candidates = new ArrayList<>();
    for (Column column : table.choices()) {
      if (candidates.size() < MOST_COLUMNS || column.equals(suggested)) {
        List<Reading> readings = new ArrayList<>(List.of(read(table, column, null, origin.setup)));
        sources.forEach(each -> readings.add(read(table, column, each, origin.setup)));
        String doubt = column.equals(suggested) || suggested == null ? table.doubt(column) : "";
        candidates.add(
            new Candidate(
                column.number(),
                title(column),
                firstCells(column),
                column.equals(suggested) && doubt.isEmpty(),
                doubt,
                !table.warning(column).isEmpty(),
                readings));
      }
    }
    SpinChoices spins =
        new SpinChoices(
            Stream.concat(
                    Stream.of("As in the present model"), sources.stream().map(LevelOffer::title))
                .toList(),
            table.suggestedSpins() == null ? 0 : sources.size(),
            table.areSpinsInDoubt() ? table.spinQuestion() : "");
    boolean unnamed = table.choices().stream().allMatch(column -> column.name().isEmpty());
    return new LevelOffer(origin, candidates, spins, null, oneList && unnamed);
  }

  /** Returns the name of the file, or nothing for pasted text. */
  public String source() {
    return origin.name;
  }

  /** Returns the outcome if there is nothing to choose or to mark, so that nobody need be asked. */
  Optional<Reading> onlyReading() {
    boolean plain =
        candidates.size() == 1 && candidates.get(0).suggested && !candidates.get(0).warned;
    return Optional.ofNullable(plain ? candidates.get(0).readings.get(0) : refusal)
        .filter(reading -> !reading.needsLines);
  }

  /** Returns the columns that could be degeneracies, and last the one that is headed "spin". */
  private static List<SpinColumn> spinSources(LevelTable table, Setup setup) {
    Column named = table.degeneracies().orElse(null);
    boolean pairs = Ability.PAIRS.of(setup.model(0)) && table.choices().size() > 1;
    Stream<SpinColumn> degeneracies =
        table.choices().stream()
            .filter(column -> column.equals(named) || (pairs && holdsEvenNumbers(column)))
            .sorted(Comparator.comparing(column -> !column.equals(named)))
            .limit(MOST_DEGENERACIES)
            .map(column -> new SpinColumn(column, true));
    return Stream.concat(
            degeneracies, table.headedSpin().map(column -> new SpinColumn(column, false)).stream())
        .toList();
  }

  private static List<String> firstCells(Column column) {
    Stream<String> first = column.texts().stream().limit(MOST_ROWS).map(Numbers::brief);
    return Stream.concat(first, column.cells().size() > MOST_ROWS ? Stream.of("…") : Stream.empty())
        .toList();
  }

  private static boolean holdsEvenNumbers(Column column) {
    return column.texts().stream().allMatch(text -> Numbers.read(text).orElse(1) % 2 == 0);
  }

  private static String title(Column column) {
    return column.name().isEmpty() ? "Column " + column.number() : Numbers.brief(column.name());
  }

  private static String title(SpinColumn source) {
    return source.degeneracies()
        ? "Degeneracies 2j + 1 in " + source.column() + ", for the pairing model"
        : "The sizes in " + source.column();
  }

  private static Reading read(
      LevelTable table, Column column, @Nullable SpinColumn spins, Setup setup) {
    try {
      boolean shells = spins != null && spins.degeneracies();
      Family family = shells ? Setup.usualFamily(Model.Kind.PAIRING) : setup.family();
      LevelList levels = table.levels(column, spins, family);
      int size = levels.levels().size();
      String plain = "Read " + size + (size == 1 ? " level." : " levels.");
      return new Reading(
          levels, levels.note().isEmpty() ? plain : levels.note(), Optional.empty(), false);
    } catch (InvalidInputException e) {
      return Reading.refused(
          e, Refusals.withXxx(e, setup, signed -> table.levels(column, spins, signed.family())));
    }
  }
}
