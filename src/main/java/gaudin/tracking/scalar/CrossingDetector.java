package gaudin.tracking.scalar;

import gaudin.tracking.BranchSighting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Watches a path on the ray just below the real axis, and notes the singularities it grazes. */
final class CrossingDetector implements BiConsumer<PathPoint, Expansion> {
  /** In angles of the ray. */
  private static final double NEAR = 30;

  private final List<BranchSighting> sightings = new ArrayList<>();
  private boolean noted;

  List<BranchSighting> sightings() {
    return sightings;
  }

  @Override
  public void accept(PathPoint point, Expansion expansion) {
    double tilt = Math.abs(point.coupling().arg());
    if (expansion.reach() > NEAR * tilt) {
      noted = false;
    } else if (!noted && expansion.singularity().abs() < 4 * tilt) {
      noted = true;
      sightings.add(new BranchSighting(point, expansion.singularity().abs()));
    }
  }
}
