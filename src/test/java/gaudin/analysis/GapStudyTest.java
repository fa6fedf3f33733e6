package gaudin.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.analysis.gap.LeadingMode;
import gaudin.explorer.FileWorkbench;
import gaudin.explorer.SharedResults;
import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.gap.MapGrid;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapStudyTest {
  private final Solver solver = new Solver();

  private static Complex denseSlowest(Model model, int sz) {
    return Collections.max(Dense.sector(model, sz), Comparator.comparingDouble(Complex::real));
  }

  private static Complex denseSlowest(Model model) {
    return IntStream.rangeClosed(0, model.size())
        .mapToObj(sz -> denseSlowest(model, sz))
        .max(Comparator.comparingDouble(Complex::real))
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"picket:4", "random:4:3", "1,2,2,3.5"})
  void theCurveMatchesDenseMatricesInEverySector(String levels) {
    Model model = Setup.of(levels).withShifts(0.01, 0.3).model(0);
    GapCurve curve = GapCurve.of(model, Sweep.DEFAULT.steps(12), solver);
    assertThat(curve.points().size()).isGreaterThanOrEqualTo(13);
    for (GapCurve.Point point : curve.points()) {
      Model here = model.withCoupling(point.g());
      assertThat(point.gap().eigenvalue().real())
          .isCloseTo(denseSlowest(here).real(), within(1e-6));
      for (int sz = 0; sz <= 4; sz++) {
        assertThat(point.sectorRates()[sz]).isCloseTo(-denseSlowest(here, sz).real(), within(1e-6));
      }
    }
  }

  @Test
  void eventsAreWhereDenseMatricesHaveThem() {
    Model model = Model.of(Levels.picket(4), 0);
    GapCurve curve = GapCurve.of(model, Sweep.DEFAULT.steps(30), solver);
    assertThat(curve.exceptionalPoints()).isNotEmpty();
    for (ExceptionalPoint point : curve.exceptionalPoints()) {
      assertThat(Math.abs(denseSlowest(model.withCoupling(point.g() * 0.9999), 0).imag()))
          .isGreaterThan(1e-3);
      assertThat(Math.abs(denseSlowest(model.withCoupling(point.g() * 1.0001), 0).imag()))
          .isLessThan(1e-8);
    }
    assertThat(curve.changes()).hasSizeGreaterThan(1);
    for (GapCurve.Change change : curve.changes()) {
      Complex before = denseSlowest(model.withCoupling(change.g() * (1 - 1e-7))),
          after = denseSlowest(model.withCoupling(change.g() * (1 + 1e-7)));
      assertThat(Math.abs(Math.abs(before.imag()) - Math.abs(after.imag()))).isGreaterThan(0.01);
      assertThat(change.rate()).isCloseTo(-after.real(), within(1e-5));
    }
  }

  @Test
  void theMapMatchesDenseMatrices() {
    double[] couplings = {0.1, 2}, spreads = {0.25, 1};
    GapMap map = GapMap.of(Model.of(Levels.picket(4), 0), couplings, spreads, solver);
    for (int i = 0; i < 4; i++) {
      double s = spreads[i / 2];
      Complex dense =
          denseSlowest(Model.of(Levels.of(1, 1 + s, 1 + 2 * s, 1 + 3 * s), couplings[i % 2]));
      assertThat(map.rates()[i / 2][i % 2]).isCloseTo(-dense.real(), within(1e-10));
      assertThat(map.frequencies()[i / 2][i % 2]).isCloseTo(Math.abs(dense.imag()), within(1e-9));
    }
  }

  @Test
  void theMapsBorderPartsOscillatingFromOverdampedModes() {
    View view = Pages.view(Setup.of("picket:2"), 1).withPage(Pages.GAP_MAP);
    List<MapGrid> stages = new ArrayList<>();
    MapGrid grid =
        Pages.GAP_MAP.compute(
            Pages.GAP_MAP.key(view),
            new FileWorkbench(new SharedResults(), false, false, model -> sz -> true),
            solver,
            stages::add);
    assertThat(stages.get(0).gaps().stream().mapToInt(List::size).sum()).isLessThan(50);
    assertThat(grid.border().stream().filter(piece -> piece[1] > 0.1))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            piece -> {
              Setup setup = view.setup().withSpread(piece[1]);
              assertThat(
                      Math.abs(denseSlowest(setup.model(0.98 * view.sweep().at(piece[0]))).imag()))
                  .isGreaterThan(1e-6);
              assertThat(
                      Math.abs(denseSlowest(setup.model(1.02 * view.sweep().at(piece[0]))).imag()))
                  .isLessThan(1e-9);
            });
  }

  @Test
  void theFitHasTheTextbookErrors() {
    GapLaw fit = GapLaw.fit(new double[] {1, Math.E, Math.E * Math.E}, new double[] {0, 2, 1});
    assertThat(new double[] {fit.slope(), fit.intercept(), fit.slopeError(), fit.interceptError()})
        .containsExactly(new double[] {0.5, 0.5, Math.sqrt(0.75), Math.sqrt(1.25)}, within(1e-12));
  }

  /** The slope's first correction falls as ln L / L. */
  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1.3})
  void theLocalSlopeTendsToTheLaw(double g) {
    IntToDoubleFunction rate =
        size -> -LeadingMode.of(Model.of(Levels.picket(size), g)).eigenstate().eigenvalue().real();
    IntToDoubleFunction miss =
        size ->
            Math.abs(
                (rate.applyAsDouble(2 * size) - rate.applyAsDouble(size))
                        / Math.log(2)
                        / ((g + 1 / g) / (Math.PI * Math.PI))
                    - 1);
    assertThat(miss.applyAsDouble(1000)).isLessThan(0.003).isLessThan(miss.applyAsDouble(100) / 5);
    assertThat(GapLaw.asymptoticSlope(1)).isCloseTo(0.20264236728, within(1e-10));
  }

  @Test
  void anEnsembleMatchesDenseMatricesAndNamesItsFailures() {
    IntFunction<Levels> levels = seed -> Levels.gaussian(3, 1.5, 1, seed);
    GapEnsemble ensemble = GapEnsemble.of(1, 30, seed -> Model.of(levels.apply(seed), 0.7), solver);
    assertThat(ensemble.failures().keySet())
        .isNotEmpty()
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, 30)
                .filter(seed -> levels.apply(seed).get(0) <= 0)
                .boxed()
                .toList());
    double[] dense =
        ensemble.gaps().keySet().stream()
            .mapToDouble(seed -> -denseSlowest(Model.of(levels.apply(seed), 0.7)).real())
            .toArray();
    assertThat(dense).hasSize(30 - ensemble.failures().size());
    assertThat(ensemble.rates()).containsExactly(dense, within(1e-10));
    assertThat(ensemble.mean())
        .isCloseTo(Arrays.stream(dense).average().orElseThrow(), within(1e-10));
    Arrays.sort(dense);
    assertThat(ensemble.quantile(0.5))
        .isCloseTo((dense[dense.length / 2] + dense[(dense.length - 1) / 2]) / 2, within(1e-10));
  }

  @Test
  void gaussianLevelsHaveTheirMeanAndWidth() {
    DescriptiveStatistics drawn =
        new DescriptiveStatistics(Setup.of("gaussian:10000:1e6:20:7").model(0).levels().toArray());
    assertThat(drawn.getMean()).isCloseTo(1e6, within(0.8));
    assertThat(drawn.getStandardDeviation()).isCloseTo(20, within(0.6));
    assertThat(drawn.getKurtosis()).isCloseTo(0, within(0.2));
  }
}
