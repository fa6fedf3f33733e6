package gaudin.solver.slowest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.Spectra;
import gaudin.analysis.ExceptionalPoints;
import gaudin.analysis.Gap;
import gaudin.analysis.SearchedGap;
import gaudin.model.Eigenstate;
import gaudin.model.Family;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.solver.spectra.ProgressListener;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SlowSpectrumTest {
  private static final Solver SOLVER = new Solver();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "LIOUVILLIAN; XXZ; picket:8; 1; 0.3;",
        "LIOUVILLIAN; XXZ; random:8:5; 1; 0.03;",
        "LIOUVILLIAN; XXZ; random:9:1; 1; 1; 0",
        "LIOUVILLIAN; XXZ; random:8:6; 1; 4; 2",
        "LIOUVILLIAN; XXZ; 1,2,2.000001,3,4,4.000000001,5,6; 1; 1;",
        "LIOUVILLIAN; XXZ; 3,1,2,2,5,5,5,6.5; 1; 0.7;",
        "LIOUVILLIAN; XXZ; 5e9,5.000001e9,5.0000023e9,5.0000031e9,5.0000047e9,5.000006e9; 1; 2e-7;",
        "LIOUVILLIAN; XXZ; random:12:7; 1/2; 0.8;",
        "LIOUVILLIAN; XXZ; random:7:8; 1/2,1,3/2,1,1/2,2,1; 0.5;",
        "LIOUVILLIAN; XXX; picket:8; 1; 0.6;",
        "LIOUVILLIAN; XXX; gaussian:8:0:2:9; 1; 1.5;",
        "HERMITIAN; XXZ; random:8:10; 1; 0.37;",
        "HERMITIAN; XXZ; random:8:11; 1; -0.6; -1",
        "LIOUVILLIAN; XXZ; random:6:21; 2; 0.3;",
        "LIOUVILLIAN; XXX; picket:5; 5/2; 0.08;",
        "LIOUVILLIAN; XXZ; gaussian:9:9:1.5:94553; 1; 0.76;",
        "LIOUVILLIAN; XXZ; picket:8; 1; 0;",
        "HERMITIAN; XXZ; picket:8; 1; 0.5; 0",
        "HERMITIAN; XXZ; picket:8; 1; -1;",
        "PAIRING; XXX; picket:12; 1/2; 1; 0",
        "PAIRING; XXX; random:12:3; 1/2; -0.7; 0",
        "PAIRING; XXX; random:14:12; 1/2; 0.4; 0",
        "PAIRING; XXX; 1,1,2,2,2,3,4,4,5,6,6,7; 1/2; 0.2;"
      })
  void theSearchFindsTheFirstRowsOfTheWholeSpectrumUnderTheirLabels(
      Model.Kind kind, Family family, String levels, String spins, double g, Double sz) {
    Model model = new Setup(levels, 1, 0, 0, kind, family, Setup.parseSpins(spins)).model(g);
    assertFindsTheSlowest(model, sz);
  }

  @Test
  void dephasingAndAFieldDoNotMisleadTheSearch() {
    assertFindsTheSlowest(Model.of(Levels.random(8, 13), 0.1).withG0(0.05).withOmega0(3), null);
  }

  private static void assertFindsTheSlowest(Model model, Double sz) {
    Spectrum whole = sz == null ? SOLVER.spectrum(model) : SOLVER.sector(model, sz);
    Spectrum slow =
        SlowSpectrum.search(model, 30, sz, new SearchOptions(2, 1, ProgressListener.NONE));
    assertThat(slow.problems()).isEmpty();
    assertThat(slow.isComplete()).isFalse();
    assertThat(slow.states()).hasSize(30).extracting(Eigenstate::label).doesNotHaveDuplicates();
    for (int row = 0; row < 30; row++) {
      Eigenstate state = slow.states().get(row), same = whole.find(state.label()).orElseThrow();
      Eigenstate ranked = whole.states().get(row);
      assertThat(state.eigenvalue().subtract(same.eigenvalue()).abs())
          .as("%s", state.label())
          .isLessThanOrEqualTo(10 * (state.error() + same.error()));
      assertThat(state.multiplicity()).isEqualTo(same.multiplicity());
      assertThat(state.eigenvalue().real())
          .as("row %d", row)
          .isCloseTo(ranked.eigenvalue().real(), within(10 * (state.reError() + ranked.reError())));
    }
  }

  @Test
  void thePapersLeadingModeIsAmongTheSlowestOfFiftyLevels() {
    String[] row =
        Spectra.reference("leading-picket.csv").stream()
            .filter(each -> each[0].equals("50") && each[1].equals("2.0"))
            .findFirst()
            .orElseThrow();
    Spectrum slow = SOLVER.slowest(Model.of(Levels.picket(50), 2), 4);
    assertThat(slow.isChecked()).isTrue();
    assertThat(slow.states())
        .anySatisfy(
            state ->
                assertThat(state.eigenvalue().subtract(Spectra.complex(row[2], row[3])).abs())
                    .isLessThan(1e-9));
  }

  static Stream<Arguments> knownRates() {
    return Spectra.reference("slowest-known.csv").stream()
        // This one needs half a minute, so only the benchmark takes it.
        .filter(row -> !row[1].equals("picket:24"))
        .map(
            row ->
                Arguments.of(row[0], row[1], row[2], row[3], row[5], row.length > 6 ? row[6] : ""));
  }

  @ParameterizedTest
  @MethodSource("knownRates")
  void theBestKnownRatesAreReachedByTheGapAndByTheList(
      String family, String levels, String spins, double g, double rate, String hundredth) {
    Model model =
        new Setup(
                levels,
                1,
                0,
                0,
                Model.Kind.LIOUVILLIAN,
                Family.valueOf(family.toUpperCase(Locale.ROOT)),
                Setup.parseSpins(spins))
            .model(g);
    if (hundredth.isEmpty()) {
      assertThat(Gap.of(model, SOLVER).rate()).isLessThan(rate + 1e-8);
      return;
    }
    Spectrum slow = SOLVER.slowest(model, 100);
    assertThat(slow.problems()).isEmpty();
    assertThat(-slow.states().get(0).eigenvalue().real()).isLessThan(rate + 1e-8);
    assertThat(-slow.states().get(99).eigenvalue().real())
        .isLessThan(Double.parseDouble(hundredth) + 1e-8);
  }

  /** Both searches first end on a mode that is 0.02% faster, with nine levels bound differently. */
  @Test
  void aCrowdedListIsSearchedHarder() {
    Model model = Setup.of("gaussian:37:37:6.166666666666667:95119").model(0.047);
    assertThat(Gap.of(model, SOLVER).rate()).isLessThan(4.135837);
  }

  @ParameterizedTest
  @CsvSource({"picket:20, 0.03", "random:26:4, 0.05", "gaussian:30:30:5:2, 2"})
  void theGapIsTheFirstRowOfAListOfAnyLength(String levels, double g) {
    Model model = Setup.of(levels).model(g);
    SearchedGap found = SearchedGap.of(model, SOLVER);
    assertThat(found.agreed()).isTrue();
    for (int count : new int[] {1, 150}) {
      Spectrum slow = SOLVER.slowest(model, count);
      Eigenstate first = slow.states().get(0);
      assertThat(slow.searchesAgree()).isTrue();
      assertThat(-first.eigenvalue().real()).isCloseTo(found.gap().rate(), within(1e-11));
      assertThat(Math.abs(first.totalSz())).isEqualTo(Math.abs(found.gap().totalSz()));
    }
  }

  @Test
  void equalLevelsChangeTheirTotalSpins() {
    Model model = Setup.of("1,1,1,2,2,2,3,3,3,4,4,4,5,5").model(0.5);
    // The rates of rows 14 and 25 of the whole spectrum.
    List<Eigenstate> slow = SOLVER.slowest(model, 25).states();
    assertThat(slow.get(13).eigenvalue().real()).isCloseTo(-0.5198273440, within(1e-9));
    assertThat(slow.get(24).eigenvalue().real()).isCloseTo(-0.6508763902, within(1e-9));
  }

  @Test
  void aModeOnItsExceptionalPointIsFound() {
    Model weak = Model.of(Levels.picket(6), 0.6);
    Eigenstate slowest = SOLVER.sector(weak, 0).states().get(0);
    double g =
        ExceptionalPoints.upTo(weak).stream()
            .filter(point -> point.a().equals(slowest.label()) || point.b().equals(slowest.label()))
            .findFirst()
            .orElseThrow()
            .g();
    assertFindsTheSlowest(weak.withCoupling(g), 0.0);
  }

  @Test
  void theGapIsFoundInAnySector() {
    Gap gap = Gap.of(Model.of(Levels.random(12, 102), 0.02), SOLVER);
    assertThat(gap.rate()).isCloseTo(0.822568, within(1e-6));
    assertThat(Math.abs(gap.totalSz())).isGreaterThan(3);
  }

  @Test
  void aCheapSpectrumGivesACompleteListThatMatchesDenseMatrices() {
    Model model = Model.of(Levels.random(4, 2), 0.8);
    Spectrum slow = SOLVER.slowest(model, 7, 1);
    List<Complex> dense =
        Dense.sector(model, 1).stream()
            .sorted(Comparator.comparingDouble(value -> -value.real()))
            .limit(7)
            .toList();
    assertThat(slow.isComplete()).isTrue();
    Spectra.assertOneToOne(slow.states(), dense, 1e-10);
    assertThat(SOLVER.slowest(model, 1000).states()).hasSize(81);
  }

  @Test
  void resultsDoNotDependOnTheThreads() {
    Model model = Model.of(Levels.random(12, 3), 0.5);
    assertThat(SOLVER.withThreads(1).slowest(model, 20).states())
        .isEqualTo(SOLVER.withThreads(3).slowest(model, 20).states());
  }

  @Test
  void aSearchReportsProgressAndCanBeCancelled() {
    Thread caller = Thread.currentThread();
    AtomicBoolean first = new AtomicBoolean(true);
    Solver solver =
        SOLVER.withProgress(
            (done, total) -> {
              if (first.getAndSet(false)) {
                caller.interrupt();
              }
            });
    try {
      assertThatThrownBy(() -> solver.slowest(Model.of(Levels.picket(30), 1), 1000))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
