package gaudin.io.levels;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.io.columns.Column;
import gaudin.model.Family;
import gaudin.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tables that are built from known levels give those levels or a refusal. */
class RandomTablesTest {
  private static final int TABLES = Integer.getInteger("tables", 1500);

  private final Random random = new Random(Long.getLong("seed", 1));

  /**
   * A table's text and the levels in it.
   *
   * @param clear whether a header names the levels, and nothing is missing or added
   * @param damaged whether a level was replaced by something else
   */
  private record Table(String text, double[] levels, int column, boolean clear, boolean damaged) {}

  @Test
  void noTableGivesOtherNumbers() {
    int read = 0, refused = 0;
    for (int i = 0; i < TABLES; i++) {
      Table table = table();
      try {
        double[] levels = Reading.of(table.text).levels().toArray();
        assertThat(table.damaged).as("%s", table.text).isFalse();
        assertThat(levels).as("%s", table.text).isEqualTo(table.levels);
        read++;
      } catch (InvalidInputException e) {
        assertThat(table.clear).as("%s%n%s", table.text, e.getMessage()).isFalse();
        assertThat(e.getMessage())
            .as("%s", table.text)
            .containsPattern("^Line \\d+: |--column \\d");
        refused++;
      }
      if (table.clear) {
        LevelTable columns = Reading.table(table.text);
        assertThat(
                columns
                    .levels(columns.find("" + table.column), null, Family.XXX)
                    .levels()
                    .toArray())
            .as("%s", table.text)
            .isEqualTo(table.levels);
      }
    }
    assertThat(read).isGreaterThan(TABLES / 2);
    assertThat(refused).isGreaterThan(TABLES / 10);
  }

