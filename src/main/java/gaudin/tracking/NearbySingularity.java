package gaudin.tracking;

import gaudin.equations.StatePoint;
import java.util.List;
import java.util.function.Consumer;

/**
 * A point of a path from which a singularity near the real axis was seen.
 *
 * @param distance about how far away that is, in log g
 */
public record NearbySingularity(StatePoint<?> point, double distance) {
  /** Within this many tilts of the ray, a singularity may lie on the axis. */
  public static final double NEAR_AXIS = 30;

  /** Returns an observer for a {@link PathFollower} that notes the singularities it grazes. */
  public static Consumer<Expansion<?>> watcher(List<NearbySingularity> singularities) {
    return new Consumer<>() {
      private boolean noted;

      @Override
      public void accept(Expansion<?> series) {
        double tilt = Math.abs(series.point().coupling().arg());
        if (series.allowedStep() > NEAR_AXIS * tilt) {
          noted = false;
        } else if (!noted && series.singularity().abs() < 4 * tilt) {
          noted = true;
          singularities.add(new NearbySingularity(series.point(), series.singularity().abs()));
        }
      }
    };
  }
}
