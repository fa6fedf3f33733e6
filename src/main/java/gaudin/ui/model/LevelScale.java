package gaudin.ui.model;

import gaudin.model.Model;
import gaudin.model.traits.Ability;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * The stretch of levels that a strip shows, with room on both sides to move the outer ones into.
 */
record LevelScale(double from, double to) {
  /** Where levels must be positive, it starts at no less than this share of the lowest. */
  private static final double NEAREST_TO_ZERO = 0.1;

  static LevelScale of(Model model) {
    DoubleSummaryStatistics ends = Arrays.stream(model.levels().toArray()).summaryStatistics();
    double spread = ends.getMax() - ends.getMin();
    double room =
        spread > 0
            ? spread * Math.max(0.05, 0.7 / model.size())
            : ends.getMax() == 0 ? 1 : Math.abs(ends.getMax()) / 2;
    double from = ends.getMin() - room;
    return new LevelScale(
        Ability.SIGNED_LEVELS.of(model) ? from : Math.max(from, NEAREST_TO_ZERO * ends.getMin()),
        ends.getMax() + room);
  }

  double share(double level) {
    return (level - from) / (to - from);
  }

  /** Returns the level at a share of the strip, with no digit far below a pixel. */
  double level(double share) {
    int places = 4 - (int) Math.round(Math.log10(to - from));
    double rounded =
        BigDecimal.valueOf(from + share * (to - from))
            .setScale(places, RoundingMode.HALF_UP)
            .doubleValue();
    return Math.max(from, Math.min(to, rounded));
  }
}
