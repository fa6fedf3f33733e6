package gaudin.analysis;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gaudin.Spectra;
import gaudin.analysis.gap.GapSearch;
import gaudin.analysis.gap.LeadingMode;
import gaudin.explorer.pages.gap.GapRange;
import gaudin.explorer.pages.gap.GapScan;
import gaudin.model.Family;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.solver.slowest.SlowestMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GapTest {
  private final Solver solver = new Solver();

  static Stream<Arguments> leadingModes() {
    return Spectra.reference("leading-picket.csv").stream()
        .map(
            row ->
                Arguments.of(
                    Integer.parseInt(row[0]),
                    Double.parseDouble(row[1]),
                    Spectra.complex(row[2], row[3])));
  }

  @ParameterizedTest
  @MethodSource("leadingModes")
  void theLeadingModeMatchesTheReference(int size, double g, Complex expected) {
    Complex found = LeadingMode.of(Model.of(Levels.picket(size), g)).eigenstate().eigenvalue();
    assertThat(ofCartesian(found.real(), Math.abs(found.imag())).subtract(expected).abs())
        .isLessThan(1e-9);
  }

  @Test
  void theLeadingModeHasTheProductsLabel() {
    assertThat(LeadingMode.label(Model.of(Levels.picket(4), 2))).isEqualTo(new Label("2002"));
    assertThat(LeadingMode.label(Model.of(Levels.picket(6), 2))).isEqualTo(new Label("200220"));
  }

  @Test
  void smallSizesAreSearchedWholeAndLargeOnesSayThatTheyAreNot() {
    Gap small = Gap.of(Model.of(Levels.picket(8), 0.1), solver);
    assertThat(small.exhaustive()).isTrue();
    assertThat(small.eigenvalue().real()).isCloseTo(-1.32797135, within(1e-8));
    Gap large = Gap.of(Model.of(Levels.picket(20), 2), solver);
    assertThat(large.exhaustive()).isFalse();
    assertThat(large.eigenvalue().real()).isCloseTo(-1.0254440266, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "picket:7,0.1",
    "picket:7,2",
    "picket:8,0.1",
    "picket:9,0.25",
    "random:7:5,1",
    "random:8:6,0.25",
    "picket:10,0.5",
    "random:8:14,0.5"
  })
  void theSearchFindsTheTrueGap(String levels, double g) {
    Model model = Setup.of(levels).model(g);
    assertThat(SlowestMode.search(model, GapSearch.options(solver)).eigenvalue().real())
        .isCloseTo(Gap.of(model, solver).eigenvalue().real(), within(1e-9));
  }

  @Test
  void theFirstStartsBindTheClosestLevels() {
    Model model = Setup.of("5,1,2.1,1.1,2,2.2,5.1").model(1);
    assertThat(SlowestMode.sketch(model, 1).eigenvalue().real())
        .isCloseTo(Gap.of(model, solver).eigenvalue().real(), within(1e-9));
  }

  /** Each rate is that of a name of a few stretches, and so an upper bound on the gap. */
  @ParameterizedTest
  @CsvSource({"picket:240, 0.02, 11.268036", "picket:1000, 0.05, 10.186332"})
  void theWallsOfALargeSystemAreFound(String levels, double g, double known) {
    assertThat(Gap.of(Setup.of(levels).model(g), solver).rate())
        .isBetween(0.99 * known, known + 1e-6);
  }

  @Test
  void manyEqualLevelsHaveTheGapOfTheirSmallestSpins() {
    Gap steady = Gap.of(Model.of(Levels.homogeneous(10_000), 1), solver);
    assertThat(steady.rate()).isZero();
    assertThat(steady.exhaustive()).isTrue();

    double[] levels = IntStream.range(0, 302).mapToDouble(j -> 1 + j % 2).toArray();
    Gap gap = Gap.of(Model.of(Family.XXZ, Levels.of(levels), Spins.HALF, 1), solver);
    // Two spins 1/2 at 1 and 2 have γ = −3g/2 + √(2g² − 1/4).
    assertThat(gap.rate()).isCloseTo(1.5 - Math.sqrt(1.75), within(1e-12));
  }

  @Test
  void moreEffortComparesMoreStates() {
    Model model = Model.of(Levels.random(14, 1), 0.3);
    Gap usual = Gap.of(model, solver), thorough = Gap.of(model, solver.withEffort(9));
    assertThat(thorough.searched()).isGreaterThan(2 * usual.searched());
    assertThat(thorough.rate()).isCloseTo(usual.rate(), within(1e-12));
    assertThatThrownBy(() -> solver.withEffort(0)).hasMessageContaining("1 to 1000");
  }

  @Test
  void theScanFillsInAndFitsALogarithm() {
    List<Integer> sizes = new ArrayList<>();
    GapScan scan =
        GapScan.of(
            Setup.of("picket:3"),
            new GapRange(List.of(2.0), 50, true),
            solver,
            partial -> sizes.add(partial.entries().size()));
    assertThat(sizes).containsExactlyElementsOf(IntStream.rangeClosed(1, 12).boxed().toList());
    assertThat(scan.fit(2).orElseThrow().at(20)).isCloseTo(1.0254, within(0.005));
    assertThat(scan.fit(2).orElseThrow().slope())
        .isCloseTo((1.2441 - 0.8681) / Math.log(5), within(0.005));
  }
}
