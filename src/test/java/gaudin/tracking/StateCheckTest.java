package gaudin.tracking;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.physics.Solution;
import gaudin.solver.single.FollowedState;
import gaudin.states.Multiplet;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** Spoils one right state in ways that no trace would show. */
class StateCheckTest {
  private final Model model = Model.of(Levels.of(0.7, 1.9, 1.9, 4.3), 0.37);
  private final Multiplet.State state = Multiplet.stateOf(model, new Label("2110"));
  private final StateCheck check = new StateCheck(state.sites(), 0, ofCartesian(0.37, 0));
  private final Solution right = FollowedState.of(model, state.label()).track().solution();

  private void assertLost(
      Complex eigenvalue, double rateError, Complex[] charges, PathEnd.Reason reason) {
    Solution spoiled =
        new Solution(eigenvalue, right.error(), rateError, charges, right.chargeError());
    assertThatThrownBy(() -> check.accept(spoiled, 7))
        .isInstanceOfSatisfying(
            LostPath.class, lost -> assertThat(lost.end()).isEqualTo(new PathEnd(reason, 7)));
  }

  @Test
  void aRightStatePasses() throws LostPath {
    assertThat(check.accept(right, 7).eigenvalue()).isEqualTo(right.eigenvalue());
  }

  @Test
  void anEigenvalueThatItsChargesDoNotGiveFails() {
    assertLost(
        right.eigenvalue().add(1e-9), right.rateError(), right.charges(), PathEnd.Reason.RESIDUAL);
  }

  @Test
  void chargesThatSolveNoEquationFailThoughTheyAddUp() {
    Complex[] charges = right.charges().clone();
    charges[0] = charges[0].add(4.3e-9);
    charges[2] = charges[2].subtract(0.7e-9);
    assertLost(right.eigenvalue(), right.rateError(), charges, PathEnd.Reason.RESIDUAL);
  }

  @Test
  void aGrowingModeFails() {
    assertLost(
        right.eigenvalue().negate(), right.rateError(), right.charges(), PathEnd.Reason.GROWING);
  }

  @Test
  void aRateWithoutItsOwnDigitsFails() {
    assertLost(
        right.eigenvalue(),
        -1e-8 * right.eigenvalue().real(),
        right.charges(),
        PathEnd.Reason.ROUNDING);
  }
}