  /**
   * Whatever surrounds the table, it gives its levels or a refusal, and its lines give the levels.
   */
  @Test
  void settingsAndSecondBlocksNeverBecomeLevels() {
    for (int i = 0; i < TABLES / 3; i++) {
      int size = 3 + random.nextInt(6);
      boolean counted = chance(0.3);
      List<String> levels = sortedLevels(size), table = rows(levels, counted);
      if (chance(0.3)) {
        table.add(0, pick("# ", "") + (counted ? "index energy" : "energy"));
      }
      boolean atTop = chance(0.6);
      List<String> other = chance(0.3) ? block(counted, atTop) : settings(size, atTop);
      List<String> lines = new ArrayList<>(atTop ? other : table);
      lines.addAll(atTop ? table : other);
      String text = String.join("\n", lines);
      double[] values = levels.stream().mapToDouble(Double::parseDouble).toArray();
      try {
        assertThat(Reading.of(text).levels().toArray()).as("%s", text).isEqualTo(values);
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).as("%s", text).contains("--lines");
      }
      int first = atTop ? other.size() + 1 : 1;
      assertThat(Reading.of(text, first + "-" + (first + table.size() - 1)).levels().toArray())
          .as("%s", text)
          .isEqualTo(values);
    }
  }

  private List<String> sortedLevels(int size) {
    return random
        .doubles(size, 0.1, 0.9)
        .sorted()
        .mapToObj(x -> String.format(Locale.ROOT, "%.4f", 10 + 9 * x))
        .toList();
  }

  private static List<String> rows(List<String> levels, boolean counted) {
    return new ArrayList<>(
        IntStream.range(0, levels.size())
            .mapToObj(j -> (counted ? (j + 1) + " " : "") + levels.get(j))
            .toList());
  }

  private List<String> block(boolean counted, boolean atTop) {
    List<String> lines = rows(sortedLevels(1 + random.nextInt(4)), counted);
    lines.addAll(
        atTop ? lines.size() : 0,
        pick("\n", "\n# neutrons", "neutrons", "# energies").lines().toList());
    lines.add(atTop ? lines.size() : 0, "");
    return lines;
  }

  /**
   * Settings as input files have them. A bare decimal next to the levels could not be told apart.
   */
  private List<String> settings(int size, boolean atTop) {
    String g = decimal("%.2f", 0.1, 0.9), pairs = "" + (1 + random.nextInt(size));
    String mark = pick(" ! ", "  # ", "   ", "\t% ");
    List<List<String>> forms =
        List.of(
            List.of(size + mark + "number of levels", g + mark + "G"),
            List.of(g + mark + pick("V0", "interaction", "coupling", "pairing strength")),
            List.of("g = " + g, "pairs = " + pairs),
            List.of(size + " " + pairs),
            atTop ? List.of("" + size) : List.of(pairs),
            atTop ? List.of("" + size, pairs, g) : List.of(pairs, pairs),
            atTop ? List.of(g, "") : List.of("", "# " + pick("g", "coupling"), g),
            atTop ? List.of("# coupling", g, "# levels") : List.of("", "", g));
    return forms.get(random.nextInt(forms.size()));
  }

  /** A header that lacks one of its words must not lend a name to the wrong column. */
  @Test
  void aShortHeaderNeverNamesANeighbour() {
    for (int i = 0; i < TABLES / 3; i++) {
      List<String> levels = sortedLevels(2 + random.nextInt(4));
      List<String> names = new ArrayList<>(List.of("n", "l", "shell", "kind", "width"));
      Collections.shuffle(names, random);
      names.subList(1 + random.nextInt(5), 5).clear();
      names.add(random.nextInt(names.size() + 1), "energy");
      String separator = pick(" ", "   ", ",", "\t", ";");
      List<String> lines = new ArrayList<>();
      for (String level : levels) {
        List<String> cells =
            names.stream()
                .map(
                    name ->
                        name.equals("energy")
                            ? level
                            : name.equals("kind") ? pick("hole", "particle") : pick("0", "2", "5"))
                .toList();
        lines.add(String.join(separator, cells));
      }
      names.remove(
          pick(names.stream().filter(name -> !name.equals("energy")).toArray(String[]::new)));
      String text =
          pick("", "# ") + String.join(separator, names) + "\n" + String.join("\n", lines);
      try {
        LevelTable table = Reading.table(text);
        for (Column column : List.of(table.find("energy"), table.choose(null))) {
          assertThat(table.levels(column, null, Family.XXX).levels().toArray())
              .as("%s", text)
              .isEqualTo(levels.stream().mapToDouble(Double::parseDouble).toArray());
        }
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).as("%s", text).containsPattern("^Line \\d+: |--column \\d");
      }
    }
  }

  private Table table() {
    int size = 3 + random.nextInt(6);
    boolean headed = chance(0.8), gaps = chance(0.25), damaged = chance(0.1), footed = chance(0.15);
    List<String> levels = levels(size, headed);
    double[] values = levels.stream().mapToDouble(Double::parseDouble).toArray();
    BigDecimal sum = levels.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    List<List<String>> columns = otherColumns(size, gaps);
    if (damaged) {
      levels.set(
          random.nextInt(size),
          pick(
              "NaN",
              "#N/A",
              "n/a",
              "?",
              "~4.5",
              "4.9(x)",
              "2*pi",
              columns.isEmpty() || !headed ? "-" : ""));
    }
    levels.add(
        0, pick("omega", "Frequency (GHz)", "energy", "E (MeV)", "ω", "f01", "detuning [MHz]"));
    int place = random.nextInt(columns.size() + 1);
    columns.add(place, levels);

    String separator = pick(",", ",", ", ", ";", "\t", "|", " ");
    boolean quoteAll = chance(0.15), commas = ";\t".contains(separator) && chance(0.3);
    List<String> lines = new ArrayList<>();
    if (chance(0.2)) {
      lines.add(
          pick(
                  "Calibration",
                  "Run 12, sample B",
                  "Exported 2024-01-02",
                  "# made by a script",
                  "Levels of the device")
              + pick("", "\n"));
    }
    for (int row = headed ? 0 : 1; row <= size; row++) {
      int index = row;
      String line =
          line(
              columns.stream().map(column -> column.get(index)).toList(),
              separator,
              quoteAll,
              commas);
      lines.add((row == 0 && !quoteAll && chance(0.2) ? "# " : "") + line);
      // A last number that is set apart from a single column may be a setting.
      if (row > 0 && chance(0.03) && (columns.size() > 1 || row != size - 1)) {
        lines.add(pick("", "# pause"));
      }
    }
    if (footed && place > 0) {
      List<String> total = new ArrayList<>(Collections.nCopies(columns.size(), ""));
      total.set(0, pick("Total", "Sum", "Mean", "Gesamt", "Grand Total"));
      total.set(place, sum.toPlainString());
      lines.add(line(total, separator, quoteAll, commas));
    } else if (footed) {
      lines.add(pick("End of data", "Exported by hand"));
    }
    String text = String.join(pick("\n", "\r\n"), lines) + pick("", "\n");
    boolean thousands = commas && (separator.equals("\t") || columns.size() == 1);
    boolean unevenLabels = columns.get(0).get(0).equals("note");
    boolean clear =
        !unevenLabels
            && headed
            && !gaps
            && !damaged
            && !footed
            && !thousands
            && !separator.equals(" ");
    return new Table(text, values, place + 1, clear, damaged);
  }

  /** Whole numbers come with a header: without one, 5,3 is rightly a decimal. */
  private List<String> levels(int size, boolean headed) {
    List<IntFunction<String>> styles =
        List.of(
            row -> decimal("%.3f", 1, 9),
            row -> decimal("%.2f", -5, 5),
            row -> decimal("%.4e", 1, 9e4),
            row -> decimal("%.0f", 4e9, 5e9),
            row -> String.valueOf(row + 1));
    return new ArrayList<>(
        IntStream.range(0, size).mapToObj(styles.get(random.nextInt(headed ? 5 : 3))).toList());
  }

  /** Returns up to four columns, each with its name first. */
  private List<List<String>> otherColumns(int size, boolean gaps) {
    Map<String, IntFunction<String>> kinds = new TreeMap<>();
    kinds.put("index", String::valueOf);
    kinds.put("Qubit", row -> "Q" + row);
    kinds.put("name", row -> "site_" + (char) ('m' + row));
    kinds.put("orbit", row -> random.nextInt(4) + pick("s", "p", "d", "g") + pick("1/2", "5/2"));
    kinds.put("date", row -> "2024-01-0" + (row + 1));
    kinds.put("degeneracy", row -> pick("2", "4", "6", "12"));
    kinds.put("T1 (µs)", row -> decimal("%.1f", 20, 200));
    kinds.put("anharmonicity (MHz)", row -> decimal("%.0f", 300, 350));
    kinds.put("J (Hz)", row -> decimal("%.1f", 1, 9));
    kinds.put("Fidelity %", row -> decimal("%.1f", 90, 99));
    kinds.put("chi", row -> decimal("%.2f", 1, 9));
    kinds.put(
        "note",
        row ->
            pick(
                "ok",
                "see #3",
                "a; b",
                "x, y",
                "say \"hi\"",
                "http://a.b/c",
                "two\nlines",
                "cx0_1: 0.04"));
    List<String> names = new ArrayList<>(kinds.keySet());
    Collections.shuffle(names, random);
    List<List<String>> columns = new ArrayList<>();
    for (String name : names.subList(0, random.nextInt(5))) {
      List<String> column = new ArrayList<>(List.of(name));
      for (int row = 0; row < size; row++) {
        column.add(gaps && chance(0.2) ? pick("", "", "NaN", "-") : kinds.get(name).apply(row));
      }
      columns.add(column);
    }
    return columns;
  }

  /** An empty cell among blanks has to be marked, as it is in R. */
  private static String line(
      List<String> cells, String separator, boolean quoteAll, boolean commas) {
    List<String> written = new ArrayList<>();
    for (String cell : cells) {
      String text = commas && cell.matches("-?\\d.*") ? cell.replace('.', ',') : cell;
      text = text.isEmpty() && separator.equals(" ") ? "NA" : text;
      boolean quoted =
          quoteAll || text.contains(separator.substring(0, 1)) || text.matches("(?s).*[\"\n].*");
      written.add(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }
    return String.join(separator, written);
  }

  private String decimal(String format, double from, double to) {
    return String.format(Locale.ROOT, format, random.nextDouble(from, to)).replace("-0.00", "0.00");
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
