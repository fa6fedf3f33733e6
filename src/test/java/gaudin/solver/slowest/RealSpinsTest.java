package gaudin.solver.slowest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gaudin.analysis.Gap;
import gaudin.analysis.GapCurve;
import gaudin.analysis.Proof;
import gaudin.analysis.Relaxation;
import gaudin.analysis.gap.GapSearch;
import gaudin.bench.SlowSurvey;
import gaudin.bench.SubsetSurvey;
import gaudin.model.Eigenstate;
import gaudin.model.Family;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.Spins;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SolvedSpectrum;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search over subsets of real spins, against whole spectra and closed forms. */
class RealSpinsTest {
  private final Solver solver = new Solver();

  private static Model real(Family family, Levels levels, double g) {
    return Model.of(family, levels, Spins.ONE, g).withKind(Model.Kind.FULL_LINDBLADIAN);
  }

  /** The slowest root of the cubic of two XXX spins in Sz = 0, past their exceptional point. */
  private static double pairRate(double distance, double g) {
    double rate = 0;
    for (int i = 0; i < 100; i++) {
      rate = distance * distance * (4 * g - rate) / ((2 * g - rate) * (6 * g - rate));
    }
    return rate;
  }

  @Test
  void findsTheGapAndTheSlowestModesOfWholeSpectra() {
    SplittableRandom random = new SplittableRandom(11);
    int found = 0;
    for (int i = 0; i < 12; i++) {
      Model model = SubsetSurvey.model(7, random);
      SolvedSpectrum whole = (SolvedSpectrum) solver.spectrum(model);
      SolvedSpectrum list = SlowSpectrum.search(model, 100, null, GapSearch.options(solver));
      assertThat(list.problems()).isEmpty();
      assertThat(list.states().get(0).label().digits()).isEqualTo("_______");
      assertThat(SubsetGap.search(model, GapSearch.options(solver)).rate())
          .isCloseTo(-GapSearch.slowestDecaying(whole).eigenvalue().real(), withinPercentage(1e-6));
      for (Eigenstate row : list.states()) {
        Eigenstate same = whole.find(row.label()).orElseThrow();
        assertThat(row.eigenvalue().subtract(same.eigenvalue()).abs())
            .isLessThanOrEqualTo(10 * (row.error() + same.error()));
      }
      found += SlowSurvey.rowsFound(list, whole, 100);
    }
    assertThat(found).isGreaterThanOrEqualTo(1195);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, 0, 1})
  void searchesOneSector(double sz) {
    Model model = real(Family.XXZ, Levels.random(7, 5), 0.3);
    SolvedSpectrum list = SlowSpectrum.search(model, 30, sz, GapSearch.options(solver));
    assertThat(list.states()).hasSize(30).allMatch(row -> row.totalSz() == sz);
    assertThat(SlowSurvey.rowsFound(list, solver.sector(model, sz), 30)).isEqualTo(30);
  }

  @Test
  void theGapOfSixSpinsIsThatOfTheirMasterEquation() {
    Relaxation found = Relaxation.of(Model.of(Levels.picket(6), 1), solver);
    assertThat(found.gap().rate()).isCloseTo(0.122, withinPercentage(0.1));
    assertThat(found.spins()).containsExactly(5, 6);
    assertThat(found.gap().exhaustive()).isTrue();
    assertThat(found.steadyStates()).isEqualTo(1);
  }

  @Test
  void theGapOfTenThousandSpinsLivesOnTheClosestTwoWhereverTheyAreListed() {
    double[] levels =
        IntStream.range(0, 10_000).mapToDouble(j -> (j * 7919) % 10_000 - 5000.0).toArray();
    levels[9000] = levels[17] + 0.125;
    Relaxation found = Relaxation.of(real(Family.XXX, Levels.detunings(levels), 0.6), solver);
    assertThat(found.spins()).containsExactly(18, 9001);
    assertThat(found.gap().rate()).isCloseTo(pairRate(0.125, 0.6), withinPercentage(1e-7));
    assertThat(found.gap().exhaustive()).isFalse();
  }

  @Test
  void atWeakCouplingTheSpinOfTheLowestLevelIsTheSlowest() {
    Relaxation found =
        Relaxation.of(real(Family.XXZ, Levels.picket(300), 1e-3).withOmega0(2), solver);
    assertThat(found.spins()).containsExactly(1);
    assertThat(found.gap().rate()).isCloseTo(1e-3, withinPercentage(1e-10));
    assertThat(found.gap().eigenvalue().imag()).isCloseTo(3, withinPercentage(1e-10));
  }

  @Test
  void steadyStatesOfEqualLevelsAreCountedAndLeftOut() {
    Model small = real(Family.XXX, Levels.of(1, 1, 1, 1, 2, 2, 3), 2);
    BigInteger steady =
        solver.spectrum(small).states().stream()
            .filter(row -> row.eigenvalue().abs() == 0)
            .map(Eigenstate::multiplicity)
            .reduce(BigInteger.ZERO, BigInteger::add);
    assertThat(Relaxation.of(small, solver).steadyStates()).isEqualTo(steady).isEqualTo(14 * 2);

    Model large =
        real(
            Family.XXX, Levels.of(IntStream.range(0, 60).mapToDouble(j -> 1 + j % 3).toArray()), 2);
    assertThat(Relaxation.of(large, solver).gap().rate())
        .isCloseTo(Gap.of(small, solver).rate(), withinPercentage(1e-7));
    List<Eigenstate> rows = solver.slowest(large, 50).states();
    assertThat(rows).hasSize(50).allMatch(row -> row.eigenvalue().abs() == 0);
    assertThat(rows.get(0).label().digits()).isEqualTo("_".repeat(60));
  }

  @Test
  void twoPairsThatShareARepeatedLevelAreSlowerThanAnyPair() {
    double[] levels = IntStream.rangeClosed(1, 101).mapToDouble(j -> j == 101 ? 70 : j).toArray();
    Relaxation found = Relaxation.of(real(Family.XXX, Levels.of(levels), 2), solver);
    assertThat(found.spins()).containsExactly(69, 70, 71, 101);
    assertThat(found.gap().rate())
        .isLessThan(0.99 * pairRate(1, 2))
        .isCloseTo(
            Gap.of(real(Family.XXX, Levels.of(1, 2, 2, 3), 2), solver).rate(),
            withinPercentage(1e-7));
  }

  @Test
  void theListOfTwoHundredSpinsStartsWithTheSteadyStateAndTheGapAndIsProved() {
    Model model = real(Family.XXX, Levels.random(200, 3), 0.6);
    Spectrum list = solver.slowest(model, 40);
    assertThat(list.isComplete()).isFalse();
    assertThat(list.states().get(0).eigenvalue().abs()).isZero();
    assertThat(-list.states().get(1).eigenvalue().real())
        .isCloseTo(Gap.of(model, solver).rate(), withinPercentage(1e-6));
    assertThat(Proof.of(list, solver).isProved()).isTrue();
    assertThat(solver.withThreads(1).slowest(model, 40).states()).isEqualTo(list.states());
  }

  @Test
  void theCurveOfTheGapLeavesOutTheSteadyState() {
    Model model = real(Family.XXX, Levels.of(1, 1.5, 4), 0);
    GapCurve curve = GapCurve.of(model, new double[] {0.01, 0.1, 0.3, 3}, solver);
    assertThat(curve.points().get(0).gap().rate()).isCloseTo(0.01, withinPercentage(1e-8));
    assertThat(curve.points().get(curve.points().size() - 1).gap().rate())
        .isCloseTo(pairRate(0.5, 3), withinPercentage(1e-7));
  }
}
