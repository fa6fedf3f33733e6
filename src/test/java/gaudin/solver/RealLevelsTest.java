package gaudin.solver;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Spectra;
import gaudin.accuracy.AccuracyCheck;
import gaudin.analysis.ExceptionalPoints;
import gaudin.analysis.Gap;
import gaudin.analysis.gap.GapSearch;
import gaudin.model.Eigenstate;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Setup;
import gaudin.solver.policy.Formulation;
import gaudin.solver.slowest.SlowestMode;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.Statistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random, close and wide levels, and levels in Hz. Expected values are from dense matrices in 80
 * digits.
 */
class RealLevelsTest {
  private final Solver solver = new Solver();

  private static Model model(String levels, double g) {
    return Setup.of(levels).model(g);
  }

  private static Model hermitian(String levels, double g) {
    return Setup.of(levels).withKind(Model.Kind.HERMITIAN).model(g);
  }

  private static Statistics statistics(Spectrum spectrum) {
    assertThat(spectrum.problems()).isEmpty();
    return ((SolvedSpectrum) spectrum).statistics();
  }

  @Test
  void theSlowestRatesMatchTheReference() {
    Map<List<String>, List<String[]>> cases =
        Spectra.reference("slow-rates.csv").stream()
            .collect(Collectors.groupingBy(row -> List.of(row[0], row[1], row[2])));
    assertThat(cases).hasSize(16);
    cases.forEach(
        (key, rows) -> {
          Model model = model(key.get(0).replace(' ', ','), Double.parseDouble(key.get(1)));
          List<Eigenstate> states =
              Spectra.sector(solver.spectrum(model), Integer.parseInt(key.get(2)));
          for (int i = 0; i < rows.size(); i++) {
            Complex exact = Spectra.complex(rows.get(i)[3], rows.get(i)[4]);
            for (Eigenstate state :
                List.of(states.get(i), solver.state(model, states.get(i).label()))) {
              assertThat(state.reError()).isLessThan(-1e-8 * exact.real());
              assertThat(state.eigenvalue().real())
                  .as("%s", key)
                  .isCloseTo(exact.real(), within(10 * state.reError()));
            }
            // Equal rates may come in either order.
            assertThat(states)
                .anyMatch(
                    state ->
                        Math.abs(Math.abs(state.eigenvalue().imag()) - exact.imag())
                            <= 10 * state.error());
          }
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "5000000000,5000001000,5000003000 0.01 -0.04667131868",
        "31415926535.89793,31415932819.083237,31415945385.453854 0.01 -0.29324454389",
        "1,1.0001,1.0002,1.0003 1 -1.09995126e-8"
      })
  void theGapIsRightToItsOwnDigits(String levels, double g, double exact) {
    Gap gap = Gap.of(model(levels, g), solver);
    assertThat(gap.eigenvalue().real()).isCloseTo(exact, within(-1e-8 * exact));
    assertThat(gap.reError()).isLessThan(-1e-8 * exact);
  }

  @Test
  void theSearchGivesTheSameGapInHertz() {
    Model model = model("5000000000,5000001000,5000003000,5000003700,5000004900,5000007100", 0.01);
    double exact = Gap.of(model, solver).eigenvalue().real();
    assertThat(SlowestMode.search(model, GapSearch.options(solver)).eigenvalue().real())
        .isCloseTo(exact, within(-1e-8 * exact));
  }

  @Test
  void aLabelNamesOneStateAmongNearlySymmetricLevels() {
    Model model = Setup.of("picket:4").withSpread(1e-5).model(0.01);
    Eigenstate slowest = solver.spectrum(model).states().get(0);
    assertThat(slowest.label()).isEqualTo(new Label("2002"));
    assertThat(AccuracyCheck.check(model).faults()).isEmpty();
    Spectrum moved = solver.spectrum(model.withCoupling(1e-6));
    for (double g = 3e-6; g < 0.01; g *= 3) {
      moved = solver.move(moved, g);
    }
    assertThat(solver.move(moved, 0.01).states().get(0).label()).isEqualTo(slowest.label());
  }

  @Test
  void wideLevelsAreRightAtAndBesideAWholeInverseCoupling() {
    Model model = hermitian("0.001,0.00038,86,0.00082,50", 0.5);
    assertThat(Spectra.sector(solver.spectrum(model), 1))
        .filteredOn(state -> Math.abs(state.eigenvalue().real() - 203.96502) < 1e-5)
        .hasSize(1);
    assertThat(AccuracyCheck.check(model).faults()).isEmpty();
    assertThat(
            AccuracyCheck.check(hermitian("0.000254,8.71,68786,1135,6048", 1.000000000001))
                .faults())
        .isEmpty();
  }

  @Test
  void wideLevelsAreRightAtAHugeCoupling() {
    assertThat(AccuracyCheck.check(model("7.74,0.000867,0.0829,87208,0.4585", 2900000)).faults())
        .isEmpty();
  }

  @Test
  void anExceptionalPointIsRightWithinItsError() {
    ExceptionalPoint point = ExceptionalPoints.upTo(model("2,2,6", 10)).get(0);
    assertThat(point.g()).isCloseTo(1 / Math.sqrt(24), within(1e-14));
    assertThat(point.eigenvalue().subtract(ofCartesian(-16 / Math.sqrt(24), -6)).abs())
        .isLessThan(point.error());
    assertThat(point.error()).isLessThan(1e-9);
  }

  @Test
  void levelsARoundingApartHaveTheirExceptionalPoints() {
    Model model = model("1,2,2.00000000000001,2.00000000000002,4", 10);
    List<ExceptionalPoint> points = ExceptionalPoints.upTo(model);
    // Each real point of S^z = 0 turns two states real, or back. One state starts real.
    Map<Label, Long> changes =
        points.stream()
            .filter(point -> model.spins().sz(point.a()) == 0 && point.eigenvalue().imag() == 0)
            .flatMap(point -> Stream.of(point.a(), point.b()))
            .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
    assertThat(changes).hasSizeGreaterThan(40);
    for (Eigenstate state : Spectra.sector(solver.spectrum(model), 0)) {
      boolean flipped = changes.getOrDefault(state.label(), 0L) % 2 == 1;
      assertThat(state.eigenvalue().imag() == 0)
          .isEqualTo(flipped != state.label().digits().equals("11111"));
    }
  }

  @Test
  void anExactSteadyStateIsExactlyZero() {
    Eigenstate steady = solver.spectrum(model("5e9,5e9,7e9,7e9", 0.3)).states().get(0);
    assertThat(steady.eigenvalue()).isEqualTo(Complex.ZERO);
    assertThat(steady.reError()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "picket:7",
        "random:7:1",
        "random:7:2",
        "1,2,2.000001,3,4,5,6",
        "1,2,2,3,4,5,6",
        "5000000000,5000001000,5000003000,5000003700,5000004900,5000007100,5000008000"
      })
  void realLevelsStayInTheLanesAndMoveInOneStep(String levels) {
    Spectrum spectrum = solver.spectrum(model(levels, 1));
    Statistics fresh = statistics(spectrum), moved = statistics(solver.move(spectrum, 1.01));
    for (Statistics each : List.of(fresh, moved)) {
      assertThat(each.inLanes()).isGreaterThan(900);
      assertThat(each.followedIndividually()).isLessThan(5);
    }
    assertThat(moved.laneSteps()).isLessThan(2L * moved.inLanes());
  }

  @Test
  void theHermitianPicketFenceStaysInTheLanesOfCharges() {
    assertThat(
            statistics(solver.spectrum(hermitian("picket:6", 1))).count(Formulation.CHARGE_LANES))
        .isGreaterThan(700);
  }

  @Test
  void onlyRatesThatNeedThemGetMoreDigits() {
    Statistics statistics =
        statistics(solver.spectrum(model("1,1.000000001,1.000000003,1.000000007", 100)));
    assertThat(statistics.refined()).isBetween(1L, 6L);
    assertThat(statistics.followedIndividually()).isZero();
  }
}
