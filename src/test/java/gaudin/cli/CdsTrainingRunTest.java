package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CdsTrainingRunTest {
  /** The launcher hides the rehearsal's output, and would only start more slowly if it failed. */
  @Test
  void everyCommandSucceeds() throws Exception {
    assertThat(CdsTrainingRun.run()).isZero();
  }
}
