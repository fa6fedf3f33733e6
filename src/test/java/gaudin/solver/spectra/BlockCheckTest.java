package gaudin.solver.spectra;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaudin.Dense;
import gaudin.Spectra;
import gaudin.model.ComputationException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.states.Block;
import gaudin.tracking.PathEnd;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** Spoils a right answer in each way that a tracker could, and expects the checks to notice. */
class BlockCheckTest {
  private static final Complex G = ofCartesian(0.5, 0);

  private final SolvedSpectrum spectrum =
      SpectrumJob.solve(
          Model.of(Levels.picket(5), 0.5), SpectrumPart.WHOLE, 1, ProgressListener.NONE, null);
  private final SlotColumns results = spectrum.results();
  private final Block block = spectrum.layout().solvedBlocks().get(1);
  private final int slot = block.first() + 3;

  @Test
  void aRightBlockPasses() {
    assertThat(BlockCheck.enforce(block, results, G)).isEmpty();
  }

  @Test
  void aPathThatJumpedOntoAnotherIsDiscardedWithIt() {
    for (double[] column :
        List.of(results.re, results.im, results.fingerprintRe, results.fingerprintIm)) {
      column[slot] = column[slot + 7];
    }
    assertThat(BlockCheck.enforce(block, results, G)).get().asString().contains("2 of 45 states");
    assertThat(results.isSolved(slot + 7)).isFalse();
  }

  @Test
  void aPathThatJumpedIsTrackedAgainMoreCarefully() {
    double[] other = results.points.point(slot + 7);
    System.arraycopy(other, 0, results.points.point(slot), 0, other.length);
    SolvedSpectrum moved =
        SpectrumJob.solve(
            spectrum.model().withCoupling(0.51),
            SpectrumPart.WHOLE,
            1,
            ProgressListener.NONE,
            spectrum);
    assertThat(moved.problems()).isEmpty();
    assertThat(moved.statistics().handovers()).isEqualTo(Map.of(PathEnd.Reason.DUPLICATE, 2));
    assertThat(moved.statistics().followedIndividually()).isEqualTo(2);
    Spectra.assertOneToOne(Spectra.sector(moved, -1), Dense.sector(moved.model(), -1), 1e-10);
  }

  @Test
  void aWrongEigenvalueSpoilsTheTrace() {
    results.re[slot] += 1e-7;
    assertThat(BlockCheck.enforce(block, results, G)).get().asString().contains("traces");
    assertThat(BlockCheck.unsolved(block, results)).isEqualTo(45);
  }

  @Test
  void errorsThatCancelSpoilTheTraceOfTheSquare() {
    results.re[slot] += 1e-5;
    results.re[slot + 20] -= 1e-5;
    assertThat(BlockCheck.enforce(block, results, G)).get().asString().contains("traces");
  }

  @Test
  void aFailedStateIsNeverDrawnOrWritten() {
    results.discard(slot, new PathEnd(PathEnd.Reason.ROUNDING, 12));
    List<String> problems = BlockCheck.enforce(block, results, G).stream().toList();
    SolvedSpectrum failed =
        SolvedSpectrum.completing(spectrum.model(), spectrum.layout(), results, problems);
    assertThat(failed.states().stream().filter(state -> !state.isChecked()))
        .hasSize(2)
        .allMatch(state -> state.eigenvalue().isNaN());
    assertThatThrownBy(failed::requireChecked)
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining(
            block.state(slot).label()
                + ": rounding kept it from the accuracy goal, after 12 steps");
  }
}
