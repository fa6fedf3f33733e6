package gaudin.solver.spectra;

import gaudin.equations.LaneEquations;
import gaudin.states.Block;
import gaudin.tracking.lanes.LanePath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points at which the lanes' paths ended, for a spectrum nearby to go on from. */
final class KeptPoints {
  /** The kept columns by slot; null where no path ended. */
  private final double[] @Nullable [] points;

  private final LanePath.Role[] roles;

  /** Takes no slots if nothing is to be kept. */
  KeptPoints(int slots) {
    points = new double[slots][];
    roles = new LanePath.Role[slots];
  }

  boolean areKept() {
    return roles.length > 0;
  }

  /** Keeps a path's end as the check has left it in a lane. */
  void keep(Block block, LanePath path, LaneEquations checked, int lane) {
    if (areKept()) {
      int slot = path.role == LanePath.Role.PARTNER ? block.partner(path.slot) : path.slot;
      roles[slot] = path.role;
      points[slot] = checked.save(lane, new double[checked.keptColumns()]);
    }
  }

  /** Forgets a state, and with it the partner that its path may also stand for. */
  void forget(Block block, int slot) {
    if (areKept()) {
      points[slot] = null;
      points[block.partner(slot)] = null;
    }
  }

  double @Nullable [] point(int slot) {
    return points[slot];
  }

  /** Returns the paths of a slot and its partner, or none unless both states are covered. */
  List<LanePath> resume(Block block, int slot, double along) {
    double[] own = points[slot], other = points[block.partner(slot)];
    if (own == null) {
      return List.of();
    }
    LanePath path = new LanePath(slot, roles[slot], own.clone(), along);
    if (roles[slot] == LanePath.Role.BOTH || block.partner(slot) == slot) {
      return List.of(path);
    }
    return other == null
        ? List.of()
        : List.of(path, new LanePath(slot, LanePath.Role.PARTNER, other.clone(), along));
  }
}
