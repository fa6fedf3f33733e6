package gaudin.ui.state;

import gaudin.io.levels.Column;
import gaudin.io.levels.LevelList;
import gaudin.io.levels.LevelTable;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What each column of a file would give, worked out off the FX thread.
 *
 * @param source the name of the file, or empty for pasted text
 * @param degeneracies the titles of the columns that could be degeneracies of the pairing model
 */
public record LevelOffer(String source, List<Candidate> candidates, List<String> degeneracies) {
  private static final int MOST_ROWS = 6;
  private static final int MOST_COLUMNS = 40;
  private static final int MOST_DEGENERACIES = 6;

  /**
   * A column of numbers.
   *
   * @param doubt why it may hold more than levels, or nothing
   * @param readings first without degeneracies, and then with each column of them
   */
  public record Candidate(
      int number,
      String title,
      List<String> firstCells,
      boolean suggested,
      String doubt,
      List<Reading> readings) {}

  /**
   * The levels and what is said about them, or null and why there are none.
   *
   * @param withXxx the levels, if only their sign was refused
   */
  public record Reading(@Nullable LevelList levels, String remark, Optional<LevelList> withXxx) {}

  static LevelOffer of(String source, LevelTable table, Setup setup) {
    Column suggested = table.suggested(null).orElse(null),
        named = table.degeneracies().orElse(null);
    boolean pairs = Ability.PAIRS.of(setup.model(0));
    List<Column> degeneracies =
        table.choices().stream()
            .filter(column -> column.equals(named) || (pairs && holdsEvenNumbers(column)))
            .sorted(Comparator.comparing(column -> !column.equals(named)))
            .limit(MOST_DEGENERACIES)
            .toList();
    List<Candidate> candidates = new ArrayList<>();
    for (Column column : table.choices()) {
      if (candidates.size() < MOST_COLUMNS || column.equals(suggested)) {
        List<Reading> readings = new ArrayList<>(List.of(read(table, column, null, setup)));
        degeneracies.forEach(each -> readings.add(read(table, column, each, setup)));
        String doubt = column.equals(suggested) ? table.doubt(column) : "";
        List<String> cells = column.texts().stream().limit(MOST_ROWS).map(Numbers::brief).toList();
        candidates.add(
            new Candidate(
                column.number(),
                title(column),
                cells,
                column.equals(suggested) && doubt.isEmpty(),
                doubt,
                readings));
      }
    }
    return new LevelOffer(
        source, candidates, degeneracies.stream().map(LevelOffer::title).toList());
  }

  private static boolean holdsEvenNumbers(Column column) {
    return column.texts().stream().allMatch(text -> Numbers.read(text).orElse(1) % 2 == 0);
  }

  private static String title(Column column) {
    return column.name().isEmpty() ? "Column " + column.number() : Numbers.brief(column.name());
  }

  private static Reading read(
      LevelTable table, Column column, @Nullable Column degeneracies, Setup setup) {
    try {
      Family family = degeneracies == null ? setup.family() : Setup.usualFamily(Model.Kind.PAIRING);
      LevelList levels = table.levels(column, degeneracies, family);
      return new Reading(levels, levels.note(), Optional.empty());
    } catch (InvalidInputException e) {
      return new Reading(
          null,
          Refusals.text(e),
          Refusals.withXxx(
              e, setup, signed -> table.levels(column, degeneracies, signed.family())));
    }
  }
}
