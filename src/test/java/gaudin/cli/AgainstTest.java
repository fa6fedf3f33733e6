package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What prove --against says of the tables that other programs write. */
class AgainstTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");
  private static final String TWO_LEVELS = "--levels 0.7,1.9 -g 0.6";
  private static final String PAIRING = "--pairing --levels 1,2,3,4 --pairs 2 -g 0.5";
  private static final String HERTZ = "--levels 5e9,6e9,7.5e9 -g ";

  @TempDir Path folder;

  private record Mode(double sz, double re, double im) {}

  private static List<Mode> modes(String model) {
    return new ArrayList<>(
        Run.rows("spectrum " + model, "label,sz,re,im").stream()
            .map(
                row ->
                    new Mode(
                        Double.parseDouble(row[1]),
                        Double.parseDouble(row[2]),
                        Double.parseDouble(row[3])))
            .toList());
  }

  private static String join(List<Mode> modes, String between, Function<Mode, String> row) {
    return modes.stream().map(row).collect(Collectors.joining(between));
  }

  private static String complex(Mode mode, String blank, String unit) {
    return mode.re + blank + (mode.im < 0 ? "-" : "+") + blank + Math.abs(mode.im) + unit;
  }

  private static String csv(List<Mode> modes) {
    return "sz,re,im\n" + join(modes, "\n", m -> m.sz + "," + m.re + "," + m.im);
  }

  /** The first four have the sectors. */
  private static List<String> spellings(List<Mode> modes) {
    return List.of(
        csv(modes),
        "Run 7\n\nS_z;Re(λ);Im(λ)\n"
            + join(modes, "\n", m -> (m.sz + ";" + m.re + ";" + m.im).replace('.', ',')),
        "# Sz eigenvalue\n" + join(modes, "\n", m -> m.sz + "  " + complex(m, " ", "im")),
        join(
            modes, "\n", m -> "{\"sz\": " + m.sz + ", \"re\": " + m.re + ", \"im\": " + m.im + "}"),
        join(modes, "\n", m -> m.re + "\t" + m.im),
        join(modes, "\n", m -> " (" + complex(m, "", "j") + ")"),
        join(modes, "\n", m -> "(" + m.re + "," + m.im + ")"),
        "array([" + join(modes, ",\n  ", m -> complex(m, " ", "j")) + "])",
        "[" + join(modes, "\n ", m -> complex(m, "", "j")) + "]",
        "[" + join(modes, ", ", m -> "np.complex128(" + complex(m, "", "j") + ")") + "]",
        "ComplexF64[" + join(modes, ", ", m -> complex(m, " ", "im")) + "]",
        modes.size()
            + "-element Vector{ComplexF64}:\n"
            + join(modes, "\n", m -> complex(m, " ", "im")),
        "ans =\n\n" + join(modes, "\n", m -> "  " + complex(m, " ", "i")),
        "{" + join(modes, ", ", m -> complex(m, " ", "*I").replace("E", "*^")) + "}",
        "{\"g\": 1, \"eigenvalues\": ["
            + join(modes, ", ", m -> "[" + m.re + ", " + m.im + "]")
            + "]}");
  }

  private Run judge(String options, String table) throws IOException {
    return Run.of(
        "prove " + options + " --against", Files.writeString(folder.resolve("table"), table));
  }

  private static void assertRight(Run run, Object about) {
    assertThat(run.status()).as("%s%n%s", about, run.err()).isZero();
    assertThat(run.err()).contains("The table is right", "may be off by");
  }

  static List<Path> rightTables() throws IOException {
    try (Stream<Path> files = Files.list(TABLES)) {
      return files
          .filter(file -> !file.toString().matches(".*(README.md|wrong-sectors.csv|rounded.csv)"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("rightTables")
  void theTablesOfOtherProgramsAreRightForTheirModelAlone(Path file) {
    String model = file.getFileName().toString().startsWith("energy") ? PAIRING : TWO_LEVELS;
    assertRight(Run.of("prove " + model + " --against", file), file);
    assertThat(Run.of("prove " + model + "001 --against", file).status()).isOne();
  }

  @Test
  void theSectorsAreCheckedWithoutBeingAskedFor() {
    Run run = Run.of("prove " + TWO_LEVELS + " --against", TABLES.resolve("wrong-sectors.csv"));
    assertThat(run.status()).isOne();
    assertThat(run.err())
        .contains("6 wrong, 6 missing", "6 would be right in another sector")
        .doesNotContain("accepts");
    assertThat(run.out()).startsWith("problem,line,re,im,multiplicity,label,distance,sz\nwrong,4,");
  }

  @Test
  void aRoundedTableIsToldWhichToleranceAcceptsIt() throws IOException {
    Path file = TABLES.resolve("rounded.csv");
    Run run = Run.of("prove " + TWO_LEVELS + " --against", file);
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("--tolerance 1e-6 accepts the table");
    assertRight(Run.of("prove " + TWO_LEVELS + " --tolerance 1e-6 --against", file), file);

    String model = "--levels 1,1.0001,3 -g 0.6";
    String table =
        "re,im\n"
            + join(modes(model), "\n", m -> String.format(Locale.ROOT, "%.6f,%.6f", m.re, m.im));
    String advice = judge(model, table).err().replaceAll("(?s).*rounded, (.*) accepts.*", "$1");
    assertRight(judge(model + " " + advice, table), advice);
  }

  @Test
  void aRateIsJudgedAgainstTheRateHoweverLargeTheFrequency() throws IOException {
    List<Mode> modes = modes(HERTZ + 1e-10);
    assertRight(judge(HERTZ + 1e-10, csv(modes)), "as written");
    for (double factor : new double[] {-1, 1.1}) {
      // Outside the sector 0 no frequency is small, so a share of the modulus would hide any rate.
      Run run =
          judge(
              HERTZ + 1e-10,
              csv(
                  modes.stream()
                      .map(m -> new Mode(m.sz, m.sz == 3 ? factor * m.re : m.re, m.im))
                      .toList()));
      assertThat(run.err()).contains("is not right. Rows: 1 wrong, 1 missing.");
    }
  }

  @Test
  void ratesThatLieBelowTheAllowedDistanceAreNotCalledRightUntested() throws IOException {
    for (String options : List.of(HERTZ + 1e-16, HERTZ + 1e-10 + " --abs-tolerance 100")) {
      List<Mode> modes = modes(options.replaceFirst(" --abs.*", ""));
      assertRight(judge(options, csv(modes)), options);
      Run run = judge(options, csv(modes.stream().map(m -> new Mode(m.sz, -m.re, m.im)).toList()));
      assertThat(run.status()).isOne();
      assertThat(run.err())
          .contains("too wide to test the slowest rates", "not proved right. Rows: 27 undecided");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--levels 0.7,1.9 -g 0.6",
        "--levels 5e9,6.5e9 -g 1e-9",
        "--family xxx --levels=-3,0.2 -g 40 --g0 0.1"
      })
  void aDamagedTableIsNeverCalledRight(String model) throws IOException {
    List<Mode> right = modes(model);
    Random random = new Random(Long.getLong("seed", 1) + model.hashCode());
    for (int spelling = 0; spelling < spellings(right).size(); spelling++) {
      Collections.shuffle(right, random);
      assertRight(judge(model, spellings(right).get(spelling)), spellings(right).get(spelling));
      for (int trial = Integer.getInteger("damages", 3); trial > 0; trial--) {
        String table = spellings(damaged(right, spelling < 4, random)).get(spelling);
        Run run = judge(model, table);
        assertThat(run.status()).as("%s%n%s", table, run.err()).isIn(1, 2);
        assertThat(run.err()).doesNotContain("The table is right", "internal error");
      }
    }
  }

  /** Each change is one that no solver's rounding explains. */
  private static List<Mode> damaged(List<Mode> right, boolean sectors, Random random) {
    List<Mode> modes = new ArrayList<>(right);
    int row = random.nextBoolean() ? 0 : random.nextInt(modes.size());
    Mode mode = modes.get(row);
    double scale = modes.stream().mapToDouble(m -> Math.hypot(m.re, m.im)).max().orElseThrow();
    double share = Math.pow(10, -random.nextInt(7));
    switch (random.nextInt(sectors ? 8 : 7)) {
      case 0 -> modes.remove(row);
      case 1 -> modes.add(row, mode);
      case 2 ->
          modes.add(
              row, new Mode(mode.sz, Double.NaN, random.nextBoolean() ? mode.im : Double.NaN));
      case 3 -> modes.set(row, new Mode(mode.sz, -mode.re, mode.im));
      case 4 -> modes.set(row, new Mode(mode.sz, mode.re * (1 + share) - 1e-11 * scale, mode.im));
      case 5 -> modes.set(row, new Mode(mode.sz, mode.re, mode.im + share * scale));
      case 6 -> modes.set(row, modes.get((row + 1) % modes.size()));
      default -> modes.set(row, new Mode(mode.sz + 1, mode.re, mode.im));
    }
    return modes;
  }

  @Test
  void aLongTableIsCheckedToItsLastLine() throws IOException {
    String model = "--levels 1,1,1,1,2.5,2.5,2.5 -g 0.3";
    List<String> lines = new ArrayList<>(List.of("# re im"));
    for (String[] row : Run.rows("spectrum " + model, "label")) {
      lines.addAll(Collections.nCopies(Integer.parseInt(row[4]), row[2] + " " + row[3]));
    }
    assertThat(judge(model, String.join("\n", lines)).err())
        .contains("Read 2,187 rows", "The table is right");
    lines.add("-1 1");
    assertThat(judge(model, String.join("\n", lines)).out()).contains("wrong,2189,-1");
    lines.set(2188, "-1");
    judge(model, String.join("\n", lines)).assertRefused("Line 2189");
  }

  @Test
  void theUserCanSayWhichLinesAndColumnsAreMeant() throws IOException {
    String table =
        "2 0.6\n"
            + join(modes(TWO_LEVELS), "\n", m -> m.im + " 7 " + m.sz + " " + m.re)
            + "\ntime 0.02";
    judge(TWO_LEVELS, table).assertRefused("--against-lines");
    String lines = TWO_LEVELS + " --against-lines 2-10";
    judge(lines, table).assertRefused("--against-columns");
    judge(lines + " --against-columns re,im", table).assertRefused("4 columns, and 2 names");
    Run run = judge(lines + " --against-columns im,other,sz,re", table);
    assertRight(run, table);
    assertThat(run.err()).contains("Not checked: column 2 'other'.");
  }
}
