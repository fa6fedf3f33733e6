package gaudin.tracking.lanes;

import gaudin.equations.LaneEquations;
import gaudin.equations.StatePoint;
import gaudin.physics.Route;
import gaudin.tracking.DeterminantGuard;
import gaudin.tracking.PathEnd;
import gaudin.tracking.StepControl;
import java.util.List;

/**
 * The paths of one sector, as one thread's {@link LaneFollower} sees them.
 *
 * <p>A path's place is t = log(g / target).
 */
public interface LaneJob {
  /**
   * What all paths share.
   *
   * @param singleStep whether each path makes a single step, from a solution to the target. The job
   *     then has to {@linkplain LanePath#confirms confirm} that step
   */
  record Plan(
      Route route,
      LaneEquations.Factory equations,
      StepControl.Settings settings,
      DeterminantGuard.Rules rules,
      int lanes,
      boolean singleStep) {
    public Plan withSingleStep(double length) {
      return new Plan(route, equations, settings.forSingleStep(length), rules, lanes, true);
    }
  }

  Plan plan();

  /** Returns whether to note the branch points that lie near the axis. */
  default boolean findsEps() {
    return false;
  }

  /** Returns about this many more paths, or none if none is left. */
  List<LanePath> claim(int wanted);

  int[] occupations(LanePath path);

  /** Takes paths that are at the target, each with its point in the lane of its index. */
  void arrive(List<LanePath> paths, LaneEquations ends);

  /**
   * Takes over a path at the corner of its route, if its rapidities collide or escape near the
   * target.
   */
  default void finishIndividually(LanePath path, StatePoint<?> corner) {}

  /** Hears that the batch tracker has failed on a path. */
  default void lose(LanePath path, PathEnd end) {}
}
