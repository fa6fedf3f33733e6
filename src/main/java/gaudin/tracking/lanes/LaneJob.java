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
  /** What all paths share. */
  record Plan(
      Route route,
      LaneEquations.Factory equations,
      StepControl.Settings settings,
      DeterminantGuard.Rules rules,
      int lanes) {}

  Plan plan();

  /** Returns whether most paths start so near the target that one step may reach it. */
  default boolean hops() {
    return false;
  }

  /** Returns whether to note the branch points that lie near the axis. */
  default boolean findsEps() {
    return false;
  }

  /** Is called before each step of the lanes. */
  default void pulse() {}

  /** Returns about this many more paths, or none if none is left. */
  List<LanePath> claim(int wanted);

  int[] occupations(LanePath path);

  /** Takes a path whose point is at the target. */
  void arrive(LanePath path);

  /** Takes a path whose rapidities collide or escape near the target, from its route's corner. */
  void strand(LanePath path, StatePoint<?> corner);

  void lose(LanePath path, PathEnd end);
}
