package gaudin.io.levels;

import static org.assertj.core.api.Assertions.assertThat;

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
        LevelTable columns = LevelFiles.table(table.text);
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
              "4.9(2)",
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
      if (row > 0 && chance(0.03)) {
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
