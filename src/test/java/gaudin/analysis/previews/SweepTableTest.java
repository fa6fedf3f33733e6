package gaudin.analysis.previews;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.analysis.exceptional.ExceptionalPointSearch;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTableTest {
  private static final Solver SOLVER = new Solver();

  private static SolvedSpectrum solve(Model model) {
    return (SolvedSpectrum) SOLVER.spectrum(model);
  }

  private static SweepTable swept(Model model) {
    SweepTable table = new SweepTable(solve(model));
    table.sweep(solve(model), Sweep.DEFAULT, SOLVER);
    assertThat(table.covers(Sweep.DEFAULT)).isTrue();
    return table;
  }

  /** Asks for a picture whose half pixel is a share of the spectrum's extent, and measures it. */
  private static void assertSharp(SweepTable table, Model model, double share) {
    SolvedSpectrum exact = solve(model);
    double across = share * Arrays.stream(exact.reColumn()).map(Math::abs).max().orElseThrow();
    double up = share * Arrays.stream(exact.imColumn()).map(Math::abs).max().orElseThrow();
    PixelTolerance tolerance =
        (sz, re, im, reError, imError) -> !(reError <= 0.7 * across && imError <= 0.7 * up);
    Preview preview = table.at(model.g(), any -> tolerance, SOLVER).orElseThrow();
    double worst =
        IntStream.range(0, exact.size())
            .mapToDouble(
                slot ->
                    Math.hypot(
                        (preview.re(slot) - exact.re(slot)) / across,
                        (preview.im(slot) - exact.im(slot)) / up))
            .max()
            .orElseThrow();
    assertThat(worst).as("in half pixels at g = %s", model.g()).isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"picket:6", "random:6:2", "1,2,2.000001,3,4.5,7", "1,2,2,3,5,5"})
  void aPreviewIsWithinHalfAPixelOfTheCheckedSpectrum(String levels) {
    Model model = Setup.of(levels).model(0.4);
    SweepTable table = swept(model);
    new Random(1)
        .doubles(12)
        .map(Sweep.DEFAULT::at)
        .forEach(g -> assertSharp(table, model.withCoupling(g), 0.5 / 2000));
  }

  @Test
  void soItIsAtExceptionalPoints() {
    Model model = Model.of(Levels.random(5, 3), 1);
    SweepTable table = swept(model);
    List<ExceptionalPoint> points =
        ExceptionalPointSearch.find(model.withCoupling(9), null, SOLVER).requireComplete().stream()
            .filter(point -> point.g() > 0.02)
            .limit(8)
            .toList();
    assertThat(points).isNotEmpty();
    for (ExceptionalPoint point : points) {
      for (double offset : new double[] {-1e-3, -1e-7, 1e-7, 1e-5}) {
        assertSharp(table, model.withCoupling(point.g() * (1 + offset)), 0.5 / 2000);
      }
    }
  }

  @Test
  void aDeepZoomIsSolvedOrRefused() {
    Model small = new Model(Levels.random(4, 1), 1, 0.2, 3, Model.Kind.LIOUVILLIAN),
        large = Model.of(Levels.random(7, 1), 1);
    assertSharp(swept(small), small.withCoupling(0.37), 1e-9);
    SweepTable table = swept(large);
    assertThat(table.at(0.37, any -> (sz, re, im, reError, imError) -> true, SOLVER)).isEmpty();
    assertThat(table.at(11, any -> (sz, re, im, reError, imError) -> false, SOLVER)).isEmpty();
  }
}
