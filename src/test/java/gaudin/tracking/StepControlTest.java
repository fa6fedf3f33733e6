package gaudin.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepControlTest {
  /** Beside a narrow avoided crossing, states lie 1e-35 apart and the unit is as small. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-40, 1e-140})
  void theLastTermMeetsTheToleranceHoweverSmallItIs(double square) throws TrackingFailure {
    StepControl.Settings settings = StepControl.Settings.INDIVIDUAL;
    double unit = 1e-35;
    double reach = new StepControl(settings, null).nextStepSize(square, 0, 1e6 * square, unit);
    assertThat(Math.sqrt(square) * Math.pow(reach / unit, settings.order()))
        .isCloseTo(settings.tolerance(), withinPercentage(1e-6));
  }
}
