package gaudin.solver.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.model.Eigenstate;
import gaudin.model.Model;
import gaudin.model.input.Setup;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.Solver;
import gaudin.solver.policy.Formulation;
import gaudin.solver.policy.Purpose;
import gaudin.tracking.PathEnd;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * In these sectors, lanes of charges end on false solutions or on another's state. Rapidities have
 * no false solutions, and give the right values.
 */
class FalseSolutionsTest {
  private static Model hermitian(String levels, double g) {
    return Setup.of(levels).withKind(Model.Kind.HERMITIAN).model(g);
  }

  private static SolvedSpectrum solve(Model model, SpectrumPart part, Purpose method) {
    return SpectrumJob.of(model, part)
        .forPurpose(method)
        .run(2, ProgressListener.NONE)
        .requireChecked();
  }

  private static void assertRight(Model model, double sz, List<Eigenstate> states) {
    SolvedSpectrum right = solve(model, SpectrumPart.WHOLE.inSector(sz), Purpose.FORCED_RAPIDITIES);
    assertThat(states)
        .isNotEmpty()
        .allSatisfy(
            state -> {
              Eigenstate own = right.find(state.label()).orElseThrow();
              assertThat(state.eigenvalue().subtract(own.eigenvalue()).abs())
                  .isLessThan(10 * (state.error() + own.error()));
            });
  }

  @Test
  void aWholeSectorIsMendedInLanes() {
    Model model = hermitian("random:8:2", 0.3);
    SolvedSpectrum sector = solve(model, SpectrumPart.WHOLE.inSector(5.0), Purpose.SPECTRUM);
    assertThat(sector.statistics().handovers()).containsKey(PathEnd.Reason.TRACES);
    assertThat(sector.statistics().count(Formulation.RAPIDITY_LANES)).isGreaterThan(100);
    assertRight(model, 5, sector.states());
  }

  @ParameterizedTest
  @CsvSource({
    "random:8:2, 0.3, 5, 100",
    "random:8:1104, 0.1387781194753641, 3, 500",
    "random:7:13, -0.3, -4, 14"
  })
  void aListHoldsTheStatesOfItsLabels(String levels, double g, int sz, int count) {
    Model model = hermitian(levels, g);
    assertRight(model, sz, new Solver().slowest(model, count, sz).states());
  }

  @Test
  void aShardHoldsNoFalseSolution() {
    Model model = hermitian("random:8:1104", 0.1387781194753641);
    for (int shard = 0; shard < 2; shard++) {
      SolvedSpectrum part =
          solve(model, SpectrumPart.WHOLE.inSector(3.0).inShard(shard, 2), Purpose.SPECTRUM);
      assertThat(part.statistics().count(Formulation.CHARGE_LANES)).isPositive();
      assertRight(model, 3, part.states());
    }
  }
}
