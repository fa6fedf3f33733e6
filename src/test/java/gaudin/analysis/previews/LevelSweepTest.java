package gaudin.analysis.previews;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.model.Family;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import gaudin.model.input.Setup;
import gaudin.solver.Solver;
import gaudin.solver.spectra.SlottedValues;
import gaudin.solver.spectra.SolvedSpectrum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LevelSweepTest {
  /** A share of each axis that is half a pixel on a large panel. */
  private static final double SHARE = 7e-4;

  static Stream<Model> models() {
    return Stream.of(
        Setup.of("picket:6").model(1),
        Setup.of("random:6:3").withShifts(0.1, 2).model(0.3),
        Setup.of("1,1,2.5,3,4.1,5")
            .withFamily(Family.XXX)
            .withSpins(Spins.of(1, 1, 0.5, 1.5, 1, 0.5))
            .model(1),
        Setup.of("5e9,5.000001e9,5.0000023e9,5.0000031e9,5.0000047e9,5.000006e9").model(3e-7));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aPreviewHasEveryEigenvalueOfTheCheckedSpectrum(Model model) {
    double[] levels = model.levels().toArray();
    LevelSweep sweep = new LevelSweep(model, 3, levels[0], levels[5]);
    sweep.sweep(() -> levels[3], Integer.MAX_VALUE, new Solver());
    for (double share = 0.013; share < 1; share += 0.09) {
      double[] moved = levels.clone();
      moved[3] = levels[0] + share * (levels[5] - levels[0]);
      Model there =
          new Model(
              Levels.of(moved),
              model.g(),
              model.g0(),
              model.omega0(),
              model.kind(),
              model.family(),
              model.spins());
      SolvedSpectrum checked = (SolvedSpectrum) new Solver().spectrum(there);
      double across = -SHARE * Arrays.stream(checked.reColumn()).min().orElseThrow(),
          up = 2 * SHARE * Arrays.stream(checked.imColumn()).max().orElseThrow();
      Preview preview =
          sweep
              .at(
                  there,
                  any -> (sz, re, im, reError, imError) -> reError > across || imError > up,
                  new Solver())
              .orElseThrow();
      for (SlottedValues.Run run : checked.runs()) {
        for (List<SlottedValues> pair :
            List.of(List.of(checked, preview), List.of(preview, checked))) {
          SlottedValues one = pair.get(0), other = pair.get(1);
          assertThat(
                  IntStream.range(run.first(), run.end())
                      .filter(
                          i ->
                              IntStream.range(run.first(), run.end())
                                  .noneMatch(
                                      k ->
                                          Math.abs(one.re(i) - other.re(k)) <= across
                                              && Math.abs(one.im(i) - other.im(k)) <= up)))
              .as("level %s, S^z = %s", moved[3], run.sz())
              .isEmpty();
        }
      }
    }
    assertThat(sweep.covers(model.withCoupling(2 * model.g()))).isFalse();
  }
}
