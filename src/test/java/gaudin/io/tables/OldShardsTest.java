package gaudin.io.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.model.Spectrum;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OldShardsTest {
  /** These shards have no errors of their rates, and their slowest rate is off by all of itself. */
  @Test
  void shardsOfVersionOneMergeAndGetRightRates() {
    Shards shards =
        Shards.of(
            Stream.of(0, 1)
                .map(i -> Path.of("src/test/resources/shards/version-1-part-" + i + ".csv"))
                .toList());
    Spectrum merged = shards.merge(shards.scope(), 1);
    assertThat(merged.states()).hasSize(27).allMatch(state -> state.charges().size() == 3);
    assertThat(merged.states().get(0).eigenvalue().real())
        .isCloseTo(-0.04667131868335554, within(4e-10));
  }
}
