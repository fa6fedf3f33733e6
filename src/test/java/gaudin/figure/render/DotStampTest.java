package gaudin.figure.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DotStampTest {
  private static final int SIDE = 60;

  @Test
  void aCrowdInksEveryDotsPixelAndLooksLikeItsDotsDrawnOneByOne() {
    Random random = new Random(1);
    double[] x = new double[20_000], y = new double[x.length];
    Arrays.setAll(x, i -> 30 + 9 * random.nextGaussian());
    Arrays.setAll(y, i -> x[i] + 3 * random.nextGaussian());
    Rectangle bounds = new Rectangle(5, 5, 50, 50);
    int[] crowd = new int[SIDE * SIDE], single = new int[crowd.length];
    DotStamp stamp = new DotStamp(0.9, 0, SIDE);
    stamp.press(crowd, bounds, x, y, x.length, 1, 0x2040ff);
    for (int i = 0; i < x.length; i++) {
      stamp.press(single, bounds, new double[] {x[i]}, new double[] {y[i]}, 1, 1, 0x2040ff);
      if (bounds.contains(x[i], y[i])) {
        assertThat(crowd[((int) y[i]) * SIDE + (int) x[i]] >>> 24).isGreaterThan(200);
      }
    }
    for (int at = 0; at < crowd.length; at++) {
      assertThat(crowd[at] >>> 24)
          .isCloseTo(
              bounds.contains(at % SIDE, at / SIDE) ? single[at] >>> 24 : 0,
              within(bounds.contains(at % SIDE, at / SIDE) ? 64 : 0));
    }
  }
}
