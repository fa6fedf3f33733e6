package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At the ends of every range, a command gives finite numbers or says why it cannot. */
class ExtremeInputTest {
  private static final Pattern NOT_FINITE = Pattern.compile("NaN|Infinity");
  private static final Pattern CHOICE = Pattern.compile("\\{([^}]*)}");

  private static final String COUPLING = "{0|5e-324|1e-308|1e-200|1e-160|1e-30|1|1e8}";
  private static final String LEVELS =
      " --levels {1,2|1e-30,2e-30|1e29,1e30|1e-30,1e30|1,1|1,1.0000000000000002"
          + "|0,1e-30 --family xxx|-1e30,1e30 --family xxx}";
  private static final String SHIFTS = "{||| --g0 1e30| --g0 5e-324| --omega0 -1e30}";
  private static final String MODEL = LEVELS + SHIFTS + " -g " + COUPLING;
  private static final String KIND = "{|| --hermitian| --pairing| --full-lindbladian}";
  private static final String SIGNAL =
      " --steps 4 --t-max {5e-324|1e-300|1e-30|1|1|1e30} --observable"
          + " {XX|XI|ZZ|Sx^2|1e308*XX+1e308*YY+1e308*XX|1e200*XI|1e-320*XY}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spectrum --charges --format {csv|json}" + MODEL + KIND,
        "spectrum --slowest 2" + MODEL + KIND,
        "state --label {01|11|10}{|| --digits 30}" + MODEL + KIND,
        "prove" + MODEL + KIND,
        "verify" + MODEL + KIND,
        "verify" + MODEL + SIGNAL,
        "ep" + LEVELS + SHIFTS + " --g-max " + COUPLING,
        "gap" + MODEL,
        "gap --steps 2 --g-min {0|1e-20} --g-max {1e-19|1e8}" + LEVELS + SHIFTS,
        "ratios --sz -1 --levels {random:4:1|1e-30,3e-30,4e-30,9e-30|1e29,3e29,4e29,9e29} -g "
            + COUPLING
            + SHIFTS,
        "figure {spectrum|flow|charges} -o - --format {csv|json|svg}" + MODEL,
        "dynamics" + MODEL + SIGNAL,
        "dynamics --frequencies{|| --omega-range=-1e308,1e308| --omega-range=-1e300,1e300"
            + "| --omega-range=0,5e-324}"
            + MODEL
            + SIGNAL,
        "dynamics --frequencies --at -1.7e308,0,5e-324,1,3,1.7e308" + MODEL,
        "figure dynamics -o - --format {csv|json|svg|svg}" + MODEL + SIGNAL
      })
  void noCommandSucceedsWithANumberThatIsNotFinite(String choices) {
    SplittableRandom random = new SplittableRandom(Long.getLong("seed", 1));
    List<String> lines =
        IntStream.range(0, Integer.getInteger("commands", 30))
            .mapToObj(i -> CHOICE.matcher(choices).replaceAll(all -> oneOf(all.group(1), random)))
            .toList();
    List<Run> runs = lines.stream().map(Run::of).toList();
    assertThat(
            IntStream.range(0, runs.size())
                .filter(i -> isFaulty(runs.get(i)))
                .mapToObj(i -> lines.get(i) + " -> " + runs.get(i).err()))
        .isEmpty();
    assertThat(runs).anyMatch(run -> run.status() == 0);
  }

  private static String oneOf(String choices, SplittableRandom random) {
    String[] each = choices.split("\\|", -1);
    return each[random.nextInt(each.length)];
  }

  private static boolean isFaulty(Run run) {
    return run.status() == 0
        ? NOT_FINITE.matcher(run.out()).find()
        : run.err().isBlank() || run.err().contains("internal error");
  }

  /** One spin has F(ω) = Σ± 1 / (2 (gω₁ + i(ω ∓ ω₁))), and here ω₁ = 2. */
  @Test
  void theTransformIsRightWhereTheSquareOfAWidthOrADetuningIsNoDouble() {
    List<String[]> rows =
        Run.rows(
            "dynamics --levels 2 -g 1e-200 --observable X --frequencies --at 2,1e300",
            "omega,re,im\n");
    assertThat(Double.parseDouble(rows.get(0)[1]) / 2.5e199).isCloseTo(1, within(1e-12));
    assertThat(Double.parseDouble(rows.get(1)[2]) / -1e-300).isCloseTo(1, within(1e-12));
  }

  @Test
  void aVeryWeakCouplingHasASpectrumAndAFigure() {
    assertThat(Run.ok("dynamics --levels 1,2 -g 1e-200 --frequencies"))
        .doesNotContainPattern(NOT_FINITE);
    assertThat(Run.ok("figure dynamics --levels 1,2 -g 1e-200 -o - --format svg")).contains("<svg");
  }

  @Test
  void aRefusalNamesWhatIsTooLarge() {
    Run.of("dynamics --levels 1,2 -g 1 --frequencies --omega-range=-1e308,1e308")
        .assertRefused("--omega-range must lie from -1e300 to 1e300");
    Run.of("dynamics --levels 2 -g 1e-320 --observable X --frequencies --at 2")
        .assertRefused("decays too slowly");
    Run.of("dynamics --levels 2 -g 1 --observable 1e308*X+1e308*X")
        .assertRefused("factors of the observable");
  }
}
