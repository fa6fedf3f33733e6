package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProveCommandTest {
  private static final String MODEL = "--levels random:4:1 -g 0.7";

  /** The reference has 40 digits, and an exact row has the radius 0. */
  private static final BigDecimal REFERENCE_ERROR = new BigDecimal("1e-38");

  @TempDir Path folder;

  /** A row of a table, by the names of its columns. */
  private record Row(List<String> names, List<String> cells) {
    static List<Row> all(String table) {
      List<List<String>> lines = table.lines().map(line -> List.of(line.split(",", -1))).toList();
      return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
    }

    String text(String name) {
      return cells.get(names.indexOf(name));
    }

    BigDecimal number(String name) {
      return new BigDecimal(text(name));
    }

    /** Compares the decimals as they are printed, with no rounding. */
    boolean holds(Exact value) {
      BigDecimal re = number("re").subtract(value.re), im = number("im").subtract(value.im);
      BigDecimal slack = value.re.abs().add(value.im.abs()).multiply(REFERENCE_ERROR);
      return number("sz").compareTo(value.sz) == 0
          && re.abs().compareTo(number("re_radius").add(slack)) <= 0
          && re.pow(2).add(im.pow(2)).compareTo(number("radius").add(slack).pow(2)) <= 0;
    }

    BigDecimal distance(Exact value) {
      return number("re").subtract(value.re).abs().add(number("im").subtract(value.im).abs());
    }
  }

  private record Exact(BigDecimal sz, BigDecimal re, BigDecimal im) {}

  static Stream<Arguments> preciseSpectra() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/reference/precise-spectra.txt"));
    return Arrays.stream(text.split("\\R(?=--)"))
        .map(part -> part.lines().toList())
        .map(
            lines ->
                Arguments.of(
                    lines.get(0),
                    lines.stream()
                        .skip(1)
                        .map(line -> Stream.of(line.split(" ")).map(BigDecimal::new).toList())
                        .map(cells -> new Exact(cells.get(0), cells.get(1), cells.get(2)))
                        .toList()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("preciseSpectra")
  void eachRowHoldsAnEigenvalueOfItsOwnInEightyDigits(String options, List<Exact> spectrum) {
    List<Exact> left = new ArrayList<>(spectrum);
    for (Row row : Row.all(Run.ok("prove " + options))) {
      assertThat(row.text("proved")).isEqualTo("true");
      for (int copy = 0; copy < row.number("multiplicity").intValueExact(); copy++) {
        List<Exact> held = left.stream().filter(row::holds).toList();
        assertThat(held).as("%s", row.cells).isNotEmpty();
        left.remove(held.stream().min(Comparator.comparing(row::distance)).orElseThrow());
      }
      if (!options.contains("hermitian") && !options.contains("pairing")) {
        assertThat(row.number("re_radius"))
            .isLessThanOrEqualTo(row.number("re").abs().movePointLeft(8));
      }
    }
    assertThat(left).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        MODEL + " --sz 1",
        "--levels 1,2,2 -g 0.3 --full-lindbladian",
        "--levels random:3:2 --spins 1/2 --family xxx -g 2",
        "--levels random:5:1 -g 1 --slowest 8",
        "--levels random:5:1 -g 1 --slowest 3 --sz 2",
        "--levels random:14:1 -g 1 --slowest 6"
      })
  void writesTheTableOfSpectrumWithMoreColumns(String options) {
    assertThat(
            Run.ok("prove " + options).lines().map(line -> line.replaceFirst("(,[^,]*){4}$", "")))
        .containsExactlyElementsOf(Run.ok("spectrum " + options).lines().toList());
  }

  @Test
  void onlyAWholeSpectrumClaimsThatNothingIsMissing() {
    assertThat(Run.of("prove " + MODEL).err())
        .contains("= 0: proved whole, with 19 states.", "81 of 81 rows", "No state is missing.");
    for (String part :
        List.of(
            MODEL + " --label 0220",
            MODEL + " --slowest 81",
            "--levels random:70:1 -g 2 --label leading",
            "--pairing --levels random:20:1 -g 0.4 --label ground --pairs 7")) {
      Run run = Run.of("prove " + part);
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err())
          .contains("does not say that no state is missing")
          .doesNotContain("whole");
    }
  }

  /** The eigenvalues of these two spins are −g ± √(g² − 1/4). */
  @Test
  void onAnExceptionalPointTheRowsSayFalseAndOneDoubleAwayTrue() {
    String spins = "prove --family xxx --levels 0,1 --spins 1/2 -g ";
    Run run = Run.of(spins + 0.5);
    assertThat(run.status()).isOne();
    assertThat(run.err())
        .contains("not proved whole, with 0 of 2")
        .doesNotContain("No state is missing");
    assertThat(Row.all(run.out()).stream().filter(row -> row.text("proved").equals("false")))
        .hasSize(2)
        .allSatisfy(
            row -> {
              assertThat(row.text("cause")).contains("exceptional point");
              assertThat(row.text("radius")).isEqualTo("Infinity");
              assertThat(row.number("re").add(new BigDecimal("0.5")).abs())
                  .isLessThan(row.number("error"));
            });
    assertThat(Run.of(spins + "0.5 --label 10").status()).isOne();
    assertThat(Run.of(spins + "0.5 --format json").out())
        .contains("\"radius\": null", "\"proved\": false", "\"whole\": false");
    Run.ok(spins + Math.nextUp(0.5));
    Run.ok(spins + Math.nextDown(0.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--pairing --levels picket:4 -g 1",
        "--pairing --levels picket:4 -g 2",
        "--hermitian --levels random:3:1 -g 0.5",
        "--hermitian --levels random:3:1 -g -1"
      })
  void whereRapiditiesAreSingularAHermitianSpectrumIsStillProved(String model) throws IOException {
    Run run = Run.of("prove " + model);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("proved whole", "No state is missing.").doesNotContain("not ");
    List<Row> rows = Row.all(run.out());
    for (Row row : rows) {
      assertThat(row.number("radius")).isLessThan(new BigDecimal("1e-10"));
      Run.ok("prove " + model + " --label " + row.text("label"));
    }
    Run.ok("prove " + model + " --slowest " + rows.size());
  }

  /** The ray of its label passes too near to other singular couplings, and wide rays stray. */
  @Test
  void aSingularStateIsProvedOnLevelsOverNineDecades() {
    Run.ok("prove --hermitian --levels 1e-5,1e-2,10,1e4 -g 1 --label 2201");
  }

  /** The rapidities of the state 0110 are singular here, and its energy is 8. */
  @Test
  void aWrongRowIsNamedWhereItsRapiditiesAreSingular() throws IOException {
    String model = "--pairing --levels picket:4 -g 1 --pairs 2";
    assertThat(against(model, lines -> lines, "").status()).isZero();
    UnaryOperator<List<String>> moved =
        lines ->
            lines.stream()
                .map(line -> line.replaceFirst("^0110,0,[^,]*", "0110,0,8.0000002"))
                .toList();
    assertThat(findings(against(model, moved, "")))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("wrong").endsWith("0110"),
            second -> assertThat(second).isEqualTo("missing  0110"));
  }

  private Run against(String model, UnaryOperator<List<String>> change, String more)
      throws IOException {
    List<String> lines = new ArrayList<>(Run.ok("spectrum " + model).lines().toList());
    return Run.of(
        "prove " + model + more + " --against",
        Files.write(folder.resolve("table.csv"), change.apply(lines)));
  }

  private static List<String> findings(Run run) {
    assertThat(run.status()).as(run.err()).isOne();
    return Row.all(run.out()).stream()
        .map(row -> String.join(" ", row.text("problem"), row.text("line"), row.text("label")))
        .toList();
  }

  private static List<String> slowestMoved(List<String> lines, double share) {
    String[] cells = lines.get(1).split(",", -1);
    cells[2] = Double.toString(Double.parseDouble(cells[2]) * (1 + share));
    lines.set(1, String.join(",", cells));
    return lines;
  }

  private static String label(int rank) {
    return Row.all(Run.ok("spectrum " + MODEL)).get(rank).text("label");
  }

  @Test
  void aWrongRowIsNamedUnlessTheToleranceAllowsIt() throws IOException {
    assertThat(findings(against(MODEL, lines -> slowestMoved(lines, 2e-8), "")))
        .containsExactly("wrong 2 " + label(0), "missing  " + label(0));
    assertThat(against(MODEL, lines -> slowestMoved(lines, 5e-9), "").status()).isZero();
    assertThat(against(MODEL, lines -> slowestMoved(lines, 2e-8), " --tolerance 1e-7").status())
        .isZero();
    assertThat(against(MODEL, lines -> slowestMoved(lines, 2e-8), " --abs-tolerance 1e-6").status())
        .isZero();
  }

  @Test
  void aDoubledRowDoesNotMakeUpForAMissingOne() throws IOException {
    UnaryOperator<List<String>> doubled =
        lines -> {
          lines.set(81, lines.get(1));
          return lines;
        };
    assertThat(findings(against(MODEL, doubled, "")))
        .containsExactly("surplus 82 " + label(0), "missing  " + label(80));
    assertThat(findings(against(MODEL, lines -> lines.subList(0, 81), "")))
        .containsExactly("missing  " + label(80));
  }

  @Test
  void whatTheProofCannotDecideIsNotCalledWrong() throws IOException {
    for (Run run :
        List.of(
            against("--family xxx --levels 0,1 --spins 1/2 -g 0.5", lines -> lines, ""),
            against(
                "--levels 1,2 -g 0.3 --sz 0",
                lines -> lines,
                " --tolerance 1e-16 --abs-tolerance 0"))) {
      assertThat(findings(run)).isNotEmpty().allMatch(line -> line.startsWith("undecided"));
      assertThat(run.err()).contains("not proved right");
    }
  }

  @ParameterizedTest
  @CsvSource({"uneven5-g0.37,'0.7,1.9,2.6,4.3,4.9',0.37", "repeated6-g0.37,'1,1,2.5,4,4,4',0.37"})
  void theTablesOfLapackAreRight(String name, String levels, double g) throws IOException {
    Path table = Path.of("src/test/resources/reference/spectrum-" + name + ".csv");
    String command = "prove --sz -1 --levels " + levels + " -g ";
    Run.ok(command + g + " --against", table);
    assertThat(Run.of(command + g * (1 + 1e-6) + " --against", table).err())
        .contains("is not right");
  }

  @Test
  void tablesMayBeJsonOrHaveBlanksAndRepeatTheirRows() throws IOException {
    String model = "--levels 1,1,1,2 -g 0.4";
    Run.ok(
        "prove " + model + " --against",
        Files.writeString(folder.resolve("a.json"), Run.ok("spectrum --format json " + model)));
    Stream<String> rows =
        Row.all(Run.ok("spectrum " + model)).stream()
            .flatMap(
                row ->
                    IntStream.range(0, row.number("multiplicity").intValueExact())
                        .mapToObj(copy -> row.text("im") + "  " + row.text("re")));
    Run.ok(
        "prove " + model + " --against",
        Files.write(
            folder.resolve("b.txt"), Stream.concat(Stream.of("# im re"), rows.sorted()).toList()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y/1.5,2/3.5,4|no column named re",
        "re/1|no column named im",
        "re,im|No numbers were found",
        "re,im/1.5,2/3|Line 3",
        "re,im/nan,2|Line 2",
        "re,im,multiplicity/1,2,0.5|give a whole number",
        "[{\"re\": 1,|is damaged"
      })
  void aBadTableIsRefusedWithItsCause(String text, String cause) throws IOException {
    Path table = Files.writeString(folder.resolve("bad.csv"), text.replace('/', '\n'));
    Run.of("prove " + MODEL + " --against", table).assertRefused(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--levels picket:3 --label 111 --slowest 2|only one of",
        "--levels picket:3 --tolerance 1e-3|belongs to --against",
        "--levels picket:3 --against none.csv --tolerance 2|from 0 to 0.1",
        "--levels picket:3 --label 111 --sz 1|not in that sector",
        "--levels picket:3 --slowest 0|1 to 1,000",
        "--levels picket:201 --label leading|up to L = 200",
        "--levels picket:30|L = 30"
      })
  void badOptionsAreRefusedAtOnce(String options, String cause) {
    Run.of("prove -g 1 " + options).assertRefused(cause);
  }
}
