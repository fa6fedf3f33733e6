package gaudin.tracking.lanes;

import gaudin.states.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rapidities at which the lanes' paths ended, for a spectrum nearby to go on from. */
public final class LanePoints {
  /** As {@link BetheLanes#save} writes them, by slot; null where no path ended. */
  private final double[] @Nullable [] points;

  private final BethePath.Role[] roles;

  /** Takes no slots if nothing is to be kept. */
  public LanePoints(int slots) {
    points = new double[slots][];
    roles = new BethePath.Role[slots];
  }

  public void keep(Block block, BethePath path) {
    if (roles.length > 0) {
      int slot = path.role == BethePath.Role.PARTNER ? block.partner(path.slot) : path.slot;
      roles[slot] = path.role;
      points[slot] = path.point;
    }
  }

  /** Forgets a state, and with it the partner that its path may also stand for. */
  public void forget(Block block, int slot) {
    if (roles.length > 0) {
      points[slot] = null;
      points[block.partner(slot)] = null;
    }
  }

  /** Returns the paths of a slot and its partner, or none unless both states are covered. */
  public List<BethePath> resume(Block block, int slot) {
    double[] own = points[slot], other = points[block.partner(slot)];
    if (own == null) {
      return List.of();
    }
    BethePath path = new BethePath(slot, roles[slot], own.clone());
    if (roles[slot] == BethePath.Role.BOTH || block.partner(slot) == slot) {
      return List.of(path);
    }
    return other == null
        ? List.of()
        : List.of(path, new BethePath(slot, BethePath.Role.PARTNER, other.clone()));
  }
}
