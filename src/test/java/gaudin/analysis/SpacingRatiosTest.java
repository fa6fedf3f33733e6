package gaudin.analysis;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Dense;
import gaudin.analysis.ratios.Ginibre;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.solver.Solver;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpacingRatiosTest {
  /** Looks at every pair. */
  private static List<Complex> direct(List<Complex> points) {
    return points.stream()
        .map(
            point -> {
              List<Complex> near =
                  points.stream()
                      .map(other -> other.subtract(point))
                      .sorted(Comparator.comparingDouble(Complex::norm))
                      .limit(3)
                      .toList();
              return near.get(1).divide(near.get(2));
            })
        .toList();
  }

  private static SpacingRatios of(List<Complex> points) {
    return SpacingRatios.of(
        points.stream().mapToDouble(Complex::real).toArray(),
        points.stream().mapToDouble(Complex::imag).toArray());
  }

  @Test
  void uncorrelatedPointsGiveTwoThirds() {
    Random random = new Random(1);
    SpacingRatios ratios =
        SpacingRatios.of(random.doubles(200_000).toArray(), random.doubles(200_000).toArray());
    assertThat(ratios.meanR()).isCloseTo(2.0 / 3, within(0.002));
    assertThat(ratios.meanCos()).isCloseTo(0, within(0.008));
  }

  /** Compares the root mean square of the errors with the standard deviation of the means. */
  private static void assertErrorsMatchTheScatter(List<SpacingRatios> samples, double factor) {
    SummaryStatistics r = new SummaryStatistics(), cos = new SummaryStatistics();
    SummaryStatistics rError = new SummaryStatistics(), cosError = new SummaryStatistics();
    for (SpacingRatios sample : samples) {
      r.addValue(sample.meanR());
      cos.addValue(sample.meanCos());
      rError.addValue(sample.meanRError());
      cosError.addValue(sample.meanCosError());
    }
    assertThat(r.getStandardDeviation() / rError.getQuadraticMean()).isBetween(1 / factor, factor);
    assertThat(cos.getStandardDeviation() / cosError.getQuadraticMean())
        .isBetween(1 / factor, factor);
  }

  @Test
  void theErrorsOfUncorrelatedPointsMatchTheirScatter() {
    Random random = new Random(4);
    assertErrorsMatchTheScatter(
        Stream.generate(
                () ->
                    SpacingRatios.of(random.doubles(500).toArray(), random.doubles(500).toArray()))
            .limit(1000)
            .toList(),
        1.1);
  }

  /** Forty seeds give the scatter itself only to about 15%. */
  @ParameterizedTest
  @CsvSource({"5, 0.02, -1", "6, 0.2, 0", "7, 1, -2"})
  void theErrorsOfOneSpectrumMatchTheScatterOverSeeds(int size, double g, int sz) {
    assertErrorsMatchTheScatter(
        IntStream.range(500, 540)
            .mapToObj(
                seed -> SpacingRatios.of(Model.of(Levels.random(size, seed), g), sz, new Solver()))
            .toList(),
        1.5);
  }

  /** A real matrix has the same bulk, away from the real axis and the rim. */
  @Test
  void ginibreMatricesGiveTheirValue() {
    Random random = new Random(2);
    int size = 300;
    SummaryStatistics r = new SummaryStatistics(), cos = new SummaryStatistics();
    for (int sample = 0; sample < 16; sample++) {
      var solver = DecompositionFactory_DDRM.eig(size, false, false);
      assertThat(
              solver.decompose(
                  RandomMatrices_DDRM.rectangleGaussian(
                      size, size, 0, 1 / Math.sqrt(size), random)))
          .isTrue();
      List<Complex> points =
          IntStream.range(0, size)
              .mapToObj(solver::getEigenvalue)
              .map(z -> ofCartesian(z.real, z.imaginary))
              .toList();
      SpacingRatios ratios = of(points);
      for (int i = 0; i < size; i++) {
        if (points.get(i).abs() < 0.88 && points.get(i).imag() > 0.15) {
          r.addValue(Math.hypot(ratios.re()[i], ratios.im()[i]));
          cos.addValue(Math.cos(Math.atan2(ratios.im()[i], ratios.re()[i])));
        }
      }
    }
    assertThat(r.getMean()).isCloseTo(0.738, within(0.015));
    assertThat(cos.getMean()).isCloseTo(-0.245, within(0.05));
  }

  @Test
  void theGinibreDensityHasThePublishedMeans() {
    double total = 0, r = 0, cos = 0;
    for (int i = 0; i < 100; i++) {
      for (int k = 0; k < 24; k++) {
        double radius = (i + 0.5) / 100,
            theta = (k + 0.5) * Math.PI / 24,
            weight = Ginibre.density(radius, theta) * radius * 2 * Math.PI / 2400;
        total += weight;
        r += weight * radius;
        cos += weight * Math.cos(theta);
      }
    }
    assertThat(total).isCloseTo(1, within(1e-3));
    assertThat(r).isCloseTo(0.738, within(0.002));
    assertThat(cos).isCloseTo(-0.244, within(0.005));
  }

  @Test
  void theIndexFindsTheTrueNeighboursOnLinesAndInClusters() {
    Random random = new Random(3);
    List<Complex> points =
        IntStream.range(0, 600)
            .mapToObj(
                i ->
                    ofCartesian(
                        i % 3 == 0 ? 1 : Math.pow(random.nextDouble(), 3),
                        i % 3 == 1 ? 0 : random.nextGaussian()))
            .toList();
    assertThat(of(points).re())
        .containsExactly(
            direct(points).stream().mapToDouble(Complex::real).toArray(), within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 2})
  void aSectorMatchesDenseMatrices(int sz) {
    Model model = Model.of(Levels.random(5, 2), 0.2);
    List<Complex> expected =
        direct(Dense.sector(model, sz).stream().filter(z -> sz != 0 || z.imag() > 1e-7).toList());
    SpacingRatios ratios = SpacingRatios.of(model, sz, new Solver());
    assertThat(ratios.count()).isEqualTo(expected.size());
    assertThat(ratios.meanR())
        .isCloseTo(
            expected.stream().mapToDouble(Complex::abs).average().orElseThrow(), within(1e-8));
    assertThat(ratios.meanCos())
        .isCloseTo(
            expected.stream().mapToDouble(z -> Math.cos(z.arg())).average().orElseThrow(),
            within(1e-8));
  }
}
