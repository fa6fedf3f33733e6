package gaudin.solver.slowest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.Spectra;
import gaudin.analysis.Gap;
import gaudin.model.Eigenstate;
import gaudin.model.Family;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.solver.spectra.Tally;
import gaudin.states.Multiplet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    Spectrum slow = SlowSpectrum.search(model, 30, sz, 2, Tally.NONE);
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

  @Test
  void modesThatTreesFollowedAreTracedBackToTheirLabels() {
    Model model = Model.of(Levels.random(82, 1), 1);
    List<Mode> modes = Search.run(model, null, 2, 4, 2, Tally.NONE).modes();
    List<Multiplet.State> states = LabelLanes.of(model, modes, 1);
    assertThat(states).hasSize(2);
    Eigenstate labelled = SOLVER.state(model, states.get(0).label());
    assertThat(modes)
        .anyMatch(mode -> mode.state().eigenvalue().subtract(labelled.eigenvalue()).abs() < 1e-8);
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
